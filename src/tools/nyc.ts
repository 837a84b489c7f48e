import * as z from 'zod';
import { askSettings, globsSchema, settingsScratch } from '../ecosystems/node/coverage-settings.js';
import { npmProgram, ownPackage } from '../ecosystems/node/from-npm.js';
import { dependsOn, type NodeProject } from '../ecosystems/node/package-json.js';
import { stepOf } from '../ecosystems/node/test-runner.js';
import { nodeProgram } from '../ecosystems/node/tools.js';
import { parseJson } from '../formats/json.js';
import type { Toolbox } from '../kit/check.js';
import type { Program } from '../kit/program.js';
import type { Step } from '../kit/step.js';
import { defineTool, type Given } from '../kit/tool.js';

export const nyc = defineTool({
  name: 'nyc',
  phase: 'tests',
  about: 'Measures a runner that cannot, where the test script starts it or the project has it.',
  versions: { oldest: '15.1.0', newest: '18.0.0' },
  from: npmProgram('nyc'),
  settings: ['.nycrc', '.nycrc.*', 'nyc.config.*', 'package.json#nyc'],
  wrapsRunner: true,
});

/** Null unless the project has chosen it and has it. */
export async function chosenNyc(
  project: NodeProject,
  { wrapper }: Step,
  toolbox: Toolbox,
): Promise<Program | null> {
  const isChosen = wrapper
    ? wrapper.program === 'nyc'
    : dependsOn(project, 'nyc') && !dependsOn(project, 'c8');
  return isChosen ? ownPackage(project, { packageName: 'nyc', bin: 'nyc' }, toolbox) : null;
}

export async function nycSettings(
  { argv, env }: Program,
  given: Given<NodeProject>,
  toolbox: Toolbox,
) {
  const args = [
    ...(stepOf(given).wrapper?.args ?? []),
    ...['--silent', '--all=false', '--check-coverage=false', '--cache=false'],
    `--temp-dir=${settingsScratch(given.project, toolbox)}`,
    ...[nodeProgram(toolbox), '--print', 'process.env.NYC_CONFIG'],
  ];
  const shown = await askSettings(given, { argv: [...argv, ...args], env }, toolbox);
  const { cwd, ...globs } = parseJson(globsSchema.extend({ cwd: z.string() }), shown, 'config');
  return { root: cwd, ...globs };
}
