import path from 'node:path';
import * as z from 'zod';
import { locatePackage, npmProgram } from '../ecosystems/node/from-npm.js';
import type { NodeProject } from '../ecosystems/node/package-json.js';
import {
  inScriptComment,
  LINT_SCRIPTS,
  SCRIPTS_AND_COMPONENTS,
} from '../ecosystems/node/toolchain.js';
import { parseJson } from '../formats/json.js';
import type { Parsed, ToolOutput } from '../kit/interpret.js';
import { inFocus } from '../kit/project-files.js';
import { filesOr } from '../kit/replay.js';
import { withoutFlags, type Step } from '../kit/step.js';
import { splitTargets, targeting } from '../kit/targets.js';
import { whyItRuns } from '../kit/tool-check.js';
import { findConfig } from '../kit/tool-config.js';
import { defineTool, type Usage } from '../kit/tool.js';
import type { Observation } from '../model/outcome.js';
import { isAtLeast } from '../system/text.js';

const FLAT_CONFIG = 'eslint.config.{js,mjs,cjs,ts,mts,cts}';
const PIN = '10.17.0';
/** The last ESLint that reads .eslintrc files by default. */
const LEGACY_PIN = '8.57.1';
/** Rules that use types or follow imports. */
const ACROSS_FILES =
  /projectService|\bproject["']?\s*:|TypeChecked|plugin-import|["']import(-x)?\//;
const REPLACED = /^--(fix|fix-dry-run|cache|quiet|(no-)?color)$/;
const REPLACED_WITH_VALUE =
  /^(-f|-o|--format|--output-file|--cache-(location|strategy)|--max-warnings)$/;
const TAKES_VALUE =
  /^(-c|--config|--ext|--ignore-path|--ignore-pattern|--rule|--rulesdir|--parser|--plugin|--env|--global|--flag|--concurrency|--resolve-plugins-relative-to)$/;

export const eslintReport = (scratch: string) => [
  '--format=json',
  `--output-file=${path.join(scratch, 'eslint.json')}`,
];

export const rulesOff = (rules: string[]) =>
  rules
    .filter((rule) => rule !== 'syntax-error')
    .map((rule) => `--rule=${JSON.stringify({ [rule]: 'off' })}`);

export const eslint = defineTool({
  name: 'eslint',
  phase: 'lint',
  about: 'Where it is configured, with the arguments of the lint script.',
  versions: { oldest: '8.0.0', newest: PIN },
  from: npmProgram('eslint', 'eslint', PIN),
  config: [FLAT_CONFIG, '.eslintrc{.js,.cjs,.yaml,.yml,.json,}', 'package.json#eslintConfig'],
  settings: ['eslint.config.*', '.eslintrc.*', '.eslintignore', 'package.json#eslintIgnore'],
  scripts: LINT_SCRIPTS,
  variables: /^(ESLINT|TSESTREE)/,
  silencers: inScriptComment(
    /eslint-disable[\w-]*(?: +[@\w][\w@/-]*(?:, *[\w@/-]+)*)?|eslint +[\w@/-]+: *["']?(?:off|0)/,
  ),
  covers: () => true,
  plan({ project, config: nearest, declared: [step] }) {
    const flat = findConfig(project, [FLAT_CONFIG]);
    const config = flat ?? nearest;
    if (!config && !step?.args.some((word) => /^(-c|--config)\b/.test(word))) return null;
    if (!step && !project.files.some((file) => SCRIPTS_AND_COMPONENTS.test(file))) return null;
    const isLegacy = config !== undefined && !flat;
    const seesAcrossFiles = ACROSS_FILES.test((flat && project.scope.read(flat.file)) ?? '');
    // Under an .eslintrc, a file that is named gets linted even if its ending is not among the project's.
    const command = commandFor(project, step, isLegacy, !isLegacy && !seesAcrossFiles);
    return {
      ...command,
      reason: whyItRuns(config, step),
      origin: step?.origin ?? config,
      seesAcrossFiles,
      fix: (fix, ignoredRules) =>
        fix({ args: (setup) => ['--fix', ...rulesOff(ignoredRules), ...command.args(setup)] }),
    };
  },
});

function commandFor(
  project: NodeProject,
  step: Step | undefined,
  isLegacy: boolean,
  mayNarrow: boolean,
): Usage {
  const written = withoutFlags(step?.args ?? [], REPLACED, REPLACED_WITH_VALUE);
  const { targets, options } = splitTargets(written, TAKES_VALUE);
  const everything = targets.length > 0 ? targets : ['.'];
  const maxWarnings = /--max-warnings[= ](\d+)/.exec(step?.args.join(' ') ?? '')?.[1];
  const changed =
    project.focus && mayNarrow ? inFocus(project, project.files).filter(targeting(targets)) : null;
  const hasOutside = project.outside.length > 0;
  const pin = isLegacy ? LEGACY_PIN : PIN;
  return {
    locate: ({ toolbox }) =>
      locatePackage(project, { packageName: 'eslint', bin: 'eslint', pin }, toolbox),
    args: ({ scratch, program: { version } }) => [
      ...eslintReport(scratch),
      ...options,
      ...project.outside.map(
        (other) =>
          `--ignore-pattern=${isLegacy || !isAtLeast(version, '9') ? '/' : ''}${other.replace(/[[\]*?!]/g, '\\$&')}`,
      ),
      ...(hasOutside && isAtLeast(version, '6.8') ? ['--no-error-on-unmatched-pattern'] : []),
      ...(changed ? [] : everything),
    ],
    files: changed,
    env: ({ program }) => ({
      ...(isLegacy && isAtLeast(program.version, '9') && { ESLINT_USE_FLAT_CONFIG: 'false' }),
      ...step?.env,
    }),
    byHand: (failed) => [
      ...options,
      ...(maxWarnings ? [`--max-warnings=${maxWarnings}`] : []),
      // A limit on warnings counts those of all files.
      ...(Number(maxWarnings) > 0 ? everything : filesOr(failed, everything)),
    ],
    ran: [0, 1],
    read: (output) =>
      parseEslint(output, { maxWarnings: Number(maxWarnings ?? Infinity), mayBeEmpty: hasOutside }),
  };
}

const reportSchema = z.array(
  z.object({
    filePath: z.string(),
    source: z.string().optional(),
    messages: z.array(
      z.object({
        ruleId: z.string().nullish(),
        fatal: z.boolean().optional(),
        severity: z.number(),
        message: z.string(),
        line: z.number().nullish(),
        column: z.number().nullish(),
      }),
    ),
  }),
);

export type EslintFinding = Observation & { path: string; source: string };

export function readEslintReport({ report }: ToolOutput): {
  linted: number;
  findings: EslintFinding[];
} {
  const files = parseJson(reportSchema, report('eslint.json'), 'JSON report');
  const findings = files.flatMap(({ filePath, source = '', messages }) =>
    messages
      .filter(({ ruleId, message }) => ruleId || !message.startsWith('File ignored'))
      .map(({ ruleId, fatal, severity, message, line, column }): EslintFinding => ({
        rule: ruleId ?? (fatal ? 'syntax-error' : 'unused-directive'),
        severity: severity === 2 ? 'error' : 'warning',
        path: filePath,
        line,
        column,
        message,
        source,
      })),
  );
  return { linted: files.length, findings };
}

export function parseEslint(
  output: ToolOutput,
  { maxWarnings = Infinity, mayBeEmpty = false } = {},
): Parsed {
  const { linted, findings } = readEslintReport(output);
  if (linted === 0 && mayBeEmpty)
    return {
      findings: [],
      skipped: 'ESLint has no file to check outside of the nested projects and excludes',
    };
  if (linted === 0) throw new Error('it checked no file');
  const failsOnWarnings =
    findings.filter(({ severity }) => severity === 'warning').length > maxWarnings;
  return {
    findings: findings.map((found) => (failsOnWarnings ? { ...found, severity: 'error' } : found)),
  };
}
