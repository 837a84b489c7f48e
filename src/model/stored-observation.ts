import * as z from 'zod';

export const observationSchema = z.object({
  rule: z.string(),
  severity: z.enum(['error', 'warning', 'note']),
  path: z.string().nullable(),
  line: z.number().nullish(),
  column: z.number().nullish(),
  message: z.string(),
  test: z.string().optional(),
  affects: z.array(z.string()).optional(),
  fingerprint: z.string().optional(),
});
