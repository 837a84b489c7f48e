import type { Plan } from '../../engine/plan.js';
import type { Observation } from '../../model/outcome.js';
import { essence } from '../../model/sameness.js';
import { nearestOf } from '../../system/paths.js';
import type { Diff } from '../diff/diff.js';

const SHORTEST_MOVED_LINE = 4;

/**
 * For a run on some of the projects: the files of the other projects' base that code has moved here
 * from, and whether a finding there is one that may have come along.
 */
export function movedHere({ projects, allProjects }: Plan, diff: Diff) {
  const foldersOf = (some: Plan['projects']) => new Set(some.map(({ project }) => project.path));
  const [chosen, all] = [foldersOf(projects), foldersOf(allProjects)];
  const isHere = (file: string | null) => file !== null && chosen.has(nearestOf(all, file) ?? '');
  const added = new Set(
    diff.files
      .filter(({ path }) => isHere(path))
      .flatMap(({ hunks }) => hunks.flatMap((hunk) => hunk.added.map(essence))),
  );
  const hasArrived = (text: string) =>
    essence(text).length >= SHORTEST_MOVED_LINE && added.has(essence(text));
  const files = new Set(
    diff.files.flatMap(({ oldPath, path, hunks }) =>
      oldPath &&
      !isHere(oldPath) &&
      (isHere(path) || hunks.some(({ removed }) => removed.some(hasArrived)))
        ? oldPath
        : [],
    ),
  );
  return {
    files: [...files],
    mayHaveMoved: ({ path, line }: Observation) =>
      path !== null &&
      files.has(path) &&
      (isHere(diff.headPath(path)) || diff.headLine(path, line ?? 1) === null),
  };
}
