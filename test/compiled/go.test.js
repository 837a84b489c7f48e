import { judgeChange, newPlaces } from '../support/change.js';
import { leftovers, read, repository } from '../support/project.js';
import { check, expectNoResult, places } from '../support/qc.js';

const CALC = [
  'package calc',
  '',
  'func Add(a, b int) int {',
  '\treturn a + b',
  '}',
  '',
  'func Unused() int {',
  '\treturn 0',
  '}',
];
const suite = (tests) => [
  'package calc',
  '',
  'import "testing"',
  ...Object.entries(tests).flatMap(([name, body]) => [
    '',
    `func Test${name}(t *testing.T) {`,
    ...body.map((row) => `\t${row}`),
    '}',
  ]),
];
const ADDS = ['if Add(1, 2) != 3 {', '\tt.Error("wrong sum")', '}'];
const MODULE = {
  'go.mod': 'module example.invalid/shop\n\ngo 1.21\n',
  'calc/calc.go': CALC,
  'calc/calc_test.go': suite({ Add: ADDS }),
};
const WRONG_FORMAT = [
  'package calc',
  '',
  'import "fmt"',
  '',
  'func Show() { fmt.Printf("%d", "a") }',
];

async function run(files, ...flags) {
  const folder = repository({ ...MODULE, ...files });
  const result = await check(folder, flags);
  expect(leftovers(folder)).toEqual([]);
  return result;
}

test('a healthy module passes, with coverage, and leaves no program behind', async () => {
  const result = await run({ 'main.go': ['package main', '', 'func main() {}'] });
  expect(result).toMatchObject({
    verdict: 'PASS',
    phases: {
      tests: { passed: 1, coverage: 50 },
      lint: { errors: 0, warnings: 0 },
      types: { errors: 0 },
    },
  });
});

test('failing and skipped tests are counted', async () => {
  const result = await run(
    { 'calc/calc_test.go': suite({ Add: ADDS, Bad: ['t.Fatal("no")'], Later: ['t.Skip()'] }) },
    '--phases=tests',
  );
  expect(result.phases.tests).toMatchObject({
    status: 'fail',
    total: 3,
    passed: 1,
    failed: 1,
    skipped: 1,
  });
  expect(places(result)).toEqual(['calc/calc_test.go:12 test-failed']);
});

test('a panic, which keeps later tests from running, leaves the run incomplete', async () => {
  const result = await run(
    { 'calc/calc_test.go': suite({ Panics: ['panic("no")'], Add: ADDS }) },
    '--phases=tests',
  );
  expectNoResult(result, 'tests', /lost the remaining tests of calc/);
  expect(places(result)).toEqual(['calc/calc_test.go:6 test-failed']);
});

test("vet's findings fail though it exits with 0, and unformatted files warn", async () => {
  const result = await run({ 'calc/show.go': WRONG_FORMAT, 'calc/untidy.go': 'package  calc\n' });
  expect([result.verdict, result.phases.tests.status, places(result)]).toEqual([
    'FAIL',
    'pass',
    ['calc/show.go:5 printf', 'calc/untidy.go:null unformatted'],
  ]);
});

test('code that does not compile is a type error, and no clean lint result', async () => {
  const result = await run({ 'calc/calc.go': CALC.with(7, '\treturn "zero"') });
  expect(places(result)).toEqual([
    'calc/calc.go:8 test-file-does-not-load',
    'calc/calc.go:8 compile',
  ]);
  expectNoResult(result, 'lint', /does not compile/);
});

test('a dependency that cannot be had is no fault of the code', async () => {
  const files = {
    'go.mod': `${MODULE['go.mod']}\nrequire example.invalid/gone v1.0.0\n`,
    'calc/use.go': ['package calc', '', 'import _ "example.invalid/gone"'],
  };
  expectNoResult(await run(files, '--phases=types'), 'types', /dependencies of . could not be had/);
});

test('--fix formats', async () => {
  const folder = repository({ ...MODULE, 'calc/untidy.go': 'package  calc\n' });
  expect([
    (await check(folder, ['--fix', '--phases=lint'])).phases.lint.fixed,
    read(folder, 'calc/untidy.go'),
  ]).toEqual([1, 'package calc\n']);
});

test('a change is judged by what it caused', async () => {
  const old = { Add: ADDS, Old: ['t.Fatal("old")'] };
  const folder = repository({
    ...MODULE,
    'calc/show.go': WRONG_FORMAT,
    'calc/calc_test.go': suite({ ...old, Gone: ['t.Log("gone")'] }),
  });
  const result = await judgeChange(folder, {
    'calc/show.go': null,
    'calc/print.go': WRONG_FORMAT,
    'calc/calc.go': CALC.with(3, '\treturn a - b'),
    'calc/calc_test.go': suite(old),
  });
  expect([newPlaces(result), result.phases.tests.diff_coverage]).toEqual([
    ['calc/calc_test.go:7 test-failed', 'calc/calc_test.go:null tests-removed'],
    100,
  ]);
});
