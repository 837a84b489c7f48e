import path from 'node:path';
import type { LoadedConfig } from '../config/load.js';
import { documents } from '../ecosystems/general/docs.js';
import { fileIntegrity } from '../ecosystems/general/files.js';
import { ecosystemOf, ECOSYSTEMS } from '../ecosystems/registry.js';
import type { Check, Project, Toolbox } from '../kit/check.js';
import type { Ecosystem, EnvironmentPlan, Profile, Setting } from '../kit/ecosystem.js';
import { memoize } from '../model/memoize.js';
import { NOTHING_TO_PROBE, PHASES, type Phase } from '../model/phase.js';
import { auditedEnvironment } from '../system/environment.js';
import { chooseTools, leftOutByTools, type Opener } from './choose-tools.js';

export interface ProjectPlan {
  project: Project;
  environment: EnvironmentPlan | null;
  /** Of these files, those that the project's coverage settings leave out. Paths are from its folder. */
  leftOutOfCoverage: (files: string[], toolbox: Toolbox) => Promise<string[]>;
  checks: Check[];
  /** Every phase that has no check, with the reason. */
  skips: { phase: Phase; reason: string }[];
}

/** The user's command takes the place of these phases' tools; in the others it runs beside them. */
const REPLACEABLE: readonly Phase[] = ['tests', 'imports', 'lint', 'types', 'smoke', 'ui'];

function generalProfile(project: Project): Profile {
  const skip = (phase: Phase) =>
    [phase, `no project that qc has tools for; set commands.${phase}`] as const;
  const skips = Object.fromEntries((['tests', 'imports', 'lint', 'types'] as const).map(skip));
  return { project, environment: null, ownChecks: () => [], skips };
}

/** What qc would run with no command of the user's: tools, its own checks, and those that every project gets. */
async function builtIn(project: Project, all: Project[], setting: Setting) {
  const openerOf = memoize((each: Ecosystem) =>
    memoize((some: Project) => each.open(some, setting)),
  );
  const open: Opener = (each, some) => openerOf(each)(some);
  const isOutermost = project === all.find((other) => other.path === project.scope.folder);
  const ecosystem = ecosystemOf(project);
  const profile = ecosystem ? await open(ecosystem, project) : generalProfile(project);
  const tools = await chooseTools(project, all, setting.phases, open);
  const script = ecosystem?.hasScripts
    ? await (await import('../declared/test-script.js')).readTestScript(profile)
    : null;
  const anywhere = await Promise.all(
    ECOSYSTEMS.map(async (each) => each.anywhere?.(project, setting)),
  );
  const checks = [
    script?.check,
    ...tools.checks,
    ...profile.ownChecks(),
    fileIntegrity(project, ecosystem?.lenient),
    documents(project, isOutermost),
    ...anywhere.flat(),
  ];
  return {
    profile,
    checks: checks.filter((check) => check !== null && check !== undefined),
    skips: {
      ...NOTHING_TO_PROBE,
      docs: 'no docs',
      ...profile.skips,
      ...tools.skips,
    } as Profile['skips'],
    leftOut: script?.leftOut ?? leftOutByTools.bind(null, profile.project),
  };
}

async function commandCheck(
  phase: Phase,
  { project, install, activate }: Profile,
  { source }: LoadedConfig,
): Promise<Check[]> {
  const command = project.commands[phase];
  if (!command) return [];
  const { originOfCommand, userCommand } = await import('../declared/commands/user-command.js');
  return [
    {
      ...userCommand(phase, command, project, activate),
      needs: install && activate ? [install] : [],
      origin: originOfCommand(phase, command, source, project.scope),
    },
  ];
}

export async function planProject(
  project: Project,
  all: Project[],
  loaded: LoadedConfig,
  whyLeftOut: (phase: Phase) => string | null,
): Promise<ProjectPlan> {
  const [{ config }, { scope }] = [loaded, project];
  const { profile, leftOut, ...own } = await builtIn(project, all, {
    config,
    env: auditedEnvironment(process.env),
    phases: PHASES.filter((phase) => whyLeftOut(phase) === null),
  });
  const shared = loaded.folder === path.join(scope.root, scope.folder) ? config.commands : {};
  const plan: ProjectPlan = {
    project,
    environment: profile.environment,
    leftOutOfCoverage: leftOut,
    checks: [],
    skips: [],
  };
  for (const phase of PHASES) {
    const isReplaced =
      REPLACEABLE.includes(phase) && Boolean(project.commands[phase] ?? shared[phase]);
    const checks = [
      ...(isReplaced ? [] : own.checks.filter((check) => check.phase === phase)),
      ...(await commandCheck(phase, profile, loaded)),
    ];
    const runtime = REPLACEABLE.includes(phase) && phase !== 'lint' ? profile.runtime : undefined;
    const absent = isReplaced
      ? `commands.${phase} covers it`
      : (own.skips[phase] ?? 'nothing to check');
    const reason = whyLeftOut(phase) ?? (checks.length === 0 ? absent : null);
    if (reason) plan.skips.push({ phase, reason });
    else plan.checks.push(...checks.map((check) => ({ ...check, runtime })));
  }
  return plan;
}
