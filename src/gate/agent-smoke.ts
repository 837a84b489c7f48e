// Has an agent write smoke tests for what the probes skipped, and runs them.
import fs from 'node:fs';
import path from 'node:path';
import type { Agent } from '../agent/port.js';
import { smokePrompt, smokeTestsSchema } from '../agent/smoke-prompt.js';
import type { Diff } from '../change/diff/diff.js';
import { execute, type CheckRun } from '../engine/execute.js';
import { addFingerprints } from '../engine/findings.js';
import type { Plan } from '../engine/plan.js';
import { batchOf } from '../engine/schedule.js';
import type { Session } from '../engine/session.js';
import type { Check } from '../kit/check.js';
import { probeOutcome } from '../kit/probes.js';
import { CheckError } from '../model/errors.js';
import { groupBy } from '../model/groups.js';
import { SMOKE_FOLDER } from '../model/output-names.js';
import { plural } from '../model/words.js';
import { writeAtomically } from '../system/files.js';
import { redactSecrets } from '../system/redact.js';

const MOST_FILES = 20;

interface Skipped {
  run: CheckRun;
  /** From the repository root. */
  file: string;
  notes: string[];
}

interface Ground {
  plan: Plan;
  diff: Diff | null;
  outputFolder: string;
}

function skippedIn(runs: CheckRun[], diff: Diff | null): Skipped[] {
  return runs
    .filter(({ task: { check } }) => check.phase === 'smoke' && check.tryTests)
    .flatMap((run) => {
      const notes = run.evidence.findings.filter(({ rule }) => rule === 'probe-skipped');
      return [...groupBy(notes, (note) => note.path ?? '')]
        .filter(([file]) => file && (!diff || diff.ofHeadFile(file)))
        .map(([file, own]) => ({ run, file, notes: own.map(({ message }) => message) }));
    });
}

function checkFor(
  { run, file, notes }: Skipped,
  agent: Agent,
  { plan, outputFolder }: Ground,
  session: Session,
): Check {
  const { project, task } = run;
  const own = path.posix.relative(project.path, file);
  const { ending, convention = '' } = task.check.ownTests ?? {};
  const name = `smoke_${own.replace(/\.\w+$/, '').replace(/\W+/g, '_')}.${ending}`;
  const saved = path.posix.join(SMOKE_FOLDER, project.path, name);
  return {
    phase: 'smoke',
    tool: 'agent',
    reason: 'an agent writes tests for skipped probes',
    preview: [],
    async run(context) {
      const source = await redactSecrets(plan.scope.read(file) ?? '');
      const prompt = smokePrompt({ file: own, source, notes }, convention);
      const request = { task: 'smoke', prompt, cwd: session.newFolder() };
      const { code } = await agent.ask(request, smokeTestsSchema);
      const target = path.join(outputFolder, saved);
      writeAtomically(target, code);
      const copy = path.join(session.newFolder(), name);
      fs.writeFileSync(copy, code);
      const probes = (await task.check.tryTests?.(context, copy)) ?? [];
      if (probes.length === 0)
        throw new CheckError(`The agent's tests for ${file} hold nothing to run`, {
          remedy: `Read ${saved} in the output folder.`,
        });
      const placed = probes.map((probe) => ({
        ...probe,
        call: `${probe.call} in ${saved}`,
        path: own,
        line: null,
      }));
      return probeOutcome(placed, 'smoke');
    },
  };
}

/** With a diff, only for the files that it touches. */
export async function agentSmokeTests(
  agent: Agent,
  runs: CheckRun[],
  ground: Ground,
  session: Session,
): Promise<CheckRun[]> {
  const { plan, diff } = ground;
  const skipped = skippedIn(runs, diff);
  const jobs = skipped.slice(0, MOST_FILES).map((each) => ({
    project: each.run.project,
    check: checkFor(each, agent, ground, session),
  }));
  const written = await Promise.all(jobs.map((job) => execute(job, plan, session)));
  addFingerprints(written.map(batchOf), plan.scope);
  const rest = skipped.length - written.length;
  session.notify(
    written.length === 0
      ? `The agent (${agent.name}) was not needed: no probe${diff ? ' of a changed file' : ''} was skipped.`
      : `An agent (${agent.name}) was asked for smoke tests of ${plural(written.length, 'file')}${rest > 0 ? `, and not of ${rest} more` : ''}. ` +
          `Review them in ${SMOKE_FOLDER}/ of the output folder, and move those worth keeping to .qc/smoke/.`,
  );
  return written;
}
