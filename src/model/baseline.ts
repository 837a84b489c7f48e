import * as z from 'zod';
import { RESULT_FORMAT } from './result.js';

/** What deltas need of an earlier result. Code QC's files, which have no `schema`, fit it too. */
const baselineSchema = z.object({
  schema: z.int().optional(),
  timestamp: z.string().nullish(),
  commit: z.string().nullish(),
  verdict: z.string().nullish(),
  phases: z.record(z.string(), z.record(z.string(), z.unknown()).nullable()),
});

export type Baseline = z.infer<typeof baselineSchema>;

export function parseBaseline(text: string): Baseline {
  const parsed = baselineSchema.safeParse(JSON.parse(text));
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
