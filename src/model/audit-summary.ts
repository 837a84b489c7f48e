import * as z from 'zod';
import { CATEGORIES, LEVELS } from './audit.js';

const withReason = z.array(z.object({ path: z.string(), reason: z.string() }));

const agent = z.object({
  name: z.string().describe('The preset, or "custom"'),
  calls: z.int(),
  budget: z.int(),
  sections: z.int(),
  cycles: z.int(),
  proposed: z.int().describe('Findings that went to the validators'),
  confirmed: z.int(),
  rejected: z.int(),
  unfounded: z.int().describe('Dropped, since the file or the quoted code does not exist'),
});

export const auditSummarySchema = z.object({
  status: z.enum(['pass', 'warn', 'fail', 'error']),
  overall_status: z.enum(['pass', 'warn', 'fail', 'error']).describe('Old findings included'),
  severity: z.enum(LEVELS).describe('The lowest level that is reported'),
  categories: z.array(z.enum(CATEGORIES)),
  levels: z.record(z.enum(LEVELS), z.int()).describe('Findings in the whole tree'),
  agent: agent.nullable().describe('Null when no agent took part'),
  blind_rules: z.array(z.string()).describe('Rules that lacked the history that they need'),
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
export type AgentSummary = z.infer<typeof agent>;
