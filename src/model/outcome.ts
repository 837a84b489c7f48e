import type { Phase } from './phase.js';
import type { Severity } from './result.js';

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
}

export interface TestCase {
  name: string;
  path: string | null;
  status: 'passed' | 'failed' | 'error' | 'skipped';
}

export interface FileCoverage {
  path: string;
  /** In the tool's own units: lines, plus branches where the project measures them. */
  covered: number;
  total: number;
}

/** What a check found. A missing part was not measured. */
export interface Outcome {
  findings: Observation[];
  cases?: TestCase[];
  coverage?: FileCoverage[];
  /** How many modules were imported. */
  modules?: number;
  uncommitted?: number;
  fixed?: number;
  /** Set when the check turned out to have nothing to look at. */
  skipped?: string;
}

/** One check's outcome, as the verdict sees it. */
export interface Evidence extends Outcome {
  phase: Phase;
  project: string;
  seconds: number;
  /** Set when the check gave no full result. Its findings still hold. */
  error?: string;
}

/** Rules of ours that the verdict or the counts single out. */
export const RULES = {
  testFailed: 'test-failed',
  testError: 'test-error',
  testFileBroken: 'test-file-does-not-load',
  commandFailed: 'command-failed',
  strictMode: 'strict-mode',
  syntaxError: 'syntax-error',
  conflictMarker: 'conflict-marker',
  missingDocstring: 'missing-docstring',
  notChecked: 'not-checked',
} as const;

export function mergeOutcomes(outcomes: Outcome[]): Outcome {
  const joined = <T>(parts: (T[] | undefined)[]) =>
    parts.some(Boolean) ? parts.flatMap((part) => part ?? []) : undefined;
  return {
    findings: outcomes.flatMap((outcome) => outcome.findings),
    cases: joined(outcomes.map((outcome) => outcome.cases)),
    coverage: joined(outcomes.map((outcome) => outcome.coverage)),
    skipped: outcomes.every((outcome) => outcome.skipped) ? outcomes[0]?.skipped : undefined,
  };
}
