import { matchFindings, matchWithoutDiff, type Matching } from '../../change/matching/findings.js';
import { AGENT_RULE } from '../../model/audit.js';
import type { Observation } from '../../model/outcome.js';
import { sourcesOf } from '../../change/matching/sources.js';
import { observe, type Examination, type Observed } from './examination.js';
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
  const matching = await match(
    now.filter(({ rule }) => rule !== AGENT_RULE),
    head,
    examination,
  );
  if (!matching) {
    examination.session.notify(
      "The given baseline holds no audit, so all of the audit's findings count.",
    );
    return [];
  }
  const written = new Set(
    examination.diff?.writtenLines().map(({ path, line }) => `${path}:${line}`),
  );
  // No agent reviewed the base, so its finding is new where the change wrote the quoted code.
  const isOld = (found: Observed) =>
    found.rule === AGENT_RULE
      ? !found.evidence
          ?.split('\n')
          .some((_, index) => written.has(`${found.path}:${found.line + index}`))
      : matching.existing.has(found);
  for (const found of now) found.change = isOld(found) ? 'existing' : 'new';
  return matching.fixed;
}
