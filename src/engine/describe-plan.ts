import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { History } from '../compare/history.js';
import type { PlanView } from '../model/plan.js';
import { removeTree } from '../system/files.js';
import { helperPath } from '../system/paths.js';
import { createScrub } from '../system/scrub.js';
import { modeOf, type Options } from './options.js';
import { locateStart, prepare } from './prepare.js';

export async function describePlan(options: Options): Promise<PlanView> {
  const start = await locateStart(options);
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'qc-'));
  const notices: string[] = [];
  const means = {
    history: new History(start.checkout.root, null),
    given: null,
    scratch: () => scratch,
    notify: (message: string) => notices.push(message),
  };
  const { plan, footing } = await prepare(start, options, means).finally(() => removeTree(scratch));
  const scrub = createScrub(
    { [plan.scope.root]: '.', [path.resolve(helperPath('.'))]: '<qc>' },
    [],
  );
  return {
    schema: 1,
    folder: plan.scope.folder,
    config: plan.loaded.source,
    mode: modeOf(plan),
    gate: footing.gate,
    base: footing.commit,
    notices,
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
