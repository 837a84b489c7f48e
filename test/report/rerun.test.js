import path from 'node:path';
import { paste, reportsOf } from '../support/failures.js';
import { nodeRepository, repository, write } from '../support/project.js';
import { nodeBinary } from '../tools/locations.js';

const python = (files) =>
  repository({ 'pyproject.toml': '[project]\nname = "shop"\nversion = "1"\n', ...files });
const node = (tools, test, files) => nodeRepository({ tools, scripts: { test } }, files);
const go = (files) =>
  repository({ 'go.mod': 'module example.invalid/shop\n\ngo 1.21\n', ...files });
const rust = (source) =>
  repository({
    'Cargo.toml': '[package]\nname = "shop"\nversion = "0.1.0"\nedition = "2021"\n',
    'src/lib.rs': source,
  });

const jsTests = (header) => ({
  'test/cart.test.js': [
    header,
    "describe('cart', () => {",
    `  it("it's (1 + 1) $HOME", () => { throw new Error('wrong ' + 'total'); });`,
    '});',
  ],
  'test/other.test.js': [header, "it('other', () => { console.log('bystander' + ' ran'); });"],
});
const JS_TEST = /test\/cart\.test\.js: .*it's \(1 \+ 1\) \$HOME/;

test.each([
  {
    tool: 'pytest',
    named: /tests\/test_cart\.py: TestCart\.test_total\[a\.b\]/,
    make: () =>
      python({
        'pytest.ini': '[pytest]\naddopts = -s\n',
        'tests/test_cart.py': [
          'import pytest',
          'class TestCart:',
          '    @pytest.mark.parametrize("x", ["a.b"])',
          '    def test_total(self, x): raise ValueError("wrong " + "total")',
          'def test_other(): print("bystander" + " ran")',
        ],
      }),
  },
  { tool: 'jest', named: JS_TEST, make: () => node(['jest'], 'jest', jsTests('')) },
  {
    tool: 'vitest',
    named: JS_TEST,
    env: { PATH: [path.dirname(nodeBinary(24)), process.env.PATH].join(path.delimiter) },
    make: () => node(['vitest'], 'vitest --globals', jsTests('')),
  },
  { tool: 'mocha', named: JS_TEST, make: () => node(['mocha', 'c8'], 'mocha', jsTests('')) },
  {
    tool: 'node',
    named: JS_TEST,
    make: () => node([], 'node --test', jsTests("const { describe, it } = require('node:test');")),
  },
  {
    tool: 'go',
    named: /cart\/cart_test\.go: TestTotal/,
    make: () =>
      go({
        'cart/cart_test.go': [
          'package cart',
          'import "testing"',
          'func TestTotal(t *testing.T) { t.Error("wrong " + "total") }',
          'func TestOther(t *testing.T) { println("bystander" + " ran") }',
        ],
      }),
  },
  {
    tool: 'cargo',
    named: /src\/lib\.rs: total/,
    bystander: 'test other',
    make: () =>
      rust(['#[test]', 'fn total() { panic!("wrong {}", "total") }', '#[test]', 'fn other() {}']),
  },
])('$tool: the failed test is named, and both printed lines repeat it', async (row) => {
  const { tool, named, make, env, bystander = 'bystander ran' } = row;
  const folder = make();
  const { terminal, summary, rerun, rerunFailed } = await reportsOf(
    folder,
    ['--phases=tests'],
    env,
  );
  for (const report of [terminal, summary.replaceAll('\\', '')]) {
    expect(report).toContain(`Tests in the root project: ${tool}, 1 test failed`);
    expect(report).toMatch(named);
    expect(report).not.toMatch(/\{"(reason|Time)"/);
  }
  expect(terminal).toMatch(/^ {2}\| .*wrong total/m);
  expect(summary).toMatch(/```text\n\$ [^]*wrong total/);
  for (const line of [rerun, rerunFailed]) {
    expect(summary).toContain(`sh\n${line}\n`);
    const { code, output } = await paste(line, folder, env);
    expect(output).toContain('wrong total');
    expect(code).not.toBe(0);
    expect(output.includes(bystander)).toBe(line === rerun);
  }
});

const DEBUGGER = { 'a b.js': 'debugger;\n' };
const WRONG_TYPE = { 'shop/__init__.py': '', 'shop/a.py': 'x: int = ""\n' };
const TYPESCRIPT = {
  'tsconfig.json': { compilerOptions: { types: [], lib: ['es5'] } },
  'a.ts': "export const a: number = '';\n",
};

test.each([
  ['ruff', 'lint', 'F821', () => python({ 'a b.py': 'missing()\n' })],
  ['mypy', 'types', '[assignment]', () => python(WRONG_TYPE)],
  [
    'eslint',
    'lint',
    'no-debugger',
    () =>
      node(['eslint'], undefined, {
        ...DEBUGGER,
        'eslint.config.mjs': "export default [{ rules: { 'no-debugger': 2 } }];",
      }),
  ],
  ['biome', 'lint', 'noDebugger', () => node(['@biomejs/biome'], undefined, DEBUGGER)],
  [
    'oxlint',
    'lint',
    'no-debugger',
    () =>
      node(['oxlint'], undefined, {
        ...DEBUGGER,
        '.oxlintrc.json': { rules: { 'no-debugger': 'error' } },
      }),
  ],
  ['tsc', 'types', 'TS2322', () => node(['typescript'], undefined, TYPESCRIPT)],
  ['go', 'types', 'undefined: b', () => go({ 'a.go': 'package shop\n\nvar A = b\n' })],
  [
    'go vet',
    'lint',
    'self-assignment',
    () => go({ 'a.go': 'package shop\n\nfunc A(a int) { a = a }\n' }),
  ],
  ['cargo', 'types', 'E0308', () => rust('pub const A: i32 = "";\n')],
  ['clippy', 'lint', 'eq_op', () => rust('pub fn a(a: i32) -> bool {\n    a == a\n}\n')],
])(
  '%s (%s): the printed line repeats the error, also from a reused result',
  async (tool, phase, error, make) => {
    const folder = make();
    const first = await reportsOf(folder, [`--phases=${phase}`]);
    expect(first.terminal).toMatch(new RegExp(` in the root project: ${tool}(, 1 error| failed)`));
    const { code, output } = await paste(first.rerun, folder);
    expect(output).toContain(error);
    expect(code).not.toBe(0);
    expect((await reportsOf(folder, [`--phases=${phase}`])).rerun).toBe(first.rerun);
  },
);

test('a test that fails only after another is repeated by the first line', async () => {
  const folder = python({
    'test_a.py': ['seen = []', 'def test_a(): seen.append(1)', 'def test_b(): assert not seen'],
  });
  const { rerun, rerunFailed } = await reportsOf(folder, ['--phases=tests']);
  expect(await paste(rerun, folder)).toMatchObject({ code: 1 });
  expect(await paste(rerunFailed, folder)).toMatchObject({ code: 0 });
});

test('a pytest that qc provided is found by the line too', async () => {
  const folder = python({
    'src/shop/__init__.py': 'A = 1\n',
    'tests/test_a.py': 'import shop\ndef test_a(): assert shop.A == 2\n',
    'pyproject.toml': '[tool.other]\n',
  });
  const env = { VIRTUAL_ENV: undefined };
  const { rerun } = await reportsOf(folder, ['--phases=tests'], env);
  expect((await paste(rerun, folder, env)).output).toContain('assert 1 == 2');
});

test('the build step of a test script runs again, so the line passes once the code is mended', async () => {
  const folder = node([], 'node build.js && node --test a.test.js', {
    'value.txt': 'bad',
    'build.js': "require('fs').copyFileSync('value.txt', 'built.txt');",
    'a.test.js':
      "require('node:test')('a', () => require('assert').equal(require('fs').readFileSync('built.txt'), 'good'));",
  });
  const { rerun } = await reportsOf(folder, ['--phases=tests']);
  expect(await paste(rerun, folder)).toMatchObject({ code: 1 });
  write(folder, { 'value.txt': 'good' });
  expect(await paste(rerun, folder)).toMatchObject({ code: 0 });
});

test('code that does not compile is shown as cargo shows it', async () => {
  const { terminal } = await reportsOf(rust('pub const A: i32 = "";\n'), ['--phases=tests']);
  expect(terminal).toContain('| error[E0308]: mismatched types');
  expect(terminal).not.toContain('{"reason"');
});
