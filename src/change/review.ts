import { Diff } from './diff.js';
import type { Observation } from '../model/outcome.js';
import type { Phase } from '../model/phase.js';
import type { Result } from '../model/result.js';
import type { Policy } from '../model/phase-rules.js';
import type { CheckRun } from '../engine/execute.js';
import { newlyIgnored } from './guard/newly-ignored.js';
import type { Plan } from '../engine/plan.js';
import type { PhaseOutcome } from '../engine/schedule.js';
import type { Session } from '../engine/session.js';
import { BaseSide } from './base-side.js';
import { changedLineEvidence } from './changed-lines.js';
import { Comparison } from './comparison.js';
import { guardDiff } from './guard/guard-diff.js';
import type { Footing } from './resolve.js';
import { restoreSnapshot, snapshotOfResult } from './snapshot.js';
import { sourcesOf } from './sources.js';

/** What having a base adds to a run. */
export interface Review {
  refine(phase: Phase, runs: CheckRun[]): Promise<PhaseOutcome>;
  /** So far; each refined phase may add to it. */
  guard(): Observation[];
  fixed(): (Observation & { phase: Phase })[];
  /** Findings of other projects' bases that have moved to this run's projects. */
  claimed(): string[];
  base(): Result['base'];
}

export async function startReview(
  footing: Footing,
  knownDiff: Diff | null,
  plan: Plan,
  policy: Policy,
  session: Session,
): Promise<Review> {
  const { commit, stored, gate } = footing;
  const diff = knownDiff ?? new Diff([]);
  const extra = (phase: Phase, runs: CheckRun[]) =>
    phase === 'tests' ? changedLineEvidence(plan, runs, diff, session.toolbox) : [];
  if (gate === 'all') {
    return {
      refine: async (phase, runs) => ({ runs, extra: await extra(phase, runs) }),
      guard: () => [],
      fixed: () => [],
      claimed: () => [],
      base: () => null,
    };
  }

  const { store } = session.host;
  const snapshot = stored
    ? snapshotOfResult(stored)
    : store && commit
      ? await restoreSnapshot(store, plan, commit, session.notify)
      : null;
  const sources = commit ? await sourcesOf(plan.scope, commit, diff) : null;
  const base = new BaseSide(commit, snapshot, plan, diff, session);
  const comparison = new Comparison({ plan, policy, session, base, diff, sources });
  const inDiff = [
    ...footing.policyEdits,
    ...(sources
      ? [...(await guardDiff(plan, diff, sources)), ...newlyIgnored(plan.scope, diff, sources)]
      : []),
  ];
  return {
    refine: async (phase, runs) => ({
      runs: await comparison.compare(phase, runs),
      extra: await extra(phase, runs),
    }),
    guard: () =>
      [...inDiff, ...comparison.guard].map((found) => ({
        ...found,
        message: session.scrub(found.message),
        ...(plan.config.guard === 'fail' && { severity: 'error' }),
      })),
    fixed: () => comparison.fixed,
    claimed: () => comparison.claimed,
    base: () => ({
      commit: commit ?? stored?.commit ?? '',
      source: snapshot && (!base.hasComputed || stored) ? snapshot.source : 'computed',
    }),
  };
}
