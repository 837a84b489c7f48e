import type { IssueOutcome } from '../model/backlog.js';
import type { Result } from '../model/result.js';

const DONE: Record<IssueOutcome['action'], string> = {
  create: 'filed',
  reopen: 'reopened',
  close: 'closed',
  verify: 'labelled needs-verification',
  update: 'updated',
  unchanged: 'unchanged',
  dismissed: 'dismissed earlier',
};

export function describeBacklog({ issues = [], backlog }: Result): string | null {
  if (!backlog) return null;
  const counts = Object.entries(DONE).flatMap(([action, word]) => {
    const count = issues.filter((issue) => issue.action === action).length;
    return count > 0 ? `${count} ${word}` : [];
  });
  const deferred =
    backlog.deferred > 0
      ? `; ${backlog.deferred} left for later runs (at most ${backlog.max_issues} new in one)`
      : '';
  const master = backlog.master?.number ? ` The plan is issue ${backlog.master.number}.` : '';
  return `Issues${backlog.dry_run ? ', had this not been a dry run' : ''}: ${counts.join(', ') || 'none'}${deferred}.${master}`;
}

/** One line for each issue that changed. */
export function issueLines({ issues = [] }: Result): string[] {
  return issues
    .filter(({ action }) => action !== 'unchanged' && action !== 'dismissed')
    .map(({ action, number, title }) => `${action}${number ? ` ${number}` : ''}: ${title}`);
}
