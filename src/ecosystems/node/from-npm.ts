// Loading the rest of this language's code is put off until a project needs it.
import type { Toolbox } from '../../kit/check.js';
import type { Source } from '../../kit/tool.js';
import type { Wanted } from './environment.js';
import { node } from './index.js';
import { installedPackages } from './installed.js';
import type { NodeProject } from './package-json.js';
import { onNpm } from './toolchain.js';

const environment = () => import('./environment.js');

/** The project's own copy, else the `pin` in the tool cache, else the one on PATH. */
export const locatePackage = async (project: NodeProject, wanted: Wanted, toolbox: Toolbox) =>
  (await environment()).locateTool(project, wanted, toolbox);

/** Null when the project has no copy of its own. */
export const ownPackage = async (project: NodeProject, wanted: Wanted, toolbox: Toolbox) =>
  (await environment()).ownTool(project, wanted, toolbox);

/** With no `pin`, the project must have the package itself. */
export function npmProgram(bin: string, packageName = bin, pin?: string): Source<NodeProject> {
  return {
    ecosystem: node,
    packages: pin ? [onNpm(packageName, pin)] : [],
    needsInstall: true,
    locate: (project, toolbox) => locatePackage(project, { packageName, bin, pin }, toolbox),
    installed: (project, toolbox) => Promise.resolve(installedPackages(project, toolbox)),
  };
}
