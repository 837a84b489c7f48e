import { matchFindings, matchWithoutDiff, type Matching } from '../../compare/matching.js';
import type { Observation } from '../../model/outcome.js';
import { sourcesOf } from '../change/sources.js';
import { observe, type Examination, type Observed } from './examine.js';
import { baseSide } from './sides.js';

type Head = Parameters<typeof baseSide>[1];

async function match(
  now: Observed[],
  head: Head,
  examination: Examination,
): Promise<Matching | null> {
  const { scope, settings, footing, diff, session } = examination;
  const { commit, stored } = footing;
  if (commit && diff) {
    const before = observe(await baseSide({ commit, diff, scope }, head, settings), session);
    return matchFindings(before, now, diff, await sourcesOf(scope, commit, diff));
  }
  if (!stored?.audit) return null;
  const before = stored.findings.filter(({ phase }) => phase === 'audit');
  return matchWithoutDiff(
    before.map((found) => ({ ...found, change: undefined })),
    now,
  );
}

/** Marks each finding as new or existing, and gives those of the base that are gone. */
export async function markChanges(
  now: Observed[],
  head: Head,
  examination: Examination,
): Promise<Observation[]> {
  const matching = await match(now, head, examination);
  if (!matching) {
    examination.session.notify(
      "The given baseline holds no audit, so all of the audit's findings count.",
    );
    return [];
  }
  for (const found of now) found.change = matching.existing.has(found) ? 'existing' : 'new';
  return matching.fixed;
}
