import path from 'node:path';
import * as z from 'zod';
import {
  askSettings,
  isNegated,
  matchesGlob,
  patterns,
} from '../ecosystems/node/coverage-settings.js';
import { npmProgram } from '../ecosystems/node/from-npm.js';
import type { NodeProject } from '../ecosystems/node/package-json.js';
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
import { findPackageTool } from '../ecosystems/node/tools.js';
import { parseJestJson } from '../formats/jest-json.js';
import { parseJson } from '../formats/json.js';
import type { Toolbox } from '../kit/check.js';
import type { Parsed, ToolOutput } from '../kit/interpret.js';
import { titleFlag } from '../kit/replay.js';
import { selectedFiles, titlePattern } from '../kit/selection.js';
import { withoutFlags } from '../kit/step.js';
import { defineTool, type Given } from '../kit/tool.js';
import { relativeInside } from '../system/paths.js';
import { escapeRegExp } from '../system/scrub.js';

const REPLACED =
  /^(--watch(All)?|--ci|--json|--(no-)?coverage|--collect-?[cC]overage|--bail|-b|-u|--updateSnapshot|--passWithNoTests|-o|--onlyChanged|--colors?)$/;
const REPLACED_WITH_VALUE = /^--(outputFile|reporters|coverage(Directory|Reporters|Threshold))$/;

export const jest = defineTool({
  name: 'jest',
  phase: 'tests',
  about: 'Where the test script starts it or `react-scripts test`, or else the project has it.',
  versions: { oldest: '27.0.0', newest: '30.5.2' },
  from: npmProgram('jest'),
  settings: ['jest.config.*', 'package.json#jest'],
  programs: ['jest', 'react-scripts'],
  isStartedBy: ({ program, args }) =>
    program === 'jest' ? args[0] !== 'bench' : args[0] === 'test',
  detect: whereInstalled('jest'),
  leftOut,
  plan(given) {
    const [{ project }, step] = [given, stepOf(given)];
    const kept = withoutFlags(step.args, REPLACED, REPLACED_WITH_VALUE);
    const related = relatedFiles(project, step);
    return {
      async locate({ toolbox }) {
        const program = await locateRunner(project, step, toolbox);
        // react-scripts has version numbers of its own.
        const itself =
          step.program === 'jest' ? program : findPackageTool(project, 'jest', 'jest', toolbox);
        return { ...program, version: itself?.version ?? null };
      },
      args: ({ scratch, selection }) => [
        ...kept,
        ...['--ci', '--json', `--outputFile=${path.join(scratch, 'results.json')}`],
        ...['--reporters=default', '--testLocationInResults', '--passWithNoTests'],
        ...['--bail=0', '--watchAll=false'],
        ...(selection || step.args.some((word) => /^--(no-coverage|coverage=false)$/.test(word))
          ? ['--coverage=false']
          : coverageFlags(scratch)),
        ...titlePattern(selection),
        ...selectedFiles(selection).map((file) => `/${escapeRegExp(file)}$`),
        ...(related && !selection ? ['--findRelatedTests', ...related] : []),
      ],
      env: () => variablesOf(step),
      byHand: (failed) => [
        ...[...kept, '--ci', ...titleFlag('--testNamePattern', failed)],
        ...failed.files.map((file) => (/^[\w./-]+$/.test(file) ? file : escapeRegExp(file))),
      ],
      // jest's own reporter is kept.
      transcript: (output) => output,
      ran: [0, 1],
      read: (output) => asPartial(parseJest(output), related),
    };
  },
});

const coverageFlags = (scratch: string) => [
  ...['--coverage', '--coverageReporters=lcovonly', '--coverageThreshold={}'],
  `--coverageDirectory=${path.join(scratch, LCOV_FOLDER)}`,
];

export const parseJest = (output: ToolOutput): Parsed =>
  withLcov(parseJestJson(output.report('results.json')), output);

const configSchema = z.object({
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

async function leftOut(files: string[], given: Given<NodeProject>, toolbox: Toolbox) {
  const [{ project }, step] = [given, stepOf(given)];
  const { argv, env } = await locateRunner(project, step, toolbox);
  const shown = await askSettings(
    given,
    { argv: [...argv, ...step.args, '--showConfig'], env },
    toolbox,
  );
  const { globalConfig, configs } = parseJson(configSchema, shown, 'config');
  const globs = globalConfig.collectCoverageFrom;
  const isCollected = (file: string) => {
    // The last pattern that matches decides.
    const last = globs.findLast((glob) => matchesGlob(file, glob.replace(/^!(?!\()/, '')));
    return last ? !isNegated(last) : globs.every(isNegated);
  };
  return files.filter((own) => {
    const file = path.join(project.folder, own);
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
  });
}
