// One workstream from its clone to its pull request.
import { CheckError, messageOf, UsageError } from '../model/errors.js';
import { round } from '../model/words.js';
import type { StepFailure, Workstream } from '../model/work.js';
import { removeTree } from '../system/files.js';
import { resolveCommit } from '../system/git.js';
import { digest } from '../system/tool-cache.js';
import { claimBranch, createBranch } from './branches.js';
import { Clone } from './clone.js';
import type { WorkContext } from './context.js';
import { isForFixers } from './fixers.js';
import { WorkLog } from './log.js';
import type { Planned } from './plan.js';
import { openPull, openPullOf, push } from './publish.js';
import { asFailed } from './recipe/runner.js';
import { Rounds } from './rounds.js';
import { Workbench } from './workbench.js';

export interface Setting {
  /** The achieved workstreams that it builds on. */
  earlier: Workstream[];
  master: number | null;
}

function describe(step: string, error: unknown): StepFailure {
  const isKnown = error instanceof CheckError || error instanceof UsageError;
  if (!isKnown)
    return { step, message: `It broke: ${messageOf(error)}`, output: (error as Error).stack ?? '' };
  const { message = '', text } = asFailed(error);
  return { step, message, output: text };
}

export class WorkstreamRun {
  private step = 'start';

  constructor(
    private readonly context: WorkContext,
    private readonly planned: Planned,
    /** Filled in as the work goes. */
    private readonly outcome: Workstream,
    private readonly setting: Setting,
  ) {}

  /** Never throws, so that one workstream stops no other. */
  async run(): Promise<void> {
    const { context, outcome } = this;
    const started = performance.now();
    try {
      await this.checkStart();
      if (!(await this.recall())) await this.work();
      if (outcome.commit) await this.publish(outcome.commit);
    } catch (error) {
      // A fix that passed but did not arrive is no success, and is not lost either.
      outcome.status = outcome.status === 'achieved' ? 'partial' : 'not_achieved';
      outcome.failure = describe(this.step, error);
    }
    const { failure, report } = outcome;
    outcome.failure = failure && {
      ...failure,
      message: context.scrub(failure.message),
      output: context.scrub(failure.output),
    };
    outcome.report = report && context.scrub(report);
    outcome.duration = round((performance.now() - started) / 1000);
  }

  private get bases(): string[] {
    return this.setting.earlier.flatMap(({ commit }) => commit ?? []);
  }

  private get key(): string {
    const { assignment, recipe } = this.planned;
    const { task, description, targets } = assignment;
    const { head, request } = this.context;
    return digest(
      head,
      this.bases,
      task,
      description,
      targets.map(({ id }) => id),
      recipe,
      [...request.settings],
    );
  }

  private async checkStart(): Promise<void> {
    const { context, planned } = this;
    if (context.host.signal.aborted)
      throw new CheckError('The run was cancelled', { remedy: 'Run qc again.' });
    if (!planned.recipe && !isForFixers(planned.assignment))
      throw new CheckError('No safe fixer can do this task', {
        remedy: 'Give --agent, or a recipe of commands.',
      });
    if (planned.isReport) return;
    this.step = 'branch';
    await claimBranch(context, planned.name);
    if (context.remote) await openPullOf(context.remote, planned.name);
  }

  /** An earlier run may have achieved this very work, and been stopped before its pull request. */
  private async recall(): Promise<boolean> {
    const { workspace, scope } = this.context;
    const tip = await resolveCommit(scope.root, `refs/heads/${this.planned.name}`);
    const record =
      tip && workspace.records().find(({ key, commit }) => key === this.key && commit === tip);
    if (!record) return false;
    const { commit, rounds, report, folder } = record;
    Object.assign(this.outcome, { status: 'achieved', commit, rounds, report, folder });
    this.outcome.findings.fixed = this.outcome.findings.targeted;
    this.context.notify(
      `${this.planned.name} was achieved by an earlier run. Delete the branch to have it done again.`,
    );
    return true;
  }

  private async prepare(folder: string): Promise<Clone> {
    const { scope, head, workspace } = this.context;
    const clone = await Clone.create(scope, head, workspace.cloneIn(folder));
    for (const base of this.bases)
      if (!(await clone.buildOn(base)))
        throw new CheckError('The fixes that it builds on conflict with each other', {
          remedy: 'Merge them, then run again.',
        });
    await clone.furnish();
    return clone;
  }

  private async work(): Promise<void> {
    const { context, planned, outcome } = this;
    this.step = 'clone';
    const folder = (outcome.folder = context.workspace.open(planned.name));
    const record = { branch: planned.name, key: this.key, commit: null, rounds: 0, report: null };
    context.workspace.save(folder, record);
    const log = new WorkLog(folder, context.scrub);
    log.write(`Started ${planned.name} from ${context.head}`, planned.assignment.task);
    const place = { label: planned.name, folder, log, clone: await this.prepare(folder) };

    this.step = 'recipe';
    const bench = new Workbench(context, planned.assignment, place);
    const background = this.setting.earlier.flatMap(({ report }) => report ?? []).join('\n\n');
    const { commit, fixed, ...attempt } = await new Rounds(
      context,
      planned,
      bench,
      place,
      background,
    )
      .run()
      .finally(() => bench.close());
    Object.assign(outcome, attempt).findings.fixed = fixed;
    log.write(`Ended as ${attempt.status}`);
    if (!commit) {
      // An unchanged clone holds no work.
      if (!(await bench.commit())) removeTree(place.clone.root);
      return;
    }
    this.step = 'branch';
    context.workspace.save(folder, {
      ...record,
      commit,
      rounds: attempt.rounds,
      report: attempt.report,
    });
    await place.clone.tidy(commit);
    await createBranch(context, planned.name, commit, place.clone.root);
    outcome.commit = commit;
  }

  private async publish(commit: string): Promise<void> {
    const { context, planned, outcome, setting } = this;
    if (!context.remote) return;
    this.step = 'push';
    await context.remoteSlot(() => push(context, planned.name, commit));
    this.step = 'pull-request';
    const fix = {
      assignment: planned.assignment,
      branch: planned.name,
      report: outcome.report,
      master: setting.master,
      buildsOn: setting.earlier.flatMap(({ pull_request: pull }) => pull ?? []),
      hasAgent: context.request.agent !== undefined && planned.recipe !== null,
    };
    outcome.pull_request = await openPull(context, context.remote, fix);
  }
}
