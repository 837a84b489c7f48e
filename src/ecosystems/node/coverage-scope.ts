import fs from 'node:fs';
import path from 'node:path';
import { parse as parseJsonc } from 'jsonc-parser';
import { minimatch } from 'minimatch';
import * as z from 'zod';
import { dig, parseJson } from '../../formats/json.js';
import type { Variables } from '../../system/environment.js';
import { readText } from '../../system/files.js';
import { relativeInside, toPosix } from '../../system/paths.js';
import type { Tool } from '../../kit/adapter.js';
import type { Toolbox } from '../../kit/check.js';
import { findUp, readOwn } from '../../kit/project-files.js';
import { wrapperOf } from './coverage-wrapper.js';
import { locateTool, ownTool } from './environment.js';
import type { NodeProject } from './project.js';
import type { Step } from './scripts.js';
import { withNodeFlags } from './test-runner.js';
import { runnerSteps } from './tests.js';
import { nodeProgram } from './tools.js';
import { keptVitestArgs, placeReporter } from './vitest.js';

/** Takes an absolute path. */
type LeavesOut = (file: string) => boolean;

interface Asking {
  project: NodeProject;
  step: Step;
  toolbox: Toolbox;
  scratch: string;
}

const IGNORED_FILE = /\/[*/]\s*(istanbul|c8|v8) ignore file\b/;

const patterns = z
  .union([z.string().transform((one) => [one]), z.array(z.string())])
  .nullish()
  .transform((list) => list ?? []);
const globsSchema = z.object({ include: patterns, exclude: patterns });

/** Of these files, those that every runner of the project is told not to measure. */
export async function leftOutByRunners(
  project: NodeProject,
  files: string[],
  toolbox: Toolbox,
): Promise<string[]> {
  const scratch = toolbox.throwawayCache.buildFolder('coverage settings', project.folder);
  fs.mkdirSync(scratch, { recursive: true });
  const rules: LeavesOut[] = [];
  for (const step of runnerSteps(project))
    rules.push(await settingsOf({ project, step, toolbox, scratch }));
  return files.filter(
    (file) =>
      IGNORED_FILE.test(readOwn(project, file) ?? '') ||
      (rules.length > 0 && rules.every((leavesOut) => leavesOut(path.join(project.folder, file)))),
  );
}

async function settingsOf(asking: Asking): Promise<LeavesOut> {
  const { project, step } = asking;
  if (step.program === 'vitest') return vitestSettings(asking);
  if (step.program === 'jest' || step.program === 'react-scripts') return jestSettings(asking);
  if (step.program !== 'mocha' && !step.wrapper) {
    return byGlobs(project.folder, {
      include: flagValues(step.args, '--test-coverage-include'),
      exclude: flagValues(step.args, '--test-coverage-exclude'),
    });
  }
  return (wrapperOf(project, step) === 'nyc' && (await nycSettings(asking))) || c8Settings(asking);
}

/** A config may be a program, so the tool is asked for what it makes of it. */
async function ask(
  { project, step, toolbox }: Asking,
  tool: Tool,
  args: string[],
  env?: Variables,
) {
  const { stdout } = await toolbox.probe().succeed(
    'Reading the coverage settings',
    {
      argv: [...tool.argv, ...args],
      cwd: project.folder,
      env: { ...tool.env, CI: 'true', ...step.env, ...env },
    },
    'Run the tests by hand and mend what they report.',
  );
  return stdout;
}

async function runnerOf({ project, step, toolbox }: Asking): Promise<Tool> {
  const wanted = { packageName: step.program, bin: step.program };
  return withNodeFlags(await locateTool(project, wanted, toolbox), step);
}

const jestSchema = z.object({
  globalConfig: z.object({ collectCoverageFrom: patterns }),
  configs: z.array(
    z.object({
      rootDir: z.string(),
      coveragePathIgnorePatterns: patterns,
      setupFiles: patterns,
      setupFilesAfterEnv: patterns,
    }),
  ),
});

async function jestSettings(asking: Asking): Promise<LeavesOut> {
  const shown = await ask(asking, await runnerOf(asking), [...asking.step.args, '--showConfig']);
  const { globalConfig, configs } = parseJson(jestSchema, shown, 'config');
  const globs = globalConfig.collectCoverageFrom;
  const isCollected = (file: string) => {
    // The last pattern that matches decides.
    const last = globs.findLast((glob) => matches(file, glob.replace(/^!(?!\()/, '')));
    return last ? !isNegated(last) : globs.every(isNegated);
  };
  return (file) => {
    const owners = configs.filter(({ rootDir }) => relativeInside(rootDir, file) !== null);
    return (
      owners.length > 0 &&
      owners.every(
        ({ rootDir, coveragePathIgnorePatterns, setupFiles, setupFilesAfterEnv }) =>
          coveragePathIgnorePatterns.some((pattern) => new RegExp(pattern).test(file)) ||
          [...setupFiles, ...setupFilesAfterEnv].includes(file) ||
          !isCollected(relativeInside(rootDir, file) ?? file),
      )
    );
  };
}

async function vitestSettings(asking: Asking): Promise<LeavesOut> {
  const { step, scratch } = asking;
  const answer = path.join(scratch, 'settings.json');
  const args = [
    'run',
    ...keptVitestArgs(step),
    '--no-coverage.enabled',
    `--reporter=${placeReporter(scratch)}`,
  ];
  const tool = await runnerOf(asking);
  await ask(asking, tool, args, { QC_VITEST_SETTINGS: answer });
  const { root, ...globs } = parseJson(
    globsSchema.extend({ root: z.string() }),
    readText(answer),
    'config',
  );
  return byGlobs(root, globs);
}

async function nycSettings(asking: Asking): Promise<LeavesOut | null> {
  const { project, step, toolbox, scratch } = asking;
  const nyc = await ownTool(project, { packageName: 'nyc', bin: 'nyc' }, toolbox);
  if (!nyc) return null;
  const shown = await ask(asking, nyc, [
    ...(step.wrapper?.args ?? []),
    ...[
      '--silent',
      '--all=false',
      '--check-coverage=false',
      '--cache=false',
      `--temp-dir=${scratch}`,
    ],
    ...[nodeProgram(toolbox), '--print', 'process.env.NYC_CONFIG'],
  ]);
  const { cwd, ...globs } = parseJson(globsSchema.extend({ cwd: z.string() }), shown, 'config');
  return byGlobs(cwd, globs);
}

function c8Settings({ project, step }: Asking): LeavesOut {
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
  return byGlobs(project.folder, { include: first('include'), exclude: first('exclude') });
}

function flagValues(args: string[], ...flags: string[]): string[] {
  return args.flatMap((word, at) => {
    if (flags.includes(word)) return args[at + 1] ?? [];
    return flags.includes(word.split('=')[0] ?? '') ? word.slice(word.indexOf('=') + 1) : [];
  });
}

const isNegated = (glob: string) => /^!(?!\()/.test(glob);

const matches = (file: string, glob: string) =>
  minimatch(file, glob.replace(/^\.\//, ''), { dot: true, nonegate: true });

/** As istanbul's test-exclude reads them: a folder stands for its files, and `!` turns a pattern around. */
function byGlobs(root: string, { include, exclude }: z.infer<typeof globsSchema>): LeavesOut {
  const plain = (list: string[]) => list.filter((glob) => !isNegated(glob));
  const negated = (list: string[]) => list.filter(isNegated).map((glob) => glob.slice(1));
  return (file) => {
    const hits = (list: string[]) =>
      list.some((glob) => {
        const name = toPosix(path.isAbsolute(glob) ? file : path.relative(root, file));
        return matches(name, glob) || matches(name, `${glob.replace(/\/$/, '')}/**`);
      });
    if (plain(include).length > 0 && !hits(plain(include))) return true;
    return hits([...plain(exclude), ...negated(include)]) && !hits(negated(exclude));
  };
}
