// Turns an audit's topics into assignments.
import { areaOf, byFixOrder } from '../backlog/master-text.js';
import type { Tracked } from '../backlog/record.js';
import { AGENT_RULE } from '../model/audit.js';
import { groupBy } from '../model/groups.js';
import type { Leftover } from '../model/work.js';
import type { Assignment, Target } from './assignment.js';
import { FIXABLE_RULE } from './fixers.js';
import type { WorkRequest } from './options.js';
import { assignmentOf } from './task.js';

interface Terms extends Pick<WorkRequest, 'canFixAll' | 'maySplit' | 'mostWorkstreams'> {
  issues: Tracked[];
  /** Why a topic is not to be taken up again, if it is not. */
  whyNot(topic: Target): string | undefined;
}

export const leftovers = (targets: Target[], reason: string): Leftover[] =>
  targets
    .flatMap(({ findings }) => findings)
    .map(({ rule, level, path, line, message }) => ({ rule, level, path, line, message, reason }));

function assign(targets: Target[], issue: Tracked | undefined, where: string): Assignment {
  const rules = [...new Set(targets.map(({ rule }) => rule))];
  const only = rules[0] === AGENT_RULE ? 'a review finding' : rules[0];
  const what = rules.length > 1 ? "the audit's findings" : only;
  const isOnlyInIssue = targets.some(({ findings }) => findings.length === 0);
  return {
    ...assignmentOf(`Fix ${what}${where === '.' ? '' : ` in ${where}`}`, issue?.number),
    description: isOnlyInIssue ? issue?.body.replace(/<!--.*?-->/g, '').trim() : undefined,
    targets,
  };
}

/** Fixes of one file would conflict side by side, so each follows the one before. */
function inFixOrder(assignments: Assignment[]): Assignment[] {
  const byFile = groupBy(assignments, ({ targets: [first] }) => first?.path);
  return [...byFile.values()].flatMap((same) =>
    same
      .toSorted((a, b) => byFixOrder(a.targets[0] as Target, b.targets[0] as Target))
      .map((each, index, all) =>
        Object.assign(each, { follows: all.slice(Math.max(index - 1, 0), index) }),
      ),
  );
}

/** `topics` come most urgent first. */
export function assignTopics(topics: Target[], terms: Terms) {
  const { issues, canFixAll, maySplit, mostWorkstreams: most } = terms;
  const issueOf = ({ id }: Target, state: Tracked['state']) =>
    issues.find((each) => each.id === id && each.state === state);
  const remaining: Leftover[] = [];
  const taken = topics.filter((topic) => {
    const dismissed = !issueOf(topic, 'open') && issueOf(topic, 'dismissed');
    const isFixable = canFixAll || topic.rule === FIXABLE_RULE;
    const reason = dismissed
      ? `its issue, #${dismissed.number}, was closed as not planned`
      : (terms.whyNot(topic) ?? (!isFixable && 'no safe fixer covers it; it needs --agent'));
    if (reason) remaining.push(...leftovers([topic], reason));
    return !reason;
  });
  if (!maySplit)
    return { assignments: taken.length > 0 ? [assign(taken, undefined, '.')] : [], remaining };

  // A branch for each file would bury reviewers, so the fixers take a folder at a time.
  const isAlone = (topic: Target) => canFixAll || issueOf(topic, 'open') !== undefined;
  const groups = groupBy(taken, (topic) => (isAlone(topic) ? topic : areaOf(topic.path)));
  const all = [...groups].map(([key, own]) =>
    typeof key === 'string'
      ? assign(own, undefined, key)
      : assign(own, issueOf(key, 'open'), key.path),
  );
  const later = all.slice(most).flatMap(({ targets }) => targets);
  remaining.push(
    ...leftovers(later, `over the limit of ${most} workstreams; raise --max-workstreams`),
  );
  return { assignments: inFixOrder(all.slice(0, most)), remaining };
}
