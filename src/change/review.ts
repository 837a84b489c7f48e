import type { CheckRun } from '../engine/execute.js';
import type { Request } from '../engine/options.js';
import type { Plan } from '../engine/plan.js';
import type { Refine } from '../engine/schedule.js';
import type { Session } from '../engine/session.js';
import type { Policy } from '../model/phase-rules.js';
import type { Phase } from '../model/phase.js';
import type { Result } from '../model/result.js';
import type { Footing } from './base/footing.js';
import { BaseSide } from './base/side.js';
import { restoreSnapshot, snapshotOfResult } from './base/snapshot.js';
import { changedLineEvidence } from './coverage/changed-lines.js';
import { Diff } from './diff/diff.js';
import { guardDiff } from './guard/guard-diff.js';
import { Comparison } from './matching/comparison.js';
import { sourcesOf } from './matching/sources.js';

/** What having a base adds to a run. */
export interface Review {
  refine: Refine;
  /** Once all phases are refined. Unset where the whole tree is judged. */
  conclude?: () => Conclusion;
}

export interface Conclusion extends Pick<Comparison, 'guard' | 'fixed' | 'claimed'> {
  base: Result['base'];
}

export async function startReview(
  { footing, diff: knownDiff, plan }: { footing: Footing; diff: Diff | null; plan: Plan },
  policy: Policy,
  request: Pick<Request, 'planning' | 'base' | 'identity'>,
  session: Session,
): Promise<Review> {
  const { commit, stored, gate } = footing;
  const diff = knownDiff ?? new Diff([]);
  const extra = (phase: Phase, runs: CheckRun[]) =>
    phase === 'tests' ? changedLineEvidence(plan, runs, diff, session.toolbox) : [];
  if (gate === 'all')
    return { refine: async (phase, runs) => ({ runs, extra: await extra(phase, runs) }) };

  const { store } = session.host;
  const snapshot = stored
    ? snapshotOfResult(stored)
    : store && commit
      ? await restoreSnapshot(store, plan, request.identity, commit, session.notify)
      : null;
  const sources = commit ? await sourcesOf(plan.scope, commit, diff) : null;
  const base = new BaseSide(commit, snapshot, plan, diff, session, request);
  const comparison = new Comparison({ plan, policy, session, base, diff, sources });
  const inDiff = [...footing.policyEdits, ...(sources ? await guardDiff(plan, diff, sources) : [])];
  return {
    refine: async (phase, runs) => ({
      runs: await comparison.compare(phase, runs),
      extra: await extra(phase, runs),
    }),
    conclude: () => ({
      guard: [...inDiff, ...comparison.guard].map((found) => ({
        ...found,
        message: session.scrub(found.message),
        ...(plan.config.guard === 'fail' && { severity: 'error' }),
      })),
      fixed: comparison.fixed,
      claimed: comparison.claimed,
      base: {
        commit: commit ?? stored?.commit ?? '',
        source: snapshot && (!base.hasComputed || stored) ? snapshot.source : 'computed',
      },
    }),
  };
}
