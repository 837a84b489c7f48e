import path from 'node:path';
import type { Config } from '../config/schema.js';
import { configsNaming, governs } from '../declared/tool-configs.js';
import { familyOf } from '../ecosystems/registry.js';
import { languageSettings } from '../engine/attribution.js';
import { dependencyGraph } from '../engine/dependents.js';
import type { ProjectPlan } from '../engine/plan-project.js';
import type { Project } from '../kit/check.js';
import { memoize } from '../model/memoize.js';
import { classify, isProse } from '../scope/classify.js';
import { Reader } from '../scope/readers.js';
import { isUnder } from '../system/paths.js';
import type { Diff } from './diff/diff.js';

/** What the change reaches grows with each dependent found. */
async function addDependents(projects: Project[], reached: Set<Project>, dependents: Set<Project>) {
  const graph = await dependencyGraph(projects);
  for (const changed of reached) {
    for (const project of projects.filter((other) => other !== changed)) {
      // An outer project's runner, compiler or command may cover the ones inside it.
      const encloses =
        isUnder(project.path, changed.path) &&
        (familyOf(project) === familyOf(changed) || Object.keys(project.commands).length > 0);
      if (!encloses && !graph.get(project)?.has(changed)) continue;
      dependents.add(project);
      reached.add(project);
    }
  }
}

function readerOf({ scope, path: folder, files, commands }: Project): Reader {
  const scripts = /"scripts":\s*\{[^}]*/.exec(
    scope.read(path.posix.join(folder, 'package.json')) ?? '',
  );
  return new Reader(
    scope,
    folder,
    files.map((file) => path.posix.join(folder, file)),
    [...Object.values(commands).flatMap((command) => command?.run ?? []), ...(scripts ?? [])],
  );
}

/** Whether a check of the project may read one of these files in another. */
const follows = ({ project, checks }: ProjectPlan, files: readonly string[]) =>
  files.some(
    (file) =>
      checks.some(({ facts }) => facts?.follows?.test(file)) &&
      !project.files.includes(path.posix.relative(project.path, file)),
  );

/** The projects that a change can affect, each with the files to look at. */
export async function affectedProjects(
  plans: ProjectPlan[],
  diff: Diff,
  config: Config,
): Promise<Map<Project, Project['focus']>> {
  const touched = diff.touched;
  const projects = plans.map(({ project }) => project);
  const depth = (project: Project) => (project.path === '.' ? 0 : project.path.length);
  const holders = (file: string) => {
    const around = projects.filter((project) => isUnder(project.path, file));
    return around.filter((project) => depth(project) === Math.max(...around.map(depth)));
  };
  const changedIn = memoize((project: Project) => {
    const owned = new Set(project.files.map((file) => path.posix.join(project.path, file)));
    return touched.filter((file) => owned.has(file) || holders(file).includes(project));
  });
  const readerFor = memoize(readerOf);
  const changesCode = (project: Project) =>
    changedIn(project).some((file) => !isProse(file) || readerFor(project).mayRead(file));
  // The data of a project around it is as likely to be found by a path that no code spells.
  const readsOthers = (project: Project) =>
    touched.some(
      (file) =>
        !changedIn(project).includes(file) &&
        ((classify(file).kind === 'unknown' &&
          !governs(file) &&
          holders(file).some((holder) => isUnder(holder.path, project.path))) ||
          readerFor(project).mayRead(file)),
    );

  const naming = projects[0] ? configsNaming(touched, projects[0].scope) : [];
  const governing = [...touched.filter(governs), ...naming];
  const isGoverned = (project: Project) =>
    governing.some(
      (file) =>
        isUnder(path.posix.dirname(file), project.path) ||
        holders(file).includes(project) ||
        changedIn(project).includes(file),
    );
  // Nothing says who reads a shared schema or data file that lies outside every project.
  const sharedFileChanged = touched.some(
    (file) => !isProse(file) && holders(file).every(({ language }) => language === 'general'),
  );
  const whole = new Set(projects.filter(isGoverned));
  const dependents = new Set(sharedFileChanged ? projects : projects.filter(readsOthers));
  const reached = new Set([...whole, ...dependents, ...projects.filter(changesCode)]);
  await addDependents(projects, reached, dependents);

  // Their checks look into other projects, but what depends on them has not changed.
  for (const { project } of plans.filter((each) => follows(each, touched))) dependents.add(project);

  const selected = projects.filter(
    (project) => whole.has(project) || dependents.has(project) || changedIn(project).length,
  );
  return new Map(
    selected.map((project) => {
      const files = new Set(
        changedIn(project).map((file) => path.posix.relative(project.path, file)),
      );
      // A coverage minimum can only be measured by all tests.
      const narrowsTests =
        !dependents.has(project) && !languageSettings(config, project).minCoverage;
      return [project, whole.has(project) ? undefined : { files, narrowsTests }];
    }),
  );
}
