import pLimit from 'p-limit';
import type { Workstream } from '../model/work.js';
import type { Assignment } from './assignment.js';
import type { WorkContext } from './context.js';
import type { Planned } from './plan.js';
import { WorkstreamRun, type Setting } from './workstream.js';

export interface Queued {
  planned: Planned;
  outcome: Workstream;
}

const STATES = {
  achieved: 'done',
  partial: 'problems',
  not_achieved: 'broke',
  planned: 'skipped',
} as const;

/** In order, as slots come free. One that waits for another holds no slot meanwhile. */
export async function runQueue(
  context: WorkContext,
  queue: Queued[],
  { earlier, master }: Setting,
): Promise<void> {
  const slots = pLimit(context.config.audit.parallel_limit);
  // `bases` are the achieved workstreams up to and including this one.
  const endings = new Map<Assignment, Promise<{ outcome: Workstream; bases: Workstream[] }>>();
  const waitFor = (assignments: Assignment[]) =>
    Promise.all(assignments.flatMap((each) => endings.get(each) ?? []));
  const take = async ({ planned, outcome }: Queued) => {
    const { needs, follows } = planned.assignment;
    const [needed, followed] = await Promise.all([waitFor(needs), waitFor(follows)]);
    const bases = [...new Set([...needed, ...followed].flatMap((each) => each.bases))];
    const failed = needed.find((each) => !isVerified(each.outcome));
    if (failed) {
      const message = `It depends on ${failed.outcome.branch ?? 'a report'}, which was not achieved.`;
      Object.assign(outcome, {
        status: 'not_achieved',
        failure: { step: 'start', message, output: '' },
      });
    } else {
      const setting = { earlier: [...earlier, ...bases], master };
      await slots(() => new WorkstreamRun(context, planned, outcome, setting).run());
    }
    context.host.progress.finish(
      planned.name,
      STATES[outcome.status],
      outcome.status.replace('_', ' '),
    );
    return { outcome, bases: isVerified(outcome) ? [...bases, outcome] : bases };
  };
  for (const queued of queue) endings.set(queued.planned.assignment, take(queued));
  await Promise.all(endings.values());
}

const isVerified = ({ status, commit }: Workstream) => status === 'achieved' || commit !== null;
