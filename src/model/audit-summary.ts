import * as z from 'zod';
import { CATEGORIES, LEVELS } from './audit.js';

const withReason = z.array(z.object({ path: z.string(), reason: z.string() }));

export const auditSummarySchema = z.object({
  status: z.enum(['pass', 'warn', 'fail', 'error']),
  overall_status: z.enum(['pass', 'warn', 'fail', 'error']).describe('Old findings included'),
  severity: z.enum(LEVELS).describe('The lowest level that is reported'),
  categories: z.array(z.enum(CATEGORIES)),
  levels: z.record(z.enum(LEVELS), z.int()).describe('Findings in the whole tree'),
  files: z.object({
    audited: z.int(),
    lines: z.int(),
    other: z.int().describe('Of a kind that none of the chosen rules reads'),
    skipped: withReason,
    unread: withReason.describe('Each makes the audit incomplete'),
    partly_parsed: z
      .array(z.object({ path: z.string(), line: z.int() }))
      .describe('Audited around what the parser could not read, which starts at this line'),
  }),
});

export type AuditSummary = z.infer<typeof auditSummarySchema>;
