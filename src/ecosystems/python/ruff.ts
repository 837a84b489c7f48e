import path from 'node:path';
import * as z from 'zod';
import { dig, parseJson } from '../../formats/json.js';
import { joinSearchPath } from '../../system/environment.js';
import { isAtLeast } from '../../system/text.js';
import {
  exitCodes,
  programOnPath,
  runAdapter,
  runFixer,
  toCheck,
  type Adapter,
  type Parsed,
  type Setup,
  type Tool,
  type ToolOutput,
} from '../../kit/adapter.js';
import type { Check, CheckContext, Toolbox } from '../../kit/check.js';
import { inFocus } from '../../kit/focus.js';
import { findUp, readOwn } from '../../kit/project-files.js';
import { filesOr } from '../../kit/replay.js';
import { twinAtHead } from './base-environment.js';
import { existingEnvironments, parsingInterpreter } from './environment.js';
import { systemPython } from './interpreter.js';
import type { PythonProject } from './project.js';
import { libraryVersion, moduleTool, programIn, provideLibrary, wantedVersion } from './provide.js';

const CONFIG_NAMES = ['.ruff.toml', 'ruff.toml', 'pyproject.toml'];
const DEFAULT_WARNINGS = ['E722', 'T201', 'B006', 'F401', 'F841', 'UP', 'I'];
const UNDEFINED_NAMES = ['F821', 'F822', 'F823'];
const CHECKED_NOTHING = 'checked no file: its config excludes them all';
const SYNTAX_ERROR = 'invalid-syntax';

const isConfig = (text: string, name: string) =>
  name !== 'pyproject.toml' || /^\[tool\.ruff[.\]]/m.test(text);

function findConfig(project: PythonProject): string | undefined {
  const nested = () =>
    project.sources.find((file) => {
      const name = path.posix.basename(file);
      return CONFIG_NAMES.includes(name) && isConfig(readOwn(project, file) ?? '', name);
    });
  return findUp(project, CONFIG_NAMES, isConfig) ?? nested();
}

export function ruff(project: PythonProject): Check | null {
  const config = findConfig(project);
  const files = inFocus(project, config ? project.files : project.sources).filter((file) =>
    /\.pyi?$/.test(file),
  );
  const findsFilesItself = config !== undefined && !project.focus;
  if (!project.files.some((file) => /\.pyi?$/.test(file)) || (files.length === 0 && !project.focus))
    return null;
  const oldest = /(?:>=|~=|==)\s*3\.(\d+)/.exec(project.manifest.requiresPython ?? '')?.[1];
  let target = oldest && !config ? Math.max(Number(oldest), 7) : null;
  // Without --isolated, a config in the user's home folder would count.
  const isolated = config ? [] : ['--isolated'];
  const settings = () => [...isolated, ...(target ? [`--target-version=py3${target}`] : [])];
  const shared = () => ['--no-cache', '--force-exclude', ...settings()];
  const rules = config ? [] : [`--select=${[...DEFAULT_WARNINGS, ...UNDEFINED_NAMES].join(',')}`];
  const base = {
    tool: 'ruff',
    cwd: project.folder,
    async locate({ toolbox }: CheckContext) {
      const tool = await locateRuff(project, toolbox);
      target &&= await knownTarget(target, tool, project, toolbox);
      return tool;
    },
  };

  const lint = toCheck({
    ...base,
    phase: 'lint',
    reason: config ? `configured in ${config}` : "no ruff config, so qc's default rules apply",
    args: ({ tool }) => [
      'check',
      isAtLeast(tool.version, '0.0.291') ? '--output-format=json' : '--format=json',
      '--no-fix',
      '--no-fix-only',
      ...shared(),
      ...rules,
      ...(findsFilesItself ? ['.'] : []),
    ],
    byHand: (failed) => ['check', '--no-fix', ...settings(), ...rules, ...filesOr(failed, ['.'])],
    files: findsFilesItself ? undefined : files,
    env: () => ({ RUFF_OUTPUT_FORMAT: 'json' }),
    installed: () => undefined,
    ran: exitCodes(0, 1),
    parse: (output) => parseRuff(output, config !== undefined, project.focus !== undefined),
  });
  const listing: Adapter = {
    ...base,
    phase: 'lint',
    reason: '',
    args: () => ['check', '--show-files', ...shared(), '.'],
    ran: exitCodes(0),
    parse: ({ stdout }) => ({
      findings: [],
      stopped: /\.(pyi?|ipynb)$/m.test(stdout) ? undefined : CHECKED_NOTHING,
    }),
  };

  return {
    ...lint,
    async run(context) {
      const outcome = await lint.run(context);
      // ruff lints its own config too, so an empty list does not prove that it saw any Python.
      if (findsFilesItself && outcome.findings.length === 0) await runAdapter(listing, context);
      return outcome;
    },
    async fix(context, ignoredRules) {
      const ignored = ignoredRules
        .filter((rule) => rule !== SYNTAX_ERROR)
        .map((rule) => `--ignore=${rule}`);
      const fixer = {
        ...base,
        files: inFocus(project, project.sources).filter((file) => /\.pyi?$/.test(file)),
      };
      const safeFixes = () => [
        'check',
        '--fix',
        '--no-unsafe-fixes',
        '--no-fix-only',
        ...shared(),
        ...rules,
        ...ignored,
      ];
      await runFixer({ ...fixer, args: safeFixes, ran: exitCodes(0, 1) }, context);
      // The formatters exit 2 and 123 on a syntax error, which the check after the fix reports.
      if (dig(project.manifest.pyproject, 'tool', 'black')) {
        const locate = async ({ toolbox }: CheckContext) =>
          moduleTool(
            'black',
            project,
            { python: await parsingInterpreter(project, toolbox), env: {} },
            toolbox,
          );
        await runFixer(
          { ...fixer, tool: 'black', locate, args: () => ['--quiet'], ran: exitCodes(0, 123) },
          context,
        );
      } else {
        const args = ({ tool }: Setup) => [
          'format',
          ...(isAtLeast(tool.version, '0.1.2') ? shared() : ['--force-exclude', ...isolated]),
        ];
        await runFixer({ ...fixer, args, ran: exitCodes(0, 2) }, context);
      }
    },
  };
}

/** ruff refuses a Python that came out after it did, so the last one that it knows stands in. */
async function knownTarget(
  minor: number,
  { argv, version }: Tool,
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

/** Needs none of the project's dependencies, so lint reports even when they do not install. */
function locateRuff(project: PythonProject, toolbox: Toolbox): Promise<Tool> {
  const head = twinAtHead(project, true);
  if (head && wantedVersion(head, 'ruff') === wantedVersion(project, 'ruff'))
    return locateRuff(head, toolbox);
  return toolbox.once(`ruff ${project.folder}`, async () => {
    const folders = existingEnvironments(project, toolbox.env).flatMap(({ python }) =>
      python ? path.dirname(python) : [],
    );
    const own = await programOnPath('ruff', project, toolbox, {
      ...toolbox.env,
      PATH: joinSearchPath(...folders) || '/nonexistent',
    });
    if (own) return own;
    const required = /^required-version\s*=\s*["']([<>=~]*)([^"']+)/m.exec(
      project.scope.read(findConfig(project) ?? '.') ?? '',
    );
    const version =
      required && !required[1]?.startsWith('>')
        ? `${required[1] || '=='}${required[2]}`
        : wantedVersion(project, 'ruff');
    const onPath = await programOnPath('ruff', project, toolbox);
    if (onPath && (!version || version === `==${onPath.version}` || !toolbox.mayInstall))
      return onPath;
    const library = await provideLibrary(
      { name: 'ruff', python: await systemPython(project, toolbox), version },
      toolbox,
    );
    return { argv: [programIn(library, 'ruff')], version: libraryVersion(library, 'ruff') };
  });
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
