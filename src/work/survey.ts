// Audits the committed code, with the fixes so far, in a clone that is thrown away.
import fs from 'node:fs';
import path from 'node:path';
import type { Tracked } from '../backlog/record.js';
import { byPriority, topicsOf } from '../backlog/topics.js';
import { AGENT_RULE, reaches } from '../model/audit.js';
import { UsageError } from '../model/errors.js';
import type { Workstream } from '../model/work.js';
import { removeTree } from '../system/files.js';
import { isStillWritten, type Target } from './assignment.js';
import { Clone } from './clone.js';
import type { WorkContext } from './context.js';
import { EngineRuns } from './engine-runs.js';
import { whyFailed } from './judge.js';

async function auditIn(
  clone: Clone,
  folder: string,
  context: WorkContext,
  issues: Tracked[],
): Promise<Target[]> {
  const { request, host, severity } = context;
  const runs = new EngineRuns(context, clone.root, folder, host);
  const { result, scope } = await runs.audit({ ...request.forSurvey, gate: 'all' });
  result.notices.forEach(context.notify);
  if (!result.complete)
    throw new UsageError(
      `The audit is incomplete: ${whyFailed(result)}. "qc audit" has the details.`,
    );
  const lines = (file: string) => scope.read(file)?.split('\n') ?? [];
  const topics = topicsOf(result.findings, lines);
  // An agent's earlier findings are known only from their issues.
  const reviewed = issues.flatMap(({ id, state, record }): Target[] => {
    if (state !== 'open' || record?.rule !== AGENT_RULE || topics.some((topic) => topic.id === id))
      return [];
    const isChosen =
      reaches(record.level, severity) && result.audit?.categories.includes(record.category);
    const isWritten = record.marks.length > 0 && isStillWritten(record, scope.read(record.path));
    return isChosen && isWritten ? [{ ...record, id, findings: [] }] : [];
  });
  return [...topics, ...reviewed].sort(byPriority);
}

/** `merged` holds those of the fixes that go together. */
export async function survey(context: WorkContext, fixes: Workstream[], issues: Tracked[]) {
  const folder = fs.mkdtempSync(path.join(context.workspace.folder, 'audit-'));
  try {
    const clone = await Clone.create(context, folder);
    const merged: Workstream[] = [];
    for (const fix of fixes) if (fix.commit && (await clone.buildOn(fix.commit))) merged.push(fix);
    return { topics: await auditIn(clone, folder, context, issues), merged };
  } finally {
    removeTree(folder);
  }
}
