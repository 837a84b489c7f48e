import { isExplainedAway } from '../../src/work/explained-away.js';

const saving = (step) =>
  `def save(db):\n    try:\n        db.save()\n    except Exception:\n        ${step}\n`;

test.each([
  ['a comment in place of a fix', saving('pass  # this may fail'), true],
  ['a fix with a comment', saving('raise  # the caller retries'), false],
  ['a comment that changes nothing', `# Orders.\n\n\n\n${saving('pass')}`, false],
])('%s', async (_name, after, isHidden) => {
  const edit = { path: 'orders.py', before: saving('pass'), after };
  expect(await isExplainedAway(edit, 'except-pass', 'medium')).toBe(isHidden);
});
