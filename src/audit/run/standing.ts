import type { Standing } from '../../backlog/decide.js';
import type { IssueRecord } from '../../backlog/record.js';
import { markOf, type Lines } from '../../backlog/topics.js';
import { eventPayload } from '../../github/event.js';
import { asString, dig } from '../../formats/json.js';
import type { AuditSummary } from '../../model/audit-summary.js';
import { AGENT_RULE, reaches } from '../../model/audit.js';
import type { Result } from '../../model/result.js';
import type { Scope } from '../../scope/scope.js';
import { defaultBranch, gitLine, gitNames, uncommittedChanges } from '../../system/git.js';
import { isUnder } from '../../system/paths.js';

/** Why this run's tree says nothing about what is merged; null when it does. */
export async function whyNothingCloses(
  { root, isGit }: Scope,
  { complete, base }: Result,
): Promise<string | null> {
  if (!complete) return 'the audit is incomplete';
  if (base) return 'only a change was judged';
  const { GITHUB_REF: ref } = process.env;
  const branch =
    ref?.replace(/^refs\/heads\//, '') ||
    (isGit && (await gitLine(root, ['branch', '--show-current'])));
  const main =
    asString(dig(eventPayload(process.env), 'repository', 'default_branch')) ??
    (isGit && (await defaultBranch(root)));
  return branch && main && branch !== main ? `${branch} is not the default branch` : null;
}

/** Files whose committed text this run did not see: edited, or left out of a sparse checkout. */
async function filesNotAsCommitted({ root, isGit }: Scope): Promise<Set<string>> {
  if (!isGit) return new Set();
  const sparse = (await gitNames(root, ['ls-files', '-z', '-t'])).filter((entry) =>
    entry.startsWith('S '),
  );
  const edited = (await uncommittedChanges(root)).filter(({ tracked }) => tracked);
  return new Set([...sparse.map((entry) => entry.slice(2)), ...edited.map(({ path }) => path)]);
}

/** For issues that the audit did not report. `fires` answers for the rules that it did not run. */
export async function standings(
  scope: Scope,
  audit: AuditSummary,
  lines: Lines,
  fires: (record: IssueRecord) => boolean,
) {
  const unseen = await filesNotAsCommitted(scope);
  for (const { path } of audit.files.skipped) unseen.add(path);
  const partlyParsed = new Set(audit.files.partly_parsed.map(({ path }) => path));
  return (record: IssueRecord): Standing => {
    const { path, rule, marks, category, level } = record;
    if (!isUnder(scope.folder, path) || unseen.has(path) || audit.blind_rules.includes(rule))
      return 'unseen';
    const isCovered = audit.categories.includes(category) && reaches(level, audit.severity);
    if (!scope.has(path) || scope.excludes(path)) return isCovered ? 'gone' : 'unprovable';
    const isStillWritten = () => lines(path).some((line) => marks.includes(markOf(line)));
    if (rule === AGENT_RULE) return isStillWritten() ? 'unprovable' : 'gone';
    if (!isCovered) return fires(record) ? 'fires' : 'unprovable';
    // The fault may lie in what the parser could not read.
    return partlyParsed.has(path) && isStillWritten() ? 'unprovable' : 'gone';
  };
}
