// Works on a task and has it judged, until it is achieved or the rounds are used up.
import type { StepFailure, WorkStatus } from '../model/work.js';
import type { Assignment } from './assignment.js';
import type { WorkContext } from './context.js';
import { removeUnusedImports, runLintFixers } from './fixers.js';
import type { Planned } from './plan.js';
import { failureOf, RecipeRun, StepFailed, type StepResult } from './recipe/runner.js';
import type { Values } from './recipe/values.js';
import type { Place, Workbench } from './workbench.js';

export interface Attempt {
  status: Exclude<WorkStatus, 'planned'>;
  rounds: number;
  /** Set when it is achieved with a change. */
  commit: string | null;
  fixed: number;
  failure: StepFailure | null;
  report: string | null;
}

function describeTargets({ targets }: Assignment): string {
  const rows = targets.flatMap(({ findings }) =>
    findings.map(
      ({ path, line, rule, message, recommendation }) =>
        `- ${path}:${line} ${rule}: ${message}\n  ${recommendation ?? ''}`,
    ),
  );
  return rows.length > 0 ? `These findings must go:\n${rows.join('\n')}` : '';
}

export class Rounds {
  constructor(
    private readonly context: WorkContext,
    private readonly planned: Planned,
    private readonly bench: Workbench,
    private readonly place: Place,
    /** The reports of the workstreams that it waited for. */
    private readonly background: string,
  ) {}

  async run(): Promise<Attempt> {
    const { recipe, assignment } = this.planned;
    // The fixers give the same result every time, so they have only as many rounds as steps.
    const most = recipe?.rounds ?? (assignment.targets.length > 0 ? 2 : 1);
    let failure: StepFailure | null = null;
    for (let round = 1; ; round++) {
      this.place.log.write(`Round ${round}`);
      this.bench.latest = null;
      try {
        return {
          status: 'achieved',
          rounds: round,
          failure: null,
          ...(await this.round(round, failure)),
        };
      } catch (error) {
        if (!(error instanceof StepFailed)) throw error;
        failure = error.failure;
      }
      const isHopeless = this.context.host.signal.aborted || (!recipe && failure.step !== 'gate');
      if (round === most || isHopeless) return this.failed(round, failure);
    }
  }

  private failed(rounds: number, failure: StepFailure): Attempt {
    const { latest, port } = this.bench;
    const isPartial = latest?.judgement.status === 'partial';
    return {
      status: isPartial ? 'partial' : 'not_achieved',
      rounds,
      commit: null,
      fixed: isPartial ? latest.judgement.fixed : 0,
      failure,
      report: port.matrix,
    };
  }

  private async round(
    round: number,
    earlier: StepFailure | null,
  ): Promise<Pick<Attempt, 'commit' | 'fixed' | 'report'>> {
    const { bench, planned } = this;
    if (planned.recipe) {
      const run = new RecipeRun(bench, this.values(round, earlier));
      await run.run(planned.recipe);
      if (planned.isReport && !run.last)
        throw failureOf('report', { passed: false, message: 'The report is empty.', text: '' });
      if (planned.isReport) return { commit: null, fixed: 0, report: run.last };
    } else await this.runFixers(round);
    const result = await bench.watch('judge', () => bench.verify());
    if (!result.passed || !bench.latest)
      throw failureOf(bench.latest?.judgement.step ?? 'gate', result);
    return {
      commit: bench.latest.commit,
      fixed: bench.latest.judgement.fixed,
      report: bench.port.matrix,
    };
  }

  /** Where removing imports leaves the files against the project's style, its own fixers mend that. */
  private async runFixers(round: number): Promise<void> {
    const { bench, place, planned } = this;
    const hasTargets = planned.assignment.targets.length > 0;
    const [name, work]: [string, () => Promise<StepResult>] =
      hasTargets && round === 1
        ? ['remove-imports', () => removeUnusedImports(planned.assignment, place.clone)]
        : ['fixers', () => runLintFixers(place.clone, bench.runs, hasTargets)];
    const result = await bench.watch(name, work);
    if (!result.passed) throw failureOf(name, result);
  }

  private values(round: number, earlier: StepFailure | null): Values {
    const { assignment, name } = this.planned;
    const feedback = earlier
      ? `The last round failed at "${earlier.step}". ${earlier.message}\n${earlier.output}`.trim()
      : '';
    const own = {
      task: assignment.task,
      description: [assignment.description, this.background].filter(Boolean).join('\n\n'),
      findings: describeTargets(assignment),
      issue: String(assignment.issue ?? ''),
      branch: name,
      round: String(round),
      feedback,
      failed_step: earlier?.step ?? '',
    };
    return new Map([...Object.entries(own), ...this.context.request.settings]);
  }
}
