import type { Check, CheckContext } from '../../kit/check.js';
import { CheckError, messageOf } from '../../model/errors.js';
import { groupBy } from '../../model/groups.js';
import { listSome } from '../../model/words.js';
import { execute, type CheckRun } from '../execute.js';
import type { Plan } from '../plan.js';
import { tasksOf } from '../schedule.js';
import type { Session } from '../session.js';
import { DraftTree } from './draft-tree.js';

function makeDraft({ scope }: Plan, session: Session): DraftTree {
  try {
    return new DraftTree(scope, session.newFolder());
  } catch (error) {
    throw new CheckError(`The copy for the fixers could not be made: ${messageOf(error)}`, {
      remedy: 'Make room in the temporary folder, or set TMPDIR to another.',
    });
  }
}

const ignoredRulesOf = ({ dropped }: CheckRun) => [
  ...new Set(
    dropped.filter(({ entry }) => entry.startsWith('ignore_rules')).map(({ rule }) => rule),
  ),
];

/** Lints, then fixes, one tool at a time. Gives each tool's run from before its fix, or the fix that broke. */
export async function applyFixes(plan: Plan, session: Session): Promise<Map<Check, CheckRun>> {
  const fixable = tasksOf(plan).filter(({ check }) => check.fix);
  if (fixable.length === 0)
    session.notify('Nothing was fixed: no linter that can fix is part of this run.');
  const befores = await Promise.all(
    fixable.map((task) => execute({ ...task, activity: 'before fixing' }, plan, session)),
  );

  let draft: DraftTree | undefined;
  let isSpoilt = false;
  const fix = async (before: CheckRun, context: CheckContext) => {
    const { project, check } = before.task;
    await context.runner.checkpoint(check.tool);
    draft ??= makeDraft(plan, session);
    if (isSpoilt) draft.rollBack();
    isSpoilt = true;
    await check.fix?.({ ...context, inCopy: draft.twinOf }, ignoredRulesOf(before));
    draft.keep(project.path);
    isSpoilt = false;
    return { findings: [] };
  };

  const runs = new Map<Check, CheckRun>();
  for (const before of befores) {
    const { project, check } = before.task;
    const fixer: Check = { ...check, run: (context) => fix(before, context) };
    const fixed = before.evidence.error
      ? before
      : await execute({ project, check: fixer, activity: 'fix' }, plan, session);
    runs.set(check, fixed.evidence.error ? fixed : before);
  }
  const left = session.isCancelled ? [] : (draft?.adopt() ?? []);
  for (const [cause, files] of groupBy(left, (each) => each.cause))
    session.notify(`Not fixed, since they ${cause}: ${listSome(files.map(({ file }) => file))}`);
  return runs;
}
