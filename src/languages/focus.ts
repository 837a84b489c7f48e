import type { Project } from './check.js';

/** Of the files, those that file-level checks look at: all, or under changed-only the changed ones. */
export function inFocus<File extends string>({ focus }: Project, files: readonly File[]): File[] {
  return files.filter((file) => !focus || focus.files.has(file));
}

/** The changed files, if they are all that changed and a runner can follow each to its tests. */
export function traceableChanges(
  { focus }: Project,
  canTrace: (file: string) => boolean,
): string[] | null {
  const files = focus?.narrowsTests
    ? [...focus.files].filter((file) => !/\.(md|rst)$/i.test(file))
    : [];
  return files.length > 0 && files.length <= 100 && files.every(canTrace) ? files : null;
}
