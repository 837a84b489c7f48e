import { realpathSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { hasCode } from '../model/errors.js';

export function toPosix(file: string): string {
  return file.split(path.sep).join('/');
}

/** The path from `folder` with forward slashes, or null when it lies outside. */
export function relativeInside(folder: string, file: string): string | null {
  const relative = toPosix(path.relative(folder, file));
  const outside = relative === '..' || relative.startsWith('../') || path.isAbsolute(relative);
  return outside ? null : relative || '.';
}

/** Follows symbolic links as far as the path exists. */
export function realPath(file: string): string {
  try {
    return realpathSync.native(file);
  } catch (error) {
    const parent = path.dirname(file);
    if (!hasCode(error, 'ENOENT', 'ENOTDIR', 'ELOOP') || parent === file) throw error;
    return path.join(realPath(parent), path.basename(file));
  }
}

export function staysInside(folder: string, file: string): boolean {
  return relativeInside(realPath(folder), realPath(file)) !== null;
}

/** For repository paths, where "." is the root. */
export function isUnder(folder: string, file: string): boolean {
  return folder === '.' || file === folder || file.startsWith(`${folder}/`);
}

/** A repository folder, then each folder above it, ending with ".". */
export function upFrom(folder: string): string[] {
  return folder === '.' ? ['.'] : [folder, ...upFrom(path.posix.dirname(folder))];
}

/** The innermost of the folders that holds the file. */
export function nearestOf(folders: Pick<Set<string>, 'has'>, file: string): string | undefined {
  return upFrom(file).find((folder) => folders.has(folder));
}

/** Keeps a file name that starts with a dash from being read as a flag. */
export function asArgument(file: string): string {
  return /^[-@]/.test(file) ? `./${file}` : file;
}

/** A program of ours that runs in the project's interpreter. Sits one folder up in src/ and dist/. */
export function helperPath(name: string): string {
  return path.join(path.dirname(fileURLToPath(import.meta.url)), '..', 'helpers', name);
}

/** A file that only the build makes, whether this code runs from src/ or from dist/. */
export function builtPath(name: string): string {
  return path.join(path.dirname(fileURLToPath(import.meta.url)), '..', '..', 'dist', name);
}
