import type { Level } from './audit.js';

export type TaskKind = 'question' | 'operation' | 'investigation' | 'development';

/** `planned` is for a dry run. */
export type WorkStatus = 'achieved' | 'partial' | 'not_achieved' | 'planned';

export interface StepFailure {
  step: string;
  message: string;
  output: string;
}

export interface Workstream {
  issue: number | null;
  task: string;
  kind: TaskKind;
  /** Null for a report. The branch exists only once `commit` is set. */
  branch: string | null;
  /** Null where the safe fixers do the work. */
  recipe: string | null;
  /** The places in the list, from 1, of the workstreams that it builds on. */
  after: number[];
  status: WorkStatus;
  rounds: number;
  commit: string | null;
  pull_request: number | null;
  /** Seconds. */
  duration: number;
  findings: { targeted: number; fixed: number };
  failure: StepFailure | null;
  /** Markdown: an answer, or the parity matrix of a port. */
  report: string | null;
  /** Absolute; it holds the log and the clone. */
  folder: string | null;
}

/** A finding that no workstream took. */
export interface Leftover {
  rule: string;
  level: Level;
  path: string;
  line: number;
  message: string;
  reason: string;
}

/** `findings` is the sum of the other three. */
export interface Cycle {
  findings: number;
  fixed: number;
  not_fixed: number;
  listed: number;
}

export interface Cleanup {
  removed: { branch: string; pull_request: number; bytes: number }[];
  kept: { branch: string; reason: string }[];
  freed_bytes: number;
}

export interface WorkResult {
  schema: 1;
  timestamp: string;
  /** Where the work started. */
  commit: string;
  dry_run: boolean;
  agent: string | null;
  duration: number;
  workstreams: Workstream[];
  remaining: Leftover[];
  cycles: Cycle[];
  cleanup?: Cleanup;
  /** Why the cycles ended early. */
  error?: string;
  notices: string[];
}

export const isDone = ({ workstreams, error }: WorkResult) =>
  !error && workstreams.every(({ status }) => status === 'achieved' || status === 'planned');
