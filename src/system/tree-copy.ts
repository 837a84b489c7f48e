import fs from 'node:fs';
import path from 'node:path';
import { hasCode } from '../model/errors.js';
import { makeLink } from './links.js';
import { relativeInside } from './paths.js';

const NOT_COPIED = /^(\.git|\.tox|\.nox|__pycache__|\.(mypy|ruff|pytest)_cache|\.next|\.turbo)$/;

/** A virtual environment, or a cache such as cargo's target folder. */
export const isToolFolder = (folder: string) =>
  ['pyvenv.cfg', 'CACHEDIR.TAG'].some((mark) => fs.existsSync(path.join(folder, mark)));

interface Copying {
  /** Default: every file. */
  wants?: (name: string, file: string) => boolean;
  /** Stands in for an unwanted file, and for a link that leads out. Default: they are left out. */
  others?: (from: string, to: string) => void;
  /** Puts the installed packages in place. Default: they are left out. */
  packages?: (from: string, to: string) => void;
}

/** Copies a folder, ignored files too, for a tool that writes beside its input. */
export function copyTree(
  root: string,
  target: string,
  { wants = () => true, others, packages }: Copying = {},
): void {
  const copyEntry = (entry: fs.Dirent, source: string, destination: string) => {
    if (entry.name === 'node_modules') packages?.(source, destination);
    else if (NOT_COPIED.test(entry.name)) return;
    else if (entry.isDirectory()) {
      if (!isToolFolder(source) && relativeInside(source, target) === null)
        copy(source, destination);
    } else if (entry.isFile()) {
      if (wants(entry.name, source))
        fs.copyFileSync(source, destination, fs.constants.COPYFILE_FICLONE);
      else others?.(source, destination);
    } else if (entry.isSymbolicLink()) {
      const linked = path.resolve(path.dirname(source), fs.readlinkSync(source));
      const inside = relativeInside(root, linked);
      if (inside === null) others?.(source, destination);
      else makeLink(path.join(target, inside), destination, source);
    }
  };
  const copy = (from: string, to: string) => {
    fs.mkdirSync(to, { recursive: true });
    for (const entry of fs.readdirSync(from, { withFileTypes: true })) {
      try {
        copyEntry(entry, path.join(from, entry.name), path.join(to, entry.name));
      } catch (error) {
        // Tests that run meanwhile make and remove files. What we cannot read, no tool can.
        if (!hasCode(error, 'ENOENT', 'EACCES')) throw error;
      }
    }
  };
  copy(root, target);
}
