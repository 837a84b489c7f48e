import type { Phase } from './phase.js';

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
    checks: { phase: Phase; tool: string; reason: string; commands: string[] }[];
    skipped: { phase: Phase; reason: string }[];
  }[];
  passed_over: { path: string; reason: string }[];
}
