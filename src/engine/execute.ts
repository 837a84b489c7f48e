import fs from 'node:fs';
import type { Check, CheckContext, Project } from '../kit/check.js';
import { namingOldVersions } from '../kit/versions.js';
import { CheckError, messageOf } from '../model/errors.js';
import type { Evidence, Outcome } from '../model/outcome.js';
import type { CheckRecord } from '../model/result.js';
import { firstLine, placeOf, plural, round } from '../model/words.js';
import { Runner } from '../system/runner.js';
import type { Scrub } from '../system/scrub.js';
import { attribute, type Attributed } from './attribution.js';
import type { Trail } from './failure.js';
import type { Job } from './job.js';
import { FailedNeed, meetNeeds } from './needs.js';
import type { Plan } from './plan.js';
import type { Session } from './session.js';

export interface CheckRun {
  task: Job;
  project: Project;
  record: CheckRecord;
  evidence: Evidence;
  /** With what `.qaignore` dropped within files. */
  unsifted?: Evidence;
  dropped: Attributed['dropped'];
  trail?: Trail;
}

interface Attempt extends Attributed {
  isReused?: true;
  runtime?: string;
  failure?: CheckError;
  /** The id of the task that it needed, if that is what failed. */
  blockedBy?: string;
}

async function attempt(
  job: Job,
  plan: Plan,
  session: Session,
  context: CheckContext,
): Promise<Attempt> {
  const [{ project, check }, { toolbox, scrub }] = [job, session];
  const work = async () => {
    // Those from identifying the tool serve only a result that is reused.
    context.replays = [];
    return attribute(await check.run(context), check, project, plan, scrub);
  };
  try {
    const attributed = await namingOldVersions(
      await meetNeeds(check, toolbox),
      toolbox,
      () => session.results?.obtain(job, plan, context, work) ?? work(),
    );
    const hasRun = !attributed.outcome.skipped && project.atHead === undefined;
    return { ...attributed, runtime: hasRun ? await check.runtime?.(toolbox) : undefined };
  } catch (thrown) {
    const [error, blockedBy] =
      thrown instanceof FailedNeed ? [thrown.cause, thrown.need.id] : [thrown];
    const failure = error instanceof CheckError ? error : unexpected(error, check.tool);
    const findings = failure.details.findings ?? [];
    return { ...attribute({ findings }, check, project, plan, scrub), failure, blockedBy };
  }
}

function recordOf(
  { phase, tool }: Check,
  version: string | null,
  made: Attempt,
  runner: Runner,
  scrub: Scrub,
): CheckRecord {
  const { outcome, failure } = made;
  const { command, remedy, output } = failure?.details ?? {};
  return {
    phase,
    tool,
    version,
    runtime: made.runtime,
    status: failure ? 'error' : outcome.skipped ? 'skip' : 'ran',
    duration: round(runner.seconds),
    reused: made.isReused,
    blocked_by: made.blockedBy,
    commands: [...new Set([...runner.commands, ...(command ? [command] : [])])].map(scrub),
    logs: runner.logs,
    reason: failure ? scrub(failure.message) : outcome.skipped,
    remedy: remedy && scrub(remedy),
    output: output && scrub(output),
  };
}

/** Runs one check, after what it needs. Whatever goes wrong becomes part of its record. */
export async function execute(task: Job, plan: Plan, session: Session): Promise<CheckRun> {
  const { project, check, activity, selection } = task;
  const { phase, tool } = check;
  const where = plan.projects.length > 1 ? ` in ${project.id}` : '';
  const label = `${activity ?? phase}: ${tool}${where}`;
  const { timeouts } = plan.config;
  const limit = { seconds: timeouts[phase] ?? timeouts.default, key: `timeouts.${phase}` };
  const machine = { ...session.machine, env: { ...session.machine.env, ...task.env } };
  const runner = new Runner(machine, limit, () => session.progress.start(label));
  let version: string | null = null;
  const context: CheckContext = {
    config: plan.config,
    toolbox: session.toolbox,
    runner,
    scratch: session.newFolder(),
    state: check.cache ? stateFolder(task, session) : '',
    selection,
    replays: [],
    recordVersion: (found) => (version ??= found),
  };
  const made = await attempt(task, plan, session, context);
  const record = recordOf(check, version, made, runner, session.scrub);
  showEnd(label, record, made.outcome, session);

  const error = made.failure && record.reason;
  // A failed install names its own place, and reads the same for every member of a workspace.
  const namesPlace = error?.includes(` of ${project.id}`) || error?.includes('dependencies of ');
  const located = error && where && !namesPlace ? `${placeOf(project.id)}: ${error}` : error;
  const { replays = [], scratch } = context;
  return {
    task,
    project,
    record,
    dropped: made.dropped,
    trail: { task, replays, scratch, session, configFile: plan.loaded.givenFile },
    evidence: {
      ...made.outcome,
      phase,
      project: project.id,
      seconds: runner.seconds,
      error: located,
    },
  };
}

function showEnd(
  label: string,
  record: CheckRecord,
  { cases, findings }: Outcome,
  { progress, machine }: Session,
): void {
  const { phase, status, reason = '', duration, blocked_by: need } = record;
  if (status === 'error' && machine.signal.aborted)
    return progress.finish(label, 'skipped', 'stopped');
  if (status === 'error')
    return progress.finish(
      label,
      'broke',
      need ? `not started, since "${need}" failed` : firstLine(reason),
    );
  if (status === 'skip') return progress.finish(label, 'skipped', reason);
  const problems = findings.filter(({ severity }) => severity !== 'note').length;
  const parts = [
    cases && plural(cases.length, phase === 'tests' ? 'test' : 'probe'),
    problems > 0 && plural(problems, 'finding'),
    duration > 0 && `${duration.toFixed(1)} s`,
    record.reused && 'reused',
  ];
  progress.finish(label, problems > 0 ? 'problems' : 'done', parts.filter(Boolean).join(', '));
}

function stateFolder({ project, check: { tool, cache } }: Job, session: Session): string {
  if (project.atHead === undefined) return session.stateFolder(project.folder, tool);
  const folder = session.newFolder();
  // The head's cache saves the base most of the work.
  if (project.atHead && cache === 'by content') {
    try {
      fs.cpSync(session.stateFolder(project.atHead.folder, tool), folder, { recursive: true });
    } catch {
      // The head's check may be rewriting it. Without the copy, the base only takes longer.
      return session.newFolder();
    }
  }
  return folder;
}

function unexpected(error: unknown, tool: string): CheckError {
  return new CheckError(`The ${tool} check broke: ${messageOf(error)}`, {
    remedy: 'If the cause is not in your project, report it to qc-action with this output.',
    output: (error as Error).stack,
  });
}
