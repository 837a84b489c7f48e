import { createHash } from 'node:crypto';
import { ecosystemOf, familyOf } from '../../ecosystems/registry.js';
import type { Project } from '../../kit/check.js';
import { groupBy } from '../../model/groups.js';
import { isProse } from '../../scope/classify.js';
import { readerOf } from '../../syntax/endings.js';
import { isUnder, nearestOf } from '../../system/paths.js';
import type { Job } from '../job.js';
import type { Plan } from '../plan.js';
import { contentMarks, LINK } from './contents.js';

const NO_PROJECT = '';

/** A digest of every file that can change what a static check finds in a project. */
export type Inputs = (job: Job) => string;

export async function readInputs({ scope, allProjects }: Plan): Promise<Inputs> {
  const projects = allProjects.map(({ project }) => project);
  const folders = new Set(projects.map((project) => project.path));
  const holderOf = (file: string) => nearestOf(folders, file) ?? NO_PROJECT;
  const marks = [...(await contentMarks(scope))].sort(([a], [b]) => (a < b ? -1 : 1));
  const byHolder = groupBy(marks, ([file]) => holderOf(file));
  const graph =
    projects.length > 1 ? await (await import('../dependents.js')).dependencyGraph(projects) : null;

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
  return ({ project, check: { facts, seesAcrossFiles } }) => {
    // A tool of any project reads files of any language, and may follow them anywhere.
    const extent = !facts?.anyProject ? 'language' : seesAcrossFiles ? 'repository' : 'project';
    const key = extent === 'repository' ? extent : `${extent} ${project.id}`;
    if (!known.has(key)) {
      const hash = createHash('sha256');
      for (const holder of [...(extent === 'repository' ? byHolder.keys() : reach(project))].sort())
        for (const [file, mark] of byHolder.get(holder) ?? [])
          if (extent !== 'language' || mayBeRead(file, project, holder === project.path))
            hash.update(`${file}\0${mark}\0`);
      known.set(key, hash.digest('hex'));
    }
    return known.get(key) as string;
  };
}

/** By the tools of the project's own language. */
function mayBeRead(file: string, project: Project, isOwn: boolean): boolean {
  const [limit, reader] = [ecosystemOf(project)?.readsOnlyItsOwn, readerOf(file)];
  if (!limit) return true;
  return reader
    ? reader === project.family
    : !isProse(file) || (isOwn && limit === 'code and prose');
}
