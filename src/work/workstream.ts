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
import type { Due } from './plan.js';
import { openPull, openPullOf, push } from './publish.js';
import { asFailed, failureOf } from './recipe/runner.js';
import { runRounds } from './rounds.js';
import { Workbench } from './workbench.js';

function describe(step: string, error: unknown): StepFailure {
  return error instanceof CheckError || error instanceof UsageError
    ? failureOf(step, asFailed(error)).failure
    : { step, message: `It broke: ${messageOf(error)}`, output: (error as Error).stack ?? '' };
}

export class WorkstreamRun {
  private step = 'start';

  constructor(
    private readonly context: WorkContext,
    private readonly due: Due,
  ) {}

  /** Never throws, so that one workstream stops no other. */
  async run(): Promise<void> {
    const { scrub } = this.context;
    const { outcome } = this.due;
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
    if (outcome.failure) {
      const { step, message, output } = outcome.failure;
      outcome.failure = { step, message: scrub(message), output: scrub(output) };
    }
    outcome.report &&= scrub(outcome.report);
    outcome.duration = round((performance.now() - started) / 1000);
  }

  private get bases(): string[] {
    return this.due.earlier.flatMap(({ commit }) => commit ?? []);
  }

  private get key(): string {
    const { assignment, recipe } = this.due;
    const { task, description, targets } = assignment;
    const { head, request } = this.context;
    const ids = targets.map(({ id }) => id);
    return digest(head, this.bases, task, description, ids, recipe, [...request.settings]);
  }

  private async checkStart(): Promise<void> {
    const { context, due } = this;
    if (context.host.signal.aborted)
      throw new CheckError('The run was cancelled', { remedy: 'Run qc again.' });
    if (!due.recipe && !isForFixers(due.assignment))
      throw new CheckError('No safe fixer can do this task', {
        remedy: 'Give --agent, or a recipe of commands.',
      });
    if (due.isReport) return;
    this.step = 'branch';
    await claimBranch(context, due.name);
    if (context.remote) await openPullOf(context.remote, due.name);
  }

  /** An earlier run may have achieved this very work, and been stopped before its pull request. */
  private async recall(): Promise<boolean> {
    const { workspace, scope, notify } = this.context;
    const { name, outcome } = this.due;
    const tip = await resolveCommit(scope.root, `refs/heads/${name}`);
    const record =
      tip && workspace.records().find(({ key, commit }) => key === this.key && commit === tip);
    if (!record) return false;
    const { commit, rounds, report, folder } = record;
    Object.assign(outcome, { status: 'achieved', commit, rounds, report, folder });
    outcome.findings.fixed = outcome.findings.targeted;
    notify(`${name} was achieved by an earlier run. Delete the branch to have it done again.`);
    return true;
  }

  private async prepare(folder: string): Promise<Clone> {
    const clone = await Clone.create(this.context, folder);
    for (const base of this.bases)
      if (!(await clone.buildOn(base)))
        throw new CheckError('The fixes that it builds on conflict with each other', {
          remedy: 'Merge them, then run again.',
        });
    await clone.furnish();
    return clone;
  }

  private async work(): Promise<void> {
    const { context, due } = this;
    const { name, assignment, outcome } = due;
    this.step = 'clone';
    const folder = (outcome.folder = context.workspace.open(name));
    const save = (commit: string | null, { rounds, report }: Workstream) =>
      context.workspace.save(folder, { branch: name, key: this.key, commit, rounds, report });
    save(null, outcome);
    const log = new WorkLog(folder, context.scrub);
    log.write(`Started ${name} from ${context.head}`, assignment.task);
    const clone = await this.prepare(folder);

    this.step = 'recipe';
    const bench = new Workbench(context, due, clone, log);
    const { commit, fixed, ...attempt } = await runRounds(bench).finally(() => bench.close());
    Object.assign(outcome, attempt).findings.fixed = fixed;
    log.write(`Ended as ${attempt.status}`);
    if (!commit) {
      // An unchanged clone holds no work.
      if (!(await bench.commit())) removeTree(clone.root);
      return;
    }
    this.step = 'branch';
    save(commit, outcome);
    await clone.tidy(commit);
    await createBranch(context, name, commit, clone.root);
    outcome.commit = commit;
  }

  private async publish(commit: string): Promise<void> {
    const { context, due } = this;
    if (!context.remote) return;
    this.step = 'push';
    await context.remoteSlot(() => push(context, due.name, commit));
    this.step = 'pull-request';
    due.outcome.pull_request = await openPull(context, context.remote, due);
  }
}
