import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseJson } from '../../formats/json.js';
import { testOutcome } from '../../formats/test-run.js';
import { asArgument, helperPath } from '../../system/paths.js';
import { isAtLeast } from '../../system/text.js';
import { exitCodes, programOnPath, type Parsed, type ToolOutput } from '../../kit/adapter.js';
import { selectedFiles, type Selection } from '../../kit/selection.js';
import { underCoverage } from './coverage-wrapper.js';
import { locateTool, resolvingLauncher } from './environment.js';
import { withoutFlags } from './scripts.js';
import {
  LCOV_FOLDER,
  recordsSchema,
  testAdapterBase,
  withLcov,
  withoutTestFiles,
  type TestRunner,
} from './test-runner.js';

const REPLACED = /^--(test|watch|experimental-test-coverage|test-update-snapshots)$/;
const REPLACED_WITH_VALUE =
  /^--test-(reporter(-destination)?|coverage-(lines|branches|functions))$/;

const TAKES_VALUE =
  /^(-r|-C|--(import|require|loader|experimental-loader|conditions|env-file|test-(concurrency|timeout|name-pattern|skip-pattern|shard)))$/;

export const nodeTest: TestRunner = (project, step) => {
  const reporter = (name: string, destination: string) => [
    `--test-reporter=${name}`,
    `--test-reporter-destination=${destination}`,
  ];
  let isWrapped = false;
  return {
    ...testAdapterBase('node', project, step),
    async locate(context) {
      const { toolbox, scratch } = context;
      const launcher = await resolvingLauncher(project, toolbox);
      const node = (await programOnPath('node', project, toolbox)) ?? {
        argv: [process.execPath],
        version: process.versions.node,
      };
      const tool =
        step.program === 'node'
          ? { ...node, argv: [...launcher, ...node.argv] }
          : {
              ...(await locateTool(project, { packageName: 'tsx', bin: 'tsx' }, toolbox)),
              version: node.version,
            };
      fs.mkdirSync(path.join(scratch, LCOV_FOLDER), { recursive: true });
      // Node has had an lcov reporter since 20.11.
      isWrapped = step.wrapper !== undefined || !isAtLeast(node.version, '20.11');
      return isWrapped ? underCoverage(tool, project, step, context) : { ...tool, coverage: true };
    },
    // Node takes flags only before the first file.
    args: ({ tool, scratch, selection }) => [
      '--test',
      ...reporter(
        pathToFileURL(helperPath('node-test-reporter.mjs')).href,
        path.join(scratch, 'results.json'),
      ),
      ...(tool.coverage
        ? [
            '--experimental-test-coverage',
            ...reporter('lcov', path.join(scratch, LCOV_FOLDER, 'lcov.info')),
          ]
        : []),
      ...withSelectedFiles(withoutFlags(step.args, REPLACED, REPLACED_WITH_VALUE), selection),
    ],
    byHand: ({ files }) => [
      '--test',
      ...withSelectedFiles(withoutFlags(step.args, REPLACED, REPLACED_WITH_VALUE), {
        files,
        titles: null,
        areKnownTests: true,
      }),
    ],
    ran: exitCodes(0, 1),
    // Node 20 counts the test files as covered code; later versions and c8 do not.
    parse: (output) =>
      isWrapped ? parseNodeTest(output) : withoutTestFiles(parseNodeTest(output)),
  };
};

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
