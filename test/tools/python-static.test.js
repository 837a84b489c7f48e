import { git, leftovers, read, repository } from '../support/project.js';
import { check, expectNoResult, places } from '../support/qc.js';

const UNTIDY = ['import os', 'def run(items=[]):', '    print( items )', '    return missing'];
const MISTYPED = ['def double(n: int) -> int:', '    return n * 2', 'double("a")'];

async function run(phases, files) {
  const folder = repository(files);
  const result = await check(folder, [`--phases=${phases}`]);
  expect(leftovers(folder)).toEqual([]);
  return result;
}

describe('ruff', () => {
  test('with no config, only undefined names and syntax errors are errors', async () => {
    const result = await run('lint', {
      'app.py': UNTIDY,
      '-odd name.py': 'def (\n',
      'tests/fixtures/bad.py': 'def (\n',
    });
    const errors = result.findings.filter(({ severity }) => severity === 'error');
    expect([...new Set(errors.map(({ path, rule }) => `${path} ${rule}`))]).toEqual([
      '-odd name.py invalid-syntax',
      'app.py F821',
    ]);
    expect(
      result.findings
        .filter(({ severity }) => severity === 'warning')
        .map(({ rule }) => rule)
        .sort(),
    ).toEqual(['B006', 'F401', 'I001', 'T201']);
  });

  test.each(['fix = true', 'fix-only = true'])(
    "with the project's config all is an error, and %s changes no file",
    async (setting) => {
      const result = await run('lint', {
        'app.py': UNTIDY,
        'ruff.toml': [setting, 'lint.select = ["F401", "T201"]'],
      });
      expect(places(result)).toEqual(['app.py:1 F401', 'app.py:3 T201']);
      expect(result.phases.lint).toMatchObject({ status: 'fail', errors: 2, warnings: 0 });
    },
  );

  test('ignored rules and excluded files are dropped and accounted for', async () => {
    const config = ['exclude: {dirs: gen}', 'languages: {python: {ignore_rules: [F8, T]}}'];
    const result = await run('lint', {
      'app.py': UNTIDY,
      'a/gen/b.py': 'import os\n',
      'ruff.toml': 'lint.select = ["F", "T20"]',
      '.qc-config.yaml': config,
    });
    expect(places(result)).toEqual(['app.py:1 F401']);
    expect(result.ignored.map(({ rule, count }) => `${rule} ${count}`).sort()).toEqual([
      'exclude.dirs: gen 1',
      'ignore_rules: F8 1',
      'ignore_rules: T 1',
    ]);
  });

  test('a config that excludes every file is no pass', async () => {
    const result = await run('lint', { 'app.py': UNTIDY, 'ruff.toml': 'exclude = ["*.py"]' });
    expectNoResult(result, 'lint', /checked no file/);
  });

  test('--fix mends and formats, leaves excluded files and ignored rules alone, and reports the rest', async () => {
    const config = ['exclude: {files: old.py}', 'languages: {python: {ignore_rules: UP}}'];
    const folder = repository({
      'app.py': [...UNTIDY, 'NAME = u"a"', 'class A(object): pass'],
      'old.py': UNTIDY,
      '.qc-config.yaml': config,
    });
    const result = await check(folder, ['--fix', '--phases=lint']);
    expect(result).toMatchObject({
      config: { mode: 'fix' },
      phases: { lint: { errors: 1, warnings: 2, fixed: 2 } },
    });
    expect(read(folder, 'app.py')).toMatch(/^def run.*print\(items\).*class A\(object\)/s);
    expect(git(folder, 'diff', '--name-only')).toBe('app.py');
  });
});

describe('mypy', () => {
  test('with no config it checks the source, and lets untyped libraries be', async () => {
    const result = await run('types', {
      'src/shop/__init__.py': ['import absent', ...MISTYPED, 'reveal_type(double)'],
      'tests/test_a.py': MISTYPED,
    });
    expect(result.findings).toMatchObject([
      { path: 'src/shop/__init__.py', line: 4, column: 8, rule: 'arg-type' },
    ]);
  });

  test("the project's files and strictness apply, however it likes its output", async () => {
    const config = [
      '[mypy]',
      'files = tests',
      'strict = true',
      'pretty = true',
      'error_summary = false',
      'hide_error_codes = true',
    ];
    const result = await run('types', {
      'app.py': MISTYPED,
      'tests/test_a.py': 'def test_a(): pass\n',
      'mypy.ini': config,
    });
    expect(places(result)).toEqual(['tests/test_a.py:1 no-untyped-def']);
  });

  test('namesakes in plain folders and excluded broken files do not block it', async () => {
    const files = {
      'api/main.py': MISTYPED,
      'worker/main.py': '',
      'shop/__init__.py': '',
      'shop/gen/a.py': 'def (\n',
      '.qc-config.yaml': 'exclude: {dirs: gen}',
    };
    const result = await run('types', files);
    expect([result.complete, places(result)]).toEqual([true, ['api/main.py:3 arg-type']]);
  });

  test('a syntax error that stops it is no clean result', async () => {
    const result = await run('types', { 'app.py': MISTYPED, 'bad.py': '\ndef (\n' });
    expectNoResult(result, 'types', /stopped before/);
    expect(places(result)[0]).toBe('bad.py:2 syntax');
  });
});

describe('pyright', () => {
  test('runs where it is configured, with lines counted from 1', async () => {
    const result = await run('types', { 'app.py': MISTYPED, 'pyrightconfig.json': {} });
    expect(result.findings).toMatchObject([
      { tool: 'pyright', path: 'app.py', line: 3, column: 8, rule: 'reportArgumentType' },
    ]);
  });

  test('checking no file is no pass', async () => {
    expectNoResult(
      await run('types', { 'app.py': MISTYPED, 'pyrightconfig.json': { exclude: ['app.py'] } }),
      'types',
      /pyright/,
    );
  });
});

test('files that do not compile, and missing docstrings', async () => {
  const files = {
    'shop/__init__.py': 'VALUE = 1\n',
    'shop/empty.py': '# nothing\n',
    'shop/bad.py': '"""Bad."""\nreturn 1\n',
    'shop/latin.py': Buffer.from('# coding: latin-1\n"""Café."""\n', 'latin1'),
    'shop/api.py': [
      '"""API."""',
      'class Cart:',
      '    def add(self): pass',
      '    def _own(self): pass',
    ],
    'tests/test_a.py': 'def test_a(): pass\n',
  };
  expect(places(await run('files,docs', files))).toEqual([
    'shop/bad.py:2 syntax-error',
    'shop/__init__.py:1 missing-docstring',
  ]);
  const stricter = await run('docs', {
    ...files,
    '.qc-config.yaml': 'docs: {require: [classes, functions]}',
  });
  expect(stricter.findings.map(({ message }) => message)).toEqual([
    'Class Cart has no docstring',
    'Function Cart.add has no docstring',
  ]);
});
