import * as z from 'zod';
import { auditSummarySchema } from './audit-summary.js';
import { CATEGORIES, LEVELS } from './audit.js';
import { backlogSchema, issueOutcomeSchema } from './backlog.js';
import { historySchema, RESULT_FORMAT } from './baseline.js';
import { partSchema } from './part.js';
import { PHASES } from './phase.js';

/** Null means "not measured", never zero. */
const count = z.number().nonnegative().nullable();
const percent = z.number().min(0).max(100).nullable();
/** For fields that results of earlier releases lack. */
const added = (value: typeof count) => value.default(null);
const verdict = z.enum(['PASS', 'PASS WITH WARNINGS', 'FAIL']);
const status = z.enum(['pass', 'warn', 'fail', 'skip', 'error']);

const phase = <Shape extends z.ZodRawShape>(counts: Shape) =>
  z.object({ status, reason: z.string().optional(), ...counts });

const probes = phase({
  total: count.describe('The probes that ran'),
  passed: count,
  failed: count,
  skipped: added(count).describe('Not in total'),
});

const phases = z.object({
  tests: phase({
    total: count,
    passed: count,
    failed: count,
    errors: count,
    skipped: count,
    flaky: count.describe('Failed, then passed on the retry; they count as passed'),
    duration: count,
    coverage: percent,
    diff_coverage: percent,
  }),
  imports: phase({ total: count, failed: count, optional_failed: count, critical_failed: count }),
  lint: phase({ errors: count, warnings: count, fixed: count }),
  types: phase({
    errors: count,
    warnings: count,
    typed_share: added(percent).describe('Of the GDScript declarations'),
  }),
  smoke: probes,
  ui: probes,
  files: phase({ syntax_errors: count, conflict_markers: count, uncommitted: count }),
  docs: phase({ missing_docstrings: count }),
});

const findingPhase = z.enum([...PHASES, 'guard', 'audit']);

const finding = z.object({
  phase: findingPhase,
  tool: z.string(),
  rule: z.string(),
  severity: z.enum(['error', 'warning', 'note']),
  path: z.string().nullable().describe('From the repository root; null when no file is at fault'),
  line: z.int().positive().nullable().describe('From 1; null when the whole file is meant'),
  column: z.int().positive().nullable().describe('From 1'),
  message: z.string(),
  test: z.string().optional().describe('The name of the test that failed'),
  category: z.enum(CATEGORIES).optional().describe('Of an audit finding, as are the next two'),
  level: z.enum(LEVELS).optional(),
  recommendation: z.string().optional(),
  evidence: z.string().optional().describe('The code that an agent quoted'),
  fingerprint: z.string().describe('Stays the same when the line moves within its file'),
  change: z
    .enum(['new', 'existing'])
    .nullable()
    .describe("Null for the phases' notes, and where there is no base to compare with"),
});

const failure = z.object({
  folder: z.string().describe('Where the lines below are run, from the repository root'),
  command: z.string().optional().describe('What ran, without what qc adds to read its results'),
  rerun: z.string().describe('Repeats it, in a POSIX shell on the machine that ran'),
  rerun_failed: z.string().optional().describe('The same with only the tests that failed'),
  rerun_elsewhere: z.string().optional().describe("`rerun` without that machine's paths"),
  errors: z.int().describe('The findings that the gate judged, as are the warnings'),
  warnings: z.int(),
  failed_tests: z.int(),
  tests: z.array(z.string()).describe('The first 50 of them'),
  output: z.string().optional().describe('The end of what a test runner or a command printed'),
});

const check = z.object({
  phase: z.enum(PHASES),
  tool: z.string(),
  version: z.string().nullable(),
  runtime: z.string().optional().describe('Stands for the runtime and the installed packages'),
  status: z.enum(['ran', 'skip', 'error']),
  duration: z.number().describe('Seconds'),
  reused: z
    .boolean()
    .optional()
    .describe('The tool did not run, since nothing that it reads had changed'),
  blocked_by: z
    .string()
    .optional()
    .describe('It did not start, since this task of the plan failed'),
  commands: z.array(z.string()),
  logs: z.array(z.string()).describe('File names in the log folder'),
  reason: z.string().optional(),
  remedy: z.string().optional(),
  output: z.string().optional().describe('The end of what a broken tool printed'),
  failure: failure.optional().describe('When it broke, or has findings that are not old'),
});

const project = z.object({
  path: z.string(),
  language: z.string(),
  phases,
  tools: z.record(z.string(), z.string()).describe('Tool name to version'),
  checks: z.array(check),
});

const thresholds = z.object({
  test_failure_rate: z.number(),
  lint_errors_max: z.number(),
  lint_warnings_max: z.number(),
  type_errors_max: z.number(),
  diff_coverage_min: percent,
});

const reason = z.object({
  level: z.enum(['fail', 'warn']),
  phase: findingPhase.nullable(),
  message: z.string(),
});

const ignored = z.object({
  rule: z.string(),
  line: z.int().nullable().describe('In .qaignore; null for the config and for comments'),
  count: z.int().describe('The files, findings, tests and probes that it dropped'),
  files: z.int().optional().describe('How many of those are files'),
  matched: z.boolean().optional().describe('False for a rule that decides nothing in this tree'),
});

const unchecked = z.object({
  language: z.string(),
  path: z.string().describe('The file, or the innermost folder that holds all of the files'),
  files: z.int(),
  lines: z.int().describe('Those that are not blank'),
  reason: z.string(),
});

export const resultSchema = z.object({
  schema: z.literal(RESULT_FORMAT),
  timestamp: z.string(),
  commit: z.string().nullable(),
  verdict,
  overall_verdict: verdict,
  complete: z.boolean().describe('False when a check that should have run gave no result'),
  duration: z.number().describe('Seconds'),
  reasons: z.array(reason),
  notices: z.array(z.string()).describe('Worth knowing, with no bearing on the verdict'),
  config: z.object({
    mode: z.string(),
    gate: z.enum(['new', 'all']),
    thresholds,
    key: z.string().optional(),
  }),
  base: z.object({ commit: z.string(), source: z.enum(['cache', 'computed', 'file']) }).nullable(),
  phases,
  audit: auditSummarySchema.optional().describe('After qc audit, or with audit.gate'),
  issues: z.array(issueOutcomeSchema).optional().describe('After --file-issues'),
  backlog: backlogSchema.optional().describe('After --file-issues'),
  projects: z.array(project),
  findings: z.array(finding),
  fixed: z
    .array(finding.pick({ phase: true, rule: true, path: true, line: true, message: true }))
    .describe('Findings of the base that are gone, at their old place'),
  ignored: z.array(ignored),
  unchecked: z
    .array(unchecked)
    .optional()
    .describe('Code that no check compiled, linted or tested'),
  history: historySchema.describe('The last runs, oldest first'),
  part: partSchema.optional().describe('After a run on some of the projects, for qc merge alone'),
});

export type Result = z.infer<typeof resultSchema>;
export type Verdict = z.infer<typeof verdict>;
export type Status = z.infer<typeof status>;
export type Phases = z.infer<typeof phases>;
export type Finding = z.infer<typeof finding>;
export type CheckRecord = z.infer<typeof check>;
export type Failure = z.infer<typeof failure>;
export type ProjectResult = z.infer<typeof project>;
export type Thresholds = z.infer<typeof thresholds>;
export type Unchecked = z.infer<typeof unchecked>;
export type Reason = z.infer<typeof reason>;
