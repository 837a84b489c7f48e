import path from 'node:path';
import type { Toolbox } from '../../kit/check.js';
import { programOnPath, type Program } from '../../kit/program.js';
import { startOf } from '../../scope/mentions.js';
import { joinSearchPath } from '../../system/environment.js';
import { twinAtHead } from './base-environment.js';
import { existingEnvironments, type PythonEnvironment } from './environment.js';
import { systemPython } from './interpreter.js';
import type { PythonProject } from './project.js';
import { libraryVersion, programIn, provideLibrary, wantedVersion } from './provide.js';
import { requirementName } from './requirements.js';
import type { PythonPackage } from './toolchain.js';

/** `wanted` is a requirement such as `==1.2`, in place of what the project's manifests ask for. */
export function locateStandalone(
  program: string,
  from: PythonPackage,
  project: PythonProject,
  toolbox: Toolbox,
  wanted?: (project: PythonProject) => string | undefined,
): Promise<Program> {
  const versionFor = (each: PythonProject) => wanted?.(each) ?? wantedVersion(each, from);
  const [head, version] = [twinAtHead(project, true), versionFor(project)];
  if (head && versionFor(head) === version)
    return locateStandalone(program, from, head, toolbox, wanted);
  return toolbox.once(`${program} ${project.folder}`, async () => {
    const folders = existingEnvironments(project, toolbox.env).flatMap(({ python }) =>
      python ? path.dirname(python) : [],
    );
    const own = await programOnPath(program, project, toolbox, {
      ...toolbox.env,
      PATH: joinSearchPath(...folders) || '/nonexistent',
    });
    if (own) return own;
    const onPath = await programOnPath(program, project, toolbox);
    if (onPath && (!version || version === `==${onPath.version}` || !toolbox.mayInstall))
      return onPath;
    const python = await systemPython(project, toolbox);
    const library = await provideLibrary(from, { python, version }, toolbox);
    const file = programIn(library, program);
    // A program that is written in Python finds its modules by this.
    const needsModules = process.platform === 'win32' || startOf(file, 2) === '#!';
    return {
      argv: [file],
      version: libraryVersion(library, from.name),
      ...(needsModules && { env: { PYTHONPATH: library } }),
    };
  });
}

/** Runs as `python -m`: the project's own copy, else one in front of its environment. */
export async function locateModule(
  from: PythonPackage,
  project: PythonProject,
  { python, env }: Pick<PythonEnvironment, 'python' | 'env'>,
  toolbox: Toolbox,
): Promise<Program> {
  const { name, plugins } = from;
  const argv = [python.executable, '-m', name];
  const own = python.versions[name];
  if (own) return { argv, version: own, env };
  const onPath = !toolbox.mayInstall && (await programOnPath(name, project, toolbox));
  if (onPath) return { ...onPath, env };
  const alongside = project.manifest.sets
    .flatMap(({ requirements }) => requirements)
    .filter((line) => plugins?.test(requirementName(line) ?? ''));
  const request = { python, version: wantedVersion(project, from), alongside };
  const library = await provideLibrary(from, request, toolbox);
  return {
    argv,
    version: libraryVersion(library, name),
    env: { ...env, PYTHONPATH: joinSearchPath(library, env.PYTHONPATH) },
  };
}
