import type { Remote } from '../github/client.js';
import { listOwnIssues, type IssueContent } from '../github/issues.js';
import { mergedPulls, openPulls, type Pull } from '../github/pulls.js';
import { fullName } from '../github/server.js';
import type { IssueOutcome } from '../model/backlog.js';
import { editsFor, type Tracker } from './carry-out.js';
import type { Step } from './decide.js';
import { writeIssue, type Writing } from './issue-text.js';
import { writeMaster, type Entry, type Overview } from './master-text.js';
import { bestMatches, refersTo, type Match } from './matches.js';
import { isMarked, MASTER_ID, toTracked, type Tracked } from './record.js';

export interface TrackerState {
  issues: Tracked[];
  master: Tracked | undefined;
  matches: ReadonlyMap<number, Match>;
  pullsFor(issue: number): Pull[];
}

export const EMPTY_TRACKER: TrackerState = {
  issues: [],
  master: undefined,
  matches: new Map(),
  pullsFor: () => [],
};

export async function readIssues(remote: Remote): Promise<Pick<TrackerState, 'issues' | 'master'>> {
  const all = (await listOwnIssues(remote, isMarked)).map(toTracked);
  const masters = all.filter(({ id }) => id === MASTER_ID);
  return {
    issues: all.filter(({ id }) => id !== MASTER_ID),
    master: masters.find(({ state }) => state === 'open') ?? masters[0],
  };
}

/** With no `scan`, merged pull requests are not looked at. */
export async function readTracker(
  remote: Remote,
  scan: { days: number; floor: number } | null,
): Promise<TrackerState> {
  const { issues, master } = await readIssues(remote);
  const hasOpen = issues.some(({ state }) => state === 'open');
  const merged = hasOpen && scan ? await mergedPulls(remote, scan.days) : [];
  const pulls = hasOpen ? [...(await openPulls(remote)), ...merged] : [];
  return {
    issues,
    master,
    matches: await bestMatches(remote, issues, merged, scan?.floor ?? 0),
    pullsFor: (issue) => pulls.filter((pull) => refersTo(pull, issue, fullName(remote.repository))),
  };
}

/** Brings the tracker in line with the steps. Without a tracker it only says what it would do. */
export class Tending {
  /** So far; it stays true when a write fails. */
  readonly outcomes: IssueOutcome[] = [];
  master: IssueOutcome | null = null;
  private readonly entries: Entry[] = [];

  constructor(
    private readonly tracker: Tracker | null,
    private readonly state: TrackerState,
    private readonly writing: Writing,
  ) {}

  /** Closing comes last, so that any failure before it closes nothing. */
  async run(
    steps: Step[],
    overview: Omit<Overview, 'entries'>,
    signal: AbortSignal,
  ): Promise<void> {
    for (const step of steps.filter(({ action }) => action !== 'close')) {
      signal.throwIfAborted();
      await this.take(step);
    }
    await this.updateMaster(writeMaster({ ...overview, entries: this.entries }));
    for (const step of steps) {
      signal.throwIfAborted();
      if (step.action !== 'close') continue;
      await this.tracker?.close(step.issue, step.isGone, step.match);
      this.note(step.issue, 'close', step.match);
    }
  }

  private async take(step: Step): Promise<void> {
    if (step.action === 'create') {
      const content = await writeIssue(step.topic, this.writing);
      const number = (await this.tracker?.create(content)) ?? null;
      this.note({ ...content, id: step.topic.id, number }, 'create');
      this.entries.push({ number, record: step.topic, pulls: [] });
    } else if (step.action === 'dismissed') this.note(step.issue, 'dismissed');
    else if ('issue' in step) await this.keepOpen(step);
  }

  private async keepOpen(step: Extract<Step, { issue: Tracked }>): Promise<void> {
    const { issue, match, action } = step;
    const topic = 'topic' in step ? step.topic : null;
    const isRenamed = topic?.path !== issue.record?.path;
    const edits = topic && editsFor(issue, await writeIssue(topic, this.writing), isRenamed);
    const refreshed = await this.refresh(issue, edits, action === 'reopen');
    const isFlagged =
      match && ((await this.tracker?.askForVerification(issue, match, topic !== null)) ?? true);
    const done = isFlagged && action !== 'reopen' ? 'verify' : refreshed;
    this.note({ ...issue, ...edits, id: topic?.id ?? issue.id }, done, match);
    const record = topic ?? issue.record;
    if (record)
      this.entries.push({ number: issue.number, record, pulls: this.state.pullsFor(issue.number) });
  }

  private async updateMaster(content: IssueContent): Promise<void> {
    const { master } = this.state;
    if (master?.state === 'dismissed' || (master?.state !== 'open' && this.entries.length === 0))
      return;
    const number = master?.number ?? (await this.tracker?.create(content)) ?? null;
    const action = master
      ? await this.refresh(master, editsFor(master, content, false), master.state === 'completed')
      : 'create';
    this.master = { id: MASTER_ID, number, action, ...content };
  }

  private async refresh(issue: Tracked, edits: Partial<IssueContent> | null, reopens: boolean) {
    if (reopens) await this.tracker?.reopen(issue, edits);
    else if (edits) await this.tracker?.edit(issue, edits);
    return reopens ? 'reopen' : edits ? 'update' : 'unchanged';
  }

  private note(
    { id, number, title, body, labels }: Omit<IssueOutcome, 'action'>,
    action: IssueOutcome['action'],
    match?: Match,
  ): void {
    const matched = match && { pull_request: match.pull, score: match.score };
    this.outcomes.push({ id, number, action, title, body, labels, ...matched });
  }
}
