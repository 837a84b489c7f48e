import path from 'node:path';
import type { LoadedConfig } from '../config/load.js';
import type { Commands } from '../config/schema.js';
import { detectAt, detectProjects, type Detected, type Detection } from '../ecosystems/detect.js';
import { familyOf, isForeignTo } from '../ecosystems/registry.js';
import type { Project } from '../kit/check.js';
import type { PackageScripts } from '../kit/step.js';
import { UsageError } from '../model/errors.js';
import { groupBy } from '../model/groups.js';
import { classifierFor } from '../scope/own-folders.js';
import type { Scope } from '../scope/scope.js';
import { readerOf } from '../syntax/endings.js';
import { isUnder, relativeInside, upFrom } from '../system/paths.js';
import { toolsOf } from '../tools/registry.js';

const NO_SCRIPTS: PackageScripts = { steps: () => [], starting: () => [] };

/** What the registry of tools adds to each project. Only the tools of these projects' languages are loaded. */
async function fromRegistry(scope: Scope, projects: Detected[]) {
  const tools = (await Promise.all([...new Set(projects.map(familyOf))].map(toolsOf))).flat();
  const mayLack = tools
    .flatMap(({ from }) => from.packages ?? [])
    .flatMap((each) => (each.mayBeAbsent ? each.name : []));
  const reader = scope.all.some((file) => file.endsWith('package.json'))
    ? await import('../declared/package-scripts.js')
    : null;
  return (folder: string) => ({
    mayLack,
    packageScripts: reader?.scriptsOf(scope, folder) ?? NO_SCRIPTS,
  });
}

type Declared = Detected & { commands?: Commands };

function configuredProjects(
  { config, source, folder: configFolder, isFromBase }: LoadedConfig,
  scope: Scope,
): Declared[] {
  return (config.projects ?? []).flatMap(({ path: written, language, commands }, index) => {
    const folder =
      relativeInside(scope.root, path.join(configFolder, written.replaceAll('\\', '/'))) ?? '';
    if (!isUnder(scope.folder, folder)) return [];
    if (!scope.files.some((file) => file !== folder && isUnder(folder, file))) {
      if (isFromBase) return [];
      const line =
        scope
          .read(source ?? '.')
          ?.split('\n')
          .findIndex((row) => row.includes(written)) ?? -1;
      const place = line === -1 ? source : `${source}:${line + 1}`;
      throw new UsageError(
        `${place}: "projects[${index}].path" is "${written}", which is no folder with files to check. Correct the path or remove the entry.`,
      );
    }
    const languages = language ? [language] : detectAt(scope, folder);
    return languages.map((each, at) => ({
      path: folder,
      language: each,
      reasons: [`listed in ${source}`],
      commands: at === 0 ? commands : {},
    }));
  });
}

/** The config's list wins, and the projects that it leaves out are named. */
function asListed(projects: Declared[], detected: Detection, { source }: LoadedConfig): Detection {
  const unlisted = detected.projects
    .filter((found) => !projects.some((listed) => listed.path === found.path))
    .map(({ path: folder }) => ({
      path: folder,
      reason: `not listed under "projects" in ${source}`,
      unchecked: folder,
    }));
  return { projects, passedOver: unlisted };
}

/** A file belongs to the nearest project of its language, else to the nearest project. */
function ownerOf(file: string, byFolder: Map<string, Declared[]>): Declared | undefined {
  const around = upFrom(path.posix.dirname(file)).flatMap((folder) => byFolder.get(folder) ?? []);
  return around.find((project) => familyOf(project) === readerOf(file)) ?? around[0];
}

/** The outermost folders or files below a project that hold nothing of its own. */
function outermost(others: string[], own: string[], start: number): string[] {
  const occupied = new Set(own.flatMap((file) => upFrom(path.posix.dirname(file))));
  const tops = others.map((file) =>
    upFrom(file.slice(start)).findLast((part) => part !== '.' && !occupied.has(part)),
  );
  return [...new Set(tops)].filter((top) => top !== undefined);
}

export async function resolveProjects(
  loaded: LoadedConfig,
  scope: Scope,
  uncommitted: string[] | null,
): Promise<{ projects: Project[]; passedOver: Detection['passedOver'] }> {
  const configured = configuredProjects(loaded, scope);
  const detected = await detectProjects(scope);
  const detection = configured.length > 0 ? asListed(configured, detected, loaded) : detected;
  const declared: Declared[] = [...detection.projects];
  if (!declared.some((project) => project.path === scope.folder)) {
    declared.unshift({
      path: scope.folder,
      language: 'general',
      reasons: ['holds the files that belong to no project'],
    });
  }
  const registered = await fromRegistry(scope, declared);
  const byFolder = groupBy(declared, (project) => project.path);
  const owned = new Map(declared.map((project) => [project, [] as string[]]));
  for (const file of scope.files) owned.get(ownerOf(file, byFolder) as Declared)?.push(file);
  const uncommittedOwners = uncommitted?.map((file) => ownerOf(`${file}/.`, byFolder));

  const outermostProject = byFolder.get(scope.folder)?.[0];
  const shared =
    loaded.folder === path.join(scope.root, scope.folder) ? loaded.config.commands : {};
  const projects = declared.map((project): Project => {
    const start = project.path === '.' ? 0 : project.path.length + 1;
    const files = (owned.get(project) ?? []).map((file) => file.slice(start));
    const isNested = (other: Declared) =>
      other.path !== project.path && isUnder(project.path, other.path);
    const nested = declared.filter(isNested).flatMap((other) => owned.get(other) ?? []);
    const inFolder = (byFolder.get(project.path) ?? [])
      .flatMap((other) => owned.get(other) ?? [])
      .map((file) => file.slice(start));
    const excluded = scope.excluded.filter((file) => isUnder(project.path, file));
    const classify = classifierFor(scope, project.path);
    return {
      id:
        (byFolder.get(project.path)?.length ?? 0) > 1
          ? `${project.path} (${project.language})`
          : project.path,
      path: project.path,
      folder: path.join(scope.root, project.path),
      language: project.language,
      family: familyOf(project),
      reasons: project.reasons,
      files,
      sources: files.filter((file) => !isForeignTo(project, classify(file))),
      classify,
      outside: outermost([...nested, ...excluded], inFolder, start),
      uncommitted:
        uncommitted?.filter((_, index) => uncommittedOwners?.[index] === project) ?? null,
      commands: { ...(project === outermostProject && shared), ...project.commands },
      scope,
      ...registered(project.path),
    };
  });
  return { projects, passedOver: detection.passedOver };
}
