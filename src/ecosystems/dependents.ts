import path from 'node:path';
import { asString, asTable } from '../formats/json.js';
import { groupBy } from '../model/groups.js';
import { isUnder, nearestOf } from '../system/paths.js';
import type { Project } from '../kit/check.js';
import { importedNames, importedPaths } from './imported.js';
import { readPackageJson } from './node/project.js';
import { readOwn } from '../kit/project-files.js';
import { readLayout } from './python/layout.js';
import { readManifest } from './python/manifest.js';
import { requirementName } from './python/requirements.js';

const PATH_HOLDERS =
  /^(package\.json|tsconfig[\w.-]*\.json|pyproject\.toml|requirements[\w.-]*\.txt|Cargo\.toml|go\.mod|\.?mypy\.ini|pyrightconfig\.json)$/;

interface Names {
  /** By which other projects can ask for this one. */
  offers: (string | null)[];
  /** Python namespaces, which other projects may fill too. */
  shares?: string[];
  /** What its manifests ask for. */
  needs: (string | null)[];
}

function namesOf(project: Project): Names {
  if (project.language === 'python') {
    const manifest = readManifest(project);
    const { targets } = readLayout(project, manifest);
    const asImport = (name: string) => `import ${name}`;
    return {
      offers: [manifest.name, ...targets.map((target) => asImport(path.posix.parse(target).name))],
      shares: targets
        .flatMap((target) => /^(?:src\/|(?!src\/))(\w+)\//.exec(target)?.[1] ?? [])
        .map(asImport),
      needs: manifest.sets.flatMap(({ requirements }) => requirements.map(requirementName)),
    };
  }
  if (project.language === 'go')
    return {
      offers: [/^module\s+"?([^\s"]+)/m.exec(readOwn(project, 'go.mod') ?? '')?.[1] ?? null],
      needs: [],
    };
  const { fields, dependencies } = readPackageJson(project.scope, project.path);
  const needs = Object.keys({
    ...dependencies,
    ...asTable(fields.peerDependencies),
    ...asTable(fields.optionalDependencies),
  });
  return { offers: [asString(fields.name)], needs };
}

function pathsInManifests(project: Project): string[] {
  return project.files
    .filter((file) => PATH_HOLDERS.test(file))
    .flatMap((file) => readOwn(project, file)?.match(/(\.\.\/)+[\w@./-]+/g) ?? [])
    .map((relative) => path.posix.join(project.path, relative).replace(/\/$/, ''));
}

/** For each project, the others that its manifests or its imports name. */
export function dependencyGraph(projects: readonly Project[]): Map<Project, Set<Project>> {
  if (projects.length < 2) return new Map(projects.map((project) => [project, new Set()]));
  const names = new Map(projects.map((project) => [project, namesOf(project)]));
  const offers = [...names].flatMap(([project, { offers: own, shares = [] }]) =>
    [...new Set([...own, ...shares])].flatMap((name) => (name ? { name, project } : [])),
  );
  const [byName, byFolder] = [
    groupBy(offers, ({ name }) => name),
    groupBy(projects, (project) => project.path),
  ];
  const holders = (place: string) =>
    place.startsWith('..') ? [] : (byFolder.get(nearestOf(byFolder, place) ?? '') ?? []);
  return new Map(
    projects.map((project) => {
      const { offers: own = [], needs = [] } = names.get(project) ?? {};
      const imported = importedNames(project);
      const byOwnName = [...needs, ...imported].flatMap((name) =>
        name && !own.includes(name) ? (byName.get(name) ?? []) : [],
      );
      const needed = [
        ...byOwnName.map((offer) => offer.project),
        // A manifest that points at a shared config does not depend on the code beside that.
        ...pathsInManifests(project)
          .flatMap(holders)
          .filter((other) => !isUnder(other.path, project.path)),
        ...importedPaths(project, imported).flatMap(holders),
      ];
      return [project, new Set(needed.filter((other) => other.path !== project.path))];
    }),
  );
}
