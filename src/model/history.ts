import type { Baseline } from './baseline.js';
import { isProblem } from './outcome.js';
import type { Result } from './result.js';

const KEPT_RUNS = 20;

/** One point per commit. A run on part of the tree would bend the trend, and adds none. */
export function extendHistory(baseline: Baseline | null, result: Result): Result['history'] {
  const { commit, timestamp, phases, findings, complete, config } = result;
  const earlier = baseline?.history ?? [];
  if (!complete || /changed-only|fail-fast/.test(config.mode)) return earlier;
  const problems = findings.filter(
    (found) => isProblem(found) && found.phase !== 'guard' && found.phase !== 'audit',
  );
  const { total: tests, coverage } = phases.tests;
  const point = { commit, timestamp, tests, coverage, findings: problems.length };
  const ofOtherCommits = earlier.filter((run) => commit === null || run.commit !== commit);
  return [...ofOtherCommits, point].slice(-KEPT_RUNS);
}
