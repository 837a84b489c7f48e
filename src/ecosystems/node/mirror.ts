import path from 'node:path';
import type { Project } from '../../kit/check.js';
import type { Observation } from '../../model/outcome.js';
import { linkModules } from '../../system/linked-modules.js';
import { relativeInside } from '../../system/paths.js';
import { copyTree } from '../../system/tree-copy.js';

const COMPILER_INPUT = /\.([cm]?[jt]sx?|jsonc?|vue|svelte|astro)$/;

/**
 * Copies what the compiler reads, so that `tsc --build` can write its outputs without touching the
 * tree. Installed packages are linked; links to the workspace's own packages lead to their copies.
 */
export function mirrorTree(root: string, target: string): void {
  copyTree(root, target, {
    wants: (name) => COMPILER_INPUT.test(name),
    packages: (from, to) => linkModules(from, to, root, target),
  });
}

/** A finding of a compiler that ran in the copy, in terms of the user's tree. */
export function outOfMirror(found: Observation, mirror: string, project: Project): Observation {
  const inside = found.path && relativeInside(mirror, path.resolve(project.folder, found.path));
  return {
    ...found,
    path: inside ? path.join(project.scope.root, inside) : found.path,
    message: found.message.replaceAll(mirror, project.scope.root),
  };
}
