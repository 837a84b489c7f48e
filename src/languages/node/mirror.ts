import fs from 'node:fs';
import path from 'node:path';
import { realPath, relativeInside } from '../../system/paths.js';

const COMPILER_INPUT = /\.([cm]?[jt]sx?|jsonc?|vue|svelte|astro)$/;
const NOT_MIRRORED = /^(\.git|\.venv|venv|target|\.tox|\.yarn)$/;

/**
 * Copies what the compiler reads, so that `tsc --build` can write its outputs without touching the
 * tree. Installed packages are linked; links to the workspace's own packages lead to their copies.
 */
export function mirrorTree(root: string, target: string): void {
  const linkPackages = (from: string, to: string) => {
    fs.mkdirSync(to, { recursive: true });
    for (const entry of fs.readdirSync(from, { withFileTypes: true })) {
      const source = path.join(from, entry.name);
      if (entry.isFile()) continue;
      if (entry.name.startsWith('@') && entry.isDirectory()) {
        linkPackages(source, path.join(to, entry.name));
        continue;
      }
      const inside = relativeInside(root, realPath(source));
      const isMember = inside !== null && !inside.split('/').includes('node_modules');
      fs.symlinkSync(
        isMember ? path.join(target, inside) : source,
        path.join(to, entry.name),
        'junction',
      );
    }
  };
  const copy = (from: string, to: string) => {
    fs.mkdirSync(to, { recursive: true });
    for (const entry of fs.readdirSync(from, { withFileTypes: true })) {
      const [source, destination] = [path.join(from, entry.name), path.join(to, entry.name)];
      if (entry.name === 'node_modules') linkPackages(source, destination);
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
