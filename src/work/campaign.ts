// The workstreams of one run, from whichever source.
import path from 'node:path';
import type { Tracked } from '../backlog/record.js';
import { readIssues } from '../backlog/tend.js';
import { connect } from '../github/connect.js';
import { explainFailure } from '../github/failure.js';
import { UsageError } from '../model/errors.js';
import { sumOf } from '../model/groups.js';
import type { Cycle, Leftover, Workstream } from '../model/work.js';
import { assignTopics, leftovers } from './assign-topics.js';
import { countFindings, type Assignment, type Target } from './assignment.js';
import type { BranchNames } from './branch-name.js';
import type { WorkContext } from './context.js';
import { planWork, type Planned } from './plan.js';
import { lookUpPull } from './publish.js';
import { runQueue } from './queue.js';
import { loadRecipe } from './recipe/load.js';
import { survey } from './survey.js';
import { assignmentOf, splitTask } from './task.js';
import { readWorkstreams } from './workstreams-file.js';

const DEEPEST_SPLIT = 3;

export class Campaign {
  readonly cycles: Cycle[] = [];
  remaining: Leftover[] = [];
  private readonly queued: Planned[] = [];
  private readonly maySplit: boolean;
  private issues: Tracked[] = [];
  private master: number | null = null;

  constructor(
    private readonly context: WorkContext,
    private readonly names: BranchNames,
  ) {
    const { depth, request, notify } = context;
    if (depth >= DEEPEST_SPLIT)
      notify(`This run is nested ${depth} deep, so it splits nothing: the work is one workstream.`);
    this.maySplit = request.maySplit && depth < DEEPEST_SPLIT;
  }

  get workstreams(): Workstream[] {
    return this.queued.map(({ outcome }) => outcome);
  }

  async run(): Promise<void> {
    const { request, remote, config, host } = this.context;
    const stated = request.stated && this.read(request.stated);
    if (!stated || remote) await this.readTracker();
    if (stated) return void (await this.work(stated, []));
    const most = request.isRepeated ? config.audit.max_cycles : 1;
    let isGoingOn = true;
    while (isGoingOn && this.cycles.length < most && !host.signal.aborted)
      isGoingOn = await this.cycle();
    if (isGoingOn && most > 1 && !host.signal.aborted)
      this.context.notify(
        `The work stopped after ${most} cycles, with no audit of the last one's fixes. Run again once they are merged.`,
      );
  }

  private read({ file, task }: { file?: string; task?: string }): Assignment[] {
    const { request, scope } = this.context;
    if (file !== undefined) return readWorkstreams(file, path.basename(file));
    if (task !== undefined) return splitTask(task, this.maySplit);
    const { name, description } = loadRecipe(request.recipe ?? '', request.folder, scope.root);
    return [{ ...assignmentOf(description ?? name), kind: 'development' }];
  }

  private async readTracker(): Promise<void> {
    const { scope, request, remote, notify } = this.context;
    const reader = remote ?? (await connect(scope.root, request.access));
    if (!reader) return;
    try {
      const { issues, master } = await readIssues(reader);
      [this.issues, this.master] = [issues, master?.state === 'open' ? master.number : null];
    } catch (error) {
      const message = `The audit's issues cannot be read: ${explainFailure(error, '"issues: read"')}`;
      // Without them, a fix that a person has dismissed would get a pull request.
      if (remote) throw new UsageError(message);
      notify(`${message} No branch is linked to one.`);
    }
  }

  /** True if it fixed something, so that another audit may find more. */
  private async cycle(): Promise<boolean> {
    const { request, workspace, head, notify } = this.context;
    await workspace.requireRoom(head, 1, 0);
    const { topics, merged } = await survey(this.context, this.workstreams, this.issues);
    const whyNot = ({ id }: Target) => {
      const tried = this.queued.findLast(({ assignment }) =>
        assignment.targets.some((target) => target.id === id),
      );
      if (!tried || merged.includes(tried.outcome)) return undefined;
      return tried.outcome.commit
        ? `${tried.name} fixes it, but conflicts with another fix`
        : `${tried.name} did not fix it`;
    };
    const terms = { ...request, maySplit: this.maySplit, issues: this.issues, whyNot };
    const { assignments: found, remaining } = assignTopics(topics, terms);
    const assignments = await this.withoutDeclined(found, remaining);
    this.remaining = remaining;
    if (topics.length === 0)
      notify(`The audit finds nothing${merged.length > 0 ? ' once the fixes are merged' : ''}.`);
    const outcomes = await this.work(assignments, merged);
    const findings = countFindings(topics);
    const taken = sumOf(assignments, ({ targets }) => countFindings(targets));
    const fixed = sumOf(outcomes, ({ commit, findings: own }) => (commit ? own.fixed : 0));
    this.cycles.push({ findings, fixed, not_fixed: taken - fixed, listed: findings - taken });
    return fixed > 0;
  }

  /** A fix whose pull request a person closed must not fail every later run. */
  private async withoutDeclined(
    assignments: Assignment[],
    remaining: Leftover[],
  ): Promise<Assignment[]> {
    const { remote } = this.context;
    const wanted: Assignment[] = [];
    for (const assignment of assignments) {
      const { issue, task, targets } = assignment;
      const pull = remote && (await lookUpPull(remote, this.names.plain(issue, task)));
      if (pull?.state === 'closed') {
        const reason = `its fix, #${pull.number}, was closed without being merged`;
        remaining.push(...leftovers(targets, reason));
      } else wanted.push(assignment);
    }
    for (const each of wanted)
      each.follows = each.follows.filter((other) => wanted.includes(other));
    return wanted;
  }

  private async work(assignments: Assignment[], earlier: Workstream[]): Promise<Workstream[]> {
    const { context, master } = this;
    const { request, workspace, head, config } = context;
    const order = [...this.queued.map(({ assignment }) => assignment), ...assignments];
    const queue = await planWork(context, assignments, this.names, order);
    const isRun = !request.isDryRun && queue.length > 0;
    if (isRun) await workspace.requireRoom(head, queue.length, config.audit.parallel_limit);
    this.queued.push(...queue);
    if (isRun) await runQueue(context, queue, { earlier, master });
    return queue.map(({ outcome }) => outcome);
  }
}
