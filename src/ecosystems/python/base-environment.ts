import fs from 'node:fs';
import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { findUp } from '../../kit/project-files.js';
import { isPython } from '../../syntax/endings.js';
import { relativeInside } from '../../system/paths.js';
import { readPythonProject, type PythonProject } from './project.js';

export function dependenciesOf(project: PythonProject): unknown {
  const lock = findUp(project, ['uv.lock', 'poetry.lock', 'pdm.lock', 'environment.yml']);
  // The project's own version is in uv's lockfile too, and is no dependency.
  const locked =
    lock &&
    project.scope
      .read(lock)
      ?.replace(/^version = .*\n(?=source = \{ (editable|virtual))|^content.hash = .*/gm, '');
  return [project.manifest.sets.filter(({ purpose }) => purpose !== 'other'), locked];
}

/** For a copy of the base: the same project at the head, if both have the same dependencies. */
export function twinAtHead(project: PythonProject, evenIfChanged = false): PythonProject | null {
  if (project.atHead?.language !== 'python') return null;
  const head = readPythonProject(project.atHead);
  return evenIfChanged || isDeepStrictEqual(dependenciesOf(project), dependenciesOf(head))
    ? head
    : null;
}

/** Whether an editable install would still offer the base an untracked module that its copy was denied. */
export function offersWithheld(folders: string[], project: PythonProject, head: PythonProject) {
  return folders.some((folder) => {
    const place = relativeInside(head.scope.root, path.resolve(head.folder, folder));
    const offers = (inner: string): boolean => {
      const absolute = path.join(head.scope.root, inner);
      const stat = fs.statSync(absolute, { throwIfNoEntry: false });
      if (head.scope.has(inner) || head.scope.isForeign(inner)) return false;
      const isInCopy = fs.existsSync(path.join(project.scope.root, inner));
      if (!stat?.isDirectory()) return isPython(inner) && !isInCopy;
      const names = fs.readdirSync(absolute);
      if (!isInCopy) return head.scope.below(inner).length === 0 && names.some(isPython);
      // Only a namespace is looked for along the whole path.
      return (
        (inner === place || !names.includes('__init__.py')) &&
        names.some((name) => /^\w+(\.py)?$/.test(name) && offers(path.posix.join(inner, name)))
      );
    };
    return place !== null && offers(place);
  });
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
