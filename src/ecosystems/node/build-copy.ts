import fs from 'node:fs';
import path from 'node:path';
import type { CheckContext } from '../../kit/check.js';
import { cloneModules, linkModules } from '../../system/linked-modules.js';
import { realPath, relativeInside } from '../../system/paths.js';
import type { Finished } from '../../system/runner.js';
import { copyTree } from '../../system/tree-copy.js';
import { ensureDependencies } from './environment.js';
import { exportedFiles, locateOffered } from './package-files.js';
import { dependsOn, readPackageJson, type NodeProject } from './package-json.js';
import { locateManager } from './package-manager.js';
import { findPackage } from './tools.js';

export interface Build {
  /** The copy's root. */
  root: string;
  /** The folder, from the root, whose build ended this way: the project, or a package it needs. */
  path: string;
  finished: Finished;
  /** When the build began, by the clock of the file system. */
  startedAt: number;
}

const BUILD_ENV = {
  NO_COLOR: '1',
  NEXT_TELEMETRY_DISABLED: '1',
  NUXT_TELEMETRY_DISABLED: '1',
  ASTRO_TELEMETRY_DISABLED: '1',
  GIT_OPTIONAL_LOCKS: '0',
  // pnpm would take the linked packages for a broken install, and make a new one.
  npm_config_verify_deps_before_run: 'false',
  pnpm_config_verify_deps_before_run: 'false',
};

/** One copy of the repository serves all builds of a workspace. */
async function copyOf(project: NodeProject, { toolbox }: CheckContext): Promise<string> {
  await ensureDependencies(project, toolbox);
  const { root } = project.scope;
  const provide = dependsOn(project, 'next') ? cloneModules : linkModules;
  const holder = await toolbox.throwawayCache.obtain({
    name: 'build',
    key: [root, project.workspace.path, provide === cloneModules],
    build(folder) {
      const copy = path.join(folder, path.basename(root));
      copyTree(root, copy, { packages: (from, to) => provide(from, to, root, copy) });
      // Builds ask git for the version.
      const git = path.join(root, '.git');
      const stat = fs.statSync(git, { throwIfNoEntry: false });
      if (stat)
        fs.writeFileSync(
          path.join(copy, '.git'),
          stat.isFile() ? fs.readFileSync(git) : `gitdir: ${git}\n`,
        );
      return Promise.resolve();
    },
  });
  return path.join(holder, path.basename(root));
}

/** The workspace's packages that a folder needs and that are not built, each after its own. */
function unbuiltMembers(project: NodeProject, folder: string, seen = new Set([folder])): string[] {
  const { scope } = project;
  return Object.keys(readPackageJson(scope, folder).dependencies).flatMap((name) => {
    const installed = findPackage({ ...project, path: folder }, name);
    const member = installed && relativeInside(scope.root, realPath(installed));
    if (!member || member.includes('node_modules') || seen.has(member)) return [];
    seen.add(member);
    const manifest = readPackageJson(scope, member);
    const isUnbuilt =
      manifest.scripts.build &&
      exportedFiles(manifest).some(
        ({ file }) => !locateOffered(path.join(scope.root, member), file),
      );
    return [...unbuiltMembers(project, member, seen), ...(isUnbuilt ? [member] : [])];
  });
}

/** Builds the project outside the tree: with its build script, or else with `argv`. */
export async function buildInCopy(
  project: NodeProject,
  context: CheckContext,
  argv?: string[],
): Promise<Build> {
  const { toolbox, runner } = context;
  const root = await copyOf(project, context);
  const manager = await locateManager(project, toolbox);
  // With CI set, Create React App fails on lint warnings.
  const env = {
    ...BUILD_ENV,
    CI: dependsOn(project, 'react-scripts') ? 'false' : 'true',
    ...manager.env,
  };
  const build = (folder: string, command = [...manager.argv, 'run', 'build']) =>
    toolbox.once(`build ${path.join(root, folder)}`, async () => {
      const startedAt = fs.statSync(fs.mkdtempSync(path.join(context.scratch, 'start-'))).mtimeMs;
      const finished = await runner.run('The build', {
        argv: command,
        cwd: path.join(root, folder),
        env,
      });
      return { root, path: folder, finished, startedAt };
    });
  for (const member of unbuiltMembers(project, project.path)) {
    const built = await build(member);
    if (built.finished.code !== 0) return built;
  }
  return build(project.path, argv);
}
