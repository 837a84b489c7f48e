import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { leftOutByGlobs } from '../ecosystems/node/coverage-settings.js';
import { npmProgram } from '../ecosystems/node/from-npm.js';
import type { NodeProject } from '../ecosystems/node/package-json.js';
import {
  LCOV_FOLDER,
  recordsSchema,
  stepOf,
  testFilesOf,
  variablesOf,
  withLcov,
} from '../ecosystems/node/test-runner.js';
import { NODE } from '../ecosystems/node/toolchain.js';
import { parseJson } from '../formats/json.js';
import { testOutcome } from '../formats/test-run.js';
import type { Toolbox } from '../kit/check.js';
import type { Parsed, ToolOutput } from '../kit/interpret.js';
import { programOnPath, type Program } from '../kit/program.js';
import { readOwn } from '../kit/project-files.js';
import { withMessages } from '../kit/replay.js';
import { selectedFiles, type Selection } from '../kit/selection.js';
import { bareStep, flagValues, withoutFlags, type Step } from '../kit/step.js';
import { defineTool, locateFrom, type Given } from '../kit/tool.js';
import type { Outcome } from '../model/outcome.js';
import { isTest } from '../scope/classify.js';
import { asArgument, helperPath } from '../system/paths.js';
import { isAtLeast } from '../system/text.js';
import { leftOutByWrapper, underCoverage } from './c8.js';

const REPLACED = /^--(test|watch|experimental-test-coverage|test-update-snapshots)$/;
const REPLACED_WITH_VALUE =
  /^--test-(reporter(-destination)?|coverage-(lines|branches|functions))$/;

const TAKES_VALUE =
  /^(-r|-C|--(import|require|loader|experimental-loader|conditions|env-file|test-(concurrency|timeout|name-pattern|skip-pattern|shard)))$/;

const reporter = (name: string, destination: string) => [
  `--test-reporter=${name}`,
  `--test-reporter-destination=${destination}`,
];

export const nodeTest = defineTool({
  name: 'node --test',
  reportedAs: 'node',
  phase: 'tests',
  about: 'Where the test script starts it or `tsx --test`, or else test files import `node:test`.',
  from: npmProgram('tsx'),
  programs: ['node', 'tsx'],
  isStartedBy: ({ args }) => args.includes('--test'),
  detect(project) {
    const files = testFilesOf(project).filter((file) =>
      /["']node:test["']/.test(readOwn(project, file) ?? ''),
    );
    const step = bareStep('node', '--test', ...files);
    return files.length > 0 ? { step, reason: 'test files import node:test' } : null;
  },
  leftOut,
  plan(given) {
    const [{ project }, step] = [given, stepOf(given)];
    const kept = withoutFlags(step.args, REPLACED, REPLACED_WITH_VALUE);
    let isWrapped = false;
    return {
      async locate(context) {
        const program = await locate(project, step, context.toolbox);
        fs.mkdirSync(path.join(context.scratch, LCOV_FOLDER), { recursive: true });
        // Node has had an lcov reporter since 20.11.
        isWrapped = step.wrapper !== undefined || !isAtLeast(program.version, '20.11');
        return isWrapped
          ? underCoverage(program, project, step, context)
          : { ...program, coverage: true };
      },
      // Node takes flags only before the first file.
      args: ({ program, scratch, selection }) => [
        '--test',
        ...reporter(
          pathToFileURL(helperPath('node-test-reporter.mjs')).href,
          path.join(scratch, 'results.json'),
        ),
        ...(program.coverage
          ? [
              '--experimental-test-coverage',
              ...reporter('lcov', path.join(scratch, LCOV_FOLDER, 'lcov.info')),
            ]
          : []),
        ...withSelectedFiles(kept, selection),
      ],
      env: () => variablesOf(step),
      byHand: ({ files }) => [
        '--test',
        ...withSelectedFiles(kept, { files, titles: null, areKnownTests: true }),
      ],
      transcript: withMessages,
      ran: [0, 1],
      // Node 20 counts the test files as covered code; later versions and the wrappers do not.
      read: (output) =>
        isWrapped ? parseNodeTest(output) : withoutTestFiles(parseNodeTest(output)),
    };
  },
});

async function locate(project: NodeProject, step: Step, toolbox: Toolbox): Promise<Program> {
  const { resolvingLauncher } = await import('../ecosystems/node/environment.js');
  const launcher = await resolvingLauncher(project, toolbox);
  const { argv, version } = (await programOnPath('node', project, toolbox)) ?? {
    argv: [process.execPath],
    version: process.versions.node,
  };
  const starter =
    step.program === 'node'
      ? { argv: [...launcher, ...argv] }
      : await locateFrom(nodeTest, project, toolbox);
  return { ...starter, version, companions: [{ ...NODE, version }] };
}

async function leftOut(files: string[], given: Given<NodeProject>, toolbox: Toolbox) {
  const { args, wrapper } = stepOf(given);
  if (wrapper) return leftOutByWrapper(files, given, toolbox);
  return leftOutByGlobs(files, given.project, {
    include: flagValues(args, '--test-coverage-include'),
    exclude: flagValues(args, '--test-coverage-exclude'),
  });
}

/** Node runs any file it is given, so only files that it is known to run take the script's place. */
function withSelectedFiles(args: string[], selection?: Selection): string[] {
  const files = selection?.areKnownTests ? selectedFiles(selection) : [];
  const isFlag = (word: string, at: number) =>
    word.startsWith('-') || TAKES_VALUE.test(args[at - 1] ?? '');
  return files.length > 0 ? [...args.filter(isFlag), ...files.map(asArgument)] : args;
}

export function parseNodeTest(output: ToolOutput): Parsed {
  return withLcov(
    testOutcome(parseJson(recordsSchema, output.report('results.json'), 'report')),
    output,
  );
}

function withoutTestFiles(outcome: Outcome): Outcome {
  return {
    ...outcome,
    coverage: outcome.coverage?.filter(({ path }) => !isTest(path.replaceAll('\\', '/'))),
  };
}
