import path from 'node:path';
import { parseJson } from '../../formats/json.js';
import { testOutcome, type TestRecord } from '../../formats/test-run.js';
import { isTest } from '../../scope/classify.js';
import { helperPath } from '../../system/paths.js';
import { isAtLeast } from '../../system/text.js';
import type { Parsed, ToolOutput } from '../../kit/adapter.js';
import { titleFlag } from '../../kit/replay.js';
import { selectionVariables } from '../../kit/selection.js';
import { underCoverage } from './coverage-wrapper.js';
import { locateTool } from './environment.js';
import { withoutFlags } from './scripts.js';
import {
  recordsSchema,
  testAdapterBase,
  withLcov,
  withNodeFlags,
  type TestRunner,
} from './test-runner.js';

const REPLACED = /^(--watch|-w|--bail|-b|--colors?|-c)$/;
const REPLACED_WITH_VALUE = /^(--reporter(-options?)?|-R|-O)$/;

export const mocha: TestRunner = (project, step) => ({
  ...testAdapterBase('mocha', project, step),
  async locate(context) {
    const tool = await locateTool(project, { packageName: 'mocha', bin: 'mocha' }, context.toolbox);
    return underCoverage(withNodeFlags(tool, step), project, step, context);
  },
  args: ({ tool }) => [
    ...withoutFlags(step.args, REPLACED, REPLACED_WITH_VALUE),
    ...['--reporter', helperPath('mocha-reporter.cjs')],
    ...(isAtLeast(tool.version, '6') ? ['--no-bail'] : []),
  ],
  env: ({ scratch, selection }) => ({
    ...selectionVariables(selection, scratch),
    CI: 'true',
    ...step.env,
    QC_MOCHA_REPORT: path.join(scratch, 'results.json'),
  }),
  byHand: (failed) => [
    ...withoutFlags(step.args, REPLACED, REPLACED_WITH_VALUE),
    // mocha takes one filter only.
    ...(step.args.some((word) => /^(-[gf]|--f?grep)\b/.test(word))
      ? []
      : titleFlag('--grep', failed)),
  ],
  // mocha exits with its number of failures.
  ran: () => true,
  parse: (output) => parseMocha(output, project.files.filter(isTest)),
});

export function parseMocha(output: ToolOutput, testFiles: string[]): Parsed {
  const { stderr } = output;
  const report = output.report('results.json');
  if (report) return withLcov(testOutcome(parseJson(recordsSchema, report, 'report')), output);
  if (/No test files found/.test(stderr)) return { ...testOutcome([]), excused: true };
  const message = /\b\w*Error(?: \[\w+\])?: .*(?:\n(?!\s+at ).+)*/.exec(stderr)?.[0];
  const file = testFiles.find((name) => stderr.replaceAll('\\', '/').includes(`/${name}`));
  if (!message || !file) throw new Error('its report is missing');
  const record: TestRecord = {
    name: file,
    path: file,
    status: 'error',
    fileBroken: true,
    message,
    trace: stderr,
  };
  return {
    findings: testOutcome([record]).findings,
    stopped: 'ran no test, since a test file does not load',
  };
}
