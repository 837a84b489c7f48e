import path from 'node:path';
import { minimatch } from 'minimatch';
import * as z from 'zod';
import { parseJson } from '../../formats/json.js';
import type { Observation } from '../../model/outcome.js';
import { isScript } from '../../syntax/endings.js';
import { isUnder } from '../../system/paths.js';
import { isAtLeast } from '../../system/text.js';
import {
  exitCodes,
  runFixer,
  toCheck,
  type Adapter,
  type Parsed,
  type Setup,
  type ToolOutput,
} from '../../kit/adapter.js';
import type { Check } from '../../kit/check.js';
import { inFocus } from '../../kit/focus.js';
import { ESLINTRC_PIN, NODE_PINS } from '../../kit/pins.js';
import { findUp } from '../../kit/project-files.js';
import { filesOr } from '../../kit/replay.js';
import { locateTool } from './environment.js';
import { installedPackages } from './installed.js';
import { formatWithPrettier } from './prettier.js';
import type { NodeProject } from './project.js';
import { findStep, LINT_SCRIPTS, withoutFlags } from './scripts.js';

const FLAT_CONFIGS = ['js', 'mjs', 'cjs', 'ts', 'mts', 'cts'].map(
  (ending) => `eslint.config.${ending}`,
);
const LEGACY_CONFIGS = [
  ...['.js', '.cjs', '.yaml', '.yml', '.json', ''].map((ending) => `.eslintrc${ending}`),
  'package.json',
];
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

/** ESLint with the project's own config, and the arguments of its lint script. */
export function eslint(project: NodeProject): Check | null {
  const step = findStep(project.manifest.scripts, LINT_SCRIPTS, ['eslint']);
  const flat = findUp(project, FLAT_CONFIGS);
  const config =
    flat ??
    findUp(
      project,
      LEGACY_CONFIGS,
      (text, name) => name !== 'package.json' || text.includes('"eslintConfig"'),
    );
  if (!config && !step?.args.some((word) => /^(-c|--config)\b/.test(word))) return null;
  if (!step && !project.files.some((file) => isScript(file) || /\.(vue|svelte|astro)$/.test(file)))
    return null;

  const written = withoutFlags(step?.args ?? [], REPLACED, REPLACED_WITH_VALUE);
  const isTarget = (word: string, index: number) =>
    !word.startsWith('-') && !TAKES_VALUE.test(written[index - 1] ?? '');
  const targets = written.filter(isTarget);
  const everything = targets.length > 0 ? targets : ['.'];
  const options = written.filter((word, index) => !isTarget(word, index));
  const maxWarnings = /--max-warnings[= ](\d+)/.exec(step?.args.join(' ') ?? '')?.[1];
  const isLegacy = config !== null && !flat;
  // Under an .eslintrc, a file that is named gets linted even if its ending is not among the project's.
  const isTargeted = (file: string) =>
    targets.length === 0 ||
    targets.some(
      (target) =>
        isUnder(path.posix.normalize(target).replace(/\/$/, ''), file) || minimatch(file, target),
    );
  const seesAcrossFiles = ACROSS_FILES.test(project.scope.read(flat ?? '.') ?? '');
  const changed =
    project.focus && !isLegacy && !seesAcrossFiles
      ? inFocus(project, project.files).filter(isTargeted)
      : undefined;

  const base: Omit<Adapter, 'parse' | 'phase' | 'reason'> = {
    tool: 'eslint',
    cwd: project.folder,
    locate: ({ toolbox }) =>
      locateTool(
        project,
        { packageName: 'eslint', bin: 'eslint', pin: isLegacy ? ESLINTRC_PIN : NODE_PINS.eslint },
        toolbox,
      ),
    args: ({ scratch, tool }: Setup) => [
      ...eslintReport(scratch),
      ...options,
      ...project.outside.map(
        (other) =>
          `--ignore-pattern=${isLegacy || !isAtLeast(tool.version, '9') ? '/' : ''}${other.replace(/[[\]*?!]/g, '\\$&')}`,
      ),
      ...(project.outside.length > 0 && isAtLeast(tool.version, '6.8')
        ? ['--no-error-on-unmatched-pattern']
        : []),
      ...(changed ? [] : everything),
    ],
    files: changed,
    env: ({ tool }) => ({
      ...(isLegacy && isAtLeast(tool.version, '9') && { ESLINT_USE_FLAT_CONFIG: 'false' }),
      ...step?.env,
    }),
    ran: exitCodes(0, 1),
  };

  return {
    seesAcrossFiles,
    ...toCheck({
      ...base,
      phase: 'lint',
      byHand: (failed) => [
        ...options,
        ...(maxWarnings ? [`--max-warnings=${maxWarnings}`] : []),
        // A limit on warnings counts those of all files.
        ...(Number(maxWarnings) > 0 ? everything : filesOr(failed, everything)),
      ],
      installed: (toolbox) => installedPackages(project, toolbox),
      reason: [config && `configured in ${config}`, step && `arguments from scripts.${step.script}`]
        .filter(Boolean)
        .join(', '),
      parse: (output) =>
        parseEslint(output, {
          maxWarnings: Number(maxWarnings ?? Infinity),
          mayBeEmpty: project.outside.length > 0,
        }),
    }),
    async fix(context, ignoredRules) {
      await runFixer(
        { ...base, args: (setup) => ['--fix', ...rulesOff(ignoredRules), ...base.args(setup)] },
        context,
      );
      await formatWithPrettier(project, context);
    },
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
