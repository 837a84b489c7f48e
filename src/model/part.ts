import * as z from 'zod';
import { FAIL_ON } from './choices.js';
import type { Place } from './outcome.js';
import { PHASES } from './phase.js';

const ratio = z.object({ covered: z.number(), total: z.number() });

/** One check's evidence, with its tests and coverage added up. */
const tally = z.object({
  project: z.string(),
  phase: z.enum(PHASES),
  tool: z.string(),
  seconds: z.number(),
  findings: z.array(z.tuple([z.string(), z.number().nullable()])),
  cases: z
    .object({ passed: z.int(), failed: z.int(), error: z.int(), skipped: z.int() })
    .optional(),
  coverage: ratio.optional(),
  changedLines: ratio.optional(),
  declarations: z.object({ typed: z.number(), total: z.number() }).optional(),
  baseCoverage: z.number().optional(),
  modules: z.number().optional(),
  uncommitted: z.number().optional(),
  fixed: z.number().optional(),
  partial: z.boolean().optional(),
  skipped: z.string().optional(),
  caveat: z.string().optional(),
  doubts: z.array(z.string()).optional(),
  error: z.string().optional(),
});

export const partSchema = z.object({
  /** Equal for runs that can be merged. */
  setting: z.string(),
  planned: z.array(z.object({ id: z.string(), path: z.string(), language: z.string() })),
  phases: z.array(z.enum(PHASES)),
  failOn: z.enum(FAIL_ON),
  minCoverage: z.array(z.tuple([z.string(), z.number()])),
  tallies: z.array(tally),
  /** Findings of other projects' bases that have moved here, and so are not fixed. */
  claimed: z.array(z.string()),
  /** About the run as a whole. */
  warnings: z.array(z.string()).default([]),
});

/** What `qc merge` needs of a run on some of the projects. */
export type Part = z.infer<typeof partSchema>;
export type Tally = z.infer<typeof tally>;

export const claimKey = (found: Place & { phase: string; rule: string }) =>
  JSON.stringify([found.phase, found.rule, found.path, found.line || null]);
