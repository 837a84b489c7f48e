import * as z from 'zod';
import { AUDIT_FAIL_ON, CATEGORIES, LEVELS } from '../model/audit.js';
import { FAIL_ON, GATES, INSTALL } from '../model/choices.js';
import { byPhase } from '../model/phase.js';
import {
  choice,
  flag,
  listOf,
  namesOf,
  percentage,
  rate,
  seconds,
  section,
  text,
  wholeNumber,
} from './values.js';

export const LANGUAGES = [
  'python',
  'javascript',
  'typescript',
  'gdscript',
  'rust',
  'go',
  'general',
] as const;
export type Language = (typeof LANGUAGES)[number];

const pathInside = text.refine(
  (value) => !/^([a-z]:|[\\/~])/i.test(value) && !value.split(/[\\/]/).includes('..'),
  'a relative path that stays inside the folder',
);

/** YAML reads the program `true` as a boolean, and the 5 of `sleep 5` as a number. */
const word = z.preprocess(
  (value) => (value === true || typeof value === 'number' ? String(value) : value),
  z.string(),
);

const commandLine = z.union(
  [word.pipe(z.string().min(1)), z.array(word).min(1)],
  'a command: one line for the shell, or a list of arguments. To turn a phase off, use "phases"',
);

const command = z.preprocess(
  (value): unknown => (typeof value !== 'object' || Array.isArray(value) ? { run: value } : value),
  section({
    run: commandLine.describe(
      'A line for the shell, or a list of arguments. {tmp} is a scratch folder.',
    ),
    junit: pathInside.optional().describe('JUnit XML that the command writes; globs work'),
    sarif: pathInside.optional().describe('SARIF that the command writes'),
    lcov: pathInside.optional().describe('lcov coverage that the command writes'),
    cobertura: pathInside.optional().describe('Cobertura XML coverage that the command writes'),
    exit_codes: listOf(wholeNumber).optional().describe('Exit codes that mean the command ran'),
  }),
);

const commands = section(byPhase(() => command.optional()))
  .prefault({})
  .describe('Your own command for a phase');

const languageKeys = {
  min_coverage: percentage.optional().describe('The gate fails below this coverage'),
  ignore_rules: namesOf(text)
    .default([])
    .describe('Lint and type rules whose findings are dropped'),
};

const between = (least: number, most: number) =>
  wholeNumber.refine(
    (value) => value >= least && value <= most,
    `a whole number from ${least} to ${most}`,
  );

export const auditSchema = section({
  gate: choice(['off', 'warn', 'fail'])
    .default('off')
    .describe('What audit findings do to qc check'),
  categories: namesOf(choice(CATEGORIES))
    .default([...CATEGORIES])
    .describe('Default: all'),
  severity: choice(LEVELS).default('medium').describe('The lowest level that is reported'),
  fail_on: choice(AUDIT_FAIL_ON).default('never').describe('The level from which the audit fails'),
  base: text.optional().describe('qc audit reports only what is new since this commit or branch'),
  ignore_rules: namesOf(text).default([]).describe('Rules that do not run'),
  module_loc_limit: wholeNumber.default(300).describe('Lines of code that a module may have'),
  max_issues: wholeNumber.default(20).describe('The most new issues that one run files'),
  enable_validation: flag.default(true).describe('Score open issues against merged pull requests'),
  pr_scan_days: wholeNumber.default(30).describe('How far back those go'),
  auto_close_threshold: between(1, 101).default(90).describe('The score that closes an issue'),
  tag_threshold: between(1, 101)
    .default(70)
    .describe('The score that labels it needs-verification'),
  validation_threshold: between(1, 3).default(2).describe("Votes that confirm an agent's finding"),
  min_cycles: between(1, 20).default(3).describe("The least cycles of an agent's review"),
  max_cycles: between(1, 20).default(6).describe('The most'),
  max_agent_calls: between(4, 10_000).default(100).describe('The budget of one review'),
  parallel_limit: between(1, 256).default(8).describe('Agents or workstreams at a time'),
});

export const configSchema = section({
  $schema: z.string().optional().describe('For editors'),
  thresholds: section({
    test_failure_rate: rate.default(0.05).describe('Share of the tests that ran which may fail'),
    lint_errors_max: wholeNumber.default(0).describe('More lint errors than this fail'),
    lint_warnings_max: wholeNumber.default(50).describe('More lint warnings than this warn'),
    type_errors_max: wholeNumber.default(0).describe('More type errors than this fail'),
    diff_coverage_min: percentage.optional().describe('Share of changed lines that tests must run'),
  }).prefault({}),
  exclude: section({
    dirs: namesOf(text).default([]).describe('Folder names or globs, at any depth'),
    files: namesOf(text).default([]).describe('File names or globs, at any depth'),
  }).prefault({}),
  changed_only: flag.default(false).describe('Check only what a change can affect'),
  fail_fast: flag.default(false).describe('Stop at the first failing phase'),
  quick_mode: flag.default(false).describe('Run only tests, lint, types and files'),
  gate: choice(GATES).default('auto').describe('Judge the change (new) or the whole tree (all)'),
  fail_on: choice(FAIL_ON).default('fail').describe('The verdict from which the run fails'),
  install: choice(INSTALL).default('auto').describe('Whether to install dependencies and tools'),
  phases: section(byPhase(() => flag.default(true)))
    .prefault({})
    .describe('Set a phase to false to turn it off'),
  timeouts: section({
    default: seconds.default(600).describe('For each check with no limit of its own'),
    install: seconds.default(900).describe('For installing one environment or tool'),
    import_module: seconds.default(30).describe('For importing one Python module'),
    agent: seconds.default(900).describe('For one call of the agent'),
    probe: seconds.default(5).describe('For one call of a smoke or UI probe'),
    ...byPhase(() => seconds.optional()),
  }).prefault({}),
  languages: section({
    python: section(languageKeys).prefault({}),
    javascript: section(languageKeys).prefault({}),
    typescript: section({
      ...languageKeys,
      strict_mode: flag.default(false).describe('Require "strict" in tsconfig'),
    }).prefault({}),
    gdscript: section({
      ...languageKeys,
      godot_version: text.optional().describe('Default: from project.godot'),
    }).prefault({}),
    rust: section(languageKeys).prefault({}),
    go: section(languageKeys).prefault({}),
    general: section(languageKeys).prefault({}),
  }).prefault({}),
  commands,
  projects: listOf(
    z.preprocess(
      (value): unknown => (typeof value === 'string' ? { path: value } : value),
      section({
        path: pathInside.describe('The folder, from the audited one'),
        language: choice(LANGUAGES).optional().describe('Default: detected'),
        commands,
      }),
    ),
  )
    .optional()
    .describe('The projects to check, in place of detection'),
  docs: section({
    require: namesOf(choice(['modules', 'classes', 'functions']))
      .default(['modules'])
      .describe('What needs a docstring'),
  }).prefault({}),
  guard: choice(['warn', 'fail'])
    .default('warn')
    .describe('What a change that weakens the checks gets'),
  audit: auditSchema.prefault({}),
});

export type Config = z.infer<typeof configSchema>;
export type Commands = Config['commands'];
export type UserCommand = NonNullable<Commands['tests']>;
