import path from 'node:path';
import type { Diff } from '../compare/diff.js';
import type { History } from '../compare/history.js';
import { readDiff } from '../compare/read-diff.js';
import { loadConfig, type LoadedConfig } from '../config/load.js';
import type { Result } from '../model/result.js';
import type { Checkout } from '../scope/scope.js';
import { affectedProjects } from './change/affected.js';
import { resolveFooting, type Footing } from './change/resolve.js';
import type { Options } from './options.js';
import { locateCheckout, makePlan, narrowPlan, type Plan } from './plan.js';

export interface Start {
  checkout: Checkout;
  head: LoadedConfig;
}

interface Means {
  history: History;
  given: Result | null;
  scratch: () => string;
  notify: (message: string) => void;
}

export async function locateStart(options: Options): Promise<Start> {
  const checkout = await locateCheckout(options.folder);
  return {
    checkout,
    head: loadConfig(checkout.root, path.join(checkout.root, checkout.folder), options.config),
  };
}

export function diffFrom(commit: string, { scope }: Plan, scratch: string): Promise<Diff> {
  return readDiff(scope.root, commit, (file) => !scope.isForeign(file), scratch);
}

/** Finds the base, plans by its policy, and under changed-only narrows the plan to the change. */
export async function prepare(
  start: Start,
  options: Options,
  { scratch, ...means }: Means,
): Promise<{ plan: Plan; footing: Footing; diff: Diff | null }> {
  const footing = await resolveFooting({ ...start, options, ...means });
  const plan = await makePlan(start.checkout, footing.policy, options);
  const diff = footing.commit ? await diffFrom(footing.commit, plan, scratch()) : null;
  if (!plan.config.changed_only) return { plan, footing, diff };

  // With no base named, the change is what has not been committed.
  const hasOwnChange =
    !diff && !options.base && !options.event && plan.commit !== null && plan.changes.length > 0;
  const change = hasOwnChange ? await diffFrom('HEAD', plan, scratch()) : diff;
  if (!change) {
    means.notify(
      'changed-only found no base and nothing uncommitted to go by, so everything was checked.',
    );
    return { plan, footing, diff };
  }
  const affected = await affectedProjects(
    plan.allProjects.map(({ project }) => project),
    change,
    plan.config,
  );
  return { plan: await narrowPlan(plan, affected), footing, diff };
}
