import path from 'node:path';
import { RULES } from '../../model/outcome.js';
import { isAtLeast } from '../../system/text.js';
import { exitCodes, type Parsed, type ToolOutput } from '../adapter.js';
import { locateTool } from './environment.js';
import { parseJest } from './jest.js';
import { dependsOn } from './project.js';
import { withoutFlags } from './scripts.js';
import { LCOV_FOLDER, testAdapterBase, withNodeFlags, type TestRunner } from './test-runner.js';
import { findPackage } from './tools.js';

const REPLACED =
  /^(run|watch|dev|--run|--watch|-w|--ui|-u|--update|--coverage(\.enabled)?|--passWithNoTests|--changed)$/;
const REPLACED_WITH_VALUE =
  /^--(reporter|bail|outputFile(\..*)?|coverage\.(reporter|reportsDirectory))$/;
const PROVIDERS = ['@vitest/coverage-v8', '@vitest/coverage-istanbul'];

export const vitest: TestRunner = (project, step) => {
  const installedProviders = () =>
    PROVIDERS.filter((name) => dependsOn(project, name) || findPackage(project, name));
  return {
    ...testAdapterBase('vitest', project, step),
    async locate({ toolbox }) {
      const tool = await locateTool(project, { packageName: 'vitest', bin: 'vitest' }, toolbox);
      const coverage = installedProviders().length > 0;
      if (!coverage)
        toolbox.notify(
          `Coverage of ${project.id} was not measured. Add ${PROVIDERS[0]} to its devDependencies.`,
        );
      return { ...withNodeFlags(tool, step), coverage };
    },
    args: ({ tool, scratch }) => [
      'run',
      ...withoutFlags(step.args, REPLACED, REPLACED_WITH_VALUE),
      // The default reporter is the only one that tells of errors outside a test.
      ...[
        '--reporter=default',
        '--reporter=json',
        `--outputFile.json=${path.join(scratch, 'results.json')}`,
      ],
      ...['--passWithNoTests', '--bail=0'],
      `--coverage.enabled=${tool.coverage}`,
      ...(tool.coverage
        ? [
            ...(installedProviders()[0] === PROVIDERS[1] ? ['--coverage.provider=istanbul'] : []),
            ...['--coverage.reporter=lcovonly', '--coverage.reportOnFailure'],
            `--coverage.reportsDirectory=${path.join(scratch, LCOV_FOLDER)}`,
            // autoUpdate would rewrite the project's config file.
            ...(isAtLeast(tool.version, '1') ? ['--coverage.thresholds.autoUpdate=false'] : []),
          ]
        : []),
    ],
    env: () => ({ CI: 'true', NO_COLOR: '1', ...step.env }),
    ran: exitCodes(0, 1),
    parse: parseVitest,
  };
};

export function parseVitest(output: ToolOutput): Parsed {
  const outcome = parseJest(output);
  const printed = `${output.stdout}\n${output.stderr}`;
  const unhandled = /Vitest caught \d+ unhandled errors?/.exec(printed);
  if (unhandled && output.code !== 0) {
    const details = printed.slice(unhandled.index);
    const [, file = null, line] =
      /❯ (?:\S+ )?((?!\S*node_modules|node:)\S+):(\d+):\d+/.exec(details) ?? [];
    const message = `${unhandled[0]} outside of any test: ${/^\w*Error: .*/m.exec(details)?.[0] ?? 'see the log'}`;
    outcome.findings.push({
      rule: RULES.commandFailed,
      severity: 'error',
      path: file,
      line: Number(line) || null,
      message,
    });
  }
  // The gate has its own minimum, so vitest's thresholds do not fail it.
  return { ...outcome, excused: /ERROR: (Coverage for|Uncovered) .* threshold/.test(printed) };
}
