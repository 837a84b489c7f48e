import path from 'node:path';
import { CheckError } from '../../model/errors.js';
import type { Tool } from '../../kit/adapter.js';
import type { CheckContext } from '../../kit/check.js';
import { NODE_PINS } from '../../kit/pins.js';
import { ownTool } from './environment.js';
import { dependsOn, type NodeProject } from './project.js';
import { withoutFlags, type Step } from './scripts.js';
import { LCOV_FOLDER } from './test-runner.js';
import { provideNodeTool } from './tools.js';

const REPLACED = /^--(check-coverage|100|silent)$/;
const REPLACED_WITH_VALUE = /^(-r|-o|--reporter|--reports?-dir|--temp-dir(ectory)?)$/;

export const wrapperOf = (project: NodeProject, step: Step) =>
  step.wrapper?.program ?? (dependsOn(project, 'nyc') && !dependsOn(project, 'c8') ? 'nyc' : 'c8');

/** Runs a tool that cannot measure coverage under the project's nyc or c8, or else under ours. */
export async function underCoverage(
  tool: Tool,
  project: NodeProject,
  step: Step,
  { toolbox, scratch, selection }: CheckContext,
): Promise<Tool> {
  if (selection) return tool;
  const program = wrapperOf(project, step);
  let wrapper = await ownTool(project, { packageName: program, bin: program }, toolbox);
  const isNyc = program === 'nyc' && wrapper !== null;
  try {
    wrapper ??= await provideNodeTool('c8', { c8: NODE_PINS.c8 }, toolbox);
  } catch (error) {
    if (!(error instanceof CheckError)) throw error;
    toolbox.notify(
      `Coverage of ${project.id} was not measured: ${error.message}. Add c8 to its devDependencies.`,
    );
    return tool;
  }
  const argv = [
    ...wrapper.argv,
    ...withoutFlags(step.wrapper?.args ?? [], REPLACED, REPLACED_WITH_VALUE),
    ...[
      '--reporter=lcovonly',
      '--check-coverage=false',
      `--report-dir=${path.join(scratch, LCOV_FOLDER)}`,
    ],
    `--${isNyc ? 'temp-dir' : 'temp-directory'}=${path.join(scratch, 'raw-coverage')}`,
    ...tool.argv,
  ];
  return {
    ...tool,
    companions: { ...tool.companions, [isNyc ? 'nyc' : 'c8']: wrapper.version },
    argv,
    plain: tool,
  };
}
