import type { Phase } from '../../model/phase.js';
import type { Variables } from '../../system/environment.js';
import { digest } from '../../system/tool-cache.js';
import type { Check, Profile, Project } from '../../kit/check.js';
import { namingOldVersions } from '../../kit/versions.js';
import { leftOutByCoveragePy } from './coverage.js';
import { planEnvironment, prepareEnvironment } from './environment.js';
import { pythonImports } from './imports.js';
import { mypy } from './mypy.js';
import { pythonProbes } from './probes.js';
import { readPythonProject } from './project.js';
import { pyright } from './pyright.js';
import { pytest } from './pytest.js';
import { ruff } from './ruff.js';
import { pythonDocstrings, pythonSyntax } from './sources.js';

export function pythonProfile(
  detected: Project,
  env: Variables,
  mayInstall: boolean,
  phases: readonly Phase[],
): Profile {
  const project = readPythonProject(detected);
  const onPython = (check: Check | null): Check | null =>
    check && {
      ...check,
      async run(context) {
        const { python } = await prepareEnvironment(project, context.toolbox);
        return namingOldVersions({ Python: python.version }, context.toolbox, () =>
          check.run(context),
        );
      },
    };
  return {
    environment: planEnvironment(project, env, mayInstall),
    activate: async (toolbox) => (await prepareEnvironment(project, toolbox)).env,
    runtime: async (toolbox) => {
      const { python } = await prepareEnvironment(project, toolbox);
      return `${python.version} ${digest(python.abi, python.releases)}`;
    },
    leftOutOfCoverage: (files, toolbox) => leftOutByCoveragePy(project, files, toolbox),
    checks: [
      onPython(pytest(project)),
      onPython(phases.includes('imports') ? pythonImports(project) : null),
      onPython(pyright(project) ?? mypy(project)),
      ruff(project),
      ...(['smoke', 'ui'] as const).map((phase) =>
        phases.includes(phase) ? pythonProbes(project, phase) : null,
      ),
      pythonSyntax(project),
      pythonDocstrings(project),
    ].filter((check) => check !== null),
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
  return [pythonSyntax(project), pythonProbes(project, 'smoke')];
}
