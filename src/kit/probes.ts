import * as z from 'zod';
import type { Config } from '../config/schema.js';
import { groupBy } from '../model/groups.js';
import { errorAt, noteAt, RULES, type Observation, type Outcome } from '../model/outcome.js';
import { NOTHING_TO_PROBE } from '../model/phase.js';
import { listSome, plural } from '../model/words.js';

export type ProbePhase = 'smoke' | 'ui';

export const probeSchema = z.object({
  /** As the user would write it. */
  call: z.string(),
  /** `lost` stands for the probes of a file that qc did not get to. */
  status: z.enum(['passed', 'failed', 'skipped', 'lost', 'ignored']),
  path: z.string().nullable(),
  line: z.number().nullish(),
  /** For a skipped probe, what follows the word "it". For an ignored one, its rule's entry. */
  message: z.string().default(''),
});

export type Probe = z.infer<typeof probeSchema>;

export const OUT_OF_TIME = 'the time for this phase ran out';

/** After this no more probes start, so that a large project ends with a result and not a time-out. */
export function probeBudgetSeconds({ timeouts }: Config, phase: ProbePhase): number {
  return (timeouts[phase] ?? timeouts.default) / 2;
}

export function probeOutcome(probes: Probe[], phase: ProbePhase): Outcome {
  const having = (wanted: Probe['status']) => probes.filter(({ status }) => status === wanted);
  const [skipped, lost] = [having('skipped'), having('lost')];
  const failures = having('failed').map(({ call, path, line, message }) =>
    errorAt({ path, line }, RULES.probeFailed, `${call} failed: ${message}`),
  );
  const byReason = groupBy([...skipped, ...lost], ({ path, message }) => `${path} ${message}`);
  const notes = [...byReason.values()].map((group): Observation => {
    const { path, line, message, status } = group[0] as Probe;
    const calls = listSome(
      group.map(({ call }) => call),
      5,
    );
    const why = `Skipped ${calls}: ${group.length > 1 ? 'each' : 'it'} ${message}`;
    return noteAt(
      { path, line },
      'probe-skipped',
      status === 'lost' ? `Not probed: ${message}` : why,
    );
  });
  const cases = probes.flatMap(({ call, path, status }) =>
    status === 'lost' || status === 'ignored' ? [] : { name: call, path, status },
  );
  const [first] = skipped;
  const ignored = having('ignored').map(({ message }) => message);
  const whyNone = first
    ? `${plural(skipped.length, 'probe')} skipped and none run, such as ${first.call}: it ${first.message}`
    : ignored.length > 0
      ? '.qaignore drops its probes'
      : NOTHING_TO_PROBE[phase];
  return {
    findings: [...failures, ...notes],
    ignored,
    cases: cases.length > 0 ? cases : undefined,
    skipped: cases.length === skipped.length ? whyNone : undefined,
    caveat: lost[0] && `${plural(lost.length, 'file')} could not be probed: ${lost[0].message}`,
  };
}
