// Works on a task and has it judged, until it is achieved or the rounds are used up.
import type { StepFailure, Workstream } from '../model/work.js';
import { present } from '../report/layout.js';
import type { Assignment } from './assignment.js';
import { runFixers } from './fixers.js';
import { failedStep, failureOf, RecipeRun, StepFailed } from './recipe/runner.js';
import type { Values } from './recipe/values.js';
import type { Workbench } from './workbench.js';

/** `commit` is set when it is achieved with a change. */
type Yield = Pick<Workstream, 'commit' | 'report'> & { fixed: number };
type Attempt = Yield & Pick<Workstream, 'status' | 'rounds' | 'failure'>;

function describeTargets({ targets }: Assignment): string {
  const rows = targets.flatMap(({ findings }) =>
    findings.map(
      ({ path, line, rule, message, recommendation }) =>
        `- ${path}:${line} ${rule}: ${message}\n  ${recommendation ?? ''}`,
    ),
  );
  return rows.length > 0 ? `These findings must go:\n${rows.join('\n')}` : '';
}

function valuesFor({ context, due }: Workbench, round: number, last: StepFailure | null): Values {
  const { assignment, name, earlier } = due;
  const reports = earlier.map(({ report }) => report);
  const own = {
    task: assignment.task,
    description: present([assignment.description, ...reports]).join('\n\n'),
    findings: describeTargets(assignment),
    issue: String(assignment.issue ?? ''),
    branch: name,
    round: String(round),
    feedback: last
      ? `The last round failed at "${last.step}". ${last.message}\n${last.output}`.trim()
      : '',
    failed_step: last?.step ?? '',
  };
  return new Map([...Object.entries(own), ...context.request.settings]);
}

/** Throws StepFailed. */
async function runRound(bench: Workbench, round: number, last: StepFailure | null): Promise<Yield> {
  const { recipe, isReport } = bench.due;
  if (recipe) {
    const run = new RecipeRun(bench, valuesFor(bench, round, last));
    await run.run(recipe);
    if (isReport && !run.last) throw failureOf('report', failedStep('The report is empty.'));
    if (isReport) return { commit: null, fixed: 0, report: run.last };
  } else await runFixers(bench, round);
  const result = await bench.watch('judge', () => bench.verify());
  const { latest, port } = bench;
  if (!result.passed || !latest) throw failureOf(latest?.step ?? 'gate', result);
  return { commit: latest.commit, fixed: latest.fixed, report: port.matrix };
}

function givenUp({ latest, port }: Workbench, rounds: number, failure: StepFailure): Attempt {
  const ending = { rounds, failure, commit: null, report: port.matrix };
  return latest?.status === 'partial'
    ? { ...ending, status: 'partial', fixed: latest.fixed }
    : { ...ending, status: 'not_achieved', fixed: 0 };
}

export async function runRounds(bench: Workbench): Promise<Attempt> {
  const { recipe, assignment } = bench.due;
  // The fixers give the same result every time, so they have only as many rounds as steps.
  const most = recipe?.rounds ?? (assignment.targets.length > 0 ? 2 : 1);
  let failure: StepFailure | null = null;
  for (let round = 1; ; round++) {
    bench.log.write(`Round ${round}`);
    bench.latest = null;
    try {
      const achieved = await runRound(bench, round, failure);
      return { ...achieved, status: 'achieved', rounds: round, failure: null };
    } catch (error) {
      if (!(error instanceof StepFailed)) throw error;
      failure = error.failure;
    }
    const isHopeless = bench.context.host.signal.aborted || (!recipe && failure.step !== 'gate');
    if (round === most || isHopeless) return givenUp(bench, round, failure);
  }
}
