import fc from 'fast-check';
import { PHASES } from '../../src/model/phase.js';
import { judge, passes } from '../../src/model/verdict.js';

const thresholds = {
  test_failure_rate: 0.05,
  lint_errors_max: 0,
  lint_warnings_max: 50,
  type_errors_max: 0,
  diff_coverage_min: null,
};
const policy = (overrides = {}, minimum) => ({
  thresholds: { ...thresholds, ...overrides },
  minCoverage: new Map(minimum ? [['.', minimum]] : []),
  gate: 'all',
});
const evidence = (phase, parts = {}) => ({
  phase,
  project: '.',
  seconds: 0,
  findings: [],
  ...parts,
});
const times = (count, item) => Array.from({ length: count }, () => item);
const found = (phase, count, severity, rule = 'rule') =>
  evidence(phase, { findings: times(count, { rule, severity, path: 'a', message: 'm' }) });
const tests = (counts, parts) =>
  evidence('tests', {
    cases: Object.entries(counts).flatMap(([status, count]) =>
      times(count, { name: 't', path: 'a', status }),
    ),
    ...parts,
  });
const covered = (lines) =>
  tests({ passed: 1 }, { coverage: [{ path: 'a', covered: lines, total: 100_000 }] });

test.each([
  ['all tests pass', 'PASS', tests({ passed: 3 })],
  ['exactly 5% of tests fail', 'PASS WITH WARNINGS', tests({ passed: 19, failed: 1 })],
  ['errors count as failures', 'FAIL', tests({ passed: 18, error: 1 })],
  ['skipped tests do not dilute the rate', 'FAIL', tests({ passed: 1, failed: 1, skipped: 98 })],
  ['every test is skipped', 'PASS WITH WARNINGS', tests({ skipped: 2 })],
  [
    'a test file does not load',
    'FAIL',
    {
      ...found('tests', 1, 'error', 'test-file-does-not-load'),
      cases: tests({ passed: 999, error: 1 }).cases,
    },
  ],
  ['a critical import fails', 'FAIL', found('imports', 1, 'error')],
  ['an optional import fails', 'PASS WITH WARNINGS', found('imports', 1, 'warning')],
  ['one lint error', 'FAIL', found('lint', 1, 'error')],
  ['50 lint warnings', 'PASS', found('lint', 50, 'warning')],
  ['51 lint warnings', 'PASS WITH WARNINGS', found('lint', 51, 'warning')],
  ['one type error', 'FAIL', found('types', 1, 'error')],
  ['strict mode is off', 'FAIL', found('types', 1, 'error', 'strict-mode')],
  ['a syntax error', 'FAIL', found('files', 1, 'error', 'syntax-error')],
  ['a conflict', 'FAIL', found('files', 1, 'error', 'conflict-marker')],
  ['uncommitted changes', 'PASS', found('files', 1, 'note', 'uncommitted')],
  ['a missing docstring', 'PASS WITH WARNINGS', found('docs', 1, 'warning', 'missing-docstring')],
  ['a smoke command fails', 'PASS WITH WARNINGS', found('smoke', 1, 'error', 'command-failed')],
  ['the UI command fails', 'FAIL', found('ui', 1, 'error', 'command-failed')],
  ['nothing ran at all', 'PASS WITH WARNINGS', evidence('tests', { skipped: 'no tests' })],
])('%s: %s', (_, verdict, each) => {
  const judgement = judge([each], policy());
  expect(judgement).toMatchObject({ verdict, complete: true });
  expect(judgement.reasons.length > 0).toBe(verdict !== 'PASS');
});

test('a raised maximum admits counted errors, but not a command that only has an exit code', () => {
  const lenient = policy({ lint_errors_max: 5 });
  expect(judge([found('lint', 5, 'error')], lenient).verdict).toBe('PASS');
  expect(judge([found('lint', 6, 'error')], lenient).verdict).toBe('FAIL');
  expect(judge([found('lint', 1, 'error', 'command-failed')], lenient).verdict).toBe('FAIL');
});

test('a coverage minimum is not met by rounding up', () => {
  expect(judge([covered(80_000)], policy({}, 80)).verdict).toBe('PASS');
  expect(judge([covered(79_999)], policy({}, 80)).reasons[0].message).toMatch('79.99%');
});

test.each([tests({ passed: 1 }), evidence('tests', { skipped: 'no tests found' })])(
  'a minimum that cannot be measured is an error',
  (each) => {
    expect(judge([each], policy({}, 80))).toMatchObject({
      verdict: 'FAIL',
      complete: false,
      phases: { tests: { status: 'error', coverage: null } },
    });
  },
);

test('what was not measured is null, not zero', () => {
  const { phases } = judge(
    [evidence('lint', { error: 'crashed' }), evidence('types', { skipped: 'off' })],
    policy(),
  );
  expect(phases.lint).toEqual({
    status: 'error',
    reason: 'crashed',
    errors: null,
    warnings: null,
    fixed: null,
  });
  expect(phases.types).toEqual({
    status: 'skip',
    reason: 'off',
    errors: null,
    warnings: null,
    typed_share: null,
  });
});

test('no thresholds or other evidence make up for a check without a result', () => {
  const phase = fc.constantFrom(...PHASES);
  const lenient = policy({ test_failure_rate: 1, lint_errors_max: 1e9, type_errors_max: 1e9 });
  fc.assert(
    fc.property(phase, fc.array(phase), (broken, healthy) => {
      const all = [
        ...healthy.map((each) => evidence(each)),
        evidence(broken, { error: 'crashed' }),
      ];
      expect(judge(all, lenient)).toMatchObject({ verdict: 'FAIL', complete: false });
    }),
    { seed: 1 },
  );
});

test.each([
  ['fail', [true, true, false]],
  ['warning', [true, false, false]],
  ['never', [true, true, true]],
])('fail-on %s', (failOn, expected) => {
  expect(['PASS', 'PASS WITH WARNINGS', 'FAIL'].map((verdict) => passes(verdict, failOn))).toEqual(
    expected,
  );
});
