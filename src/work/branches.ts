// The fix's branch in the user's repository.
import { CheckError } from '../model/errors.js';
import { defaultBranch, git, gitLine, isAncestor, resolveCommit } from '../system/git.js';
import { OUR_TRAILER } from './clone.js';
import type { WorkContext } from './context.js';

/** Nothing is lost by moving a branch from a commit that is ours, or that HEAD already holds. */
export async function isReplaceable({ scope, head }: WorkContext, tip: string): Promise<boolean> {
  const shown = await git(scope.root, ['log', '-1', '--no-show-signature', '--format=%T%n%B', tip]);
  const [tree, ...message] = shown.stdout.split('\n');
  return message.includes(`${OUR_TRAILER}: ${tree}`) || isAncestor(scope.root, tip, head);
}

/** Gives the branch's tip, or null if it is new. Throws if it is not ours to set. */
export async function claimBranch(context: WorkContext, branch: string): Promise<string | null> {
  const { root } = context.scope;
  const ref = `refs/heads/${branch}`;
  const refuse = (why: string) =>
    new CheckError(`The branch ${branch} ${why}`, {
      remedy: 'Give the workstream another branch, or rename that one.',
    });
  if (branch === context.baseBranch || branch === (await defaultBranch(root)))
    throw refuse('is what fixes are merged into');
  const tip = await resolveCommit(root, ref);
  if (!tip) return null;
  if (await gitLine(root, ['for-each-ref', '--format=%(worktreepath)', ref]))
    throw refuse('is checked out');
  if (!(await isReplaceable(context, tip)))
    throw refuse("has a person's commits, which are never overwritten");
  return tip;
}

export async function createBranch(
  context: WorkContext,
  branch: string,
  commit: string,
  clone: string,
): Promise<void> {
  const { root } = context.scope;
  const bare = ['--no-tags', '--no-recurse-submodules', '--no-write-fetch-head', '--no-auto-gc'];
  const fetch = ['fetch', '--quiet', ...bare, '--', clone, 'HEAD'];
  await git(root, ['-c', 'protocol.file.allow=always', ...fetch]);
  const tip = await claimBranch(context, branch);
  const ref = `refs/heads/${branch}`;
  // With the old value, git refuses if someone has moved the branch since.
  await git(root, ['update-ref', '--create-reflog', '-m', 'qc work', ref, commit, tip ?? '']);
}
