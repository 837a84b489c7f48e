import path from 'node:path';
import { isToolConfig } from '../declared/tool-configs.js';
import { ECOSYSTEMS } from '../ecosystems/registry.js';
import type { Project } from '../kit/check.js';
import type { Links } from '../kit/ecosystem.js';
import { readOwn } from '../kit/project-files.js';
import { groupBy } from '../model/groups.js';
import { isUnder, nearestOf } from '../system/paths.js';

function pathsInManifests(project: Project): string[] {
  const isHolder = (file: string) =>
    ECOSYSTEMS.some(({ manifests }) => manifests.test(file)) || isToolConfig(file);
  return project.files
    .filter((file) => !file.includes('/') && isHolder(file))
    .flatMap((file) => readOwn(project, file)?.match(/(\.\.\/)+[\w@./-]+/g) ?? [])
    .map((relative) => path.posix.join(project.path, relative).replace(/\/$/, ''));
}

async function linksOf(project: Project): Promise<Required<Links>> {
  const all = await Promise.all(
    ECOSYSTEMS.map(async (each) => (await each.links?.(project)) ?? {}),
  );
  const joined = (key: keyof Links) =>
    all.flatMap((links) => links[key] ?? []).filter((name) => name !== null);
  return {
    offers: joined('offers'),
    shares: joined('shares'),
    needs: joined('needs'),
    places: joined('places'),
  };
}

/** For each project, the others that its manifests, its tools' configs or its imports name. */
export async function dependencyGraph(
  projects: readonly Project[],
): Promise<Map<Project, Set<Project>>> {
  if (projects.length < 2) return new Map(projects.map((project) => [project, new Set()]));
  const linked = await Promise.all(
    projects.map(async (project) => ({ project, ...(await linksOf(project)) })),
  );
  const offered = linked.flatMap(({ project, offers, shares }) =>
    [...new Set([...offers, ...shares])].map((name) => ({ name, project })),
  );
  const [byName, byFolder] = [
    groupBy(offered, ({ name }) => name),
    groupBy(projects, (project) => project.path),
  ];
  const holders = (place: string) =>
    place.startsWith('..') ? [] : (byFolder.get(nearestOf(byFolder, place) ?? '') ?? []);
  return new Map(
    linked.map(({ project, offers, needs, places }) => {
      const byOwnName = [...new Set(needs)].flatMap((name) =>
        offers.includes(name) ? [] : (byName.get(name) ?? []),
      );
      const needed = [
        ...byOwnName.map((offer) => offer.project),
        // A manifest that points at a shared config does not depend on the code beside that.
        ...pathsInManifests(project)
          .flatMap(holders)
          .filter((other) => !isUnder(other.path, project.path)),
        ...[...new Set(places)].flatMap(holders),
      ];
      return [project, new Set(needed.filter((other) => other.path !== project.path))];
    }),
  );
}
