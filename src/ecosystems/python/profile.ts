import { needing, type Check, type Preparation, type Project } from '../../kit/check.js';
import type { Profile, Setting } from '../../kit/ecosystem.js';
import { findConfig } from '../../kit/tool-config.js';
import type { Phase } from '../../model/phase.js';
import { digest } from '../../system/tool-cache.js';
import { planEnvironment, prepareEnvironment } from './environment.js';
import { pythonImports } from './imports.js';
import { pythonProbes } from './probes.js';
import { readPythonProject, type PythonProject } from './project.js';
import { pythonDocstrings, pythonSyntax } from './sources.js';
import { PYTHON } from './toolchain.js';

function installOf(project: PythonProject): Preparation {
  return {
    kind: 'install',
    id: `install python ${project.path}`,
    origin: findConfig(project, [
      '{uv,poetry,pdm}.lock',
      'pyproject.toml',
      'setup.{py,cfg}',
      'requirements.txt',
    ]),
    run: async (toolbox) => [
      { ...PYTHON, version: (await prepareEnvironment(project, toolbox)).python.version },
    ],
  };
}

export function pythonProfile(
  detected: Project,
  { config, env, phases }: Setting,
): Profile<PythonProject> {
  const project = readPythonProject(detected);
  const install = installOf(project);
  const running = (phase: Phase, plan: () => Check | null) =>
    needing(install, phases.includes(phase) ? plan() : null);
  return {
    project,
    environment: planEnvironment(project, env, config.install === 'auto'),
    install,
    activate: async (toolbox) => (await prepareEnvironment(project, toolbox)).env,
    runtime: async (toolbox) => {
      const { python } = await prepareEnvironment(project, toolbox);
      return `${python.version} ${digest(python.abi, python.releases)}`;
    },
    ownChecks: () => [
      running('imports', () => pythonImports(project)),
      running('smoke', () => pythonProbes(project, 'smoke')),
      running('ui', () => pythonProbes(project, 'ui')),
      pythonSyntax(project),
      pythonDocstrings(project),
    ],
    skips: {
      tests: 'no tests found',
      imports: 'no Python module to import',
      lint: 'no Python files',
      types: 'no Python code outside tests and scripts',
    },
  };
}

/** Python files in a project of another language are only compiled, or run as smoke tests. */
export function strayPython(detected: Project): (Check | null)[] {
  const project = readPythonProject(detected);
  return [pythonSyntax(project), needing(installOf(project), pythonProbes(project, 'smoke'))];
}
