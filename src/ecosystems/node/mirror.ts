import { linkModules } from '../../system/linked-modules.js';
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
