import type { FAIL_ON } from './choices.js';
import { COUNTS } from './counts.js';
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

type FailOn = (typeof FAIL_ON)[number];

function withoutOldDebt(evidence: Evidence): Evidence {
  const fresh = evidence.findings.filter(({ change }) => change !== 'existing');
  // A module's second bad import counts for nothing beside its first, which may be old.
  return { ...evidence, findings: fresh.map((found) => ({ ...found, count: found.count || 1 })) };
}

/** A command or build that failed before and fails now may hide any number of new faults. */
function blindSpots(evidence: Evidence[]): Objection[] {
  return evidence
    .flatMap(({ findings }) => findings)
    .filter((found) => isOpaque(found) && found.change === 'existing')
    .map(({ message }) => ({
      level: 'warn',
      message: `${firstLine(message)}, as on the base; qc cannot tell whether this change made it worse`,
    }));
}

const GUARD_REASONS: Record<string, string> = {
  'policy-changed': "The change edits qc's config",
  'tool-config-changed': 'The change edits what the tools check',
  'suppression-added': 'The change adds comments that silence a check',
  'tests-removed': 'The change removes tests',
  'tests-skipped': 'The change skips tests that ran before',
};

export function judgePhase(phase: Phase, evidence: Evidence[], policy: Policy) {
  const errors = new Set(evidence.flatMap(({ error }) => error ?? []));
  const objections: Objection[] = [
    ...[...errors].map((message) => ({ level: 'error' as const, message })),
    ...PHASE_RULES[phase](policy.gate === 'new' ? evidence.map(withoutOldDebt) : evidence, policy),
    ...(policy.gate === 'new' ? blindSpots(evidence) : []),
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
      ...(worst === 'fail' || worst === 'warn' ? doubts : []).map((message) => ({
        level: worst ?? 'warn',
        message,
      })),
      ...caveats.map((message): Objection => ({ level: 'warn', message })),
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
  const judged = byPhase((phase) =>
    judgePhase(
      phase,
      evidence.filter((e) => e.phase === phase),
      policy,
    ),
  );
  const reasons = PHASES.flatMap((phase) =>
    judged[phase].objections.map(({ level, message }): Reason => ({
      level: level === 'warn' ? 'warn' : 'fail',
      phase,
      message,
    })),
  );
  for (const { rule, severity, message } of guard.toSorted((a, b) =>
    `${a.rule} ${a.message}`.localeCompare(`${b.rule} ${b.message}`, 'en'),
  )) {
    reasons.push({
      level: severity === 'error' ? 'fail' : 'warn',
      phase: 'guard',
      message: GUARD_REASONS[rule] ?? message,
    });
  }
  for (const message of ofWholeRun) reasons.push({ level: 'warn', phase: null, message });
  if (PHASES.every((phase) => judged[phase].status === 'skip')) {
    reasons.push({
      level: 'warn',
      phase: null,
      message: 'Nothing was checked: every phase was skipped',
    });
  }
  // One failed install breaks several phases with the same words.
  const isFirst = (reason: Reason) =>
    reasons.find(({ message }) => message === reason.message) === reason;
  const failures = reasons.filter((reason) => reason.level === 'fail' && isFirst(reason));
  const warnings = reasons.filter((reason) => reason.level === 'warn' && isFirst(reason));
  return {
    verdict: failures.length > 0 ? 'FAIL' : warnings.length > 0 ? 'PASS WITH WARNINGS' : 'PASS',
    complete: PHASES.every((phase) => judged[phase].status !== 'error'),
    reasons: [...failures, ...warnings],
    phases: byPhase((phase) => judged[phase].summary) as Phases,
  };
}

export function passes(verdict: Verdict, failOn: FailOn): boolean {
  return failOn === 'never' || verdict === 'PASS' || (failOn === 'fail' && verdict !== 'FAIL');
}
