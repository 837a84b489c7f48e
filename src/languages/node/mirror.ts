import fs from 'node:fs';
import path from 'node:path';
import { linkModules } from '../../system/linked-modules.js';
import { relativeInside } from '../../system/paths.js';

const COMPILER_INPUT = /\.([cm]?[jt]sx?|jsonc?|vue|svelte|astro)$/;
const NOT_MIRRORED = /^(\.git|\.venv|venv|target|\.tox|\.yarn)$/;

/**
 * Copies what the compiler reads, so that `tsc --build` can write its outputs without touching the
 * tree. Installed packages are linked; links to the workspace's own packages lead to their copies.
 */
export function mirrorTree(root: string, target: string): void {
  const copy = (from: string, to: string) => {
    fs.mkdirSync(to, { recursive: true });
    for (const entry of fs.readdirSync(from, { withFileTypes: true })) {
      const [source, destination] = [path.join(from, entry.name), path.join(to, entry.name)];
      if (entry.name === 'node_modules') linkModules(source, destination, root, target);
      else if (
        entry.isDirectory() &&
        !NOT_MIRRORED.test(entry.name) &&
        relativeInside(source, target) === null
      )
        copy(source, destination);
      else if (entry.isFile() && COMPILER_INPUT.test(entry.name))
        fs.copyFileSync(source, destination, fs.constants.COPYFILE_FICLONE);
    }
  };
  copy(root, target);
}
