import fs from 'node:fs';
import path from 'node:path';
import * as z from 'zod';
import { parseJson } from '../../formats/json.js';
import { lineInTrace } from '../../formats/test-run.js';
import { RULES } from '../../model/outcome.js';
import { asArgument, helperPath } from '../../system/paths.js';
import { isAtLeast } from '../../system/text.js';
import { exitCodes, type Parsed, type ToolOutput } from '../../kit/adapter.js';
import { titleFlag } from '../../kit/replay.js';
import { selectedFiles, titlePattern } from '../../kit/selection.js';
import { locateTool } from './environment.js';
import { parseJest } from './jest.js';
import { dependsOn } from './project.js';
import { relatedFiles } from './related.js';
import { withoutFlags, type Step } from './scripts.js';
import {
  asPartial,
  LCOV_FOLDER,
  testAdapterBase,
  withNodeFlags,
  type TestRunner,
} from './test-runner.js';
import { findPackage } from './tools.js';

const REPLACED =
  /^(run|watch|dev|--run|--watch|-w|--ui|-u|--update|--coverage(\.enabled)?|--passWithNoTests|--changed)$/;
const REPLACED_WITH_VALUE =
  /^--(reporter|bail|outputFile(\..*)?|coverage\.(reporter|reportsDirectory))$/;
const PROVIDERS = ['@vitest/coverage-v8', '@vitest/coverage-istanbul'];

/** vite 6 reads no file from outside the project, but leaves one in any node_modules to Node. */
const reporterIn = (scratch: string) => path.join(scratch, 'node_modules/qc/vitest-reporter.mjs');

export function placeReporter(scratch: string): string {
  fs.mkdirSync(path.dirname(reporterIn(scratch)), { recursive: true });
  fs.writeFileSync(reporterIn(scratch), fs.readFileSync(helperPath('vitest-reporter.mjs')));
  return reporterIn(scratch);
}

export const vitest: TestRunner = (project, step) => {
  const installedProviders = () =>
    PROVIDERS.filter((name) => dependsOn(project, name) || findPackage(project, name));
  const related = relatedFiles(project, step);
  return {
    ...testAdapterBase('vitest', project, step),
    async locate({ toolbox, scratch }) {
      placeReporter(scratch);
      const tool = await locateTool(project, { packageName: 'vitest', bin: 'vitest' }, toolbox);
      const coverage = installedProviders().length > 0;
      if (!coverage)
        toolbox.notify(
          `Coverage of ${project.id} was not measured. Add ${PROVIDERS[0]} to its devDependencies.`,
        );
      return { ...withNodeFlags(tool, step), coverage };
    },
    args: ({ tool, scratch, selection }) => [
      ...(related && !selection
        ? ['related', ...related, '--run']
        : ['run', ...selectedFiles(selection).map(asArgument)]),
      ...titlePattern(selection),
      ...keptVitestArgs(step),
      `--reporter=${reporterIn(scratch)}`,
      ...['--reporter=json', `--outputFile.json=${path.join(scratch, 'results.json')}`],
      ...['--passWithNoTests', '--bail=0'],
      // Before 1.3.1, `--flag=false` gives the word, which counts as true.
      tool.coverage ? '--coverage.enabled' : '--no-coverage.enabled',
      ...(tool.coverage
        ? [
            ...(installedProviders()[0] === PROVIDERS[1] ? ['--coverage.provider=istanbul'] : []),
            ...['--coverage.reporter=lcovonly', '--coverage.reportOnFailure'],
            `--coverage.reportsDirectory=${path.join(scratch, LCOV_FOLDER)}`,
            // autoUpdate would rewrite the project's config file.
            `--no-coverage.${isAtLeast(tool.version, '1') ? 'thresholds.autoUpdate' : 'thresholdAutoUpdate'}`,
          ]
        : []),
    ],
    env: ({ scratch }) => ({
      CI: 'true',
      ...step.env,
      QC_VITEST_ERRORS: path.join(scratch, 'errors.json'),
    }),
    byHand: (failed) => [
      ...['run', ...failed.files, ...titleFlag('--testNamePattern', failed)],
      ...keptVitestArgs(step),
    ],
    ran: exitCodes(0, 1),
    parse: (output) => asPartial(parseVitest(output), related),
  };
};

/** The script's arguments, without those that qc decides. */
export const keptVitestArgs = ({ args }: Step) => withoutFlags(args, REPLACED, REPLACED_WITH_VALUE);

const errorsSchema = z.array(
  z.object({
    message: z.string(),
    file: z.string().nullable(),
    line: z.number().nullable(),
    trace: z.string(),
  }),
);

export function parseVitest(output: ToolOutput): Parsed {
  const outcome = parseJest(output);
  // Old versions leave the exit code for these to the default reporter, which does not run.
  const errors = output.report('errors.json');
  const unhandled =
    output.code === 0 && !errors ? [] : parseJson(errorsSchema, errors, 'list of errors');
  for (const { message, file, line, trace } of unhandled) {
    outcome.findings.push({
      rule: RULES.commandFailed,
      severity: 'error',
      path: file,
      line: line ?? (file ? lineInTrace(trace, file) : null),
      message: `vitest caught an error outside of any test: ${message}`,
    });
  }
  // The gate has its own minimum, so vitest's thresholds do not fail it.
  return {
    ...outcome,
    excused: /ERROR: (Coverage for|Uncovered) .* threshold/.test(output.stdout + output.stderr),
  };
}
