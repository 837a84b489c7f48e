import path from 'node:path';
import { parse as parseJsonc } from 'jsonc-parser';
import { globsSchema, leftOutByGlobs } from '../ecosystems/node/coverage-settings.js';
import { npmProgram, ownPackage } from '../ecosystems/node/from-npm.js';
import type { NodeProject } from '../ecosystems/node/package-json.js';
import { LCOV_FOLDER, stepOf } from '../ecosystems/node/test-runner.js';
import { inScriptComment, SCRIPTS_AND_COMPONENTS } from '../ecosystems/node/toolchain.js';
import { provideNodeTool } from '../ecosystems/node/tools.js';
import { dig } from '../formats/json.js';
import type { CheckContext, Toolbox } from '../kit/check.js';
import type { Program } from '../kit/program.js';
import { findUp } from '../kit/project-files.js';
import { flagValues, withoutFlags, type Step } from '../kit/step.js';
import { defineTool, type Given } from '../kit/tool.js';
import { CheckError } from '../model/errors.js';
import { chosenNyc, nyc, nycSettings } from './nyc.js';

const PIN = '10.1.3';
const REPLACED = /^--(check-coverage|100|silent)$/;
const REPLACED_WITH_VALUE = /^(-r|-o|--reporter|--reports?-dir|--temp-dir(ectory)?)$/;

export const c8 = defineTool({
  name: 'c8',
  phase: 'tests',
  about: 'Measures a runner that cannot, unless the project has chosen nyc.',
  versions: { oldest: '7.12.0', newest: '12.0.0' },
  from: npmProgram('c8', 'c8', PIN),
  reads: SCRIPTS_AND_COMPONENTS,
  settings: ['.c8rc', '.c8rc.*', 'package.json#c8'],
  silencers: inScriptComment(/c8 ignore/),
  wrapsRunner: true,
});

/** Runs a program that cannot measure coverage under the project's nyc or c8, or else under ours. */
export async function underCoverage(
  program: Program,
  project: NodeProject,
  step: Step,
  { toolbox, scratch, selection }: CheckContext,
): Promise<Program> {
  if (selection) return program;
  const older = await chosenNyc(project, step, toolbox);
  let wrapper = older ?? (await ownPackage(project, { packageName: 'c8', bin: 'c8' }, toolbox));
  try {
    wrapper ??= await provideNodeTool('c8', { c8: PIN }, toolbox);
  } catch (error) {
    if (!(error instanceof CheckError)) throw error;
    toolbox.notify(
      `Coverage of ${project.id} was not measured: ${error.message}. Add c8 to its devDependencies.`,
    );
    return program;
  }
  const argv = [
    ...wrapper.argv,
    ...withoutFlags(step.wrapper?.args ?? [], REPLACED, REPLACED_WITH_VALUE),
    ...['--reporter=lcovonly', '--check-coverage=false'],
    `--report-dir=${path.join(scratch, LCOV_FOLDER)}`,
    `--${older ? 'temp-dir' : 'temp-directory'}=${path.join(scratch, 'raw-coverage')}`,
    ...program.argv,
  ];
  const companions = [
    ...(program.companions ?? []),
    { ...(older ? nyc : c8), version: wrapper.version },
  ];
  return { ...program, companions, argv, plain: program };
}

export async function leftOutByWrapper(
  files: string[],
  given: Given<NodeProject>,
  toolbox: Toolbox,
) {
  const [{ project }, step] = [given, stepOf(given)];
  const older = await chosenNyc(project, step, toolbox);
  return leftOutByGlobs(
    files,
    project,
    older ? await nycSettings(older, given, toolbox) : c8Settings(project, step),
  );
}

function c8Settings(project: NodeProject, step: Step) {
  const args = step.wrapper?.args ?? [];
  const [named] = flagValues(args, '--config', '-c');
  const file = named
    ? path.posix.join(project.path, named)
    : findUp(project, ['.c8rc', '.c8rc.json', '.nycrc', '.nycrc.json']);
  const sources = [
    { include: flagValues(args, '--include', '-n'), exclude: flagValues(args, '--exclude', '-x') },
    parseJsonc((file && project.scope.read(file)) ?? '{}') as unknown,
    dig(project.manifest.fields, 'c8'),
  ].map((source) => globsSchema.parse(source ?? {}));
  const first = (key: 'include' | 'exclude') =>
    sources.find((source) => source[key].length > 0)?.[key] ?? [];
  return { include: first('include'), exclude: first('exclude') };
}
