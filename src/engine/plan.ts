import path from 'node:path';
import type { LoadedConfig } from '../config/load.js';
import type { Config } from '../config/schema.js';
import type { Detection } from '../ecosystems/detect.js';
import type { Project } from '../kit/check.js';
import { UsageError } from '../model/errors.js';
import { PHASES, QUICK_PHASES, type Phase } from '../model/phase.js';
import type { Checkout, Scope } from '../scope/scope.js';
import { resolveCommit, uncommittedChanges, type Change } from '../system/git.js';
import { isUnder, realPath, relativeInside } from '../system/paths.js';
import type { Planning } from './options.js';
import { planProject, type ProjectPlan } from './plan-project.js';
import { resolveProjects } from './projects.js';
import { scopeOf } from './scope-of.js';

/** Everything a run will do, decided before any of the project's code or tools is started. */
export interface Plan {
  scope: Scope;
  config: Config;
  loaded: LoadedConfig;
  /** Why the run does not cover a phase; null when it does. */
  leftOut: (phase: Phase) => string | null;
  /** Whether quick mode chose its phases. */
  isQuick: boolean;
  /** Whether it is of chosen projects only. */
  isPart: boolean;
  /** Whether changed-only has cut it down. */
  isNarrowed: boolean;
  commit: string | null;
  changes: Change[];
  /** Those outside the audited folder too. */
  allChanges: Change[];
  /** The phases that this run covers. */
  phases: Phase[];
  /** The projects to check. */
  projects: ProjectPlan[];
  /** Those too that --project leaves out. */
  planned: ProjectPlan[];
  /** Those too that changed-only leaves out, or that have nothing in them. */
  allProjects: ProjectPlan[];
  passedOver: Detection['passedOver'];
}

export async function makePlan(
  checkout: Checkout,
  loaded: LoadedConfig,
  planning: Planning,
  asBase?: { head: Scope; adjust: (project: Project) => Project },
): Promise<Plan> {
  const { root, isGit } = checkout;
  const config = { ...loaded.config, ...planning.overrides };
  const leftOut = (phase: Phase) => whyLeftOut(phase, config, planning.phases);
  const [scope, commit, allChanges] = await Promise.all([
    scopeOf(checkout, loaded, planning, asBase?.head),
    isGit ? resolveCommit(root, 'HEAD') : null,
    isGit ? uncommittedChanges(root) : [],
  ]);
  const holdsOwnFile = (folder: string) => scope.below(folder).length > 0;
  const changes = allChanges.filter(
    ({ path: file, tracked }) =>
      isUnder(scope.folder, file) && !scope.isForeign(file) && (tracked || holdsOwnFile(file)),
  );
  const { projects, passedOver } = await resolveProjects(
    loaded,
    scope,
    isGit ? changes.map((change) => change.path) : null,
  );
  const adjusted = asBase ? projects.map(asBase.adjust) : projects;
  const allProjects = await planProjects(adjusted, { loaded, config, leftOut });
  const planned = allProjects.filter(hasWork);
  return {
    scope,
    config,
    loaded,
    leftOut,
    isQuick: config.quick_mode && !planning.phases,
    isPart: planning.projects !== undefined,
    isNarrowed: false,
    commit,
    changes,
    allChanges,
    phases: PHASES.filter((phase) => leftOut(phase) === null),
    projects: planning.projects ? selectProjects(allProjects, scope, planning.projects) : planned,
    planned,
    allProjects,
    passedOver,
  };
}

/** Where the projects are spread over several runs, what concerns none of them falls to the run with the first. */
export const isLeading = ({ isPart, projects, planned }: Plan) =>
  !isPart || projects[0] === planned[0];

export function modeOf({ isQuick, isNarrowed, config }: Plan, isFixing = false): string {
  const modes = [
    isQuick && 'quick',
    isNarrowed && 'changed-only',
    config.fail_fast && 'fail-fast',
    isFixing && 'fix',
  ];
  return modes.filter(Boolean).join('+') || 'full';
}

/** Keeps the affected projects, each with its focus. */
export async function narrowPlan(
  plan: Plan,
  affected: Map<Project, Project['focus']>,
): Promise<Plan> {
  const focused = plan.allProjects.map(({ project }) => ({
    ...project,
    focus: affected.get(project),
  }));
  const allProjects = await planProjects(focused, plan);
  const narrow = (some: ProjectPlan[]) => {
    const kept = new Set(
      some.filter(({ project }) => affected.has(project)).map(({ project }) => project.id),
    );
    return allProjects.filter(({ project }) => kept.has(project.id));
  };
  return {
    ...plan,
    isNarrowed: true,
    allProjects,
    planned: narrow(plan.planned),
    projects: narrow(plan.projects),
  };
}

function planProjects(
  projects: Project[],
  { loaded, config, leftOut }: Pick<Plan, 'loaded' | 'config' | 'leftOut'>,
): Promise<ProjectPlan[]> {
  const overridden = { ...loaded, config };
  return Promise.all(projects.map((each) => planProject(each, projects, overridden, leftOut)));
}

function whyLeftOut(phase: Phase, config: Config, phases?: Phase[]): string | null {
  if (phases) return phases.includes(phase) ? null : 'not among the chosen phases';
  if (!config.phases[phase]) return 'turned off in the config';
  return config.quick_mode && !QUICK_PHASES.includes(phase) ? 'not part of quick mode' : null;
}

const hasWork = ({ project }: ProjectPlan) =>
  project.files.length > 0 ||
  project.language !== 'general' ||
  Object.keys(project.commands).length > 0;

function selectProjects(all: ProjectPlan[], scope: Scope, wanted: string[]): ProjectPlan[] {
  const known = new Set(all.map(({ project }) => project.path));
  const chosen = wanted.map((name) => {
    const folder = [scope.folder, '.']
      .map((start) => relativeInside(scope.root, realPath(path.resolve(scope.root, start, name))))
      .find((candidate) => candidate !== null && known.has(candidate));
    if (!folder)
      throw new UsageError(
        `There is no project at "${name}". The projects are: ${[...known].join(', ')}.`,
      );
    return folder;
  });
  return all.filter(({ project }) => chosen.includes(project.path));
}
