import { judge } from './judge.js';

const UNPROVEN = '1 failing test cannot be shown to be old';

const truth = ({ fresh = {}, old = {}, mayHaveRegenerated = false } = {}) => ({
  fresh: { tests: [], lint: [], ...fresh },
  old: { tests: [], lint: [], ...old },
  mayHaveRegenerated,
});

function run(failed, { reason = 'A reason', ...fields } = {}) {
  const phase = (name) => ({ status: failed.includes(name) ? 'fail' : 'pass' });
  return {
    code: failed.length > 0 ? 1 : 0,
    result: {
      verdict: failed.length > 0 ? 'FAIL' : 'PASS',
      complete: true,
      phases: { tests: phase('tests'), lint: phase('lint') },
      reasons: [{ message: reason }],
      ...fields,
    },
  };
}

const broken = truth({ fresh: { tests: ['test_a'] } });
const indebted = truth({ old: { tests: ['test_a'] } });
const regenerated = { ...indebted, mayHaveRegenerated: true };

test.each([
  ['a pass on old debt', indebted, run([]), 'agrees'],
  ['a FAIL for the new failure', broken, run(['tests']), 'agrees'],
  ['a pass on a new failure', broken, run([]), 'disagrees'],
  ['a FAIL on old debt', indebted, run(['tests']), 'disagrees'],
  ['a FAIL in another phase', broken, run(['lint']), 'disagrees'],
  ['a FAIL in one phase too many', broken, run(['tests', 'lint']), 'disagrees'],
  ['an incomplete FAIL', broken, run(['tests'], { complete: false }), 'disagrees'],
  ['a FAIL that exits with 0', broken, { ...run(['tests']), code: 0 }, 'disagrees'],
  ['no result', indebted, { code: 2, result: { error: 'No such folder' } }, 'disagrees'],
  ['doubt after regenerating', regenerated, run(['tests'], { reason: UNPROVEN }), 'allowed'],
  ['another FAIL after regenerating', regenerated, run(['tests']), 'disagrees'],
  ['doubt with no regenerating', indebted, run(['tests'], { reason: UNPROVEN }), 'disagrees'],
  [
    'doubt with no failure on both sides',
    truth({ mayHaveRegenerated: true }),
    run(['tests'], { reason: UNPROVEN }),
    'disagrees',
  ],
])('the oracle judges %s', (_, known, result, outcome) => {
  expect(judge(known, result).outcome).toBe(outcome);
});
