import type { FAIL_ON } from './choices.js';
import { COUNTS } from './counts.js';
import { groupBy, uniqueBy } from './groups.js';
import { isOpaque, type Evidence, type Observation } from './outcome.js';
import { PHASE_RULES, type Objection, type Policy } from './phase-rules.js';
import { byPhase, PHASES, type Phase } from './phase.js';
import type { Phases, Reason, Status, Verdict } from './result.js';
import { firstLine } from './words.js';

export interface Judgement {
  verdict: Verdict;
  complete: boolean;
  reasons: Reason[];
  phases: Phases;
}

function withoutOldDebt(evidence: Evidence): Evidence {
  const fresh = evidence.findings.filter(({ change }) => change !== 'existing');
  // A module's second bad import counts for nothing beside its first, which may be old.
  return { ...evidence, findings: fresh.map((found) => ({ ...found, count: found.count || 1 })) };
}

const objecting = (level: Objection['level'], messages: string[]): Objection[] =>
  messages.map((message) => ({ level, message }));

/** A command or build that failed before and fails now may hide any number of new faults. */
function blindSpots(evidence: Evidence[]): string[] {
  const caution = 'as on the base; qc cannot tell whether this change made it worse';
  return evidence
    .flatMap(({ findings }) => findings)
    .filter((found) => isOpaque(found) && found.change === 'existing')
    .map(({ message }) => `${firstLine(message)}, ${caution}`);
}

const GUARD_REASONS: Record<string, string> = {
  'policy-changed': "The change edits qc's config",
  'tool-config-changed': 'The change edits what the tools check',
  'suppression-added': 'The change adds comments that silence a check',
  'tests-removed': 'The change removes tests',
  'tests-skipped': 'The change skips tests that ran before',
};
const NOTHING_CHECKED = 'Nothing was checked: every phase was skipped';

const byRuleAndMessage = (a: Observation, b: Observation) =>
  `${a.rule} ${a.message}`.localeCompare(`${b.rule} ${b.message}`, 'en');

export function judgePhase(phase: Phase, evidence: Evidence[], policy: Policy) {
  const errors = new Set(evidence.flatMap(({ error }) => error ?? []));
  const objections = [
    ...objecting('error', [...errors]),
    ...PHASE_RULES[phase](policy.gate === 'new' ? evidence.map(withoutOldDebt) : evidence, policy),
    ...(policy.gate === 'new' ? objecting('warn', blindSpots(evidence)) : []),
  ];
  const worst = (['error', 'fail', 'warn'] as const).find((level) =>
    objections.some((objection) => objection.level === level),
  );
  const caveats = evidence.flatMap(({ caveat }) => caveat ?? []);
  const doubts = policy.gate === 'new' ? evidence.flatMap((each) => each.doubts ?? []) : [];
  const status: Status =
    worst ?? (evidence.every((e) => e.skipped) ? 'skip' : caveats.length > 0 ? 'warn' : 'pass');
  const explanations =
    status === 'skip'
      ? evidence.map((e) => e.skipped)
      : objections.filter(({ level }) => level === 'error').map(({ message }) => message);
  const reason =
    [...new Set(explanations)].join('; ') || (status === 'skip' ? 'nothing to check' : '');
  return {
    status,
    objections: [
      ...objections,
      ...(worst === 'fail' || worst === 'warn' ? objecting(worst, doubts) : []),
      ...objecting('warn', caveats),
    ],
    summary: { status, ...(reason && { reason }), ...COUNTS[phase](evidence) },
  };
}

/** The whole verdict, from evidence and policy alone. */
export function judge(
  evidence: Evidence[],
  policy: Policy,
  guard: Observation[] = [],
  ofWholeRun: string[] = [],
): Judgement {
  const evidenceOf = groupBy(evidence, ({ phase }) => phase);
  const judged = byPhase((phase) => judgePhase(phase, evidenceOf.get(phase) ?? [], policy));
  const reasons = PHASES.flatMap((phase) =>
    judged[phase].objections.map(({ level, message }): Reason => ({
      level: level === 'warn' ? 'warn' : 'fail',
      phase,
      message,
    })),
  );
  for (const { rule, severity, message } of guard.toSorted(byRuleAndMessage)) {
    const level = severity === 'error' ? 'fail' : 'warn';
    reasons.push({ level, phase: 'guard', message: GUARD_REASONS[rule] ?? message });
  }
  const isAllSkipped = PHASES.every((phase) => judged[phase].status === 'skip');
  for (const message of isAllSkipped ? [...ofWholeRun, NOTHING_CHECKED] : ofWholeRun)
    reasons.push({ level: 'warn', phase: null, message });
  // One failed install breaks several phases with the same words.
  const distinct = uniqueBy(reasons, ({ message }) => message);
  const failures = distinct.filter(({ level }) => level === 'fail');
  const warnings = distinct.filter(({ level }) => level === 'warn');
  return {
    verdict: failures.length > 0 ? 'FAIL' : warnings.length > 0 ? 'PASS WITH WARNINGS' : 'PASS',
    complete: PHASES.every((phase) => judged[phase].status !== 'error'),
    reasons: [...failures, ...warnings],
    phases: byPhase((phase) => judged[phase].summary) as Phases,
  };
}

export function passes(verdict: Verdict, failOn: (typeof FAIL_ON)[number]): boolean {
  return failOn === 'never' || verdict === 'PASS' || (failOn === 'fail' && verdict !== 'FAIL');
}
