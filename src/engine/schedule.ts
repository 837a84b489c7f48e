import type { Check } from '../kit/check.js';
import { groupBy } from '../model/groups.js';
import type { Evidence, Observation } from '../model/outcome.js';
import type { Policy } from '../model/phase-rules.js';
import { PHASES, type Phase } from '../model/phase.js';
import { judgePhase } from '../model/verdict.js';
import { execute, type CheckRun } from './execute.js';
import { addFingerprints, type Batch } from './findings.js';
import type { Job } from './job.js';
import type { Plan } from './plan.js';
import { firstOfItsKind } from './repeats.js';
import type { Session } from './session.js';
import { sift } from './sift.js';

/** Slowest first, so that the long checks overlap the short ones. */
const START_ORDER: Phase[] = ['tests', 'types', 'lint', 'ui', 'smoke', 'imports', 'files', 'docs'];

export interface PhaseOutcome {
  runs: CheckRun[];
  /** Evidence that no check gives, such as diff coverage. */
  extra: Evidence[];
}

export interface Schedule extends PhaseOutcome {
  /** Phases that fail-fast ended before they had a result. */
  stopped: Phase[];
}

/** Compares a phase's runs with the base. */
export type Refine = (phase: Phase, runs: CheckRun[]) => Promise<PhaseOutcome>;

interface Additions {
  /** Each fixer's run from before its fix. */
  fixes?: Map<Check, CheckRun>;
  refine?: Refine;
}

export const tasksOf = (plan: Plan) =>
  plan.projects.flatMap(({ project, checks }) => checks.map((check): Job => ({ project, check })));

async function runPhase(
  phase: Phase,
  plan: Plan,
  session: Session,
  { fixes, refine }: Additions,
): Promise<PhaseOutcome> {
  const runTask = async (task: Job) => {
    const before = fixes?.get(task.check);
    const run = before?.evidence.error ? before : await execute(task, plan, session);
    if (before && !run.evidence.error)
      run.evidence.fixed = countFixed(before.evidence.findings, run.evidence.findings);
    return run;
  };
  const tasks = tasksOf(plan).filter(({ check }) => check.phase === phase);
  const runs = await Promise.all(tasks.map(runTask));
  const isFirst = firstOfItsKind(runs.flatMap(({ task }) => task.check.facts ?? []));
  for (const { record, evidence } of runs)
    evidence.findings = evidence.findings.filter((found) => isFirst(record.tool, found));
  addFingerprints(runs.map(batchOf), plan.scope);
  const outcome =
    refine && !session.machine.signal.aborted ? await refine(phase, runs) : { runs, extra: [] };
  const { ignore } = plan.scope;
  return ignore ? { ...outcome, runs: outcome.runs.map((run) => sift(run, ignore)) } : outcome;
}

/** Runs the plan's checks side by side; the session's slots bound how many processes there are. */
export async function runChecks(
  plan: Plan,
  session: Session,
  policy: Policy,
  additions: Additions,
): Promise<Schedule> {
  const phases = START_ORDER.filter((phase) => plan.phases.includes(phase));
  const finished = new Map<Phase, PhaseOutcome>();
  let hasFailed = false;
  await Promise.all(
    phases.map(async (phase) => {
      const outcome = await runPhase(phase, plan, session, additions);
      if (hasFailed && outcome.runs.length > 0) return;
      finished.set(phase, outcome);

      const evidence = [...outcome.runs.map((run) => run.evidence), ...outcome.extra];
      const { status } = judgePhase(phase, evidence, policy);
      const fails = status === 'fail' || status === 'error';
      if (fails && plan.config.fail_fast && !session.isCancelled) {
        hasFailed = true;
        session.stop();
      }
    }),
  );
  const outcomes = phases.flatMap((phase) => finished.get(phase) ?? []);
  return {
    runs: outcomes.flatMap(({ runs }) => runs),
    extra: outcomes.flatMap(({ extra }) => extra),
    stopped: PHASES.filter((phase) => phases.includes(phase) && !finished.has(phase)),
  };
}

export const batchOf = ({ record: { phase, tool }, evidence: { findings } }: CheckRun): Batch => ({
  phase,
  tool,
  findings,
});

function countFixed(before: Observation[], after: Observation[]): number {
  const kindOf = ({ path, rule }: Observation) => `${path} ${rule}`;
  const gone = groupBy(before, kindOf);
  for (const found of after) gone.get(kindOf(found))?.pop();
  return [...gone.values()].flat().length;
}
