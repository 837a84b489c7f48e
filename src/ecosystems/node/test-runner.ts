import * as z from 'zod';
import { parseLcov } from '../../formats/coverage.js';
import type { Project, Toolbox } from '../../kit/check.js';
import type { Parsed, ToolOutput } from '../../kit/interpret.js';
import type { Program } from '../../kit/program.js';
import { bareStep, type Declared, type Step } from '../../kit/step.js';
import type { Given } from '../../kit/tool.js';
import { isTest } from '../../scope/classify.js';
import { isScript } from '../../syntax/endings.js';
import type { Variables } from '../../system/environment.js';
import { locatePackage } from './from-npm.js';
import type { NodeProject } from './package-json.js';

export const LCOV_FOLDER = 'coverage';

/** What the reporters in helpers/ write. */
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

export function withLcov(outcome: Parsed, { report }: ToolOutput): Parsed {
  const lcov = report(`${LCOV_FOLDER}/lcov.info`);
  return lcov?.includes('SF:') && !outcome.skipped
    ? { ...outcome, coverage: parseLcov(lcov) }
    : outcome;
}

export function asPartial(outcome: Parsed, related: string[] | null): Parsed {
  return related
    ? { ...outcome, partial: true, skipped: outcome.skipped && 'no test is related to the change' }
    : outcome;
}

/** The step of the test script that a runner is planned for. */
export const stepOf = ({ declared }: Given<NodeProject>) => declared[0] as Declared;

/** CI keeps the runners from watching and from writing snapshots. */
export const variablesOf = (step: Step): Variables => ({ CI: 'true', ...step.env });

/** The program that a step starts, with the step's flags for Node. */
export async function locateRunner(
  project: NodeProject,
  step: Step,
  toolbox: Toolbox,
): Promise<Program> {
  const found = await locatePackage(
    project,
    { packageName: step.program, bin: step.program },
    toolbox,
  );
  return { ...found, argv: found.argv.toSpliced(1, 0, ...step.nodeFlags) };
}

export const testFilesOf = ({ sources }: Project) =>
  sources.filter((file) => isScript(file) && isTest(file));

/** Starts a runner plainly in a project that depends on it or configures it. */
export const whereInstalled = (name: string) => (project: NodeProject) => {
  const { manifest, files, hasMembers } = project;
  const config = new RegExp(`^(${name}\\.config|\\.${name}rc)\\.`);
  const hasIt =
    name in manifest.dependencies ||
    name in manifest.fields ||
    files.some((file) => config.test(file));
  return hasIt && (!hasMembers || testFilesOf(project).length > 0)
    ? { step: bareStep(name), reason: `the project has ${name}` }
    : null;
};
