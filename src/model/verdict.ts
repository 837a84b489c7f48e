import type { FAIL_ON } from './choices.js';
import { COUNTS, countFindings, coverageOf } from './counts.js';
import { RULES, type Evidence } from './outcome.js';
import { byPhase, PHASES, type Phase } from './phase.js';
import type { Phases, Reason, Status, Thresholds, Verdict } from './result.js';
import { plural, round } from './words.js';

export interface Policy {
  thresholds: Thresholds;
  /** Project id to its configured minimum, in percent. */
  minCoverage: ReadonlyMap<string, number>;
}

export interface Judgement {
  verdict: Verdict;
  complete: boolean;
  reasons: Reason[];
  phases: Phases;
}

type FailOn = (typeof FAIL_ON)[number];

interface Objection {
  level: 'error' | 'fail' | 'warn';
  message: string;
}

type Rule = (evidence: Evidence[], policy: Policy) => Objection[];

const when = (holds: boolean, level: Objection['level'], message: string): Objection[] =>
  holds ? [{ level, message }] : [];

const any = (count: number | null, level: Objection['level'], noun: string, rest = '') =>
  when(Boolean(count), level, `${plural(count ?? 0, noun)}${rest}`);

const above = (count: number | null, max: number, level: Objection['level'], noun: string) =>
  when((count ?? 0) > max, level, `${plural(count ?? 0, noun)} (at most ${max} allowed)`);

const ofRule = (evidence: Evidence[], rule: string) =>
  countFindings(evidence, (found) => found.rule === rule);

const messagesOf = (evidence: Evidence[], rule: string, level: Objection['level']) =>
  evidence
    .flatMap(({ findings }) => findings.filter((found) => found.rule === rule))
    .map(({ message }) => ({ level, message: message.split('\n', 1)[0] ?? '' }));

const testResults: Rule = (evidence, { thresholds }) => {
  const { passed, failed, errors, skipped } = COUNTS.tests(evidence);
  const broken = (failed ?? 0) + (errors ?? 0);
  const ran = broken + (passed ?? 0);
  const allowed = thresholds.test_failure_rate;
  const share = `${round((100 * broken) / ran, 1)}%; at most ${round(100 * allowed)}% allowed`;
  return [
    ...any(ofRule(evidence, RULES.testFileBroken), 'fail', 'test file', ' could not be loaded'),
    ...when(
      broken > 0,
      broken / ran > allowed ? 'fail' : 'warn',
      `${broken} of ${plural(ran, 'test')} failed (${share})`,
    ),
    ...when(ran === 0 && Boolean(skipped), 'warn', `No test ran: all ${skipped} were skipped`),
    ...messagesOf(evidence, RULES.commandFailed, 'fail'),
  ];
};

const coverageMinimums: Rule = (evidence, { minCoverage }) =>
  [...minCoverage].flatMap(([project, minimum]) => {
    const own = evidence.filter((e) => e.project === project);
    if (own.length === 0 || own.some((e) => e.error)) return [];
    const coverage = coverageOf(own);
    if (coverage === null) {
      const why = own.find((e) => e.skipped)?.skipped ?? 'the test run gave no coverage report';
      return when(
        true,
        'error',
        `min_coverage ${minimum} could not be measured in ${project}: ${why}`,
      );
    }
    const shown = Math.floor(coverage * 100) / 100;
    return when(
      coverage < minimum,
      'fail',
      `Coverage of ${project} is ${shown}% (at least ${minimum}% required)`,
    );
  });

const PHASE_RULES: Record<Phase, Rule> = {
  tests: (evidence, policy) => [
    ...testResults(evidence, policy),
    ...coverageMinimums(evidence, policy),
  ],
  imports(evidence) {
    const counts = COUNTS.imports(evidence);
    return [
      ...any(counts.critical_failed, 'fail', 'critical import', ' failed'),
      ...any(counts.optional_failed, 'warn', 'optional import', ' failed'),
    ];
  },
  lint(evidence, { thresholds }) {
    const { errors, warnings } = COUNTS.lint(evidence);
    return [
      ...above(errors, thresholds.lint_errors_max, 'fail', 'lint error'),
      ...above(warnings, thresholds.lint_warnings_max, 'warn', 'lint warning'),
      ...uncountedFailures(evidence, errors, thresholds.lint_errors_max),
    ];
  },
  types(evidence, { thresholds }) {
    const { errors } = COUNTS.types(evidence);
    return [
      ...above(errors, thresholds.type_errors_max, 'fail', 'type error'),
      ...messagesOf(evidence, RULES.strictMode, 'fail'),
      ...uncountedFailures(evidence, errors, thresholds.type_errors_max),
    ];
  },
  smoke: (evidence) => probeResults(evidence, 'smoke', 'warn'),
  ui: (evidence) => probeResults(evidence, 'UI', 'fail'),
  files(evidence) {
    const counts = COUNTS.files(evidence);
    const counted = (counts.syntax_errors ?? 0) + (counts.conflict_markers ?? 0);
    const others = countFindings(evidence, (found) => found.severity === 'error') - counted;
    return [
      ...any(counts.syntax_errors, 'fail', 'file', ' with a syntax error'),
      ...any(counts.conflict_markers, 'fail', 'merge conflict', ' left unresolved'),
      ...any(others, 'fail', 'other file problem'),
    ];
  },
  docs(evidence) {
    const missing = COUNTS.docs(evidence).missing_docstrings;
    const others = countFindings(evidence, (found) => found.severity !== 'note') - (missing ?? 0);
    return [...any(missing, 'warn', 'missing docstring'), ...any(others, 'warn', 'docs problem')];
  },
};

/** A command judged by its exit code hides any number of errors, so no maximum excuses it. */
function uncountedFailures(evidence: Evidence[], errors: number | null, max: number): Objection[] {
  return (errors ?? 0) > max ? [] : messagesOf(evidence, RULES.commandFailed, 'fail');
}

function probeResults(evidence: Evidence[], name: string, level: 'warn' | 'fail'): Objection[] {
  const failed = countFindings(
    evidence,
    (found) => found.severity === 'error' && found.rule !== RULES.commandFailed,
  );
  return [
    ...any(failed, 'warn', `${name} check`, ' failed'),
    ...messagesOf(evidence, RULES.commandFailed, level),
  ];
}

export function judgePhase(phase: Phase, evidence: Evidence[], policy: Policy) {
  const errors = new Set(evidence.flatMap(({ error }) => error ?? []));
  const objections: Objection[] = [
    ...[...errors].map((message) => ({ level: 'error' as const, message })),
    ...PHASE_RULES[phase](evidence, policy),
  ];
  const worst = (['error', 'fail', 'warn'] as const).find((level) =>
    objections.some((objection) => objection.level === level),
  );
  const status: Status = worst ?? (evidence.every((e) => e.skipped) ? 'skip' : 'pass');
  const explanations =
    status === 'skip'
      ? evidence.map((e) => e.skipped)
      : objections.filter(({ level }) => level === 'error').map(({ message }) => message);
  const reason =
    [...new Set(explanations)].join('; ') || (status === 'skip' ? 'nothing to check' : '');
  return {
    status,
    objections,
    summary: { status, ...(reason && { reason }), ...COUNTS[phase](evidence) },
  };
}

/** The whole verdict, from evidence and policy alone. */
export function judge(evidence: Evidence[], policy: Policy): Judgement {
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
  const warnings = reasons.filter(({ level }) => level === 'warn');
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
