import { leftovers, repository } from '../support/project.js';
import { check, expectNoResult, places } from '../support/qc.js';

const CALC = [
  'def add(a, b):',
  '    return a + b',
  'def sign(a):',
  '    if a < 0:',
  '        return -1',
  '    return 1',
];
const PASSING = [
  'from calc import add, sign',
  'def test_add():',
  '    assert add(1, 2) == 3 and sign(1) == 1',
];

async function runTests(files, ...flags) {
  const folder = repository({ 'calc/__init__.py': CALC, 'tests/test_calc.py': PASSING, ...files });
  const result = await check(folder, ['--phases=tests', ...flags]);
  expect(leftovers(folder)).toEqual([]);
  return result;
}

test('counts each outcome, points at the failing line, and measures the source alone', async () => {
  const result = await runTests({
    'tests/test_more.py': [
      'import pytest',
      '@pytest.fixture',
      'def broken():',
      '    raise OSError("no disk")',
      'def test_fails():',
      '    value = 1',
      '    assert value == 2',
      'def test_errors(broken): pass',
      '@pytest.mark.skip',
      'def test_skipped(): pass',
      '@pytest.mark.xfail',
      'def test_known(): assert False',
    ],
  });
  expect(result.phases.tests).toMatchObject({
    status: 'fail',
    total: 5,
    passed: 1,
    failed: 1,
    errors: 1,
    skipped: 2,
    coverage: 83.33,
  });
  expect(places(result)).toEqual([
    'tests/test_more.py:4 test-error',
    'tests/test_more.py:7 test-failed',
  ]);
  expect(result.projects[0].tools).toEqual({ pytest: '9.2.0' });
});

test("follows the project's coverage settings, branches included", async () => {
  const result = await runTests({ '.coveragerc': ['[run]', 'branch = true', 'source = calc'] });
  expect(result.phases.tests.coverage).toBe(75);
});

test('flags for tox are not taken for pytest settings', async () => {
  const result = await runTests({
    'tox.ini': ['[testenv]', 'commands = pytest --cov calc --cov-report html'],
  });
  expect(result.phases.tests.coverage).toBe(83.33);
});

test("the project's fail-under neither fails the gate nor writes reports into the tree", async () => {
  const result = await runTests({
    'pytest.ini': [
      '[pytest]',
      'addopts = --cov=calc --cov-fail-under=100 --cov-report=html --cov-report xml',
    ],
  });
  expect(result).toMatchObject({ verdict: 'PASS', phases: { tests: { coverage: 83.33 } } });
});

test('min_coverage fails below the minimum', async () => {
  const result = await runTests({ '.qc-config.yaml': 'languages: {python: {min_coverage: 90}}' });
  expect(result).toMatchObject({
    verdict: 'FAIL',
    complete: true,
    reasons: [{ message: expect.stringMatching('83.33%') }],
  });
});

test('-x in addopts does not hide the tests after the first failure', async () => {
  const result = await runTests({
    'pytest.ini': ['[pytest]', 'addopts = -x'],
    'tests/test_a.py': ['def test_a(): assert 0', 'def test_b(): assert 0'],
  });
  expect(result.phases.tests).toMatchObject({ total: 3, failed: 2 });
});

test('a file that does not load fails at any rate, and the other tests still run', async () => {
  const result = await runTests({
    'tests/test_a.py': ['', 'import absent'],
    '.qc-config.yaml': 'thresholds: {test_failure_rate: 1}',
  });
  expect(result).toMatchObject({
    verdict: 'FAIL',
    complete: true,
    phases: { tests: { passed: 1, errors: 1 } },
  });
  expect(result.findings[0]).toMatchObject({
    path: 'tests/test_a.py',
    line: 2,
    rule: 'test-file-does-not-load',
    message: "ModuleNotFoundError: No module named 'absent'",
  });
});

test('unittest suites run, with a failed subtest counted as a failure', async () => {
  const suite = [
    'import unittest',
    'class A(unittest.TestCase):',
    '    def test_a(self):',
    '        for n in (1, 2):',
    '            with self.subTest(n):',
    '                self.assertEqual(n, 1)',
  ];
  const result = await runTests({ 'tests.py': suite, 'tests/test_calc.py': null, tests: null });
  expect(result.phases.tests).toMatchObject({ status: 'fail', total: 1, failed: 1 });
  expect(places(result)).toEqual(['tests.py:6 test-failed']);
});

test('no tests is a skip with no numbers', async () => {
  const result = await runTests({ 'tests/test_calc.py': 'VALUE = 1\n' }, '--phases=tests,files');
  expect(result).toMatchObject({
    verdict: 'PASS',
    phases: { tests: { status: 'skip', reason: 'no tests found', coverage: null } },
  });
});

test('too many warnings fail the run, as pytest says', async () => {
  const result = await runTests({
    'pytest.ini': ['[pytest]', 'max_warnings = 0'],
    'tests/test_a.py': ['import warnings', 'def test_a(): warnings.warn("old")'],
  });
  expect(result).toMatchObject({
    verdict: 'FAIL',
    reasons: [{ message: expect.stringMatching('more warnings') }],
  });
});

describe('what looks like a pass', () => {
  test.each([
    [
      'the interpreter exits with 0 mid-run',
      { 'tests/test_a.py': ['import os', 'def test_a(): os._exit(0)'] },
      /report is missing/,
    ],
    [
      'pytest.exit with code 0',
      {
        'tests/test_z.py': [
          'import pytest',
          'def test_a(): pytest.exit("bye", 0)',
          'def test_b(): assert 0',
        ],
      },
      /interrupted/,
    ],
    [
      '--collect-only in addopts',
      { 'pytest.ini': ['[pytest]', 'addopts = --collect-only'] },
      /ran no test/,
    ],
    ['a broken conftest', { 'tests/conftest.py': 'import absent\n' }, /conftest.py does not load/],
    [
      'an unknown option',
      { 'pytest.ini': ['[pytest]', 'addopts = --no-such-flag'] },
      /refused its options/,
    ],
    [
      'a plugin that crashes',
      { 'conftest.py': 'def pytest_collection_modifyitems(): raise OSError\n' },
      /exit code 3/,
    ],
    [
      'a test that hangs',
      {
        'tests/test_a.py': ['import time', 'def test_a(): time.sleep(99)'],
        '.qc-config.yaml': 'timeouts: {tests: 3}',
      },
      /timed out after 3 s/,
    ],
  ])('%s', async (_, files, reason) => {
    const broken = expectNoResult(await runTests(files), 'tests', reason);
    expect(broken).toMatchObject({
      commands: [expect.stringMatching('pytest')],
      remedy: expect.any(String),
    });
  });
});

test.each(['tests/test_settings.py', 'tests/conftest.py'])(
  'an error of several lines in %s is given with its type',
  async (file) => {
    const { findings } = await runTests({
      [file]: 'raise ValueError("1 error for Settings\\n\\napp_secret_key\\n  Field required")',
    });
    expect(findings).toMatchObject([
      { message: 'ValueError: 1 error for Settings\napp_secret_key\n  Field required' },
    ]);
  },
);
