import type { Diff } from '../../change/diff/diff.js';
import type { Baseline } from '../../model/baseline.js';
import { groupBy, sumOf } from '../../model/groups.js';
import type { Shard } from '../../model/plan.js';
import { round } from '../../model/words.js';
import { nearestOf } from '../../system/paths.js';
import { MOST_SHARDS } from '../../config/choices.js';
import type { Plan } from '../../engine/plan.js';

interface Bundle {
  projects: string[];
  seconds: number;
}

/** Longest first, each to the emptiest shard. More shards than keep up with the longest would only cost. */
export function balance(bundles: Bundle[], most: number): Bundle[] {
  const sorted = bundles.toSorted((a, b) => b.seconds - a.seconds);
  const total = sumOf(sorted, ({ seconds }) => seconds);
  const useful = Math.ceil(total / (sorted[0]?.seconds || 1) - 0.25);
  const count = Math.min(most, sorted.length, Math.max(useful, 1));
  const shards = Array.from({ length: count }, (): Bundle => ({ projects: [], seconds: 0 }));
  for (const { projects, seconds } of sorted) {
    const emptiest = shards.reduce((best, shard) => (shard.seconds < best.seconds ? shard : best));
    emptiest.projects.push(...projects);
    emptiest.seconds += seconds;
  }
  return shards;
}

/** Projects between which files were moved stay together, so that a moved test is known for the same test. */
function bundlesOf(folders: string[], diff: Diff | null): string[][] {
  const bundleOf = new Map(folders.map((folder) => [folder, [folder]]));
  const around = (file: string) => bundleOf.get(nearestOf(bundleOf, file) ?? '');
  for (const { oldPath, path } of diff?.files ?? []) {
    const [from, to] = oldPath && path ? [around(oldPath), around(path)] : [];
    if (!from || !to || from === to) continue;
    to.push(...from);
    for (const folder of from) bundleOf.set(folder, to);
  }
  return [...new Set(bundleOf.values())];
}

export function planShards(
  plan: Plan,
  diff: Diff | null,
  baseline: Baseline | null,
  most = MOST_SHARDS,
): Shard[] {
  const past = groupBy(baseline?.projects ?? [], ({ path }) => path);
  const measured = (folder: string) =>
    sumOf(past.get(folder) ?? [], ({ checks }) => sumOf(checks, ({ duration }) => duration));
  const byFolder = groupBy(plan.projects, ({ project }) => project.path);
  const known = [...byFolder.keys()]
    .flatMap((folder) => measured(folder) || [])
    .sort((a, b) => a - b);
  const usual = known[Math.floor(known.length / 2)] ?? 1;
  const startsTools = (folder: string) =>
    byFolder
      .get(folder)
      ?.some(({ checks }) => checks.some(({ phase }) => phase !== 'files' && phase !== 'docs'));
  const estimate = (folder: string) =>
    measured(folder) || (startsTools(folder) ? usual : usual / 1000);

  const bundles = bundlesOf([...byFolder.keys()], diff).map((projects) => ({
    projects,
    seconds: sumOf(projects, estimate),
  }));
  // Merging needs every planned project, so a chosen few are not split further.
  return balance(bundles, plan.isPart ? 1 : most).map(({ projects, seconds }, index) => ({
    id: index + 1,
    projects: projects.sort(),
    seconds: known.length > 0 ? round(seconds, 1) : null,
  }));
}
