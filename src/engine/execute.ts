import fs from 'node:fs';
import type { CheckContext, Project } from '../kit/check.js';
import { CheckError, messageOf } from '../model/errors.js';
import type { Evidence, Outcome } from '../model/outcome.js';
import type { Phase } from '../model/phase.js';
import type { CheckRecord } from '../model/result.js';
import { firstLine, placeOf, plural, round } from '../model/words.js';
import { Runner } from '../system/runner.js';
import { attribute, type Attributed } from './attribution.js';
import type { Trail } from './failure.js';
import type { Plan } from './plan.js';
import type { Session } from './session.js';
import type { Task } from './task.js';

export interface CheckRun {
  task: Task;
  project: Project;
  record: CheckRecord;
  evidence: Evidence;
  /** With what `.qaignore` dropped within files. */
  unsifted?: Evidence;
  dropped: Attributed['dropped'];
  trail?: Trail;
}

/** Runs one check. Whatever goes wrong becomes part of its record. */
export async function execute(task: Task, plan: Plan, session: Session): Promise<CheckRun> {
  const { project, check, activity, selection } = task;
  const { phase, tool } = check;
  const { scrub, progress } = session;
  const where = plan.projects.length > 1 ? ` in ${project.id}` : '';
  const label = `${activity ?? phase}: ${tool}${where}`;
  const { timeouts } = plan.config;
  const limit = { seconds: timeouts[phase] ?? timeouts.default, key: `timeouts.${phase}` };
  const machine = { ...session.machine, env: { ...session.machine.env, ...task.env } };
  const runner = new Runner(machine, limit, () => progress.start(label));
  let version: string | null = null;
  const context: CheckContext = {
    config: plan.config,
    toolbox: session.toolbox,
    runner,
    scratch: session.newFolder(),
    state: phase === 'types' ? stateFolder(task, session) : '',
    selection,
    replays: [],
    recordVersion: (found) => (version ??= found),
  };

  let runtime: string | undefined;
  let failure: CheckError | undefined;
  let attributed: Attributed & { isReused?: true };
  try {
    const work = async () => {
      // Those from identifying the tool serve only a result that is reused.
      context.replays = [];
      return attribute(await check.run(context), check, project, plan, scrub);
    };
    attributed = await (session.results?.obtain(task, plan, context, work) ?? work());
    if (!attributed.outcome.skipped && project.atHead === undefined)
      runtime = await check.runtime?.(session.toolbox);
  } catch (error) {
    failure = error instanceof CheckError ? error : unexpected(error, tool);
    attributed = attribute(
      { findings: failure.details.findings ?? [] },
      check,
      project,
      plan,
      scrub,
    );
  }
  const { outcome, dropped, isReused } = attributed;
  const error = failure && scrub(failure.message);
  const { command, remedy, output } = failure?.details ?? {};
  const record: CheckRecord = {
    phase,
    tool,
    version,
    runtime,
    status: error ? 'error' : outcome.skipped ? 'skip' : 'ran',
    duration: round(runner.seconds),
    reused: isReused,
    commands: [...new Set([...runner.commands, ...(command ? [command] : [])])].map(scrub),
    logs: runner.logs,
    reason: error ?? outcome.skipped,
    remedy: remedy && scrub(remedy),
    output: output && scrub(output),
  };

  const problems = outcome.findings.filter(({ severity }) => severity !== 'note').length;
  if (error && session.machine.signal.aborted) progress.finish(label, 'skipped', 'stopped');
  else if (error) progress.finish(label, 'broke', firstLine(error));
  else if (outcome.skipped) progress.finish(label, 'skipped', outcome.skipped);
  else
    progress.finish(
      label,
      problems > 0 ? 'problems' : 'done',
      [summarize(phase, outcome, problems, runner.seconds), isReused && 'reused']
        .filter(Boolean)
        .join(', '),
    );

  // A failed install names its own place, and reads the same for every member of a workspace.
  const namesPlace = error?.includes(` of ${project.id}`) || error?.includes('dependencies of ');
  const located = error && where && !namesPlace ? `${placeOf(project.id)}: ${error}` : error;
  return {
    task,
    project,
    record,
    dropped,
    trail: {
      task,
      replays: context.replays ?? [],
      scratch: context.scratch,
      session,
      configFile: plan.loaded.givenFile,
    },
    evidence: { ...outcome, phase, project: project.id, seconds: runner.seconds, error: located },
  };
}

function stateFolder({ project, check: { tool } }: Task, session: Session): string {
  if (project.atHead === undefined) return session.stateFolder(project.folder, tool);
  const folder = session.newFolder();
  // mypy checks its cache by content, so the head's saves the base most of the work.
  if (project.atHead && tool === 'mypy') {
    try {
      fs.cpSync(session.stateFolder(project.atHead.folder, tool), folder, { recursive: true });
    } catch {
      // The head's mypy may be rewriting it. Without the copy, the base only takes longer.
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

function summarize(phase: Phase, { cases }: Outcome, problems: number, seconds: number): string {
  const parts = [
    cases && plural(cases.length, phase === 'tests' ? 'test' : 'probe'),
    problems > 0 && plural(problems, 'finding'),
    seconds > 0 && `${seconds.toFixed(1)} s`,
  ];
  return parts.filter(Boolean).join(', ');
}
