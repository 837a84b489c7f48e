import path from 'node:path';
import type { Toolbox } from '../../kit/check.js';
import { programOnPath, type Program } from '../../kit/program.js';
import { findUp } from '../../kit/project-files.js';
import { groupBy } from '../../model/groups.js';
import { startOf } from '../../scope/mentions.js';
import { joinSearchPath } from '../../system/environment.js';
import { twinAtHead } from './base-environment.js';
import { existingEnvironments, prepareEnvironment, type PythonEnvironment } from './environment.js';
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

/** Lists of packages for the environments that tox and pre-commit make, each up to its end. */
const OTHER_LISTS = {
  'tox.ini': /^deps\s*=.*(\n[ \t].*)*/gm,
  '.pre-commit-config.yaml':
    /additional_dependencies:(\s*\[[^\]]*|.*(\n\s*(#.*|- (?!id:|repo:).*))*)/g,
};

/** The requirements with such a name, wherever the project lists them. The first of each name counts. */
function declaredPlugins(project: PythonProject, names: RegExp): string[] {
  const listed = Object.entries(OTHER_LISTS).flatMap(([name, list]) => {
    const file = findUp(project, [name]);
    const text = ((file && project.scope.read(file)?.match(list)) || [])
      .join('\n')
      .replace(/#.*/g, '');
    // A word before a colon is one of tox's conditions.
    return text.match(/(?<![\w./=-])[a-z][\w-]*(==[\w.]+)?(?![\w./-]*:)/gi) ?? [];
  });
  const all = [...project.manifest.sets.flatMap(({ requirements }) => requirements), ...listed];
  const plugins = all.filter((line) => names.test(requirementName(line) ?? ''));
  return [...groupBy(plugins, requirementName).values()].flatMap(([first]) => first ?? []);
}

/** In a project of another language there is nothing to install, so the machine's Python serves. */
export async function environmentFor(project: PythonProject, toolbox: Toolbox) {
  return project.language === 'python'
    ? prepareEnvironment(project, toolbox)
    : { python: await systemPython(project, toolbox), env: {} };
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
  const alongside = plugins ? declaredPlugins(project, plugins) : [];
  const hasPlugins = alongside.every((line) => python.versions[requirementName(line) ?? '']);
  if (own && (hasPlugins || !toolbox.mayInstall)) return { argv, version: own, env };
  const onPath = !toolbox.mayInstall && (await programOnPath(name, project, toolbox));
  if (onPath) return { ...onPath, env };
  const request = { python, version: wantedVersion(project, from), alongside };
  const library = await provideLibrary(from, request, toolbox);
  return {
    argv,
    version: libraryVersion(library, name),
    env: { ...env, PYTHONPATH: joinSearchPath(library, env.PYTHONPATH) },
  };
}
