import path from 'node:path';
import type { PlanView } from '../model/plan.js';
import { helperPath } from '../system/paths.js';
import { createScrub } from '../system/scrub.js';
import { modeOf, type Options } from './options.js';
import { makePlan } from './plan.js';

export async function describePlan(options: Options): Promise<PlanView> {
  const plan = await makePlan(options);
  const scrub = createScrub(
    { [plan.scope.root]: '.', [path.resolve(helperPath('.'))]: '<qc>' },
    [],
  );
  return {
    schema: 1,
    folder: plan.scope.folder,
    config: plan.configSource,
    mode: modeOf(plan.config, options),
    projects: plan.projects.map(({ project, environment, checks, skips }) => ({
      path: project.path,
      language: project.language,
      reasons: project.reasons,
      files: project.files.length,
      environment,
      checks: checks.map(({ phase, tool, reason, preview }) => ({
        phase,
        tool,
        reason,
        commands: preview.map(scrub),
      })),
      skipped: skips,
    })),
    passed_over: plan.passedOver,
  };
}
