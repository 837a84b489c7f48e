// The sources of tools that are published on PyPI.
import type { Source } from '../../kit/tool.js';
import { python } from './index.js';
import type { PythonProject } from './project.js';
import type { PythonPackage } from './toolchain.js';

// Every run loads the tools of any project, so the rest of Python's code waits until one is used.
const locating = () => import('./locate.js');
const environment = () => import('./environment.js');

/** A program that needs none of the project's dependencies, and so reports even when they do not install. */
export function pypiProgram(
  program: string,
  from: PythonPackage,
  wanted?: (project: PythonProject) => string | undefined,
): Source<PythonProject> {
  return {
    ecosystem: python,
    packages: [from],
    locate: async (project, toolbox) =>
      (await locating()).locateStandalone(program, from, project, toolbox, wanted),
    installed: () => Promise.resolve(''),
  };
}

/** A module that runs among the project's dependencies. The first package is the tool. */
export function pypiModule(
  ...packages: [PythonPackage, ...PythonPackage[]]
): Source<PythonProject> {
  return {
    ecosystem: python,
    packages,
    needsInstall: true,
    async locate(project, toolbox) {
      const { environmentFor, locateModule } = await locating();
      return locateModule(packages[0], project, await environmentFor(project, toolbox), toolbox);
    },
    installed: async (project, toolbox) =>
      project.language === 'python'
        ? (await environment()).installedPackages(project, toolbox)
        : '',
  };
}
