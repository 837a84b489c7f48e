import type { Phase } from './phase.js';

/** Projects for one runner. */
export interface Shard {
  id: number;
  projects: string[];
  /** What they took before; null with no earlier result. */
  seconds: number | null;
}

/** A node of the plan's graph. */
export interface TaskView {
  id: string;
  kind: 'install' | 'check';
  /** The ids of the tasks that must succeed before it starts. */
  needs: string[];
  /** The file and line that ask for it; null for one of qc's defaults. */
  origin: { file: string; line: number } | null;
}

/** What `qc plan` shows. */
export interface PlanView {
  schema: 1;
  folder: string;
  config: string | null;
  mode: string;
  gate: 'new' | 'all';
  base: string | null;
  notices: string[];
  projects: {
    path: string;
    language: string;
    reasons: readonly string[];
    files: number;
    environment: {
      summary: string;
      tried: { place: string; found: boolean }[];
      install: string[];
    } | null;
    checks: { id: string; phase: Phase; tool: string; reason: string; commands: string[] }[];
    skipped: { phase: Phase; reason: string }[];
  }[];
  /** Each comes after those that it needs. */
  tasks: TaskView[];
  shards: Shard[];
  passed_over: { path: string; reason: string }[];
}
