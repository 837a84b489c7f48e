import type { CheckContext } from '../../kit/check.js';
import type { Probe } from '../../kit/probes.js';
import { isOwnSmokeTest } from '../../scope/classify.js';
import { helperPath } from '../../system/paths.js';
import type { Attempt } from '../../system/runner.js';
import { locateOffered, type Offered } from './package-files.js';
import { judgeError, judgeExit, type Judgement } from './probe-errors.js';
import {
  folderOf,
  runGuarded,
  type Begun,
  type ProbeEvent,
  type Subject,
} from './probe-process.js';
import { missingFile, placeOfOffered } from './probe-subject.js';

/** A probe with the first event of each kind that followed its start. */
type Step = ProbeEvent & { begin: Begun };

const MOST_RESTARTS = 3;

function stepsIn(events: ProbeEvent[]): Step[] {
  const steps: Step[] = [];
  for (const event of events) {
    const last = steps.at(-1);
    if (event.begin) steps.push({ begin: event.begin });
    else if (event.finished) break;
    else if (last) Object.assign(last, event, { ...last });
  }
  return steps;
}

function judgeStep(
  { begin, blocked, error, exit, end }: Step,
  { cut, code, stdout, stderr }: Attempt,
  subject: Subject,
  { seconds, isTrusted }: { seconds: number; isTrusted: boolean },
): Judgement {
  const hasPassed = end && !error;
  if (blocked && !isTrusted && (begin.kind !== 'load' || !hasPassed))
    return { status: 'skipped', message: blocked };
  if (error) return judgeError(error, begin, subject, seconds);
  if (hasPassed) return { status: 'passed', message: '' };
  if (exit && !cut) return judgeExit(exit, begin, subject, stdout + stderr);
  if (begin.kind === 'call' && cut?.startsWith('was still running')) {
    const isCutEarly = Date.now() - (begin.at ?? 0) < seconds * 1000;
    if (isCutEarly) return { status: 'skipped', message: 'began as the time for its file ran out' };
    if (begin.isGuess) return { status: 'skipped', message: 'does not end with made-up input' };
  }
  return { status: 'failed', message: `it ${cut ?? `ends the process with ${code}`}` };
}

/** Imports a file and calls its exports. After a call that ends the process, another takes the rest. `writtenTests` is an agent's file in its place. */
export async function probeFile(
  subject: Subject,
  offered: Offered,
  context: CheckContext,
  writtenTests?: string,
): Promise<Probe[]> {
  const loading = `import '${offered.name}'`;
  const file = writtenTests ?? locateOffered(folderOf(subject), offered.file);
  if (!file) return [missingFile(loading, subject, offered)];
  const place = placeOfOffered(subject, offered);
  const { probe: seconds, import_module: loadSeconds } = context.config.timeouts;
  const isTrusted = isOwnSmokeTest(offered.file);
  const mode = isTrusted || writtenTests ? 'own' : 'exports';

  const fatal: Probe[] = [];
  for (;;) {
    const leftOut = fatal.map(({ call }) => call);
    const args = [helperPath('probe-exports.mjs'), file, String(seconds), mode, ...leftOut];
    const limit = { isTrusted, args, seconds: loadSeconds + 4 * seconds };
    const { events, ...ending } = await runGuarded(subject, limit, context);
    const steps = stepsIn(events);
    const probes = steps.map((step): Probe => ({
      ...place,
      call: step.begin.call ?? loading,
      ...judgeStep(step, ending, subject, { seconds, isTrusted }),
    }));
    const isWhole =
      events.some(({ finished }) => finished) || (steps.length === 1 && !steps[0]?.end);
    const canGoOn =
      steps.length > 1 && fatal.length < MOST_RESTARTS && !ending.cut?.startsWith('was still');
    if (!isWhole && canGoOn) {
      fatal.push(...probes.slice(-1));
      continue;
    }
    const skipped = events.flatMap(({ skipped: skip }): Probe[] =>
      skip ? [{ ...place, call: skip.call, status: 'skipped', message: skip.why }] : [],
    );
    const message = 'the exports after a call that ended the process';
    return [
      ...skipped,
      // Loading a file of smoke tests is not itself a test.
      ...probes.filter(
        ({ call, status }) => mode !== 'own' || call !== loading || status !== 'passed',
      ),
      ...fatal,
      ...(isWhole ? [] : [{ ...place, call: '', status: 'lost' as const, message }]),
    ];
  }
}
