import path from 'node:path';
import { asString, asTable } from '../formats/json.js';
import { isUnder } from '../system/paths.js';
import type { Project } from './check.js';
import { readPackageJson } from './node/project.js';
import { readOwn } from './project-files.js';
import { readManifest } from './python/manifest.js';
import { requirementName } from './python/requirements.js';

const PATH_HOLDERS =
  /^(package\.json|tsconfig[\w.-]*\.json|pyproject\.toml|requirements[\w.-]*\.txt|Cargo\.toml|go\.mod)$/;

interface Links {
  name: string | null;
  /** Names of the packages it depends on. */
  needs: Set<string | null>;
  /** Places outside its folder that its manifests point to. */
  paths: string[];
}

const known = new WeakMap<Project, Links>();

function readLinks(project: Project): Links {
  const paths = project.files
    .filter((file) => PATH_HOLDERS.test(file))
    .flatMap((file) => readOwn(project, file)?.match(/(\.\.\/)+[\w@./-]+/g) ?? [])
    .map((relative) => path.posix.join(project.path, relative));
  if (project.language === 'python') {
    const { name, sets } = readManifest(project);
    return {
      name,
      paths,
      needs: new Set(sets.flatMap(({ requirements }) => requirements.map(requirementName))),
    };
  }
  const { fields, dependencies } = readPackageJson(project.scope, project.path);
  const names = Object.keys({
    ...dependencies,
    ...asTable(fields.peerDependencies),
    ...asTable(fields.optionalDependencies),
  });
  return { name: asString(fields.name), paths, needs: new Set(names) };
}

function linksOf(project: Project): Links {
  const links = known.get(project) ?? readLinks(project);
  known.set(project, links);
  return links;
}

/** Whether a project's manifests name another project of the repository, by name or by path. */
export function dependsOnProject(project: Project, other: Project): boolean {
  const [{ needs, paths }, { name }] = [linksOf(project), linksOf(other)];
  return (
    (name !== null && needs.has(name)) ||
    (other.path !== '.' && paths.some((place) => isUnder(other.path, place.replace(/\/$/, ''))))
  );
}
