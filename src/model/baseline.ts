import * as z from 'zod';

export const RESULT_FORMAT = 1;

export const historySchema = z.array(
  z.object({
    commit: z.string().nullable(),
    timestamp: z.string(),
    tests: z.number().nonnegative().nullable(),
    coverage: z.number().min(0).max(100).nullable(),
    findings: z.number().nonnegative().nullable(),
  }),
);

/** What deltas need of an earlier result. Code QC's files, which have no `schema`, fit it too. */
const baselineSchema = z.object({
  schema: z.int().optional(),
  timestamp: z.string().nullish(),
  commit: z.string().nullish(),
  verdict: z.string().nullish(),
  config: z.object({ key: z.string().optional() }).optional().catch(undefined),
  history: historySchema.optional(),
  /** Only for balancing shards, so another shape is no reason to refuse the file. */
  projects: z
    .array(z.object({ path: z.string(), checks: z.array(z.object({ duration: z.number() })) }))
    .optional()
    .catch(undefined),
  phases: z.record(z.string(), z.record(z.string(), z.unknown()).nullable()),
});

export type Baseline = z.infer<typeof baselineSchema>;

export function parseBaseline(text: string): Baseline {
  const parsed = baselineSchema.safeParse(JSON.parse(text), { jitless: true });
  if (!parsed.success) {
    const [issue] = parsed.error.issues;
    throw new Error(`it is not a qc result (${issue?.path.join('.')}: ${issue?.message})`);
  }
  if ((parsed.data.schema ?? 0) > RESULT_FORMAT) {
    throw new Error(`a newer qc wrote it (schema ${parsed.data.schema})`);
  }
  return parsed.data;
}

export function baselineNumber(
  baseline: Baseline | null,
  phase: string,
  key: string,
): number | null {
  const value = baseline?.phases[phase]?.[key];
  return typeof value === 'number' ? value : null;
}
