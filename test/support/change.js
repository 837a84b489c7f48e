import { pathToFileURL } from 'node:url';
import { commit, git, leftovers, newFolder } from './project.js';
import { check, places } from './qc.js';

/** Commits the files on a branch and judges that against main. The tree must stay as it was. */
export async function judgeChange(folder, files, flags = [], env = {}) {
  if (git(folder, 'branch', '--show-current') === 'main')
    git(folder, 'switch', '--quiet', '--create', 'topic');
  commit(folder, files);
  const before = leftovers(folder);
  const result = await check(folder, ['--base=main', ...flags], env);
  expect(leftovers(folder)).toEqual(before);
  return result;
}

export const newPlaces = (result, phase) =>
  places({ findings: result.findings.filter(({ change }) => change === 'new') }, phase);

/** What actions/checkout leaves: one commit, detached, with no branches. */
export function shallowCheckout(origin, id) {
  const folder = newFolder();
  git(folder, 'init', '--quiet');
  git(folder, 'remote', 'add', 'origin', pathToFileURL(origin).href);
  git(folder, 'fetch', '--quiet', '--depth=1', 'origin', id);
  git(folder, 'checkout', '--quiet', '--detach', id);
  return folder;
}

/** GitHub's test merge of a branch into main. */
export function testMerge(origin, branch) {
  git(origin, 'switch', '--quiet', '--detach', 'main');
  git(origin, 'merge', '--quiet', '--no-ff', '--no-edit', branch);
  git(origin, 'update-ref', 'refs/pull/5/merge', 'HEAD');
  return git(origin, 'rev-parse', 'HEAD');
}

export function branchWith(origin, name, ...commits) {
  git(origin, 'switch', '--quiet', '--create', name, 'main');
  const ids = commits.map((files) => commit(origin, files));
  git(origin, 'switch', '--quiet', 'main');
  return ids.at(-1);
}
