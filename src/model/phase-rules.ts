import { countFindings, COUNTS, coverageOf, diffCoverageOf } from './counts.js';
import { isProblem, RULES, type Evidence, type Observation } from './outcome.js';
import type { Phase } from './phase.js';
import type { Thresholds } from './result.js';
import { plural, round } from './words.js';

export interface Policy {
  thresholds: Thresholds;
  /** Project id to its configured minimum, in percent. */
  minCoverage: ReadonlyMap<string, number>;
  gate: 'new' | 'all';
}

export interface Objection {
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

const counted = (gate: Policy['gate'], noun: string) => (gate === 'new' ? `new ${noun}` : noun);

const isCommand = ({ rule }: Observation) => rule === RULES.commandFailed;

const isUnchecked = ({ rule, severity }: Observation) =>
  rule === RULES.notChecked && severity === 'warning';

const ofRule = (evidence: Evidence[], rule: string) =>
  countFindings(evidence, (found) => found.rule === rule);

const messagesOf = (evidence: Evidence[], rule: string, level: Objection['level']) =>
  evidence
    .flatMap(({ findings }) => findings.filter((found) => found.rule === rule))
    .map(({ message }) => ({ level, message: message.split('\n', 1)[0] ?? '' }));

const testResults: Rule = (evidence, { thresholds, gate }) => {
  const { passed, failed, errors, skipped } = COUNTS.tests(evidence);
  const ran = (failed ?? 0) + (errors ?? 0) + (passed ?? 0);
  const failures = (change?: 'new') =>
    countFindings(
      evidence,
      (found) =>
        found.change === change &&
        (found.rule === RULES.testFailed || found.rule === RULES.testError),
    );
  // A failure that could not be compared with the base is judged by the rate.
  const broken = gate === 'new' ? failures() : ran - (passed ?? 0);
  const allowed = thresholds.test_failure_rate;
  const share = `${round((100 * broken) / ran, 1)}%; ${broken / ran > allowed ? 'more than' : 'within'} the ${round(100 * allowed)}% allowed`;
  return [
    ...any(ofRule(evidence, RULES.testFileBroken), 'fail', 'test file', ' could not be loaded'),
    ...any(gate === 'new' ? failures('new') : 0, 'fail', 'newly failing test'),
    ...when(
      broken > 0,
      broken / ran > allowed ? 'fail' : 'warn',
      `${broken} of ${plural(ran, 'test')} failed (${share})`,
    ),
    ...any(ofRule(evidence, RULES.flakyTest), 'warn', 'flaky test', ' passed only on a second try'),
    ...when(ran === 0 && Boolean(skipped), 'warn', `No test ran: all ${skipped} were skipped`),
    ...messagesOf(evidence, RULES.commandFailed, 'fail'),
  ];
};

const floored = (percent: number) => Math.floor(percent * 100) / 100;

const diffCoverageMinimum: Rule = (evidence, { thresholds: { diff_coverage_min: minimum } }) => {
  const coverage = diffCoverageOf(evidence);
  if (coverage === null || minimum === null || coverage >= minimum) return [];
  const message = `Coverage of the changed lines is ${floored(coverage)}% (at least ${minimum}% required)`;
  return [{ level: 'fail', message }];
};

const coverageMinimums: Rule = (evidence, { minCoverage, gate }) =>
  [...minCoverage].flatMap(([project, minimum]): Objection[] => {
    const own = evidence.filter((e) => e.project === project);
    if (own.length === 0 || own.some((e) => e.error)) return [];
    const coverage = coverageOf(own);
    if (coverage === null) {
      const why = own.find((e) => e.skipped)?.skipped ?? 'the test run gave no coverage report';
      const message = `min_coverage ${minimum} could not be measured in ${project}: ${why}`;
      return [{ level: 'error', message }];
    }
    const before =
      gate === 'new' ? own.find((e) => e.baseCoverage !== undefined)?.baseCoverage : undefined;
    const isOldDebt = before !== undefined && round(coverage) >= round(before);
    const drop = before === undefined ? '' : `, down from ${floored(before)}%`;
    return when(
      coverage < minimum && !isOldDebt,
      'fail',
      `Coverage of ${project} is ${floored(coverage)}%${drop} (at least ${minimum}% required)`,
    );
  });

/** Under gate `new`, the evidence comes without the findings that the base has too. */
export const PHASE_RULES: Record<Phase, Rule> = {
  tests: (evidence, policy) => [
    ...testResults(evidence, policy),
    ...coverageMinimums(evidence, policy),
    ...diffCoverageMinimum(evidence, policy),
  ],
  imports(evidence) {
    const counts = COUNTS.imports(evidence);
    return [
      ...any(counts.critical_failed, 'fail', 'critical import', ' failed'),
      ...any(counts.optional_failed, 'warn', 'optional import', ' failed'),
    ];
  },
  lint(evidence, { thresholds, gate }) {
    const { errors, warnings } = COUNTS.lint(evidence);
    return [
      ...errorsAbove(evidence, errors, thresholds.lint_errors_max, counted(gate, 'lint error')),
      ...above(warnings, thresholds.lint_warnings_max, 'warn', counted(gate, 'lint warning')),
    ];
  },
  types(evidence, { thresholds, gate }) {
    const { errors } = COUNTS.types(evidence);
    return [
      ...errorsAbove(evidence, errors, thresholds.type_errors_max, counted(gate, 'type error')),
      ...messagesOf(evidence, RULES.strictMode, 'fail'),
    ];
  },
  smoke: (evidence) => probeResults(evidence, 'smoke', 'warn'),
  ui: (evidence) => probeResults(evidence, 'UI', 'fail'),
  files(evidence, { gate }) {
    const counts = COUNTS.files(evidence);
    const known = (counts.syntax_errors ?? 0) + (counts.conflict_markers ?? 0);
    const others =
      countFindings(evidence, (found) => found.severity === 'error' && !isCommand(found)) - known;
    return [
      ...any(counts.syntax_errors, 'fail', 'file', ' with a syntax error'),
      ...any(counts.conflict_markers, 'fail', 'merge conflict', ' left unresolved'),
      ...messagesOf(evidence, RULES.commandFailed, 'fail'),
      ...any(others, 'fail', counted(gate, 'file problem')),
      ...any(countFindings(evidence, isUnchecked), 'warn', 'file', ' could not be checked'),
    ];
  },
  docs(evidence, { gate }) {
    const missing = COUNTS.docs(evidence).missing_docstrings;
    const others =
      countFindings(evidence, (found) => isProblem(found) && !isCommand(found)) - (missing ?? 0);
    return [
      ...any(missing, 'warn', counted(gate, 'missing docstring')),
      ...messagesOf(evidence, RULES.commandFailed, 'warn'),
      ...any(others, 'warn', counted(gate, 'docs problem')),
    ];
  },
};

/** A command judged by its exit code hides any number of errors, so no maximum excuses it. */
function errorsAbove(
  evidence: Evidence[],
  errors: number | null,
  max: number,
  noun: string,
): Objection[] {
  const commands = messagesOf(evidence, RULES.commandFailed, 'fail');
  return [...commands, ...above((errors ?? 0) - commands.length, max, 'fail', noun)];
}

const BREAKS_THE_UI: string[] = [RULES.buildFailed, RULES.sceneBroken];

function probeResults(evidence: Evidence[], name: string, level: 'warn' | 'fail'): Objection[] {
  const failed = countFindings(
    evidence,
    ({ severity, rule }) =>
      severity === 'error' && rule !== RULES.commandFailed && !BREAKS_THE_UI.includes(rule),
  );
  return [
    ...when(ofRule(evidence, RULES.buildFailed) > 0, 'fail', 'The front end does not build'),
    ...any(ofRule(evidence, RULES.sceneBroken), 'fail', 'fault', ' in scenes'),
    ...any(failed, 'warn', `${name} check`, ' failed'),
    ...messagesOf(evidence, RULES.commandFailed, level),
  ];
}
