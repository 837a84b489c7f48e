import * as z from 'zod';
import { parseLcov } from '../../formats/coverage.js';
import type { Outcome } from '../../model/outcome.js';
import { isTest } from '../../scope/classify.js';
import type { Adapter, Parsed, Tool, ToolOutput } from '../../kit/adapter.js';
import { withMessages } from '../../kit/replay.js';
import type { NodeProject } from './project.js';
import type { Step } from './scripts.js';

/** Builds the adapter for one step of the project's test script. */
export type TestRunner = (project: NodeProject, step: Step) => Adapter;

export const LCOV_FOLDER = 'coverage';

/** What our reporters for mocha and `node --test` write. */
export const recordsSchema = z.array(
  z.object({
    name: z.string(),
    title: z.string().optional(),
    path: z.string().nullable(),
    line: z.number().nullish(),
    status: z.enum(['passed', 'failed', 'error', 'skipped']),
    fileBroken: z.boolean().optional(),
    message: z.string().optional(),
    trace: z.string().optional(),
  }),
);

export function testAdapterBase(tool: string, project: NodeProject, step: Step) {
  return {
    tool,
    phase: 'tests' as const,
    reason: '',
    cwd: project.folder,
    transcript: withMessages,
    // CI keeps the runners from watching and from writing snapshots.
    env: () => ({ CI: 'true', ...step.env }),
  };
}

export function withNodeFlags(tool: Tool, { nodeFlags }: Step): Tool {
  const [program = '', ...rest] = tool.argv;
  return { ...tool, argv: [program, ...nodeFlags, ...rest] };
}

export function withLcov(outcome: Outcome, { report }: ToolOutput): Outcome {
  const lcov = report(`${LCOV_FOLDER}/lcov.info`);
  return lcov?.includes('SF:') && !outcome.skipped
    ? { ...outcome, coverage: parseLcov(lcov) }
    : outcome;
}

export function withoutTestFiles(outcome: Outcome): Outcome {
  return {
    ...outcome,
    coverage: outcome.coverage?.filter(({ path }) => !isTest(path.replaceAll('\\', '/'))),
  };
}

export function asPartial(outcome: Parsed, related: string[] | null): Parsed {
  return related
    ? { ...outcome, partial: true, skipped: outcome.skipped && 'no test is related to the change' }
    : outcome;
}
