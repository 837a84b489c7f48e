import { judgeChange, newPlaces } from '../../support/change.js';
import { probeFiles } from '../../support/probes.js';
import { commit, newFolder, nodeRepository, read, repository } from '../../support/project.js';
import { check, places, qc } from '../../support/qc.js';

const MANIFEST = { 'pyproject.toml': '[project]\nname = "shop"\nversion = "1"\n' };
const BROKEN = ['def broken():', '    return missing'];
const python = (rules, files) => repository({ ...MANIFEST, '.qaignore': rules, ...files });
const counts = ({ ignored }) =>
  ignored.map(({ rule, count, matched }) => `${rule} ${count} ${matched}`);

test('path: and text: take files out of every phase, by the first match', async () => {
  const folder = python(
    [
      '# 123',
      '#abc',
      '!path: old/kept.py',
      'path: old/',
      'path: *.json',
      'text: do NOT check/i',
      'text: Scratch',
      '!path: old/late.py',
    ],
    {
      'old/kept.py': ['"""Kept."""', ...BROKEN],
      'old/late.py': 'def (',
      'old/test_old.py': 'def test_old():\n    assert False\n',
      'deep/data.json': '{',
      'try.py': '# DO NOT CHECK\nimport nowhere\n',
      'fine.py': '"""A scratch pad."""\n',
    },
  );
  const result = await check(folder);
  expect([...new Set(result.findings.map(({ path }) => path))]).toEqual(['old/kept.py']);
  expect(result.ignored[1]).toEqual({
    rule: 'path: old/',
    line: 4,
    count: 2,
    files: 2,
    matched: true,
  });
  expect(counts(result)).toEqual([
    '!path: old/kept.py 0 true',
    'path: old/ 2 true',
    'path: *.json 1 true',
    'text: do NOT check/i 1 true',
    'text: Scratch 0 false',
    '!path: old/late.py 0 false',
  ]);
  expect(read(result.output, 'qc-report.md')).toMatch(/text: Scratch\\?\) matched nothing/);
});

test('a term in the manifest or the README costs no check, and --fix leaves dropped files', async () => {
  const unused = 'import os  # shop\n';
  const folder = python('text: shop', { 'README.md': '# shop\n', 'a.py': BROKEN, 'b.py': unused });
  const result = await check(folder, ['--phases=lint,docs', '--fix']);
  expect(places(result)).toEqual(['a.py:2 F821', 'a.py:1 missing-docstring']);
  expect(read(folder, 'b.py')).toBe(unused);
});

const SHOP = {
  'shop.py': [
    'def old():',
    '    return helper()',
    'def helper() -> int:',
    '    return missing',
    'def live():',
    '    return 1',
  ],
  'test_shop.py': [
    'import pytest',
    '',
    'from shop import live, old',
    'class TestOld:',
    '    @pytest.mark.parametrize("n", [1, 2])',
    '    def test_old(self, n):',
    '        assert old()',
    'def test_both():',
    '    assert live() and old()',
    'def test_live():',
    '    assert live()',
  ],
};

test('fn: drops lint and type findings, and the tests that exercise only it', async () => {
  const result = await check(python('fn: old', SHOP), ['--phases=tests,lint,types']);
  expect(result.phases).toMatchObject({
    tests: { total: 2, failed: 1 },
    lint: { errors: 0 },
    types: { errors: 0 },
  });
  expect(result.findings.flatMap(({ test }) => test ?? [])).toEqual(['test_both']);
  expect(counts(result)).toEqual(['fn: old 4 true']);
});

test("fn: drops a script's tests by their titles", async () => {
  const folder = nodeRepository(
    { type: 'module', scripts: { test: 'node --test' } },
    {
      '.qaignore': 'fn: old',
      'a.js': ['export const old = () => 1;', 'export const live = () => 1;'],
      'a.test.js': [
        "import assert from 'node:assert';",
        "import { describe, it } from 'node:test';",
        "import { live, old } from './a.js';",
        "describe('a', () => {",
        "  it('is old', () => assert.equal(old(), 2));",
        "  it('was old', () => assert.equal(old(), 1));",
        "  it('is live', () => assert.equal(live(), 1));",
        '});',
      ],
    },
  );
  expect(await check(folder, ['--phases=tests'])).toMatchObject({
    verdict: 'PASS',
    phases: { tests: { total: 1 } },
  });
});

test('cmd: keeps the probes of a Python command from running', async () => {
  const files = {
    'pyproject.toml': `${MANIFEST['pyproject.toml']}[project.scripts]\nshop = "cli:main"\n`,
    'cli.py': [
      'import click',
      '@click.group()',
      'def main():',
      '    pass',
      '@main.command()',
      'def status():',
      '    print(missing)',
      '@main.command()',
      'def version():',
      '    print(1)',
    ],
  };
  expect((await probeFiles(files, 'smoke')).phases.smoke.failed).toBe(1);
  for (const phase of ['smoke', 'ui']) {
    const all = await probeFiles(files, phase);
    const some = await probeFiles({ ...files, '.qaignore': 'cmd: shop status' }, phase);
    expect(some.phases[phase]).toMatchObject({
      status: 'pass',
      total: all.phases[phase].total - 1,
    });
    expect(counts(some)).toEqual(['cmd: shop status 1 true']);
  }
  expect((await probeFiles({ ...files, '.qaignore': 'cmd: shop' }, 'ui')).phases.ui).toMatchObject({
    status: 'skip',
    reason: '.qaignore drops its probes',
  });
});

test('cmd: keeps the probes of a Node command from running', async () => {
  const help =
    "process.argv[2] === 'db' ? missing() : console.log('Usage: --help\\nCommands:\\n  db  Data\\n  ls  List');";
  const folder = nodeRepository({ bin: { shop: 'cli.js' } }, { 'cli.js': help });
  expect((await check(folder, ['--phases=ui'])).phases.ui.failed).toBe(1);
  commit(folder, { '.qaignore': 'cmd: db' });
  const result = await check(folder, ['--phases=ui']);
  expect([result.verdict, ...counts(result)]).toEqual(['PASS', 'cmd: db 1 true']);
});

describe('judging a change', () => {
  const LINT = ['--phases=lint'];

  test("the base's rules apply, and the guard reports edits to them", async () => {
    const folder = python('path: old/', { 'a.py': '' });
    const result = await judgeChange(
      folder,
      { '.qaignore': 'path: b.py', 'b.py': BROKEN, 'old/c.py': BROKEN },
      LINT,
    );
    expect(newPlaces(result).sort()).toEqual([
      '.qaignore:1 policy-changed',
      '.qaignore:null policy-changed',
      'b.py:2 F821',
    ]);
  });

  test('the guard reports a file that takes on a term', async () => {
    const folder = python('text: SCRATCH', { 'a.py': 'x = 1\n', 'b.py': '' });
    const result = await judgeChange(folder, { 'a.py': ['x = 1  # SCRATCH', ...BROKEN] }, LINT);
    expect(newPlaces(result)).toEqual(['a.py:null suppression-added']);
  });

  test('old debt in a function that a change makes live stays old', async () => {
    const folder = python('fn: old', { 'shop.py': SHOP['shop.py'] });
    const result = await judgeChange(
      folder,
      { 'shop.py': SHOP['shop.py'].with(5, '    return helper()') },
      LINT,
    );
    expect([result.verdict, result.overall_verdict]).toEqual(['PASS', 'FAIL']);
  });
});

test('shards count each drop once', async () => {
  const project = (name) => ({
    [`${name}/pyproject.toml`]: `[project]\nname = "${name}"\n`,
    [`${name}/m.py`]: BROKEN,
    [`${name}/gen.py`]: '',
  });
  const folder = repository({
    '.qaignore': ['path: gen.py', 'fn: broken'],
    ...project('x'),
    ...project('y'),
  });
  const whole = await check(folder, ['--phases=lint']);
  const outputs = [];
  for (const { path } of whole.projects)
    outputs.push((await check(folder, ['--phases=lint', `--project=${path}`])).output);
  const merged = JSON.parse((await qc(newFolder(), ['merge', '--format=json', ...outputs])).stdout);
  expect(counts(merged)).toEqual(['path: gen.py 2 true', 'fn: broken 2 true']);
  expect(merged.ignored).toEqual(whole.ignored);
});

test.each([
  ['path: a\n\nfile: b', /\.qaignore:3: unknown prefix "file:"/],
  ['legacy/', /\.qaignore:1: "legacy\/" has no prefix/],
  ['fn:', /\.qaignore:1: "fn:" names nothing/],
  ['fn: a, b', /one name a line/],
  ['path: !a', /Write "!path: a"/],
  ['path: *', /drops all of them/],
])('%j stops the run', async (rules, message) => {
  const { code, stderr } = await qc(python(rules, {}), ['plan']);
  expect([code, stderr]).toEqual([2, expect.stringMatching(message)]);
});

test.each([
  ['UTF-16 with CRLF', Buffer.from('\ufeffpath: old files/\r\n', 'utf16le')],
  ['a BOM, capitals and padding', '\ufeff\t PATH : old files/  # gone soon'],
  ['quotes and a Windows path', 'path: ".\\old files\\*.json"'],
])('%s means what the clean file means', async (_name, rules) => {
  const result = await check(python(rules, { 'old files/a.json': '{' }), ['--phases=files']);
  expect([result.verdict, result.ignored[0].count]).toEqual(['PASS', 1]);
});
