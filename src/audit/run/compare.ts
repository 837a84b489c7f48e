import { matchFindings, matchWithoutDiff } from '../../change/matching/findings.js';
import { sourcesOf } from '../../change/matching/sources.js';
import { AGENT_RULE } from '../../model/audit.js';
import type { Observation } from '../../model/outcome.js';
import { observe, type Examination, type Observed } from './examination.js';
import { baseSide } from './sides.js';

type Head = Parameters<typeof baseSide>[1];

async function match(now: Observed[], head: Head, examination: Examination) {
  const { scope, settings, footing, diff, session } = examination;
  const { commit, stored } = footing;
  if (commit && diff) {
    const before = observe(await baseSide({ commit, diff, scope }, head, settings), session);
    return matchFindings(before, now, diff, await sourcesOf(scope, commit, diff));
  }
  if (!stored?.audit) return null;
  const before = stored.findings.filter(({ phase }) => phase === 'audit');
  const unmarked = before.map((found) => ({ ...found, change: undefined }));
  return matchWithoutDiff(unmarked, now);
}

/** Marks each finding as new or existing, and gives those of the base that are gone. */
export async function markChanges(
  now: Observed[],
  head: Head,
  examination: Examination,
): Promise<Observation[]> {
  const { session, diff } = examination;
  const byRules = now.filter(({ rule }) => rule !== AGENT_RULE);
  const matching = await match(byRules, head, examination);
  if (!matching) {
    session.notify("The given baseline holds no audit, so all of the audit's findings count.");
    return [];
  }
  const written = new Set(diff?.writtenLines().map(({ path, line }) => `${path}:${line}`));
  // No agent reviewed the base, so its finding is new where the change wrote the quoted code.
  const quotesChange = ({ evidence, path, line }: Observed) =>
    evidence?.split('\n').some((_, index) => written.has(`${path}:${line + index}`));
  for (const found of now) {
    const isNew = found.rule === AGENT_RULE ? quotesChange(found) : !matching.existing.has(found);
    found.change = isNew ? 'new' : 'existing';
  }
  return matching.fixed;
}
