import path from 'node:path';
import { noteIfAltered } from '../../kit/borrowed.js';
import type { Toolbox } from '../../kit/check.js';
import type { EnvironmentPlan } from '../../kit/ecosystem.js';
import { absolute } from '../../kit/project-files.js';
import { CheckError } from '../../model/errors.js';
import { listSome } from '../../model/words.js';
import { displayCommand, findProgram } from '../../system/command-line.js';
import { joinSearchPath, type Variables } from '../../system/environment.js';
import { relativeInside, upFrom } from '../../system/paths.js';
import { notInstalled, unreadableManifest } from '../general/dependencies.js';
import {
  dependenciesOf,
  offersWithheld,
  redirected,
  redirectedToBase,
  twinAtHead,
} from './base-environment.js';
import { chooseInstaller, type Installer } from './installers.js';
import { inspect, pythonIn, requireFit, systemPython, type Interpreter } from './interpreter.js';
import { managedEnvironment } from './managed-environment.js';
import type { PythonProject } from './project.js';

export interface PythonEnvironment {
  python: Interpreter;
  env: Variables;
  /** PYTHONPATH without the src folder that qc adds. */
  libraryPath: string;
}

/** Environments that the user made, in the order they are tried. */
export function existingEnvironments(project: PythonProject, env: Variables) {
  const inTree = [
    ...upFrom(project.path).map((folder) => path.posix.join(folder, '.venv')),
    path.posix.join(project.path, 'venv'),
  ];
  const { cloneOf } = project.scope;
  const isCondaBase = env.CONDA_DEFAULT_ENV === 'base';
  return [
    { place: 'the active virtualenv', folder: env.VIRTUAL_ENV },
    ...inTree.map((place) => ({
      place,
      folder: cloneOf ? path.join(cloneOf, place) : absolute(project, place),
    })),
    { place: 'the active Conda environment', folder: isCondaBase ? undefined : env.CONDA_PREFIX },
  ].map(({ place, folder }) => ({ place, python: folder ? pythonIn(folder) : null }));
}

export const existingPythons = (project: PythonProject, env: Variables) =>
  existingEnvironments(project, env).flatMap(({ python }) => python ?? []);

export function planEnvironment(
  project: PythonProject,
  env: Variables,
  mayInstall: boolean,
): EnvironmentPlan {
  const existing = existingEnvironments(project, env);
  const installer = chooseInstaller(project);
  const first = existing.find(({ python }) => python)?.place ?? 'Python on PATH';
  const args = installer.attempts[0]?.args ?? [];
  const installs = mayInstall && args.length > 1;
  return {
    summary: installs
      ? `${first} if it has the project's dependencies, else ${installer.name} installs them outside the tree (${installer.reason})`
      : `${first}; nothing is installed`,
    tried: existing.map(({ place, python }) => ({ place, found: python !== null })),
    install: installs ? [displayCommand([installer.name, ...args])] : [],
  };
}

export function prepareEnvironment(
  project: PythonProject,
  toolbox: Toolbox,
): Promise<PythonEnvironment> {
  return toolbox.once(`python environment ${project.folder}`, async () => {
    const { python, redirects = [] } =
      project.atHead === undefined
        ? await headInterpreter(project, toolbox)
        : await baseInterpreter(project, toolbox);
    const libraryPath = joinSearchPath(...redirects, toolbox.env.PYTHONPATH);
    // The tree's code must win over an installed copy, unless only that copy has the compiled parts.
    const src =
      project.layout.hasSrc && !python.hasCompiledProject
        ? path.join(project.folder, 'src')
        : undefined;
    const env = {
      PATH: joinSearchPath(python.scripts, toolbox.env.PATH),
      PYTHONPATH: joinSearchPath(src, libraryPath),
    };
    return { python, env, libraryPath };
  });
}

/** Stands for the interpreter and its packages. Null when code comes from a folder that qc does not watch. */
export async function installedPackages(
  project: PythonProject,
  toolbox: Toolbox,
): Promise<string | null> {
  const { python } = await prepareEnvironment(project, toolbox);
  const searched = joinSearchPath(toolbox.env.PYTHONPATH, toolbox.env.MYPYPATH)
    .split(path.delimiter)
    .filter(Boolean);
  const isWatched = (folder: string) =>
    [project, project.atHead].some(
      (each) => each && relativeInside(each.scope.root, path.resolve(each.folder, folder)) !== null,
    );
  return [...searched, ...python.editableFolders].every(isWatched)
    ? `${python.version} ${python.packages}`
    : null;
}

async function headInterpreter(project: PythonProject, toolbox: Toolbox) {
  const python = await chooseInterpreter(project, toolbox);
  const { cloneOf, root } = project.scope;
  const searched = toolbox.env.PYTHONPATH?.split(path.delimiter) ?? [];
  return {
    python,
    redirects: cloneOf ? redirected([...searched, ...python.importFolders], cloneOf, root) : [],
  };
}

/** In a clone, it would go on importing the user's own tree. */
const isTiedToOrigin = ({ scope }: PythonProject, python: Interpreter) =>
  scope.cloneOf !== undefined && (python.hasImportHook || python.hasCompiledProject);

/** The base borrows the head's environment when that can be kept from importing the head's code. */
async function baseInterpreter(
  project: PythonProject,
  toolbox: Toolbox,
): Promise<{ python: Interpreter; redirects?: string[] }> {
  const head = twinAtHead(project, true);
  const python = head
    ? (await prepareEnvironment(head, toolbox)).python
    : await systemPython(project, toolbox);
  const isTiedToHead =
    python.hasImportHook ||
    python.hasCompiledProject ||
    (head && offersWithheld(python.importFolders, project, head));
  if (head && !isTiedToHead && (twinAtHead(project) || !toolbox.mayInstall)) {
    noteIfAltered(project, dependenciesOf(project), dependenciesOf(head));
    return { python, redirects: redirectedToBase(python.importFolders, project, head) };
  }
  if (!toolbox.mayInstall) {
    throw new CheckError(`The base of ${project.id} needs an environment of its own`, {
      remedy: 'Set install to auto.',
    });
  }
  const own = await managedEnvironment(project, chooseInstaller(project), python, toolbox);
  return {
    python: await inspect(own, project, toolbox),
    redirects: head
      ? redirectedToBase(toolbox.env.PYTHONPATH?.split(path.delimiter) ?? [], project, head)
      : [],
  };
}

async function chooseInterpreter(project: PythonProject, toolbox: Toolbox): Promise<Interpreter> {
  const { broken, installable } = project.manifest;
  if (broken) throw unreadableManifest('pyproject.toml', project, broken);
  const installer = chooseInstaller(project);
  const candidates = existingEnvironments(project, toolbox.env);
  candidates.push(await poetryEnvironment(project, installer, toolbox));
  let lacking: Interpreter | undefined;
  for (const { place, python } of candidates) {
    const found = python && (await inspect(python, project, toolbox));
    if (!found || isTiedToOrigin(project, found)) continue;
    if (found.fits && found.unmet.length === 0) return found;
    lacking ??= found;
    const why = found.fits ? `lacks ${listSome(found.unmet)}` : `has Python ${found.version}`;
    toolbox.notify(`${project.id}: ${place} ${why}, so it was not used.`);
  }

  const system = await systemPython(project, toolbox);
  const isSetUp =
    system.hasProject || !toolbox.mayInstall || (!installable && installer.name === 'pip');
  if (system.fits && system.unmet.length === 0 && isSetUp && !isTiedToOrigin(project, system))
    return system;
  if (!toolbox.mayInstall)
    throw notInstalled(project, requireFit(lacking ?? system, project).unmet);
  const base = lacking?.fits ? lacking : system;
  return inspect(await managedEnvironment(project, installer, base, toolbox), project, toolbox);
}

/** Poetry keeps its environments in a folder of its own, which only it can name. */
async function poetryEnvironment(project: PythonProject, installer: Installer, toolbox: Toolbox) {
  const poetry = installer.name === 'poetry' && findProgram('poetry', toolbox.env);
  const place = "Poetry's environment";
  if (!poetry) return { place, python: null };
  const argv = [poetry, 'env', 'info', '--path'];
  const { code, stdout } = await toolbox.probe().run('poetry', { argv, cwd: project.folder });
  return { place, python: code === 0 ? pythonIn(stdout.trim()) : null };
}

/** A Python that can parse the project's code, without waiting for its dependencies if one is at hand. */
export async function parsingInterpreter(
  project: PythonProject,
  toolbox: Toolbox,
): Promise<Interpreter> {
  const head = twinAtHead(project, true);
  if (head) return parsingInterpreter(head, toolbox);
  for (const python of existingPythons(project, toolbox.env)) {
    const found = await inspect(python, project, toolbox);
    if (found.fits) return found;
  }
  const system = await systemPython(project, toolbox);
  return system.fits ? system : (await prepareEnvironment(project, toolbox)).python;
}
