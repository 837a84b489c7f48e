import { git, leftovers, nodeRepository, read } from '../support/project.js';
import { check, expectNoResult, places } from '../support/qc.js';

const CODE = ['let total = 1;', 'debugger;', 'export default total;'];
const eslintConfig = (rules, more = []) =>
  `export default ${JSON.stringify([{ rules }, ...more])};`;
const CONFIG = eslintConfig({ 'no-debugger': 'error', 'prefer-const': 'warn' });

async function lint(manifest, files) {
  const folder = nodeRepository({ type: 'module', ...manifest }, { 'src/a.js': CODE, ...files });
  const result = await check(folder, ['--phases=lint']);
  expect(leftovers(folder)).toEqual([]);
  return result;
}

describe('ESLint', () => {
  const tools = ['eslint'];

  test("keeps the project's severities", async () => {
    const result = await lint({ tools }, { 'eslint.config.js': CONFIG });
    expect(result.phases.lint).toMatchObject({ status: 'fail', errors: 1, warnings: 1 });
    expect(places(result)).toEqual(['src/a.js:2 no-debugger', 'src/a.js:1 prefer-const']);
  });

  test('takes its files and --max-warnings from the lint script, but never --fix or --cache', async () => {
    const result = await lint(
      { tools, scripts: { lint: 'eslint src --fix --cache --max-warnings 0' } },
      { 'eslint.config.js': CONFIG, 'other.js': CODE },
    );
    expect(result.phases.lint).toMatchObject({ errors: 2, warnings: 0 });
  });

  test('a config that ignores every file is no pass', async () => {
    const config = eslintConfig({}, [{ ignores: ['**/*'] }]);
    expectNoResult(await lint({ tools }, { 'eslint.config.js': config }), 'lint', /exit code 2/);
  });

  test('--fix mends, runs Prettier and leaves excluded files alone', async () => {
    const files = {
      'eslint.config.js': CONFIG,
      'a.js': 'let   a = 1;\nexport default a;\n',
      'gen/b.js': CODE,
      '.prettierignore': 'eslint.config.js',
      '.qc-config.yaml': 'exclude: {dirs: gen}',
    };
    const folder = nodeRepository({ type: 'module', tools: ['eslint', 'prettier'] }, files);
    expect((await check(folder, ['--fix', '--phases=lint'])).phases.lint).toEqual({
      status: 'pass',
      errors: 0,
      warnings: 0,
      fixed: 1,
    });
    expect(read(folder, 'a.js')).toBe('const a = 1;\nexport default a;\n');
    expect(git(folder, 'diff', '--name-only')).toBe('a.js');
  });
});

describe('with no lint config', () => {
  test('only sure bugs are errors', async () => {
    const result = await lint(
      {},
      {
        'src/bug.js': ['const limit = 1;', 'limit = 2;', 'export default limit + misspelt;'],
        'src/guarded.js': "export default typeof Platform !== 'undefined' && Platform;",
        'src/typed.ts': 'export const value: any = 1;',
        'src/flow.js': '// @flow\nexport const value: number = 1;',
        'src/other-linter.js':
          '// eslint-disable-next-line unicorn/no-null\nexport const name = null;',
        'dist/built.js': 'const a = 1; a = 2;',
      },
    );
    const bySeverity = (severity) =>
      result.findings
        .filter((finding) => finding.severity === severity)
        .map(({ path, rule }) => `${path} ${rule}`);
    expect(bySeverity('error')).toEqual(['src/bug.js no-const-assign', 'src/bug.js no-undef']);
    expect(bySeverity('warning')).toEqual([
      'src/a.js no-debugger',
      'src/bug.js no-useless-assignment',
      'src/guarded.js no-undef',
      'src/typed.ts @typescript-eslint/no-explicit-any',
    ]);
    expect(bySeverity('note')).toEqual(['src/flow.js not-checked']);
  });

  test('install: never makes the missing linter an error', async () => {
    expectNoResult(
      await check(nodeRepository({}, { 'a.js': '' }), ['--phases=lint', '--install=never']),
      'lint',
      /eslint is needed/,
    );
  });
});

describe('Biome', () => {
  const tools = ['@biomejs/biome'];

  test('reports with its own severities', async () => {
    const result = await lint({ tools }, { 'biome.json': {} });
    expect(places(result)).toEqual([
      'src/a.js:2 lint/suspicious/noDebugger',
      'src/a.js:1 lint/style/useConst',
    ]);
    expect(result.phases.lint).toMatchObject({ errors: 1, warnings: 1 });
  });

  test('checking no file is no pass', async () => {
    const config = { files: { includes: ['nothing'] } };
    expectNoResult(await lint({ tools }, { 'biome.json': config }), 'lint', /biome/);
  });

  test('--fix applies safe fixes only', async () => {
    const folder = nodeRepository({ tools }, { 'a.js': CODE });
    expect((await check(folder, ['--fix', '--phases=lint'])).phases.lint).toMatchObject({
      errors: 1,
      fixed: 1,
    });
    expect(read(folder, 'a.js')).toMatch('const total = 1;\ndebugger;');
  });
});

describe('oxlint', () => {
  const tools = ['oxlint'];

  test('warnings are counted though it exits with 0', async () => {
    const result = await lint({ tools }, {});
    expect([result.phases.lint.warnings, places(result)]).toEqual([1, ['src/a.js:2 no-debugger']]);
  });

  test('warnings are errors where the project denies them', async () => {
    expect(
      (await lint({ tools, scripts: { lint: 'oxlint --deny-warnings' } }, {})).phases.lint,
    ).toMatchObject({ status: 'fail', errors: 1 });
  });

  test('checking no file is no pass', async () => {
    expectNoResult(
      await lint({ tools }, { '.oxlintrc.json': { ignorePatterns: ['src'] } }),
      'lint',
      /checked no file/,
    );
  });
});
