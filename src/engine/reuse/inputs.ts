import { createHash } from 'node:crypto';
import type { Project } from '../../kit/check.js';
import { groupBy } from '../../model/groups.js';
import { isProse } from '../../scope/classify.js';
import { readerOf } from '../../syntax/endings.js';
import { isUnder, nearestOf } from '../../system/paths.js';
import { familyOf } from '../../ecosystems/registry.js';
import type { Plan } from '../plan.js';
import { contentMarks, LINK } from './contents.js';

/** Their tools read no prose and no code of another language. A build script may read anything. */
const READS_ITS_OWN = ['python', 'javascript', 'gdscript'];
const NO_PROJECT = '';

/** A digest of every file that can change what a project's linters and type checkers find. */
export type Inputs = (project: Project) => string;

export async function readInputs({ scope, allProjects }: Plan): Promise<Inputs> {
  const projects = allProjects.map(({ project }) => project);
  const folders = new Set(projects.map((project) => project.path));
  const holderOf = (file: string) => nearestOf(folders, file) ?? NO_PROJECT;
  const marks = [...(await contentMarks(scope))].sort(([a], [b]) => (a < b ? -1 : 1));
  const byHolder = groupBy(marks, ([file]) => holderOf(file));
  const graph =
    projects.length > 1
      ? (await import('../../ecosystems/dependents.js')).dependencyGraph(projects)
      : null;

  /** Those around it hold its configs, and those inside it may be within its tools' reach. */
  function reach(project: Project): Set<string> {
    const reached = new Set(
      projects.filter(
        (other) =>
          isUnder(other.path, project.path) ||
          (isUnder(project.path, other.path) && familyOf(other) === familyOf(project)),
      ),
    );
    for (const each of reached) {
      const targets = (byHolder.get(each.path) ?? []).flatMap(([, mark]) =>
        mark.startsWith(LINK) ? mark.slice(LINK.length) : [],
      );
      const linked = projects.filter((other) =>
        targets.some((target) => isUnder(target, other.path) || holderOf(target) === other.path),
      );
      for (const other of [...(graph?.get(each) ?? []), ...linked]) reached.add(other);
    }
    return new Set([NO_PROJECT, ...[...reached].map((each) => each.path)]);
  }

  const known = new Map<string, string>();
  return (project) => {
    const family = familyOf(project);
    const hash = createHash('sha256');
    for (const holder of known.has(project.id) ? [] : [...reach(project)].sort()) {
      // ESLint can lint Markdown.
      const readsProse = family === 'javascript' && holder === project.path;
      for (const [file, mark] of byHolder.get(holder) ?? []) {
        const reader = readerOf(file);
        const isUnread = reader ? reader !== family : !readsProse && isProse(file);
        if (!isUnread || !READS_ITS_OWN.includes(family)) hash.update(`${file}\0${mark}\0`);
      }
    }
    if (!known.has(project.id)) known.set(project.id, hash.digest('hex'));
    return known.get(project.id) as string;
  };
}
