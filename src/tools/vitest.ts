import fs from 'node:fs';
import path from 'node:path';
import * as z from 'zod';
import {
  askSettings,
  globsSchema,
  leftOutByGlobs,
  settingsScratch,
} from '../ecosystems/node/coverage-settings.js';
import { npmProgram } from '../ecosystems/node/from-npm.js';
import { dependsOn, type NodeProject } from '../ecosystems/node/package-json.js';
import { relatedFiles } from '../ecosystems/node/related.js';
import {
  asPartial,
  LCOV_FOLDER,
  locateRunner,
  stepOf,
  variablesOf,
  whereInstalled,
  withLcov,
} from '../ecosystems/node/test-runner.js';
import { findPackage } from '../ecosystems/node/tools.js';
import { parseJestJson } from '../formats/jest-json.js';
import { parseJson } from '../formats/json.js';
import { lineInTrace } from '../formats/test-run.js';
import type { Toolbox } from '../kit/check.js';
import type { Parsed, ToolOutput } from '../kit/interpret.js';
import type { Program } from '../kit/program.js';
import { titleFlag, withMessages } from '../kit/replay.js';
import { selectedFiles, titlePattern } from '../kit/selection.js';
import { withoutFlags, type Step } from '../kit/step.js';
import { defineTool, type Given } from '../kit/tool.js';
import { errorAt, RULES } from '../model/outcome.js';
import { readText } from '../system/files.js';
import { asArgument, helperPath } from '../system/paths.js';
import { isAtLeast } from '../system/text.js';

const REPLACED =
  /^(run|watch|dev|--run|--watch|-w|--ui|-u|--update|--coverage(\.enabled)?|--passWithNoTests|--changed)$/;
const REPLACED_WITH_VALUE =
  /^--(reporter|bail|outputFile(\..*)?|coverage\.(reporter|reportsDirectory))$/;
const PROVIDERS = ['@vitest/coverage-v8', '@vitest/coverage-istanbul'];

/** vite 6 reads no file from outside the project, but leaves one in any node_modules to Node. */
const reporterIn = (scratch: string) => path.join(scratch, 'node_modules/qc/vitest-reporter.mjs');

function placeReporter(scratch: string): string {
  fs.mkdirSync(path.dirname(reporterIn(scratch)), { recursive: true });
  fs.writeFileSync(reporterIn(scratch), fs.readFileSync(helperPath('vitest-reporter.mjs')));
  return reporterIn(scratch);
}

/** The script's arguments, without those that qc decides. */
const kept = ({ args }: Step) => withoutFlags(args, REPLACED, REPLACED_WITH_VALUE);

const providerOf = (project: NodeProject) =>
  PROVIDERS.find((name) => dependsOn(project, name) || findPackage(project, name));

export const vitest = defineTool({
  name: 'vitest',
  phase: 'tests',
  about: 'Where the test script starts it, or else the project has it.',
  versions: { oldest: '0.34.0', newest: '5.1.2', note: 'Also tested: 1.2.2, and 3.2.7 on vite 6.' },
  from: npmProgram('vitest'),
  settings: ['vitest.{config,workspace}.*', 'vite.config.*#test'],
  isStartedBy: ({ args }) => args[0] !== 'bench',
  detect: whereInstalled('vitest'),
  leftOut,
  plan(given) {
    const [{ project }, step] = [given, stepOf(given)];
    const related = relatedFiles(project, step, /\brequire\s*\(/);
    return {
      async locate({ toolbox, scratch }) {
        placeReporter(scratch);
        const program = await locateRunner(project, step, toolbox);
        const coverage = providerOf(project) !== undefined;
        if (!coverage)
          toolbox.notify(
            `Coverage of ${project.id} was not measured. Add ${PROVIDERS[0]} to its devDependencies.`,
          );
        return { ...program, coverage };
      },
      args: ({ program, scratch, selection }) => [
        ...(related && !selection
          ? ['related', ...related, '--run']
          : ['run', ...selectedFiles(selection).map(asArgument)]),
        ...titlePattern(selection),
        ...kept(step),
        `--reporter=${reporterIn(scratch)}`,
        ...['--reporter=json', `--outputFile.json=${path.join(scratch, 'results.json')}`],
        ...['--passWithNoTests', '--bail=0'],
        // Before 1.3.1, `--flag=false` gives the word, which counts as true.
        ...(program.coverage
          ? coverageFlags(project, program, scratch)
          : ['--no-coverage.enabled']),
      ],
      env: ({ scratch }) => ({
        ...variablesOf(step),
        QC_VITEST_ERRORS: path.join(scratch, 'errors.json'),
      }),
      byHand: (failed) => [
        'run',
        ...failed.files,
        ...titleFlag('--testNamePattern', failed),
        ...kept(step),
      ],
      transcript: withMessages,
      ran: [0, 1],
      read: (output) => asPartial(parseVitest(output), related),
    };
  },
});

const coverageFlags = (project: NodeProject, { version }: Program, scratch: string) => [
  '--coverage.enabled',
  ...(providerOf(project) === PROVIDERS[1] ? ['--coverage.provider=istanbul'] : []),
  ...['--coverage.reporter=lcovonly', '--coverage.reportOnFailure'],
  `--coverage.reportsDirectory=${path.join(scratch, LCOV_FOLDER)}`,
  // autoUpdate would rewrite the project's config file.
  `--no-coverage.${isAtLeast(version, '1') ? 'thresholds.autoUpdate' : 'thresholdAutoUpdate'}`,
];

async function leftOut(files: string[], given: Given<NodeProject>, toolbox: Toolbox) {
  const [{ project }, step] = [given, stepOf(given)];
  const scratch = settingsScratch(project, toolbox);
  const answer = path.join(scratch, 'settings.json');
  const { argv, env } = await locateRunner(project, step, toolbox);
  const args = [
    'run',
    ...kept(step),
    '--no-coverage.enabled',
    `--reporter=${placeReporter(scratch)}`,
  ];
  await askSettings(
    given,
    { argv: [...argv, ...args], env: { ...env, QC_VITEST_SETTINGS: answer } },
    toolbox,
  );
  const schema = globsSchema.extend({ root: z.string() });
  return leftOutByGlobs(files, project, parseJson(schema, readText(answer), 'config'));
}

const errorsSchema = z.array(
  z.object({
    message: z.string(),
    file: z.string().nullable(),
    line: z.number().nullable(),
    trace: z.string(),
  }),
);

export function parseVitest(output: ToolOutput): Parsed {
  const outcome = withLcov(parseJestJson(output.report('results.json')), output);
  // Old versions leave the exit code for these to the default reporter, which does not run.
  const errors = output.report('errors.json');
  const unhandled =
    output.code === 0 && !errors ? [] : parseJson(errorsSchema, errors, 'list of errors');
  for (const { message, file, line, trace } of unhandled) {
    const place = { path: file, line: line ?? (file ? lineInTrace(trace, file) : null) };
    const said = `vitest caught an error outside of any test: ${message}`;
    outcome.findings.push(errorAt(place, RULES.commandFailed, said));
  }
  // The gate has its own minimum, so vitest's thresholds do not fail it.
  return {
    ...outcome,
    excused: /ERROR: (Coverage for|Uncovered) .* threshold/.test(output.stdout + output.stderr),
  };
}
