import path from 'node:path';
import type { Scope } from '../scope/scope.js';
import { upFrom } from '../system/paths.js';
import type { Runner } from '../system/runner.js';
import type { Project } from './check.js';
import { readSource } from './source-text.js';

type Located = Pick<Project, 'path' | 'scope'>;

export function readOwn(project: Located, file: string): string | null {
  return project.scope.read(path.posix.join(project.path, file));
}

export function hasOwn(project: Located, file: string): boolean {
  return project.scope.has(path.posix.join(project.path, file));
}

/** The nearest accepted file, from the project up to the repository root; as a repository path. */
export function findUp(
  project: Located,
  names: readonly string[],
  accept: (text: string, name: string) => boolean = () => true,
): string | null {
  for (const folder of upFrom(project.path)) {
    for (const name of names) {
      const file = path.posix.join(folder, name);
      const text = project.scope.read(file);
      if (text !== null && accept(text, name)) return file;
    }
  }
  return null;
}

export function absolute(project: Located, repositoryPath: string): string {
  return path.join(project.scope.root, repositoryPath);
}

/** In a copy of the base or a workstream's clone. No later run has that folder, so nothing is cached for it. */
export const isInCopy = ({ atHead, scope }: Project) =>
  atHead !== undefined || scope.cloneOf !== undefined;

/** Of the files, those that file-level checks look at: all, or under changed-only the changed ones. */
export function inFocus<File extends string>({ focus }: Project, files: readonly File[]): File[] {
  return files.filter((file) => !focus || focus.files.has(file));
}

/** The files in a folder of the repository, from that folder. */
export function filesBelow(scope: Scope, folder: string): string[] {
  const start = folder === '.' ? 0 : folder.length + 1;
  return scope.below(folder).map((file) => file.slice(start));
}

/** The matches of a pattern in each of the project's sources that `isWanted`. */
export function matchesIn(project: Project, isWanted: (file: string) => boolean, pattern: RegExp) {
  return project.sources.filter(isWanted).flatMap((file) =>
    [...(readSource(project, file) ?? '').matchAll(pattern)].map(([, ...groups]) => ({
      file,
      groups,
    })),
  );
}

/** A package is asked for by any start of a path into it. */
export const withStarts = (name: string) => (name.startsWith('/') ? [] : upFrom(name).slice(0, -1));

/** Works through files in our own process. Between two, other checks go on and the time limit holds. */
export async function fromEach<T>(
  files: readonly string[],
  runner: Runner,
  activity: string,
  work: (file: string) => T | T[] | Promise<T | T[]>,
): Promise<T[]> {
  const results: (T | T[])[] = [];
  for (const file of files) {
    results.push(await work(file));
    await runner.checkpoint(activity);
  }
  return results.flatMap((result) => result);
}
