// A test that ends its process must neither block every change nor hide the tests after it.
import { judgeChange, newPlaces } from '../support/change.js';
import { repository } from '../support/project.js';
import { check, expectNoResult } from '../support/qc.js';
import { GO, RUST } from '../support/toolchains.js';

const TESTS = ['--phases=tests'];
const failed = ({ findings }, change = null) =>
  findings
    .filter((found) => found.rule === 'test-failed' && (found.change ?? null) === change)
    .map(({ message }) => message.split(': ')[0])
    .sort();

describe.each(Object.keys(GO))('the %s Go', (age) => {
  const code = (sum) => `package calc\n\nfunc Add(a, b int) int { return ${sum} }\n`;
  const goModule = (...tests) =>
    repository({
      'go.mod': 'module example.invalid/calc\n\ngo 1.21\n',
      'calc.go': code('a + b'),
      'calc_test.go': [
        'package calc',
        'import ("os"; "testing"; "time")',
        'var _, _ = os.Exit, time.Sleep',
        'func adds(t *testing.T) { if Add(1, 2) != 3 { t.Error("wrong") } }',
        ...tests,
      ],
    });
  const LAST = 'func TestLast(t *testing.T) { adds(t) }';

  test('goes on after each kind of death, and blames a change only for its own failures', async () => {
    const folder = goModule(
      'func TestPanics(t *testing.T) { panic("no") }',
      'func TestExits(t *testing.T) { os.Exit(1) }',
      'func TestHangs(t *testing.T) { time.Sleep(time.Hour) }',
      'func TestStrays(t *testing.T) { go panic("no"); time.Sleep(time.Second) }',
      'func TestTable(t *testing.T) { t.Run("a/b (c|d)", func(*testing.T) { panic("no") }); t.Run("next", adds) }',
      LAST,
      'func ExampleAdd() { panic("no")\n// Output: 3\n}',
    );
    const env = { ...GO[age](), GOFLAGS: '-timeout=2s' };
    const harmless = await judgeChange(folder, { 'calc.go': code('b + a') }, TESTS, env);
    expect(harmless).toMatchObject({
      code: 0,
      complete: true,
      phases: { tests: { passed: 2, diff_coverage: 100 } },
    });
    expect(failed(harmless, 'existing')).toEqual([
      ...['ExampleAdd', 'TestExits', 'TestHangs', 'TestPanics', 'TestStrays'],
      ...['TestTable', 'TestTable/a/b_(c|d)'],
    ]);
    const harmful = await judgeChange(folder, { 'calc.go': code('a - b') }, TESTS, env);
    expect([harmful.verdict, failed(harmful, 'new')]).toEqual([
      'FAIL',
      ['TestLast', 'TestTable/next'],
    ]);
  });

  test('an old failure does not hide a package whose tests no longer build', async () => {
    const folder = goModule('func TestOld(t *testing.T) { t.Fail() }');
    const files = { 'more/more_test.go': 'package more\n\nvar _ int = ""\n' };
    const result = await judgeChange(folder, files, TESTS, GO[age]());
    expect([result.verdict, newPlaces(result)]).toEqual([
      'FAIL',
      ['more/more_test.go:3 test-file-does-not-load'],
    ]);
  });

  test('finds which of the parallel tests exits', async () => {
    const folder = goModule(
      'func TestSlow(t *testing.T) { t.Parallel(); time.Sleep(time.Second); adds(t) }',
      'func TestExits(t *testing.T) { t.Parallel(); time.Sleep(time.Second / 4); os.Exit(1) }',
    );
    const result = await check(folder, TESTS, { ...GO[age](), GOFLAGS: '-parallel=2' });
    expect([result.phases.tests.passed, failed(result)]).toEqual([1, ['TestExits']]);
  });

  test('fails parallel tests that die only together', async () => {
    const visit =
      't.Parallel(); select { case room <- 1: time.Sleep(time.Second); <-room; default: os.Exit(1) }';
    const folder = goModule(
      'var room = make(chan int, 1)',
      ...['A', 'B'].map((name) => `func Test${name}(t *testing.T) { ${visit} }`),
    );
    const result = await check(folder, TESTS, { ...GO[age](), GOFLAGS: '-parallel=2' });
    expect([result.verdict, failed(result)]).toEqual(['FAIL', ['TestA', 'TestB']]);
  });
});

test('a Go package with more deaths than are worth a run has no result', async () => {
  const folder = repository({
    'go.mod': 'module example.invalid/calc\n\ngo 1.21\n',
    'calc_test.go': [
      'package calc',
      'import "testing"',
      ...Array.from({ length: 22 }, (_, n) => `func Test${n}(t *testing.T) { panic("no") }`),
    ],
  });
  expectNoResult(await check(folder, TESTS), 'tests', /lost the remaining tests/);
});

describe.each(Object.keys(RUST))('the %s Rust', (age) => {
  const MANIFEST = ['[package]', 'name = "calc"', 'version = "0.1.0"', 'edition = "2021"'];
  const code = (sum) => [`pub fn add(a: i32, b: i32) -> i32 { ${sum} }`];
  const ADDS = 'assert_eq!(calc::add(1, 2), 3);';

  test('goes on after each kind of death, and blames a change only for its own failures', async () => {
    const folder = repository({
      'Cargo.toml': MANIFEST,
      'src/lib.rs': [...code('a + b'), '#[test] fn aborts() { std::process::abort(); }'],
      'tests/deep.rs': [
        '#[allow(unconditional_recursion)] fn down(n: u64) -> u64 { 1 + down(n + 1) }',
        '#[test] fn a_overflows() { down(0); }',
        '#[test] fn b() { std::process::exit(3); }',
        `#[test] fn b_adds() { ${ADDS} }`,
      ],
      'tests/quiet.rs': [
        '#[test] fn a_quits() { std::process::exit(0); }',
        `#[test] fn last() { ${ADDS} }`,
      ],
    });
    const env = RUST[age]();
    const change = (sum) =>
      judgeChange(
        folder,
        { 'src/lib.rs': [...code(sum), '#[test] fn aborts() { std::process::abort(); }'] },
        TESTS,
        env,
      );
    const harmless = await change('b + a');
    expect(harmless).toMatchObject({
      code: 0,
      complete: true,
      phases: { tests: { total: 6, passed: 2 } },
    });
    expect(failed(harmless, 'existing')).toEqual(['a_overflows', 'a_quits', 'aborts', 'b']);
    const harmful = await change('a - b');
    expect([harmful.verdict, failed(harmful, 'new')]).toEqual(['FAIL', ['b_adds', 'last']]);
  });

  test('counts a program with its own harness, beside an old failure', async () => {
    const folder = repository({
      'Cargo.toml': [...MANIFEST, '[[test]]', 'name = "own"', 'harness = false'],
      'src/lib.rs': code('a + b'),
      'tests/old.rs': ['#[test] fn old() { panic!("no"); }'],
      'tests/own.rs': [`fn main() { ${ADDS} }`],
    });
    const env = { ...RUST[age](), CARGO_TERM_QUIET: 'true' };
    const harmful = await judgeChange(folder, { 'src/lib.rs': code('a - b') }, TESTS, env);
    expect([harmful.verdict, newPlaces(harmful), failed(harmful, 'existing')]).toEqual([
      'FAIL',
      ['tests/own.rs:1 test-failed'],
      ['old'],
    ]);
  });
});
