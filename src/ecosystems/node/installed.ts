import fs from 'node:fs';
import path from 'node:path';
import type { Project, Toolbox } from '../../kit/check.js';
import { absolute } from '../../kit/project-files.js';
import { readText } from '../../system/files.js';
import { realPath, relativeInside } from '../../system/paths.js';
import { digest } from '../../system/tool-cache.js';
import { dependencyNames, type NodeProject } from './package-json.js';
import { findPackage, nodeProgram } from './tools.js';

/** Where each package manager records what it installed. */
const RECORDS = ['.package-lock.json', '.pnpm/lock.yaml', '.yarn-state.yml', '.yarn-integrity'];

/** Stands for Node and the installed packages. Null when one is linked to a folder that qc does not watch. */
export function installedPackages(project: NodeProject, toolbox: Toolbox): string | null {
  const names = dependencyNames(project);
  const folders = names.flatMap((name) => findPackage(project, name) ?? []).map(realPath);
  const isUnwatched = (folder: string) =>
    !/[\\/]node_modules[\\/]/.test(folder) && relativeInside(project.scope.root, folder) === null;
  if (folders.some(isUnwatched)) return null;
  const recordsOf = (each: Project) =>
    RECORDS.map((name) =>
      readText(path.join(absolute(each, project.workspace.path), 'node_modules', name)),
    );
  // A copy of the base that borrows the head's packages has only some of its records.
  const records = recordsOf(project).map(
    (text, index) => text ?? (project.atHead ? recordsOf(project.atHead)[index] : null),
  );
  return digest(
    // Asking Node for its version would cost a process; its size changes with every release.
    fs.statSync(nodeProgram(toolbox)).size,
    records,
    folders.map((folder) => readText(path.join(folder, 'package.json'))),
  );
}
