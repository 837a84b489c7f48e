import type { CheckRun } from '../../engine/execute.js';
import { groupBy } from '../../model/groups.js';
import { isOpaque, isProblem, type Observation } from '../../model/outcome.js';
import type { Phase } from '../../model/phase.js';
import { plural } from '../../model/words.js';
import type { Doubts } from '../base/doubts.js';
import type { BaseCheck } from '../base/side.js';
import type { Entry } from '../base/snapshot.js';

export interface BaseResult {
  check: BaseCheck;
  entry: Entry;
}

export interface Pairing {
  /** Each finding that the base has too, with the base's; with itself where matching knows only that there is one. */
  old: Map<Observation, Observation>;
  /** The failures of tests that were seen to pass on the base. */
  surelyNew: Set<Observation>;
}

/** Whether a check of the base is the one that a run of the head answers to. A project may have changed its runner. */
export function answersTo(check: BaseCheck, run: CheckRun, checks: BaseCheck[], runs: CheckRun[]) {
  if (check.atHead !== run.project) return false;
  const isTaken =
    runs.some(({ project, record }) => project === run.project && record.tool === check.tool) ||
    checks.some(({ atHead, tool }) => atHead === run.project && tool === run.record.tool);
  return check.tool === run.record.tool || (run.record.phase === 'tests' && !isTaken);
}

/**
 * Marks a run's findings as new or existing. Where the base gave no result, what it did not match is
 * neither, and counts. Returns a notice for that case.
 */
export function markFindings(
  phase: Phase,
  { project, evidence }: CheckRun,
  own: BaseResult[],
  pairing: Pairing,
  doubts: Doubts | undefined,
): string | undefined {
  const broken = own.find(({ entry }) => entry.error)?.entry.error;
  const before = own.flatMap(({ entry }) => entry.findings.filter(isProblem));
  const unsound = doubts?.ofBase([
    ...before.map(({ message }) => message),
    ...own.flatMap(({ entry }) => (entry.error ? [entry.error, entry.output ?? ''] : [])),
  ]);
  const doubted: string[] = [];
  const problems = evidence.findings.filter(isProblem);
  for (const found of problems) {
    const match = pairing.old.get(found);
    const sameFailure = isOpaque(found) && before.find(({ rule }) => rule === found.rule);
    const ifUnmatched = pairing.surelyNew.has(found) ? undefined : unsound;
    const doubt = match
      ? doubts?.ofMatch(found, sameFailure || match, phase, project)
      : ifUnmatched;
    if (doubt) doubted.push(doubt);
    const isUnknown = broken && (!doubts || doubts.lacks.length === 0);
    found.change = doubt ? 'new' : match ? 'existing' : isUnknown ? undefined : 'new';
  }
  const noun = phase === 'tests' ? 'failure' : 'finding';
  if (doubted.length > 0)
    evidence.doubts = [...groupBy(doubted, (why) => why)].map(
      ([why, all]) => `${plural(all.length, noun)} cannot be shown to be old: ${why}`,
    );
  return broken && problems.some(({ change }) => change !== 'existing')
    ? `The base has no result for ${phase} in ${project.id} (${broken}), so what could not be matched there counts.`
    : undefined;
}
