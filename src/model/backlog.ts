import * as z from 'zod';

export const issueOutcomeSchema = z.object({
  id: z.string().describe('The same in every audit'),
  number: z.int().nullable().describe('Null for one that a dry run would create'),
  action: z.enum(['create', 'update', 'unchanged', 'reopen', 'close', 'verify', 'dismissed']),
  title: z.string(),
  body: z.string(),
  labels: z.array(z.string()),
  pull_request: z.int().optional().describe('The merged pull request that matches it best'),
  score: z.number().optional(),
});

export const backlogSchema = z.object({
  repository: z.string().nullable(),
  dry_run: z.boolean(),
  max_issues: z.int().describe('The most new issues in one run'),
  deferred: z.int().describe('Issues left for later runs, by the cap or by a failure'),
  master: issueOutcomeSchema.nullable(),
});

export type IssueOutcome = z.infer<typeof issueOutcomeSchema>;
