// What to do to the tracker, from the findings and the issues alone.
import path from 'node:path';
import { AGENT_RULE } from '../model/audit.js';
import { groupBy } from '../model/groups.js';
import type { Match } from './matches.js';
import type { IssueRecord, Tracked } from './record.js';
import type { Topic } from './topics.js';

/** What the audit can say of an issue whose topic it did not report. */
export type Standing =
  /** Its rule ran on the file, or the file or the quoted code is gone. */
  | 'gone'
  /** Its rule still fires, though this audit did not report it. */
  | 'fires'
  /** No rule can tell: an agent found it, and the quoted code is still there. */
  | 'unprovable'
  /** This audit did not look, or not at merged code. */
  | 'unseen';

export interface Situation {
  topics: Topic[];
  issues: Tracked[];
  matches: ReadonlyMap<number, Match>;
  standingOf(record: IssueRecord): Standing;
  exists(file: string): boolean;
  mayFile(topic: Topic): boolean;
  closeFrom: number;
  mostNew: number;
}

export type Step =
  | { action: 'create' | 'defer'; topic: Topic }
  | { action: 'keep' | 'reopen' | 'dismissed'; topic: Topic; issue: Tracked; match?: Match }
  | { action: 'close' | 'leave'; issue: Tracked; match?: Match; isGone: boolean };

const STATE_ORDER = ['open', 'dismissed', 'completed'];
const WHEN_REPORTED = { open: 'keep', completed: 'reopen', dismissed: 'dismissed' } as const;

/** The issue of the same fault under another id: its file was renamed, or an agent quoted other lines. */
function predecessorOf(topic: Topic, orphans: Set<Tracked>, situation: Situation) {
  return [...orphans].find(({ record }) => {
    if (record?.rule !== topic.rule) return false;
    const shared = record.marks.filter((mark) => topic.marks.includes(mark)).length;
    if (record.path === topic.path) return topic.rule === AGENT_RULE && shared > 0;
    const isAlike =
      record.marks.length === 0
        ? path.posix.basename(record.path) === path.posix.basename(topic.path)
        : shared * 2 >= record.marks.length;
    return isAlike && !situation.exists(record.path);
  });
}

export function decide(situation: Situation): Step[] {
  const { topics, issues, matches } = situation;
  const ranked = issues.toSorted(
    (a, b) => STATE_ORDER.indexOf(a.state) - STATE_ORDER.indexOf(b.state),
  );
  const byId = groupBy(ranked, ({ id }) => id);
  const reported = new Set(topics.map(({ id }) => id));
  const orphans = new Set(ranked.filter(({ id }) => !reported.has(id)));
  const steps: Step[] = [];
  let room = situation.mostNew;
  for (const topic of topics) {
    const issue = byId.get(topic.id)?.[0] ?? predecessorOf(topic, orphans, situation);
    if (issue) {
      orphans.delete(issue);
      const action = WHEN_REPORTED[issue.state];
      if (action !== 'reopen' || situation.mayFile(topic))
        steps.push({ action, topic, issue, match: matches.get(issue.number) });
    } else if (situation.mayFile(topic))
      steps.push({ action: room-- > 0 ? 'create' : 'defer', topic });
  }
  for (const issue of orphans) {
    if (issue.state !== 'open') continue;
    const standing = issue.record ? situation.standingOf(issue.record) : 'unseen';
    const match = matches.get(issue.number);
    const isGone = standing === 'gone';
    const isMended = standing === 'unprovable' && (match?.score ?? -1) >= situation.closeFrom;
    steps.push({ action: isGone || isMended ? 'close' : 'leave', issue, match, isGone });
  }
  return steps;
}
