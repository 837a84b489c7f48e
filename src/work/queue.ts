import pLimit from 'p-limit';
import type { Workstream } from '../model/work.js';
import type { Assignment } from './assignment.js';
import type { WorkContext } from './context.js';
import type { Due, Planned } from './plan.js';
import { WorkstreamRun } from './workstream.js';

const STATES = {
  achieved: 'done',
  partial: 'problems',
  not_achieved: 'broke',
  planned: 'skipped',
} as const;

/** In order, as slots come free. One that waits for another holds no slot meanwhile. */
export async function runQueue(
  context: WorkContext,
  queue: Planned[],
  { earlier, master }: Pick<Due, 'earlier' | 'master'>,
): Promise<void> {
  const slots = pLimit(context.config.audit.parallel_limit);
  // `bases` are the achieved workstreams up to and including this one.
  const endings = new Map<Assignment, Promise<{ outcome: Workstream; bases: Workstream[] }>>();
  const waitFor = (assignments: Assignment[]) =>
    Promise.all(assignments.flatMap((each) => endings.get(each) ?? []));
  const take = async (planned: Planned) => {
    const { assignment, name, outcome } = planned;
    const { needs, follows } = assignment;
    const [needed, followed] = await Promise.all([waitFor(needs), waitFor(follows)]);
    const bases = [...new Set([...needed, ...followed].flatMap((each) => each.bases))];
    const failed = needed.find((each) => !isVerified(each.outcome));
    if (failed) {
      const message = `It depends on ${failed.outcome.branch ?? 'a report'}, which was not achieved.`;
      outcome.status = 'not_achieved';
      outcome.failure = { step: 'start', message, output: '' };
    } else {
      const due = { ...planned, earlier: [...earlier, ...bases], master };
      await slots(() => new WorkstreamRun(context, due).run());
    }
    context.host.progress.finish(name, STATES[outcome.status], outcome.status.replace('_', ' '));
    return { outcome, bases: isVerified(outcome) ? [...bases, outcome] : bases };
  };
  for (const planned of queue) endings.set(planned.assignment, take(planned));
  await Promise.all(endings.values());
}

const isVerified = ({ status, commit }: Workstream) => status === 'achieved' || commit !== null;
