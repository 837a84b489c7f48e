import type { BaseSource } from '../../model/base.js';
import { firstLine } from '../../model/words.js';
import type { History } from './history.js';

export type BaseSearch =
  | { commit: string }
  /** `expected` is false where having no base is normal, as on a repository's first push. */
  | { commit: null; why: string; expected: boolean };

type Source<Kind> = Extract<BaseSource, { kind: Kind }>;

function missing(why: string, history: History): BaseSearch {
  const complaint = firstLine(history.lastComplaint);
  return { commit: null, expected: true, why: complaint ? `${why} (${complaint})` : why };
}

async function exactly(id: string, history: History): Promise<BaseSearch> {
  const commit = await history.obtain(id);
  return commit ? { commit } : missing(`commit ${id.slice(0, 7)} could not be fetched`, history);
}

async function forkPoint(name: string, tip: string | null, history: History): Promise<BaseSearch> {
  const commit = tip && (await history.mergeBase(tip));
  if (commit) return { commit };
  return missing(
    tip ? `HEAD has no merge base with ${name}` : `${name} could not be found or fetched`,
    history,
  );
}

async function baseOfPullRequest(source: Source<'pull-request'>, head: string, history: History) {
  // The payload's base can be stale; the test merge knows what it was merged into.
  const [first, second] = await history.parentsOfHead();
  const isTestMerge =
    second !== undefined &&
    head !== source.head &&
    (second === source.head || head === source.testMerge);
  if (first && isTestMerge) return exactly(first, history);
  const tip =
    (source.baseBranch && (await history.remoteBranch(source.baseBranch))) ||
    (source.baseCommit && (await history.obtain(source.baseCommit)));
  const found = await forkPoint(source.baseBranch ?? 'the base branch', tip || null, history);
  // On pull_request_target the checkout is the base branch, which would pass whatever the change.
  return found.commit === head && head !== source.head
    ? missing('the checkout does not hold the pull request', history)
    : found;
}

async function baseOfPush(
  { before, forced, branch, defaultBranch }: Source<'push'>,
  history: History,
): Promise<BaseSearch> {
  const isNew = /^0*$/.test(before);
  const previous = isNew
    ? null
    : forced
      ? await forkPoint('the commit before the force push', await history.obtain(before), history)
      : await exactly(before, history);
  if (previous?.commit) return previous;
  if (branch !== null && defaultBranch && branch !== defaultBranch)
    return forkPoint(defaultBranch, await history.remoteBranch(defaultBranch), history);
  const why = branch === null ? 'a tag was pushed' : 'this is the first push';
  return previous ?? { commit: null, expected: false, why };
}

export async function findBaseCommit(
  source: BaseSource,
  head: string,
  history: History,
): Promise<BaseSearch> {
  switch (source.kind) {
    case 'ref':
      if (/^HEAD[~^]/.test(source.ref) && !(await history.obtain(source.ref)))
        await history.deepen();
      return forkPoint(source.ref, await history.obtain(source.ref), history);
    case 'merge-queue':
      return exactly(source.base, history);
    case 'pull-request':
      return baseOfPullRequest(source, head, history);
    case 'push':
      return baseOfPush(source, history);
  }
}
