import path from 'node:path';
import { upFrom } from '../system/paths.js';
import type { Project } from './check.js';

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
