// Each write can be repeated without harm, so a run that was cut short resumes by running again.
import type { Remote } from '../github/client.js';
import { commentOnce, hasComment } from '../github/comment.js';
import {
  addLabel,
  COMPLETED,
  createIssue,
  editIssue,
  REOPENED,
  type IssueContent,
} from '../github/issues.js';
import type { Notify } from '../model/progress.js';
import type { Match } from './matches.js';
import { withOurPart, type Tracked } from './record.js';

const NEEDS_VERIFICATION = 'needs-verification';

const LONGEST_ON_GITHUB = 65_536;

/** Null when the issue already says this. Titles and other labels are people's to change. */
export function editsFor(
  issue: Tracked,
  wanted: IssueContent,
  isRenamed: boolean,
): Partial<IssueContent> | null {
  const body = withOurPart(issue.body, wanted.body);
  const levelOf = (text: string) => /\*\*Severity:\*\* (\w+)/.exec(text)?.[1];
  const severities = (labels: string[], isOne: boolean) =>
    labels.filter((label) => label.startsWith('severity:') === isOne);
  if (body === issue.body || body.length > LONGEST_ON_GITHUB) return null;
  return {
    body,
    ...(isRenamed && { title: wanted.title }),
    ...(levelOf(issue.body) !== levelOf(wanted.body) && {
      labels: [...severities(issue.labels, false), ...severities(wanted.labels, true)],
    }),
  };
}

export class Tracker {
  constructor(
    private readonly remote: Remote,
    private readonly commit: string | null,
    private readonly notify: Notify,
  ) {}

  private get atCommit(): string {
    return this.commit ? ` at ${this.commit}` : '';
  }

  create(content: IssueContent): Promise<number> {
    return createIssue(this.remote, content);
  }

  edit({ number }: Tracked, edits: Partial<IssueContent>): Promise<void> {
    return editIssue(this.remote, number, edits);
  }

  async reopen({ number }: Tracked, edits: Partial<IssueContent> | null): Promise<void> {
    const text = `The audit finds this${this.atCommit}. To dismiss it for good, close it as not planned.`;
    await this.comment(number, `reopened-${this.commit}`, text);
    await editIssue(this.remote, number, { ...edits, ...REOPENED });
  }

  async close({ number }: Tracked, isGone: boolean, match?: Match): Promise<void> {
    const sentences = [
      isGone && `The audit no longer finds this${this.atCommit}.`,
      match && `The merged #${match.pull} matches it with a score of ${match.score}.`,
    ];
    if (match) await this.tellPull(number, match, 'which is now closed');
    await this.comment(number, `closed-${this.commit}`, sentences.filter(Boolean).join(' '));
    await editIssue(this.remote, number, COMPLETED);
  }

  /** Once for each pull request, so a label that a person took off stays off. False when it was done before. */
  async askForVerification(
    { number, isLocked, labels }: Tracked,
    match: Match,
    stillFires: boolean,
  ): Promise<boolean> {
    const key = `verify-${match.pull}`;
    if (await hasComment(this.remote, number, key)) return false;
    // A locked issue cannot hold the comment that says it was done.
    if (isLocked && labels.includes(NEEDS_VERIFICATION)) return false;
    if (isLocked && (await hasComment(this.remote, match.pull, `matches-${number}`))) return false;
    await addLabel(this.remote, number, NEEDS_VERIFICATION);
    await this.tellPull(number, match, 'which stays open until someone verifies the fix');
    const doubt = stillFires ? 'but the audit still finds it' : 'but that is no proof';
    const text = `The merged #${match.pull} matches this with a score of ${match.score}, ${doubt}. Please check whether it is fixed.`;
    await this.comment(number, key, text);
    return true;
  }

  private tellPull(issue: number, { pull, score }: Match, outcome: string): Promise<void> {
    const text = `This matches the audit issue #${issue} with a score of ${score}, ${outcome}.`;
    return this.comment(pull, `matches-${issue}`, text);
  }

  private async comment(number: number, key: string, text: string): Promise<void> {
    if (!(await commentOnce(this.remote, number, key, text)))
      this.notify(`#${number} is locked, so it got no comment.`);
  }
}
