import path from 'node:path';
import * as z from 'zod';
import { onNpm } from '../ecosystems/node/toolchain.js';
import { findPackageTool, provideNodeTool } from '../ecosystems/node/tools.js';
import { installedPackages, prepareEnvironment } from '../ecosystems/python/environment.js';
import { python } from '../ecosystems/python/index.js';
import type { PythonProject } from '../ecosystems/python/project.js';
import { severityOf } from '../formats/diagnostics.js';
import { parseJson } from '../formats/json.js';
import type { Toolbox } from '../kit/check.js';
import type { Parsed, ToolOutput } from '../kit/interpret.js';
import { programOnPath, type Program } from '../kit/program.js';
import { absolute } from '../kit/project-files.js';
import { defineTool } from '../kit/tool.js';

const PYRIGHT = onNpm('pyright', '1.1.414');

export const pyright = defineTool({
  name: 'pyright',
  phase: 'types',
  about: 'Where it is configured and no other type checker is.',
  versions: { oldest: '1.1.338', newest: '1.1.414' },
  from: {
    ecosystem: python,
    packages: [PYRIGHT],
    needsInstall: true,
    locate,
    installed: installedPackages,
  },
  config: ['pyrightconfig.json', 'pyproject.toml#tool.pyright'],
  isOptIn: true,
  variables: /^(PYRIGHT|NODE_(OPTIONS|PATH)$)/,
  silencers: /#\s*((?:type|pyright): ?(?:ignore|disable)(?:\[[^\]]*\])?)/gi,
  plan({ project, config }) {
    const file = absolute(project, config?.file ?? '');
    const targets = path.dirname(file) === project.folder ? [] : ['--project', file, '.'];
    return {
      // Beside another checker's, its settings are often only there for an editor.
      standsIn: true,
      args: () => ['--outputjson', ...targets],
      byHand: () => targets,
      ran: [0, 1],
      read: parsePyright,
    };
  },
});

async function locate(project: PythonProject, toolbox: Toolbox): Promise<Program> {
  const { python, env } = await prepareEnvironment(project, toolbox);
  // PyPI's pyright is a wrapper that fetches the npm package of its own version.
  const wrapped = python.versions.pyright;
  const version = wrapped?.split('.').slice(0, 3).join('.') ?? PYRIGHT.pin;
  const wrapper = wrapped &&
    !toolbox.mayInstall && { argv: [python.executable, '-m', 'pyright'], version: wrapped };
  const program: Program =
    findPackageTool(project, 'pyright', 'pyright', toolbox) ??
    (wrapper ||
      (!wrapped && (await programOnPath('pyright', project, toolbox))) ||
      (await provideNodeTool('pyright', { pyright: version }, toolbox)));
  return {
    ...program,
    argv: [...program.argv, '--pythonpath', python.executable],
    env: { ...program.env, ...env },
  };
}

const reportSchema = z.object({
  generalDiagnostics: z.array(
    z.object({
      file: z.string(),
      severity: z.string(),
      message: z.string(),
      rule: z.string().default('pyright'),
      range: z.object({ start: z.object({ line: z.number(), character: z.number() }) }).optional(),
    }),
  ),
  summary: z.object({ filesAnalyzed: z.number() }),
});

export function parsePyright({ stdout }: ToolOutput): Parsed {
  const { generalDiagnostics, summary } = parseJson(reportSchema, stdout, 'output');
  if (summary.filesAnalyzed === 0) throw new Error('it checked no file');
  return {
    findings: generalDiagnostics.map(({ file, severity, message, rule, range }) => ({
      rule,
      severity: severityOf(severity),
      path: file,
      line: range && range.start.line + 1,
      column: range && range.start.character + 1,
      message: message.replaceAll('\u00a0', ' '),
    })),
  };
}
