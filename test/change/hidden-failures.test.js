// An old failure, or a second try, must not hide what a change broke.
import { judgeChange } from '../support/change.js';
import { repository, write } from '../support/project.js';
import { check } from '../support/qc.js';

const TESTS = ['--phases=tests'];
const verdictOf = async (files, change, flags = TESTS) =>
  (await judgeChange(repository(files), change, flags)).verdict;

test('a failure is not flaky when the first run made what it missed', async () => {
  const source = (first) => [
    'import os',
    'def save():',
    `    ${first}`,
    '    open("out/a", "w").close()',
    'def log(): os.makedirs("out", exist_ok=True)',
  ];
  const folder = repository({
    'shop.py': source('log()'),
    'test_a.py': ['import shop', 'def test_save(): shop.save()', 'def test_log(): shop.log()'],
  });
  write(folder, { 'shop.py': source('pass') });
  expect(await check(folder, ['--base=main', ...TESTS])).toMatchObject({
    verdict: 'FAIL',
    phases: { tests: { flaky: 0 } },
  });
});

describe.each([
  [
    'subtests',
    (factor) => ({ 'shop.py': `def times(n): return n * ${factor}\n` }),
    {
      'test_a.py': [
        'import unittest, shop',
        'class T(unittest.TestCase):',
        '    def test_times(self):',
        '        for n, wanted in [(-1, 0), (1, 2)]:',
        '            with self.subTest(n=n): self.assertEqual(shop.times(n), wanted)',
      ],
    },
  ],
  [
    'rows of a Go table',
    (factor) => ({ 'a.go': ['package a', `func Times(n int) int { return n * ${factor} }`] }),
    {
      'go.mod': ['module a', 'go 1.21'],
      'a_test.go': [
        'package a',
        'import "testing"',
        'func TestTimes(t *testing.T) {',
        '  for n, wanted := range map[int]int{-1: 0, 1: 2} { if Times(n) != wanted { t.Error("wrong") } }',
        '}',
      ],
    },
  ],
])('a failing test with %s', (_, source, files) => {
  test.each([
    ['3', 'FAIL'],
    ['(1 + 1)', 'PASS'],
  ])('and a factor of %s gives %s', async (factor, verdict) => {
    expect(await verdictOf({ ...files, ...source('2') }, source(factor))).toBe(verdict);
  });
});

describe('a parametrised test', () => {
  const suite = (cases) => ({
    'test_a.py': [
      'import pytest, shop, uuid',
      `@pytest.mark.parametrize("user", ${cases})`,
      'def test_a(user): assert shop.ok(user)',
    ],
  });
  const source = (role) => ({ 'shop.py': `def ok(user): return user == {"role": "${role}"}\n` });

  test('is not excused by the failure of the case that had its number', async () => {
    const before = { ...source('admin'), ...suite('[{"role": "owner"}, {"role": "admin"}]') };
    expect(await verdictOf(before, { ...source('Admin'), ...suite('[{"role": "admin"}]') })).toBe(
      'FAIL',
    );
  });

  test('stays old under a random name', async () => {
    expect(await verdictOf({ ...source('a'), ...suite('[str(uuid.uuid4())]') }, source('b'))).toBe(
      'PASS',
    );
  });
});

describe('your own command, with an old failure in its report', () => {
  const judge = (run, more = {}, change = { 'shop.py': 'A = 2\n' }) =>
    judgeChange(
      repository({
        '.qc-config.yaml': { commands: { tests: { run, junit: '{tmp}/*.xml' } } },
        'shop.py': 'A = 1\n',
        'test_a.py': ['import shop', 'def test_old(): assert 0', 'def test_b(): assert shop.A'],
        ...more,
      }),
      change,
      TESTS,
    );
  const PYTEST = 'python -m pytest -p no:cacheprovider --junitxml={tmp}/a.xml';
  const MAKEFILE = [
    'test: unit',
    'all: unit e2e',
    'unit:',
    `\t${PYTEST.replace('{tmp}', '$(OUT)')}`,
    'e2e:',
    '\tpython shop.py',
  ];

  test.each([
    ['stops at the first failure', `${PYTEST} -x`, {}, /did not run all/],
    [
      'stops at a file that does not load',
      PYTEST,
      { 'test_0.py': 'import gone\n' },
      /did not run all/,
    ],
    ['has a second step', `${PYTEST} && python shop.py`, {}, /other steps.*shop\.py/],
    [
      'has a second make target',
      'make -k all OUT={tmp}',
      { Makefile: MAKEFILE },
      /other steps.*shop\.py/,
    ],
  ])('warns when it %s', async (_, run, more, why) => {
    expect(await judge(run, more)).toMatchObject({
      verdict: 'PASS WITH WARNINGS',
      reasons: [{ message: expect.stringMatching(why) }],
    });
  });

  test.each([
    ['a make target', 'make -k all OUT={tmp}', /step "e2e"/],
    ['a step after a semicolon', `${PYTEST}; python shop.py`, /step "python shop\.py"/],
  ])('fails when the change breaks %s that runs after the tests', async (_, run, why) => {
    const result = await judge(
      run,
      { Makefile: MAKEFILE },
      { 'shop.py': ['A = 1', 'if __name__ == "__main__": raise SystemExit(3)'] },
    );
    expect(result.verdict).toBe('FAIL');
    expect(result.findings).toContainEqual(
      expect.objectContaining({ change: 'new', message: expect.stringMatching(why) }),
    );
  });

  test('only warns of a later step that fails on the base too', async () => {
    const broken = (value) => [`A = ${value}`, 'if __name__ == "__main__": raise SystemExit(3)'];
    const more = { Makefile: MAKEFILE, 'shop.py': broken(1) };
    expect((await judge('make -k all OUT={tmp}', more, { 'shop.py': broken(2) })).verdict).toBe(
      'PASS WITH WARNINGS',
    );
  });

  test('passes when the tests are its last step', async () => {
    expect(
      (await judge('python shop.py && make test OUT={tmp}', { Makefile: MAKEFILE })).verdict,
    ).toBe('PASS');
  });

  test('fails when it newly misses its own coverage minimum', async () => {
    const run = `COVERAGE_FILE={tmp}/c ${PYTEST} --cov=shop --cov-fail-under=90`;
    expect(
      (await judge(run, {}, { 'shop.py': ['A = 1', 'def f():', '    return 1'] })).verdict,
    ).toBe('FAIL');
  });
});

test('changed-only keeps what go vet finds in an untouched package', async () => {
  const source = (call) => ({
    'a.go': ['package a', '', 'import "fmt"', '', `func Log(f string, a ...any) { fmt.${call} }`],
  });
  const files = {
    'go.mod': ['module a', 'go 1.21'],
    ...source('Println(f, a)'),
    'u/u.go': ['package u', '', 'import "a"', '', 'func U() { a.Log("%d", "x") }'],
  };
  expect(
    await verdictOf(files, source('Printf(f, a...)'), ['--phases=lint', '--changed-only']),
  ).toBe('FAIL');
});
