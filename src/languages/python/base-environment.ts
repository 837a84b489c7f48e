import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { relativeInside } from '../../system/paths.js';
import { findUp } from '../project-files.js';
import { readPythonProject, type PythonProject } from './project.js';

/** For a copy of the base: the same project at the head, if both have the same dependencies. */
export function twinAtHead(project: PythonProject, evenIfChanged = false): PythonProject | null {
  if (project.atHead?.language !== 'python') return null;
  const head = readPythonProject(project.atHead);
  const dependencies = (each: PythonProject) => {
    const lock = findUp(each, ['uv.lock', 'poetry.lock', 'pdm.lock', 'environment.yml']);
    // The project's own version is in uv's lockfile too, and is no dependency.
    const locked =
      lock &&
      each.scope.read(lock)?.replace(/^version = .*\n(?=source = \{ (editable|virtual))/gm, '');
    return [each.manifest.sets.filter(({ purpose }) => purpose !== 'other'), locked];
  };
  return evenIfChanged || isDeepStrictEqual(dependencies(project), dependencies(head))
    ? head
    : null;
}

/** Search paths that lead into the head's tree, pointed at the same folders of the base. */
export function redirectedToBase(
  folders: string[],
  project: PythonProject,
  head: PythonProject,
): string[] {
  const absolute = folders.filter(Boolean).map((folder) => path.resolve(head.folder, folder));
  return [head.scope.root, head.scope.cloneOf].flatMap((root) =>
    root ? redirected(absolute, root, project.scope.root) : [],
  );
}

/** Those of the absolute folders that lie in one tree, at their place in another. */
export function redirected(folders: string[], from: string, to: string): string[] {
  return folders.flatMap((folder) => {
    const inside = path.isAbsolute(folder) ? relativeInside(from, folder) : null;
    return inside === null ? [] : path.join(to, inside);
  });
}
