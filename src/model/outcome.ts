import type { Phase } from './phase.js';

export type Severity = 'error' | 'warning' | 'note';

/** A finding as a check reports it, before the engine places and fingerprints it. */
export interface Observation {
  rule: string;
  severity: Severity;
  /** Absolute or from the project folder; the engine makes it relative to the repository. */
  path: string | null;
  line?: number | null;
  column?: number | null;
  message: string;
  /** How many things it stands for, such as all modules broken by one import. Default 1. */
  count?: number;
  /** The modules that a failed import breaks. */
  affects?: string[];
  /** The name of the test that failed. */
  test?: string;
  fingerprint?: string;
  /** Set once it has been compared with the base. */
  change?: 'new' | 'existing';
}

export type Place = Pick<Observation, 'path' | 'line' | 'column'>;

export const NOWHERE: Place = { path: null };

const observing =
  (severity: Severity) =>
  (place: Place, rule: string, message: string): Observation => ({
    ...place,
    rule,
    severity,
    message,
  });

export const errorAt = observing('error');
export const warningAt = observing('warning');
export const noteAt = observing('note');

export const TEST_STATUSES = ['passed', 'failed', 'error', 'skipped'] as const;

export interface TestCase {
  /** With its suites or class, without its file. */
  name: string;
  /** Its own part of the name. */
  title?: string;
  /** What tells it from tests of the same name, where a report has such a thing. */
  suite?: string;
  path: string | null;
  status: (typeof TEST_STATUSES)[number];
  /** How many of its rows, subtests or soft assertions failed, where that is more than one. */
  faults?: number;
}

export interface FileCoverage {
  path: string;
  /** In the tool's own units: lines, plus branches where the project measures them. */
  covered: number;
  total: number;
  /** The executable lines, by whether they ran. */
  ran: number[];
  missed: number[];
}

/** What a check found. A missing part was not measured. */
export interface Outcome {
  findings: Observation[];
  cases?: TestCase[];
  coverage?: FileCoverage[];
  /** How many modules were imported. */
  modules?: number;
  /** GDScript declarations, and those of them that have a type. */
  declarations?: { typed: number; total: number };
  uncommitted?: number;
  fixed?: number;
  /** Set when the check turned out to have nothing to look at. */
  skipped?: string;
  /** What was left unchecked through no fault of the project's. The verdict warns of it. */
  caveat?: string;
  /** Only the tests related to a change ran, so there is no coverage of the whole. */
  partial?: boolean;
  /** For each probe that a `cmd:` rule kept from running, that rule's entry. */
  ignored?: string[];
}

/** One check's outcome, as the verdict sees it. */
export interface Evidence extends Outcome {
  phase: Phase;
  project: string;
  seconds: number;
  /** Set when the check gave no full result. Its findings still hold. */
  error?: string;
  /** Of the executable lines that the change touched. */
  changedLines?: { covered: number; total: number };
  /** Measured only when the head misses its minimum. */
  baseCoverage?: number;
  /** Why some of its findings count though they may be old, and how to settle that. */
  doubts?: string[];
}

/** Evidence that comes of no check's run. */
export function bareEvidence(project: string, phase: Phase, says: Partial<Evidence>): Evidence {
  return { project, phase, findings: [], seconds: 0, ...says };
}

/** Rules of ours that the verdict or the counts single out. */
export const RULES = {
  testFailed: 'test-failed',
  testError: 'test-error',
  flakyTest: 'flaky-test',
  lostPhase: 'phase-no-longer-runs',
  testFileBroken: 'test-file-does-not-load',
  commandFailed: 'command-failed',
  buildFailed: 'build-failed',
  probeFailed: 'probe-failed',
  sceneBroken: 'scene-broken',
  strictMode: 'strict-mode',
  syntaxError: 'syntax-error',
  conflictMarker: 'conflict-marker',
  missingDocstring: 'missing-docstring',
  notChecked: 'not-checked',
  unformatted: 'unformatted',
} as const;

/** A note has no bearing on the verdict. */
export const isProblem = ({ severity }: Pick<Observation, 'severity'>) => severity !== 'note';

export const hasFailed = ({ status }: Pick<TestCase, 'status'>) =>
  status === 'failed' || status === 'error';

/** A failure of a whole command or build, which names no place. */
export const isOpaque = ({ rule }: Observation) =>
  rule === RULES.commandFailed || rule === RULES.buildFailed;

export function mergeOutcomes(outcomes: Outcome[]): Outcome {
  const joined = <T>(parts: (T[] | undefined)[]) =>
    parts.some(Boolean) ? parts.flatMap((part) => part ?? []) : undefined;
  const sum = (count: (outcome: Outcome) => number | undefined) => {
    const counts = outcomes.flatMap((outcome) => count(outcome) ?? []);
    return counts.length > 0 ? counts.reduce((total, each) => total + each) : undefined;
  };
  const total = sum(({ declarations }) => declarations?.total);
  const typed = sum(({ declarations }) => declarations?.typed) ?? 0;
  // Naming every field makes a new one a type error here.
  const merged: { [Field in keyof Required<Outcome>]: Outcome[Field] } = {
    findings: outcomes.flatMap((outcome) => outcome.findings),
    cases: joined(outcomes.map((outcome) => outcome.cases)),
    coverage: joined(outcomes.map((outcome) => outcome.coverage)),
    ignored: joined(outcomes.map((outcome) => outcome.ignored)),
    modules: sum(({ modules }) => modules),
    uncommitted: sum(({ uncommitted }) => uncommitted),
    fixed: sum(({ fixed }) => fixed),
    declarations: total === undefined ? undefined : { typed, total },
    caveat: [...new Set(outcomes.flatMap(({ caveat }) => caveat ?? []))].join('; ') || undefined,
    partial: outcomes.some((outcome) => outcome.partial) || undefined,
    skipped: outcomes.every((outcome) => outcome.skipped) ? outcomes[0]?.skipped : undefined,
  };
  return merged;
}

/** The name of a case that stands for a file: one that did not load, or holds plain assertions. */
export const WHOLE_FILE = '(the file)';
