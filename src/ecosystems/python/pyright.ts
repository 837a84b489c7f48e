import * as z from 'zod';
import { parseJson } from '../../formats/json.js';
import {
  exitCodes,
  programOnPath,
  toCheck,
  type Parsed,
  type Tool,
  type ToolOutput,
} from '../../kit/adapter.js';
import type { Check, Toolbox } from '../../kit/check.js';
import { findPackageTool, provideNodeTool } from '../node/tools.js';
import { NODE_PINS } from '../../kit/pins.js';
import { absolute, findUp } from '../../kit/project-files.js';
import { installedPackages, prepareEnvironment } from './environment.js';
import { mypyConfig } from './mypy.js';
import type { PythonProject } from './project.js';

export function pyright(project: PythonProject): Check | null {
  const config = findUp(
    project,
    ['pyrightconfig.json', 'pyproject.toml'],
    (text, name) => name !== 'pyproject.toml' || /^\[tool\.pyright[.\]]/m.test(text),
  );
  // With both configured, the pyright settings are often only there for an editor.
  if (!config || mypyConfig(project)) return null;
  const isOwn = absolute(project, `${config}/..`) === project.folder;
  const targets = isOwn ? [] : ['--project', absolute(project, config), '.'];
  return toCheck({
    tool: 'pyright',
    phase: 'types',
    reason: `configured in ${config}`,
    cwd: project.folder,
    async locate({ toolbox }) {
      const { python, env } = await prepareEnvironment(project, toolbox);
      const tool = await locatePyright(project, python.tools.pyright, toolbox);
      return {
        ...tool,
        argv: [...tool.argv, '--pythonpath', python.executable],
        env: { ...tool.env, ...env },
      };
    },
    args: () => ['--outputjson', ...targets],
    byHand: () => targets,
    installed: (toolbox) => installedPackages(project, toolbox),
    ran: exitCodes(0, 1),
    parse: parsePyright,
  });
}

/** PyPI's pyright is a wrapper that fetches the npm package of its own version. */
async function locatePyright(
  project: PythonProject,
  wrapped: string | undefined,
  toolbox: Toolbox,
): Promise<Tool> {
  const installed = findPackageTool(project, 'pyright', 'pyright', toolbox);
  if (installed) return installed;
  if (wrapped && !toolbox.mayInstall) {
    const { python } = await prepareEnvironment(project, toolbox);
    return { argv: [python.executable, '-m', 'pyright'], version: wrapped };
  }
  const version = wrapped?.split('.').slice(0, 3).join('.') ?? NODE_PINS.pyright;
  return (
    (!wrapped && (await programOnPath('pyright', project, toolbox))) ||
    provideNodeTool('pyright', { pyright: version }, toolbox)
  );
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
      severity: severity === 'error' || severity === 'warning' ? severity : 'note',
      path: file,
      line: range && range.start.line + 1,
      column: range && range.start.character + 1,
      message: message.replaceAll('\u00a0', ' '),
    })),
  };
}
