// Runs the rest of a package's tests after one has panicked, exited or hit Go's time limit.
import type { FileCoverage } from '../../model/outcome.js';
import { escapeRegExp } from '../../system/scrub.js';
import { MOST_DEATHS } from '../../kit/rounds.js';
import type { GoRecord, GoRun } from './test-events.js';

interface Resumed {
  records: GoRecord[];
  coverage: FileCoverage[];
  isWhole: boolean;
}

/** Go takes the first alternative that fits, so a test must come before its subtests. */
const skipFlag = (names: string[]) =>
  `-skip=${names
    .toSorted((a, b) => a.length - b.length)
    .map((name) =>
      name
        .split('/')
        .map((part) => `^${escapeRegExp(part)}$`)
        .join('/'),
    )
    .join('|')}`;

/** Go 1.21 does not apply -skip to examples. */
function withoutExamples(examples: string[], culprits: string[]): string[] {
  const kept = examples.filter((name) => !culprits.includes(name)).map((name) => `^${name}$`);
  return kept.length < examples.length ? [`-run=${['^Test', '^Fuzz', ...kept].join('|')}`] : [];
}

/** Each round runs the whole package but the culprits, so that tests keep their company. */
export async function resumePackage(
  first: GoRun,
  pack: string,
  examples: string[],
  again: (flags: string[]) => Promise<GoRun>,
): Promise<Resumed> {
  const records = new Map<string, GoRecord>();
  const culprits: string[] = [];
  /** They ran side by side when the process died. */
  let unsure: GoRecord[] = [];
  let isSerial = false;
  for (let run = first; ;) {
    for (const record of run.records) {
      if (record.pack === pack && records.get(record.name)?.status !== 'failed')
        records.set(record.name, record);
    }
    const death = run.deaths.find((each) => each.pack === pack);
    const culprit = death?.suspects.at(-1);
    if (!death || !culprit || culprits.includes(culprit.name) || culprits.length === MOST_DEATHS) {
      // If none of them dies in its turn, they did it together.
      for (const record of unsure) records.set(record.name, record);
      const isWhole = !death && !run.records.some((each) => each.pack === pack && each.fileBroken);
      return { records: [...records.values()], coverage: run.parsed.coverage ?? [], isWhole };
    }
    if (death.isCertain || isSerial) {
      records.set(culprit.name, culprit);
      culprits.push(culprit.name);
      if (unsure.some(({ name }) => `${culprit.name}/`.startsWith(`${name}/`))) unsure = [];
    } else [unsure, isSerial] = [death.suspects, true];
    run = await again([
      ...(culprits.length > 0 ? [skipFlag(culprits)] : []),
      ...withoutExamples(examples, culprits),
      ...(isSerial ? ['-parallel=1'] : []),
    ]);
  }
}
