import fs from 'node:fs';
import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { noteIfAltered } from '../../kit/borrowed.js';
import type { Toolbox } from '../../kit/check.js';
import type { EnvironmentPlan } from '../../kit/ecosystem.js';
import { missingTool, programOnPath, type Program } from '../../kit/program.js';
import { absolute, hasOwn } from '../../kit/project-files.js';
import { namingOldVersions } from '../../kit/versions.js';
import { listSome } from '../../model/words.js';
import { displayCommand } from '../../system/command-line.js';
import { linkModules } from '../../system/linked-modules.js';
import { isUnder, upFrom } from '../../system/paths.js';
import { breakdown, type Runner } from '../../system/runner.js';
import { versionIn } from '../../system/text.js';
import { MEND_THE_INSTALL, notInstalled, unreadableManifest } from '../general/dependencies.js';
import { dependsOn, type NodeProject } from './package-json.js';
import { choosePackageManager, locateManager } from './package-manager.js';
import { readNodeProject, workspaceRootOf } from './project.js';
import { MANAGERS } from './toolchain.js';
import { findPackageTool, provideNodeTool, scriptPath, usesPlugAndPlay } from './tools.js';

// HUSKY=0 keeps a `prepare` script from rewiring the user's git hooks.
const INSTALL_ENV = {
  CI: 'true',
  HUSKY: '0',
  SKIP_INSTALL_SIMPLE_GIT_HOOKS: '1',
  NODE_ENV: 'development',
};

export function planEnvironment(project: NodeProject, mayInstall: boolean): EnvironmentPlan {
  const { name, reason, lockfiles, install } = choosePackageManager(project);
  const { missing } = project;
  const state = missing.length === 0 ? 'no dependency is missing' : `missing: ${listSome(missing)}`;
  return {
    summary: `${name} (${reason}); ${state}`,
    tried: lockfiles,
    install: mayInstall && missing.length > 0 ? [displayCommand([name, ...install])] : [],
  };
}

/** Makes sure that the project's dependencies are installed; one install serves a workspace. */
export async function ensureDependencies(project: NodeProject, toolbox: Toolbox): Promise<void> {
  const { broken } = project.manifest;
  if (broken) throw unreadableManifest('package.json', project, broken);
  if (await borrowsFromHead(project, toolbox)) return;
  const { missing } = project;
  if (missing.length === 0) return;
  if (!toolbox.mayInstall) throw notInstalled(project, missing);
  const cwd = absolute(project, project.workspace.path);
  await toolbox.once(`node install ${cwd}`, async () => {
    const { name, install, hasLockfile } = choosePackageManager(project);
    const manager = await locateManager(project, toolbox);
    // `npm ci` would first delete what the user has installed or linked.
    const addsToExisting =
      name === 'npm' && hasLockfile && fs.existsSync(path.join(cwd, 'node_modules'));
    const args = addsToExisting ? ['install', '--no-save', ...install.slice(1)] : install;
    const what = `Installing the dependencies of ${project.workspace.path} with ${name}`;
    const work = async (runner: Runner) => {
      const finished = await runner.run(what, {
        argv: [...manager.argv, ...args],
        cwd,
        env: { ...INSTALL_ENV, ...manager.env },
      });
      // With HUSKY=0, a `prepare` script that writes hooks fails, after all else is installed.
      const printed = finished.stdout + finished.stderr;
      if (finished.code === 0 || printed.includes("husky - can't create hook")) return;
      throw breakdown(`${what} failed with exit code ${finished.code}`, finished, MEND_THE_INSTALL);
    };
    const version = manager.version ?? (await programOnPath(name, project, toolbox))?.version;
    await namingOldVersions([{ ...MANAGERS[name], version }], toolbox, () =>
      toolbox.install(`${project.workspace.path} with ${name}`, work),
    );
  });
}

/** A copy of the base links to the head's packages, unless the change touched the dependencies. */
async function borrowsFromHead(project: NodeProject, toolbox: Toolbox): Promise<boolean> {
  const { atHead: twin } = project;
  if (!twin || (twin.family !== 'javascript' && !hasOwn(twin, 'package.json'))) return false;
  const head = readNodeProject(twin);
  await ensureDependencies(head, toolbox);
  return toolbox.once(`node borrow ${absolute(project, project.workspace.path)}`, () => {
    const dependencies = (each: NodeProject) => {
      const lock = choosePackageManager(each).lockfiles.find(({ found }) => found);
      // npm's lockfile repeats the project's own version, which is no dependency.
      const locked =
        lock &&
        each.scope
          .read(lock.place)
          ?.replace(/^(?: {2}| {4}"": \{\n(?: {6}"name".*\n)? {6})"version".*/gm, '');
      return [
        each.workspace.path === each.path || each.workspace.path,
        each.workspace.manifest.dependencies,
        locked ?? each.manifest.dependencies,
      ];
    };
    const isSame = isDeepStrictEqual(dependencies(project), dependencies(head));
    const canBorrow =
      (isSame || !toolbox.mayInstall) && !usesPlugAndPlay(head, head.workspace.path);
    if (canBorrow) noteIfAltered(project, dependencies(project), dependencies(head));
    const manifests = project.scope.files.filter(
      (file) => isUnder(project.workspace.path, file) && file.endsWith('package.json'),
    );
    const folders = new Set([
      ...upFrom(project.path),
      ...manifests
        .map((file) => path.posix.dirname(file))
        .filter((folder) => workspaceRootOf(project.scope, folder) === project.workspace.path),
    ]);
    for (const folder of canBorrow ? folders : []) {
      // The change may have moved the project.
      const atHead = isUnder(project.path, folder)
        ? path.posix.join(head.path, path.posix.relative(project.path, folder))
        : folder;
      const from = path.join(absolute(head, atHead), 'node_modules');
      const to = path.join(absolute(project, folder), 'node_modules');
      if (fs.existsSync(from) && !fs.existsSync(to))
        linkModules(from, to, head.scope.root, project.scope.root);
    }
    return Promise.resolve(canBorrow);
  });
}

export interface Wanted {
  packageName: string;
  bin: string;
  /** The version to provide when the project has none. */
  pin?: string;
}

/** The project's own copy of a tool, if it has one. */
export async function ownTool(
  project: NodeProject,
  { packageName, bin }: Wanted,
  toolbox: Toolbox,
): Promise<Program | null> {
  await ensureDependencies(project, toolbox);
  if (!usesPlugAndPlay(project, project.workspace.path)) {
    const tool = findPackageTool(project, packageName, bin, toolbox);
    return tool && { ...tool, env: { PATH: scriptPath(project, toolbox) } };
  }
  if (!dependsOn(project, packageName)) return null;
  const yarn = await locateManager(project, toolbox);
  const level = packageName in project.manifest.dependencies ? [] : ['--top-level'];
  const argv = [...yarn.argv, 'run', '--binaries-only', ...level, bin];
  const { stdout } = await toolbox
    .probe()
    .run(bin, { argv: [...argv, '--version'], cwd: project.folder, env: yarn.env });
  return { argv, env: yarn.env, version: versionIn(stdout) };
}

export async function locateTool(
  project: NodeProject,
  wanted: Wanted,
  toolbox: Toolbox,
): Promise<Program> {
  const { packageName, bin, pin } = wanted;
  const own = await ownTool(project, wanted, toolbox);
  if (own) return own;
  if (pin && toolbox.mayInstall) return provideNodeTool(bin, { [packageName]: pin }, toolbox);
  const onPath = await programOnPath(bin, project, toolbox);
  if (onPath) return onPath;
  throw missingTool(
    packageName,
    `Add ${packageName} to the project's devDependencies${pin ? ', or set install to auto' : ''}.`,
  );
}

/** What to put before a command so that it finds the dependencies, which under Plug'n'Play only Yarn can. */
export async function resolvingLauncher(project: NodeProject, toolbox: Toolbox): Promise<string[]> {
  await ensureDependencies(project, toolbox);
  return usesPlugAndPlay(project, project.workspace.path)
    ? [...(await locateManager(project, toolbox)).argv, 'exec']
    : [];
}
