import * as z from 'zod';
import { pypiProgram } from '../ecosystems/python/from-pypi.js';
import type { PythonProject } from '../ecosystems/python/project.js';
import { onPypi } from '../ecosystems/python/toolchain.js';
import { parseJson } from '../formats/json.js';
import type { CheckContext, Toolbox } from '../kit/check.js';
import type { ToolCommand } from '../kit/command.js';
import type { Parsed, ToolOutput } from '../kit/interpret.js';
import type { Program } from '../kit/program.js';
import { inFocus } from '../kit/project-files.js';
import { filesOr } from '../kit/replay.js';
import { findConfig, nestedConfigs } from '../kit/tool-config.js';
import { defineTool, locateFrom, type Given, type Usage } from '../kit/tool.js';
import { isAtLeast } from '../system/text.js';

const DEFAULT_WARNINGS = ['E722', 'T201', 'B006', 'F401', 'F841', 'UP', 'I'];
const UNDEFINED_NAMES = ['F821', 'F822', 'F823'];
const CHECKED_NOTHING = 'checked no file: its config excludes them all';
const SYNTAX_ERROR = 'invalid-syntax';
const CONFIG = ['.ruff.toml', 'ruff.toml', 'pyproject.toml#tool.ruff'];
const READS = /\.pyi?$/;

function requiredVersion(project: PythonProject): string | undefined {
  const config = findConfig(project, CONFIG) ?? nestedConfigs(project, CONFIG)[0];
  const text = config && project.scope.read(config.file);
  const [, sign, version] = /^required-version\s*=\s*["']([<>=~]*)([^"']+)/m.exec(text ?? '') ?? [];
  return version && !sign?.startsWith('>') ? `${sign || '=='}${version}` : undefined;
}

export const ruff = defineTool({
  name: 'ruff',
  phase: 'lint',
  about: "In every Python project. With no config, qc's default rules apply and most are warnings.",
  versions: {
    oldest: '0.1.0',
    newest: '0.17.8',
    note: 'With no config, a `requires-python` newer than ruff counts as the last Python that it knows.',
  },
  from: pypiProgram(
    'ruff',
    onPypi('ruff', '0.17.8', { hook: 'ruff-pre-commit', mayBeAbsent: true }),
    requiredVersion,
  ),
  reads: READS,
  config: CONFIG,
  hasNestedConfig: true,
  userConfig: ['ruff/{.ruff,ruff,pyproject}.toml'],
  variables: /^RUFF/,
  silencers:
    /#\s*((?:(?:ruff|flake8): ?)?noqa(?::\s*[A-Z]+\d+(?:[,\s]+[A-Z]+\d+)*)?|ruff: ?(?:ignore|disable)(?:\[[^\]]*\])?)/gi,
  plan(given): Usage | null {
    const { project, config } = given;
    const { locate, settings, shared, files: own } = ruffSettings(given);
    const files = config ? inFocus(project, project.files).filter((file) => READS.test(file)) : own;
    if (files.length === 0 && !project.focus) return null;
    const findsFiles = config !== undefined && !project.focus;
    const rules = config ? [] : [`--select=${[...DEFAULT_WARNINGS, ...UNDEFINED_NAMES].join(',')}`];
    return {
      reason: config ? undefined : "no ruff config, so qc's default rules apply",
      locate,
      files: findsFiles ? null : files,
      args: ({ program }) => [
        'check',
        isAtLeast(program.version, '0.0.291') ? '--output-format=json' : '--format=json',
        ...['--no-fix', '--no-fix-only', ...shared(), ...rules],
        ...(findsFiles ? ['.'] : []),
      ],
      reportEnv: { RUFF_OUTPUT_FORMAT: 'json' },
      byHand: (failed) => ['check', '--no-fix', ...settings(), ...rules, ...filesOr(failed, ['.'])],
      ran: [0, 1],
      read: (output) => parseRuff(output, config !== undefined, project.focus !== undefined),
      async run(run) {
        const outcome = await run();
        // ruff lints its own config too, so an empty list does not prove that it saw any Python.
        if (findsFiles && outcome.findings.length === 0) await run(listing(shared()));
        return outcome;
      },
      fix(fix, ignoredRules) {
        const ignored = ignoredRules
          .filter((rule) => rule !== SYNTAX_ERROR)
          .map((rule) => `--ignore=${rule}`);
        const safe = ['check', '--fix', '--no-unsafe-fixes', '--no-fix-only'];
        return fix({ files: own, args: () => [...safe, ...shared(), ...rules, ...ignored] });
      },
    };
  },
});

const listing = (flags: string[]): Partial<ToolCommand> => ({
  args: () => ['check', '--show-files', ...flags, '.'],
  byHand: undefined,
  ran: [0],
  read: ({ stdout }) => ({
    findings: [],
    stopped: /\.(pyi?|ipynb)$/m.test(stdout) ? undefined : CHECKED_NOTHING,
  }),
});

/** What its linter and its formatter share. The flags are final once `locate` has run. */
export function ruffSettings({ project, config }: Given<PythonProject>) {
  const oldest = /(?:>=|~=|==)\s*3\.(\d+)/.exec(project.manifest.requiresPython ?? '')?.[1];
  let target = oldest && !config ? Math.max(Number(oldest), 7) : null;
  // Without --isolated, a config in the user's home folder would count.
  const isolated = config ? [] : ['--isolated'];
  const settings = () => [...isolated, ...(target ? [`--target-version=py3${target}`] : [])];
  return {
    files: inFocus(project, project.sources).filter((file) => READS.test(file)),
    isolated,
    settings,
    shared: () => ['--no-cache', '--force-exclude', ...settings()],
    locate: async ({ toolbox }: CheckContext): Promise<Program> => {
      const program = await locateFrom(ruff, project, toolbox);
      target &&= await knownTarget(target, program, project, toolbox);
      return program;
    },
  };
}

/** ruff refuses a Python that came out after it did, so the last one that it knows stands in. */
async function knownTarget(
  minor: number,
  { argv, version }: Program,
  project: PythonProject,
  toolbox: Toolbox,
) {
  if (minor <= 12 && isAtLeast(version, '0.1')) return minor;
  const { stdout } = await toolbox.once(`ruff help ${argv[0]}`, () =>
    toolbox.probe().run('ruff', { argv: [...argv, 'check', '--help'], cwd: project.folder }),
  );
  const known = [...stdout.matchAll(/\bpy3(\d+)/g)].map(([, each]) => Number(each));
  return known.length > 0 ? Math.min(minor, Math.max(...known)) : null;
}

const reportSchema = z.array(
  z.object({
    code: z.string().nullable(),
    message: z.string(),
    filename: z.string().nullable(),
    cell: z.number().nullish(),
    location: z.object({ row: z.number(), column: z.number() }).nullable(),
  }),
);

export function parseRuff(
  { stdout, stderr }: ToolOutput,
  ownConfig: boolean,
  mayBeEmpty = false,
): Parsed {
  const findings = parseJson(reportSchema, stdout, 'output').map(
    ({ code, message, filename, cell, location }) => {
      const rule = code === null || code === 'E999' ? SYNTAX_ERROR : code;
      const isError = ownConfig || rule === SYNTAX_ERROR || UNDEFINED_NAMES.includes(rule);
      return {
        rule,
        severity: isError ? ('error' as const) : ('warning' as const),
        path: filename,
        // In a notebook, the row counts from the cell, not the file.
        ...(cell
          ? { message: `cell ${cell}: ${message}` }
          : { message, line: location?.row, column: location?.column }),
      };
    },
  );
  if (stderr.includes('No Python files found')) {
    return mayBeEmpty
      ? { findings, skipped: 'ruff excludes the changed files' }
      : { findings, stopped: CHECKED_NOTHING };
  }
  return { findings, stopped: /Failed to lint .*/.exec(stderr)?.[0].replace('Failed', 'failed') };
}
