import type { Check } from '../languages/check.js';
import type { Observation } from '../model/outcome.js';
import { PHASES, type Phase } from '../model/phase.js';
import { judgePhase, type Policy } from '../model/verdict.js';
import { execute, type CheckRun, type Task } from './execute.js';
import type { Plan } from './plan.js';
import type { Session } from './session.js';

/** Slowest first, so that the long checks overlap the short ones. */
const START_ORDER: Phase[] = ['tests', 'types', 'lint', 'ui', 'smoke', 'imports', 'files', 'docs'];

export interface Schedule {
  runs: CheckRun[];
  /** Phases that fail-fast ended before they had a result. */
  stopped: Phase[];
}

/** Runs the plan's checks side by side; the session's slots bound how many processes there are. */
export async function runChecks(
  plan: Plan,
  session: Session,
  policy: Policy,
  fix: boolean,
): Promise<Schedule> {
  const tasks = plan.projects
    .flatMap(({ project, checks }) => checks.map((check): Task => ({ project, check })))
    .sort((a, b) => START_ORDER.indexOf(a.check.phase) - START_ORDER.indexOf(b.check.phase));
  const fixes = fix ? await applyFixes(tasks, plan, session) : new Map<Check, CheckRun>();

  const finished = new Map<Task, CheckRun>();
  const tasksOf = (phase: Phase) => tasks.filter(({ check }) => check.phase === phase);
  let failedPhase: Phase | undefined;
  await Promise.all(
    tasks.map(async (task) => {
      const before = fixes.get(task.check);
      const run = before?.evidence.error ? before : await execute(task, plan, session);
      if (failedPhase) return;
      if (before && !run.evidence.error)
        run.evidence.fixed = countFixed(before.evidence.findings, run.evidence.findings);
      finished.set(task, run);

      const { phase } = task.check;
      const evidence = tasksOf(phase).flatMap((each) => finished.get(each)?.evidence ?? []);
      // A share of failing tests can still fall while other projects are running.
      const isDecided =
        phase !== 'tests' || run.evidence.error || evidence.length === tasksOf(phase).length;
      if (
        plan.config.fail_fast &&
        !session.isCancelled &&
        isDecided &&
        ['fail', 'error'].includes(judgePhase(phase, evidence, policy).status)
      ) {
        failedPhase = phase;
        session.stop();
      }
    }),
  );
  const stopped = PHASES.filter(
    (phase) => phase !== failedPhase && tasksOf(phase).some((task) => !finished.has(task)),
  );
  return {
    runs: tasks.flatMap((task) =>
      stopped.includes(task.check.phase) ? [] : (finished.get(task) ?? []),
    ),
    stopped,
  };
}

/** Lints, then fixes, one tool at a time. Gives each tool's run from before its fix, or the fix that broke. */
async function applyFixes(
  tasks: Task[],
  plan: Plan,
  session: Session,
): Promise<Map<Check, CheckRun>> {
  const fixable = tasks.filter(({ check }) => check.fix);
  if (fixable.length === 0)
    session.notify('Nothing was fixed: no linter that can fix is part of this run.');
  const befores = await Promise.all(
    fixable.map((task) => execute({ ...task, activity: 'before fixing' }, plan, session)),
  );
  const runs = new Map<Check, CheckRun>();
  for (const [index, { project, check }] of fixable.entries()) {
    const before = befores[index] as CheckRun;
    const ignoredRules = [
      ...new Set(
        before.dropped
          .filter(({ entry }) => entry.startsWith('ignore_rules'))
          .map(({ rule }) => rule),
      ),
    ];
    const fixer: Check = {
      ...check,
      async run(context) {
        await check.fix?.(context, ignoredRules);
        return { findings: [] };
      },
    };
    const fixed = before.evidence.error
      ? before
      : await execute({ project, check: fixer, activity: 'fix' }, plan, session);
    runs.set(check, fixed.evidence.error ? fixed : before);
  }
  return runs;
}

function countFixed(before: Observation[], after: Observation[]): number {
  const balance = new Map<string, number>();
  for (const [findings, step] of [
    [before, 1],
    [after, -1],
  ] as const) {
    for (const { path, rule } of findings)
      balance.set(`${path} ${rule}`, (balance.get(`${path} ${rule}`) ?? 0) + step);
  }
  return [...balance.values()].reduce((total, gone) => total + Math.max(gone, 0), 0);
}
