import path from 'node:path';
import { npmProgram } from '../ecosystems/node/from-npm.js';
import {
  locateRunner,
  recordsSchema,
  stepOf,
  variablesOf,
  whereInstalled,
  withLcov,
} from '../ecosystems/node/test-runner.js';
import { parseJson } from '../formats/json.js';
import { testOutcome, type TestRecord } from '../formats/test-run.js';
import type { Parsed, ToolOutput } from '../kit/interpret.js';
import { titleFlag, withMessages } from '../kit/replay.js';
import { selectionVariables } from '../kit/selection.js';
import { withoutFlags } from '../kit/step.js';
import { defineTool } from '../kit/tool.js';
import { isTest } from '../scope/classify.js';
import { helperPath } from '../system/paths.js';
import { isAtLeast } from '../system/text.js';
import { leftOutByWrapper, underCoverage } from './c8.js';

const REPLACED = /^(--watch|-w|--bail|-b|--colors?|-c)$/;
const REPLACED_WITH_VALUE = /^(--reporter(-options?)?|-R|-O)$/;

export const mocha = defineTool({
  name: 'mocha',
  phase: 'tests',
  about: 'Where the test script starts it, or else the project has it.',
  versions: { oldest: '8.4.0', newest: '12.0.3' },
  from: npmProgram('mocha'),
  settings: ['.mocharc', '.mocharc.*', 'package.json#mocha'],
  isStartedBy: ({ args }) => args[0] !== 'bench',
  detect: whereInstalled('mocha'),
  leftOut: leftOutByWrapper,
  plan(given) {
    const [{ project }, step] = [given, stepOf(given)];
    const kept = withoutFlags(step.args, REPLACED, REPLACED_WITH_VALUE);
    // mocha takes one filter only.
    const hasFilter = kept.some((word) => /^(-[gf]|--f?grep)\b/.test(word));
    return {
      locate: async (context) =>
        underCoverage(await locateRunner(project, step, context.toolbox), project, step, context),
      args: ({ program }) => [
        ...[...kept, '--reporter', helperPath('mocha-reporter.cjs')],
        ...(isAtLeast(program.version, '6') ? ['--no-bail'] : []),
      ],
      env: ({ scratch, selection }) => ({
        ...selectionVariables(selection, scratch),
        ...variablesOf(step),
        QC_MOCHA_REPORT: path.join(scratch, 'results.json'),
      }),
      byHand: (failed) => [...kept, ...(hasFilter ? [] : titleFlag('--grep', failed))],
      transcript: withMessages,
      // It exits with its number of failures.
      ran: 'any',
      read: (output) => parseMocha(output, project.files.filter(isTest)),
    };
  },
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
