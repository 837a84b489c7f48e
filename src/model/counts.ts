import { sumOf } from './groups.js';
import {
  isProblem,
  RULES,
  TEST_STATUSES,
  type Evidence,
  type Observation,
  type Severity,
  type TestCase,
} from './outcome.js';
import type { Phase } from './phase.js';
import type { Phases } from './result.js';
import { round } from './words.js';

export type Counts<P extends Phase> = Omit<Phases[P], 'status' | 'reason'>;

function sumMeasured(values: (number | undefined)[]): number | null {
  const measured = values.filter((value) => value !== undefined);
  return measured.length > 0 ? sumOf(measured, Number) : null;
}

export function countFindings(evidence: Evidence[], test: (found: Observation) => boolean): number {
  const found = evidence.flatMap(({ findings }) => findings.filter(test));
  return sumOf(found, ({ count }) => count ?? 1);
}

/** Null unless some check looked: a tool that crashed has not found zero problems. */
function measured(evidence: Evidence[], test: (found: Observation) => boolean): number | null {
  const looked = evidence.some((e) => !e.skipped && (!e.error || e.findings.length > 0));
  return looked ? countFindings(evidence, test) : null;
}

const withSeverity = (evidence: Evidence[], severity: Severity) =>
  measured(evidence, (found) => found.severity === severity);

const withRule = (evidence: Evidence[], rule: string) =>
  measured(evidence, (found) => found.rule === rule && isProblem(found));

const cases = (evidence: Evidence[], ...statuses: TestCase['status'][]) =>
  sumMeasured(evidence.map((e) => e.cases?.filter((c) => statuses.includes(c.status)).length));

/** Unrounded, so that 79.999 does not meet a minimum of 80. */
function percentOf<Key extends string>(key: Key, parts: Record<Key | 'total', number>[]) {
  const total = sumOf(parts, (part) => part.total);
  return total > 0 ? (100 * sumOf(parts, (part) => part[key])) / total : null;
}

export function coverageOf(evidence: Evidence[]): number | null {
  const files = evidence.flatMap(({ coverage, partial }) => (partial ? [] : (coverage ?? [])));
  return percentOf('covered', files);
}

export function diffCoverageOf(evidence: Evidence[]): number | null {
  const changed = evidence.flatMap(({ changedLines }) => changedLines ?? []);
  return percentOf('covered', changed);
}

const rounded = (value: number | null) => (value === null ? null : round(value));

const probeCounts = (evidence: Evidence[]) => ({
  total: cases(evidence, 'passed', 'failed', 'error'),
  passed: cases(evidence, 'passed'),
  failed: cases(evidence, 'failed', 'error'),
  skipped: cases(evidence, 'skipped'),
});

function typedShare(evidence: Evidence[]): number | null {
  const all = evidence.flatMap(({ declarations }) => declarations ?? []);
  return rounded(percentOf('typed', all));
}

export const COUNTS: { [P in Phase]: (evidence: Evidence[]) => Counts<P> } = {
  tests(evidence) {
    const seconds = sumMeasured(evidence.filter((e) => !e.skipped).map((e) => e.seconds));
    return {
      total: cases(evidence, ...TEST_STATUSES),
      passed: cases(evidence, 'passed'),
      failed: cases(evidence, 'failed'),
      errors: cases(evidence, 'error'),
      skipped: cases(evidence, 'skipped'),
      flaky: evidence.some((e) => e.findings.some((f) => f.change ?? f.rule === RULES.flakyTest))
        ? withRule(evidence, RULES.flakyTest)
        : null,
      duration: rounded(seconds),
      coverage: rounded(coverageOf(evidence)),
      diff_coverage: rounded(diffCoverageOf(evidence)),
    };
  },
  imports: (evidence) => ({
    total: sumMeasured(evidence.map(({ modules }) => modules)),
    failed: measured(evidence, isProblem),
    optional_failed: withSeverity(evidence, 'warning'),
    critical_failed: withSeverity(evidence, 'error'),
  }),
  lint: (evidence) => ({
    errors: withSeverity(evidence, 'error'),
    warnings: withSeverity(evidence, 'warning'),
    fixed: sumMeasured(evidence.map(({ fixed }) => fixed)),
  }),
  types: (evidence) => ({
    errors: measured(evidence, (f) => f.severity === 'error' && f.rule !== RULES.strictMode),
    warnings: withSeverity(evidence, 'warning'),
    typed_share: typedShare(evidence),
  }),
  smoke: probeCounts,
  ui: probeCounts,
  files: (evidence) => ({
    syntax_errors: withRule(evidence, RULES.syntaxError),
    conflict_markers: withRule(evidence, RULES.conflictMarker),
    uncommitted: sumMeasured(evidence.map(({ uncommitted }) => uncommitted)),
  }),
  docs: (evidence) => ({ missing_docstrings: withRule(evidence, RULES.missingDocstring) }),
};
