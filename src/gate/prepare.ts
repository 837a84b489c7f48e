import type { Footing } from '../change/base/footing.js';
import { diffFrom, findGround, type Means } from '../change/base/ground.js';
import type { Diff } from '../change/diff/diff.js';
import type { LoadedConfig } from '../config/load.js';
import type { Request } from '../engine/options.js';
import { makePlan, narrowPlan, type Plan } from '../engine/plan.js';
import type { Start } from '../engine/start.js';
import type { Notify } from '../model/progress.js';
import type { Result } from '../model/result.js';
import { listSome } from '../model/words.js';
import { noteIgnoreFile } from '../scope/ignore/account.js';
import { isUnder } from '../system/paths.js';

function noteMisnamed({ misnamed, folder, excludes }: Plan['scope'], notify: Notify): void {
  const files = misnamed.filter((file) => isUnder(folder, file) && !excludes(file));
  if (files.length === 0) return;
  notify(`qc cannot check a file whose name is not UTF-8. Rename or exclude: ${listSome(files)}`);
}

/** Finds the base, plans by its policy, and under changed-only narrows the plan to the change. */
export async function prepare(
  start: Start,
  { planning, base }: Pick<Request, 'planning' | 'base'>,
  means: Means,
  given: Result | null = null,
): Promise<{ plan: Plan; footing: Footing; diff: Diff | null }> {
  const read = (policy: LoadedConfig) => makePlan(start.checkout, policy, planning);
  const search = { ...base, given, read, alwaysDiffs: true };
  const { footing, tree: plan, diff } = await findGround(start, search, means);
  noteIgnoreFile(plan.scope, means.notify);
  noteMisnamed(plan.scope, means.notify);
  if (!plan.config.changed_only) return { plan, footing, diff };

  // With no base named, the change is what has not been committed.
  const hasOwnChange = !diff && !base.source && plan.commit !== null && plan.changes.length > 0;
  const change = hasOwnChange ? await diffFrom('HEAD', plan.scope, means) : diff;
  if (!change) {
    means.notify(
      'changed-only found no base and nothing uncommitted to go by, so everything was checked.',
    );
    return { plan, footing, diff };
  }
  const { affectedProjects } = await import('../change/affected.js');
  const affected = await affectedProjects(plan.allProjects, change, plan.config);
  return { plan: await narrowPlan(plan, affected), footing, diff };
}
