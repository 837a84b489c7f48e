import type { Project } from './check.js';

/** Of the files, those that file-level checks look at: all, or under changed-only the changed ones. */
export function inFocus<File extends string>({ focus }: Project, files: readonly File[]): File[] {
  return files.filter((file) => !focus || focus.files.has(file));
}
