import path from 'node:path';
import * as z from 'zod';
import { parseJson } from '../../formats/json.js';
import { testOutcome, type TestRecord } from '../../formats/test-run.js';
import { WHOLE_FILE } from '../../model/outcome.js';
import { escapeRegExp } from '../../system/scrub.js';
import { exitCodes, type Parsed, type ToolOutput } from '../../kit/adapter.js';
import { titleFlag } from '../../kit/replay.js';
import { selectedFiles, titlePattern } from '../../kit/selection.js';
import { locateTool } from './environment.js';
import { relatedFiles } from './related.js';
import { withoutFlags } from './scripts.js';
import {
  asPartial,
  LCOV_FOLDER,
  testAdapterBase,
  withLcov,
  withNodeFlags,
  type TestRunner,
} from './test-runner.js';
import { findPackageTool } from './tools.js';

const REPLACED =
  /^(--watch(All)?|--ci|--json|--(no-)?coverage|--collect-?[cC]overage|--bail|-b|-u|--updateSnapshot|--passWithNoTests|-o|--onlyChanged|--colors?)$/;
const REPLACED_WITH_VALUE = /^--(outputFile|reporters|coverage(Directory|Reporters|Threshold))$/;

export const jest: TestRunner = (project, step) => ({
  ...testAdapterBase('jest', project, step),
  async locate({ toolbox }) {
    const tool = await locateTool(
      project,
      { packageName: step.program, bin: step.program },
      toolbox,
    );
    // react-scripts has version numbers of its own.
    const jestItself =
      step.program === 'jest' ? tool : findPackageTool(project, 'jest', 'jest', toolbox);
    return withNodeFlags({ ...tool, version: jestItself?.version ?? null }, step);
  },
  args: ({ scratch, selection }) => [
    ...withoutFlags(step.args, REPLACED, REPLACED_WITH_VALUE),
    ...[
      '--ci',
      '--json',
      `--outputFile=${path.join(scratch, 'results.json')}`,
      '--reporters=default',
    ],
    ...['--testLocationInResults', '--passWithNoTests', '--bail=0', '--watchAll=false'],
    ...(selection || step.args.some((word) => /^--(no-coverage|coverage=false)$/.test(word))
      ? ['--coverage=false']
      : [
          '--coverage',
          '--coverageReporters=lcovonly',
          '--coverageThreshold={}',
          `--coverageDirectory=${path.join(scratch, LCOV_FOLDER)}`,
        ]),
    ...titlePattern(selection),
    ...selectedFiles(selection).map((file) => `/${escapeRegExp(file)}$`),
    ...(selection
      ? []
      : (relatedFiles(project, step)?.toSpliced(0, 0, '--findRelatedTests') ?? [])),
  ],
  byHand: (failed) => [
    ...withoutFlags(step.args, REPLACED, REPLACED_WITH_VALUE),
    '--ci',
    ...titleFlag('--testNamePattern', failed),
    ...failed.files.map((file) => (/^[\w./-]+$/.test(file) ? file : escapeRegExp(file))),
  ],
  // jest's own reporter is kept.
  transcript: (output) => output,
  ran: exitCodes(0, 1),
  parse: (output) => asPartial(parseJest(output), relatedFiles(project, step)),
});

const reportSchema = z.object({
  wasInterrupted: z.boolean().optional(),
  testResults: z.array(
    z.object({
      name: z.string(),
      status: z.string(),
      message: z.string().nullish(),
      assertionResults: z.array(
        z.object({
          fullName: z.string(),
          // Old versions pass on whatever a test was named with.
          title: z.unknown().transform(String),
          status: z.string(),
          failureMessages: z.array(z.string().nullable()).nullish(),
          location: z.object({ line: z.number() }).nullish(),
        }),
      ),
    }),
  ),
});

/** Reads the JSON report that jest defines and vitest copies. Its `success` is not to be trusted. */
export function parseJest(output: ToolOutput): Parsed {
  const report = parseJson(reportSchema, output.report('results.json'), 'JSON report');
  const records = report.testResults.flatMap(
    ({ name: file, status, message, assertionResults }) => {
      const tests = assertionResults.map((test): TestRecord => ({
        name: test.fullName.trim(),
        title: test.title,
        path: file,
        line: test.location?.line,
        status: test.status === 'passed' || test.status === 'failed' ? test.status : 'skipped',
        trace: test.failureMessages?.join('\n'),
        faults: test.status === 'failed' ? test.failureMessages?.length : undefined,
      }));
      if (status !== 'failed' || tests.some((test) => test.status === 'failed')) return tests;
      // The file failed though none of its tests did: it did not load, or a hook threw.
      const trace = message || 'the file failed outside of any test';
      const cause = trace
        .replace(/^.*Test suite failed to run/s, '')
        .trim()
        .split(/\n\s*\n/)[0];
      const fileBroken = !tests.some((test) => test.status === 'passed');
      return [
        ...tests,
        {
          name: WHOLE_FILE,
          path: file,
          status: 'error' as const,
          fileBroken,
          trace,
          message: syntaxErrorIn(trace) ?? cause,
        },
      ];
    },
  );
  const outcome = withLcov(testOutcome(records), output);
  return report.wasInterrupted
    ? { ...outcome, stopped: 'was interrupted before all tests had run' }
    : outcome;
}

/** jest puts a page of advice before the error itself. */
function syntaxErrorIn(trace: string): string | undefined {
  return /^\s*(SyntaxError: .*)/m.exec(trace)?.[1];
}
