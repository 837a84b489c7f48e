// Pushes an achieved branch, and sees that it has one pull request.
import { LONGEST_BODY } from '../backlog/issue-text.js';
import type { Remote } from '../github/client.js';
import { explainFailure } from '../github/failure.js';
import { createPull, pullOfBranch, type Pull } from '../github/pulls.js';
import { CheckError, UsageError } from '../model/errors.js';
import { firstLine, plural, shorten } from '../model/words.js';
import { codeBlock, plainTitle } from '../report/escape.js';
import { present } from '../report/layout.js';
import { gitLine } from '../system/git.js';
import { redactSecrets } from '../system/redact.js';
import { countFindings } from './assignment.js';
import { isReplaceable } from './branches.js';
import type { WorkContext } from './context.js';
import { listFindings } from './judge.js';
import type { Due } from './plan.js';

const PERMISSIONS = '"contents: write", "pull-requests: write" and "issues: read"';

export function lookUpPull(remote: Remote, branch: string): Promise<Pull | undefined> {
  return pullOfBranch(remote, branch).catch((error: unknown) => {
    throw new UsageError(`The pull requests cannot be read: ${explainFailure(error, PERMISSIONS)}`);
  });
}

/** Throws for a fix that a person has turned down. */
export async function openPullOf(remote: Remote, branch: string): Promise<number | null> {
  const pull = await lookUpPull(remote, branch);
  if (pull?.state === 'closed')
    throw new CheckError(`Its pull request, #${pull.number}, was closed without being merged`, {
      remedy: 'Reopen that, or give the work another branch.',
    });
  return pull?.state === 'open' ? pull.number : null;
}

export async function push(context: WorkContext, branch: string, commit: string): Promise<void> {
  const { history, scope } = context;
  const ref = `refs/heads/${branch}`;
  const refuse = (message: string, remedy: string) =>
    new CheckError(message, { remedy, output: history.lastComplaint });
  const listed = await history.remote(['ls-remote', '--', 'origin', ref]);
  if (listed === null)
    throw refuse(
      'origin cannot be reached',
      'Check the remote and its credentials, then run again.',
    );
  const row = listed.split('\n').find((each) => each.endsWith(`\t${ref}`));
  const tip = row?.split('\t')[0] ?? '';
  if (tip && !((await history.obtain(tip)) && (await isReplaceable(context, tip))))
    throw new CheckError(
      `${branch} on origin has a person's commits, which are never overwritten`,
      { remedy: 'Merge or delete that branch, or give the work another.' },
    );
  const contentOf = (id: string) =>
    gitLine(scope.root, ['log', '-1', '--no-show-signature', '--format=%T %P', id]);
  // The same fix again would only restart the checks.
  if (tip && (await contentOf(tip)) === (await contentOf(commit))) return;
  const flags = ['--quiet', '--no-follow-tags', `--force-with-lease=${ref}:${tip}`];
  if ((await history.remote(['push', ...flags, '--', 'origin', `${commit}:${ref}`])) === null)
    throw refuse(
      'The push was rejected',
      /without .workflows?. (permission|scope)/.test(history.lastComplaint)
        ? "The fix changes a workflow file, which the job's token may never do. Give a token that may write workflows; the branch is kept here."
        : 'Mend what the remote says and run again; the branch is kept here.',
    );
}

async function bodyOf(due: Due, hasAgent: boolean): Promise<string> {
  const { assignment, outcome, earlier, master } = due;
  const { issue, task, targets } = assignment;
  const buildsOn = earlier.flatMap(({ pull_request: pull }) => (pull ? `#${pull}` : []));
  const findings = targets.flatMap((target) => target.findings);
  const quoted = await redactSecrets(
    shorten([task, listFindings(findings)].join('\n\n').trim(), LONGEST_BODY / 4),
  );
  const links = [
    issue && `Closes #${issue}.`,
    master && `Part of #${master}.`,
    buildsOn.length > 0 && `Builds on ${buildsOn.join(', ')}: merge in that order.`,
  ];
  const gone =
    targets.length > 0
      ? `, and the audit no longer finds the ${plural(countFindings(targets), 'finding')}`
      : '';
  return present([
    present(links).join(' '),
    codeBlock(quoted),
    `Made by qc ${hasAgent ? 'with' : 'without'} an agent. The gate passes with no check weakened${gone}.`,
    outcome.report && shorten(outcome.report, LONGEST_BODY / 2),
  ]).join('\n\n');
}

export async function openPull(context: WorkContext, remote: Remote, due: Due): Promise<number> {
  const { baseBranch, request, scrub } = context;
  const title = plainTitle(scrub(await redactSecrets(firstLine(due.assignment.task))));
  const body = scrub(await bodyOf(due, request.agent !== undefined && due.recipe !== null));
  const content = { head: due.name, base: baseBranch ?? '', title, body };
  const open = await openPullOf(remote, due.name);
  try {
    return open ?? (await createPull(remote, content));
  } catch (error) {
    throw new CheckError('The branch is pushed, but got no pull request', {
      remedy: explainFailure(error, PERMISSIONS),
    });
  }
}
