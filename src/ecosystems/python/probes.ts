import path from 'node:path';
import * as z from 'zod';
import { parseJson } from '../../formats/json.js';
import type { Check, CheckContext } from '../../kit/check.js';
import { interpret, type ToolOutput } from '../../kit/interpret.js';
import {
  probeBudgetSeconds,
  probeOutcome,
  probeSchema,
  type Probe,
  type ProbePhase,
} from '../../kit/probes.js';
import { absolute, readOwn } from '../../kit/project-files.js';
import { isOwnSmokeTest } from '../../scope/classify.js';
import { withoutSettings } from '../../system/environment.js';
import { helperPath } from '../../system/paths.js';
import { entryPoints, type EntryPoint } from './entry-points.js';
import { prepareEnvironment } from './environment.js';
import { whyOptional } from './import-failures.js';
import { isLoadable, waysToImport } from './import-names.js';
import { optionalDistributions } from './manifest.js';
import { djangoSettings, type PythonProject } from './project.js';

const answerSchema = z.array(
  probeSchema.extend({
    missing: z.array(z.string()).default([]),
    source: z.string().default(''),
    isOwnTest: z.boolean().default(false),
  }),
);

const PARSERS = 'argparse|click|cloup|typer|docopt|optparse|fire|cleo|cyclopts';

/** With none of these in the source, there is no need for an environment. */
const SIGNS = {
  smoke: new RegExp(
    `__all__|def main\\(|app|Flask|FastAPI|Starlette|Service|Manager|Handler|Client|${PARSERS}`,
  ),
  ui: new RegExp(`streamlit|gradio|PySide|PyQt|qtpy|${PARSERS}`),
};

const HEADLESS = {
  MPLBACKEND: 'Agg',
  QT_QPA_PLATFORM: 'offscreen',
  SDL_VIDEODRIVER: 'dummy',
  SDL_AUDIODRIVER: 'dummy',
  GRADIO_ANALYTICS_ENABLED: 'False',
  STREAMLIT_BROWSER_GATHER_USAGE_STATS: 'false',
  HF_HUB_OFFLINE: '1',
  PYTHONUTF8: '1',
  PAGER: 'cat',
};

const REASONS = {
  smoke: 'entry points, exports, services and routes are called, where that is harmless',
  ui: 'Streamlit, Gradio and Qt apps must render, and programs must show their help',
};

export function pythonProbes(project: PythonProject, phase: ProbePhase): Check | null {
  const { modules } = project.layout;
  const isProduct = project.language === 'python';
  const sources = modules.filter(
    (module) => isProduct && module.role === 'source' && isLoadable(project, module),
  );
  const own = modules.filter(({ file }) => phase === 'smoke' && isOwnSmokeTest(file));
  const entries = isProduct ? entryPoints(project) : [];
  const hasSign = ({ file }: { file: string }) => SIGNS[phase].test(readOwn(project, file) ?? '');
  if (own.length + entries.length === 0 && !sources.some(hasSign)) return null;

  return {
    phase,
    tool: 'python',
    reason: REASONS[phase],
    preview: [`probe <what ${own.length > 0 ? '.qc/smoke and ' : ''}the source exposes>`],
    run: (context) =>
      runProbes(project, phase, context, {
        modules: sources.map((module) => waysToImport(project, module)),
        own: own.map((module) => waysToImport(project, module).slice(0, 1)),
        entries: entries.map((entry) => asTarget(project, entry)),
        trusts_own: true,
      }).then((probes) => probeOutcome(probes, phase)),
    ownTests: {
      ending: 'py',
      convention:
        'Write a Python module with functions named smoke_test_*. Import the project as its own code does.',
    },
    tryTests(context, file) {
      const { dir: base, name } = path.parse(file);
      const own = [[{ base, file, name }]];
      return runProbes(project, phase, context, {
        modules: [],
        entries: [],
        own,
        trusts_own: false,
      });
    },
  };
}

async function runProbes(
  project: PythonProject,
  phase: ProbePhase,
  { config, toolbox, runner, scratch, recordVersion }: CheckContext,
  targets: Record<'modules' | 'own' | 'entries', unknown[]> & { trusts_own: boolean },
): Promise<Probe[]> {
  const { python, env } = await prepareEnvironment(project, toolbox);
  recordVersion(python.version);
  const request = {
    phase,
    scratch,
    root: project.scope.root,
    folder: project.folder,
    seconds: config.timeouts.probe,
    load_seconds: config.timeouts.import_module,
    budget_seconds: probeBudgetSeconds(config, phase),
    ignored_commands: project.scope.ignore?.commands ?? [],
    django: python.versions.django ? djangoSettings(project) : null,
    public_files: project.scope.files
      .filter((file) => /\.env|secrets\.toml$/.test(file))
      .map((file) => absolute(project, file)),
    ...targets,
  };
  const finished = await runner.run('The probes', {
    argv: [python.executable, helperPath('probe_all.py')],
    cwd: project.folder,
    env: { ...withoutSettings(toolbox.env), ...env, ...HEADLESS },
    isSealed: true,
    input: JSON.stringify(request),
  });
  let probes: Probe[] = [];
  const parse = (output: ToolOutput) =>
    probeOutcome(
      (probes = parseProbes(output, phase, optionalDistributions(project.manifest))),
      phase,
    );
  interpret('The probes', { ran: [0], read: parse }, finished, scratch);
  return probes;
}

function asTarget(project: PythonProject, { module, attribute, isConsole, ...entry }: EntryPoint) {
  const file = path.join(project.folder, entry.file);
  const base = path.join(project.folder, project.layout.hasSrc ? 'src' : '.');
  return {
    ...entry,
    file,
    module,
    attribute,
    reference: `${module}:${attribute}`,
    is_console: isConsole,
    ways: [{ base, file, name: module }],
  };
}

function parseProbes({ stdout }: ToolOutput, phase: ProbePhase, optional: string[]): Probe[] {
  return parseJson(answerSchema, stdout, 'output').map((probe): Probe => {
    const lack = probe.status === 'failed' && !probe.isOwnTest && whyOptional(probe, optional);
    if (!lack) return probe;
    // A window that was never opened must not look as if it had rendered.
    const status = phase === 'ui' && lack.includes('system library') ? 'lost' : 'skipped';
    return { ...probe, status, message: `${lack.replace(/^for/, 'is for')} (${probe.message})` };
  });
}
