import path from 'node:path';
import type { LoadedConfig } from '../config/load.js';
import { profileOf } from '../ecosystems/profile.js';
import type { Check, EnvironmentPlan, Profile, Project } from '../kit/check.js';
import { PHASES, type Phase } from '../model/phase.js';
import { auditedEnvironment } from '../system/environment.js';

export interface ProjectPlan {
  project: Project;
  environment: EnvironmentPlan | null;
  leftOutOfCoverage?: Profile['leftOutOfCoverage'];
  checks: Check[];
  /** Every phase that has no check, with the reason. */
  skips: { phase: Phase; reason: string }[];
}

/** The user's command takes the place of these phases' tools; in the others it runs beside them. */
const REPLACEABLE: readonly Phase[] = ['tests', 'imports', 'lint', 'types', 'smoke', 'ui'];

export async function planProject(
  project: Project,
  all: Project[],
  { config, folder }: LoadedConfig,
  whyLeftOut: (phase: Phase) => string | null,
): Promise<ProjectPlan> {
  const isOutermost = project === all.find((other) => other.path === project.scope.folder);
  const profile = await profileOf(project, {
    config,
    env: auditedEnvironment(process.env),
    isOutermost,
    phases: PHASES.filter((phase) => whyLeftOut(phase) === null),
  });
  const shared =
    folder === path.join(project.scope.root, project.scope.folder) ? config.commands : {};
  const plan: ProjectPlan = {
    project,
    environment: profile.environment,
    leftOutOfCoverage: profile.leftOutOfCoverage,
    checks: [],
    skips: [],
  };
  for (const phase of PHASES) {
    const command = project.commands[phase];
    const isReplaced = REPLACEABLE.includes(phase) && Boolean(command ?? shared[phase]);
    const checks = [
      ...(isReplaced ? [] : profile.checks.filter((check) => check.phase === phase)),
      ...(command
        ? [
            (await import('../declared/commands/user-command.js')).userCommand(
              phase,
              command,
              project,
              (toolbox) => profile.activate(toolbox),
            ),
          ]
        : []),
    ];
    if (REPLACEABLE.includes(phase) && phase !== 'lint')
      for (const check of checks) check.runtime = profile.runtime;
    const absent = isReplaced
      ? `commands.${phase} covers it`
      : (profile.skips[phase] ?? 'nothing to check');
    const reason = whyLeftOut(phase) ?? (checks.length === 0 ? absent : null);
    if (reason) plan.skips.push({ phase, reason });
    else plan.checks.push(...checks);
  }
  return plan;
}
