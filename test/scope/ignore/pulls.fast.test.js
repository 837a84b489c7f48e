import { audit, SWALLOWS } from '../../support/audit.js';
import { shallowCheckout } from '../../support/change.js';
import { commit, git, repository } from '../../support/project.js';
import { startTracker } from '../../support/tracker/index.js';

const swallows = (name) =>
  SWALLOWS.map((row) =>
    row.replace('load', name).replace('Exception', `(${name}Error, Exception)`),
  );
const found = ({ findings }) => findings.map(({ path, line }) => `${path}:${line}`);

/** Pull request 12 adds a file and a function; later, lines move and another function is added. */
function history(merge) {
  const folder = repository({ 'a.py': swallows('first') });
  git(folder, 'switch', '--quiet', '--create', 'topic');
  commit(folder, { 'a.py': [...swallows('first'), ...swallows('second')] });
  commit(folder, { 'added.py': SWALLOWS });
  const patch = git(folder, 'diff', 'main', '--', 'a.py').replace(/^[^@]*/, '');
  git(folder, 'switch', '--quiet', 'main');
  merge(folder);
  const later = [...swallows('third'), ...swallows('first'), ...swallows('second')];
  const head = commit(folder, { 'a.py': later, '.qaignore': ['#12', '#1'] });
  return { folder, patch, head };
}

const merged = (folder) =>
  git(folder, 'merge', '--no-ff', '-m', 'Merge pull request #12 from acme/topic', 'topic');
const squashed = (folder) => {
  git(folder, 'merge', '--squash', 'topic');
  git(folder, 'commit', '-m', 'Add the second (#12)');
};

test.each([
  ['merged', merged],
  ['squashed', squashed],
])('#12 drops what a %s pull request wrote, wherever it is now; #1 warns', async (_name, merge) => {
  const { folder } = history(merge);
  git(folder, 'mv', 'a.py', 'b.py');
  git(folder, 'mv', 'added.py', 'moved.py');
  commit(folder);
  const result = await audit(folder);
  expect(found(result)).toEqual(['b.py:4', 'b.py:9']);
  expect(result.ignored).toMatchObject([
    { rule: '#12', count: 2, files: 1 },
    { rule: '#1', count: 0 },
  ]);
  expect(result.notices).toEqual([expect.stringMatching(/#1 on line 2 .* could not be resolved/)]);
});

test('a shallow checkout asks GitHub, and drops nothing without an answer', async () => {
  const { folder, patch, head } = history(squashed);
  const shallow = shallowCheckout(folder, head);
  // At this depth the squashed commit seems to add every file.
  git(shallow, 'fetch', '--quiet', '--deepen=1', 'origin', head);
  expect(found(await audit(shallow))).toHaveLength(4);

  const tracker = await startTracker();
  tracker.addPull({
    number: 12,
    files: [
      { filename: 'a.py', patch },
      { filename: 'added.py', status: 'added' },
    ],
  });
  const result = await audit(shallow, [], tracker.env);
  await tracker.close();
  expect(found(result)).toEqual(['a.py:4', 'a.py:9']);
  expect(result.notices.join()).toMatch(/#1 on line 2 .*Not Found/);
});

test('a change cannot claim the number for its own commit', async () => {
  const folder = repository({ '.qaignore': '#12', 'a.py': '' });
  git(folder, 'switch', '--quiet', '--create', 'topic');
  commit(folder, { 'b.py': SWALLOWS });
  git(folder, 'commit', '--amend', '-m', 'Mine (#12)');
  expect(found(await audit(folder, ['--base=main']))).toEqual(['b.py:4']);
});
