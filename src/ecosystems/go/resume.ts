// Runs the rest of a package's tests after one has panicked, exited or hit Go's time limit.
import { testOutcome } from '../../formats/test-run.js';
import type { CheckContext } from '../../kit/check.js';
import type { ToolCommand } from '../../kit/command.js';
import { MOST_DEATHS, Rounds } from '../../kit/rounds.js';
import type { Run } from '../../kit/tool.js';
import type { FileCoverage, Outcome } from '../../model/outcome.js';
import { escapeRegExp } from '../../system/scrub.js';
import type { GoLayout } from './layout.js';
import { readGoTest, type GoRecord, type GoRun } from './test-events.js';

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
async function resumePackage(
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

/** `argsFor` gives the command with other arguments in place of the packages. */
export async function runToTheEnd(
  start: Run,
  argsFor: (chosen?: string[]) => ToolCommand['args'],
  layout: GoLayout,
  context: CheckContext,
): Promise<Outcome> {
  const rounds = new Rounds(start, context);
  const run = (chosen?: string[]) =>
    rounds.run({ args: argsFor(chosen) }, (output) => readGoTest(output, layout));
  const first = await run();
  const records = first.records.filter(({ pack }) => first.deaths.every((of) => of.pack !== pack));
  const coverage = new Map(first.parsed.coverage?.map((file) => [file.path, file]));
  const lost: string[] = [];
  for (const { pack } of first.deaths) {
    const examples = layout.examplesIn(layout.local(pack));
    const resumed = await resumePackage(first, pack, examples, (flags) => run([...flags, pack]));
    records.push(...resumed.records);
    for (const file of resumed.coverage) coverage.set(file.path, file);
    if (!resumed.isWhole) lost.push(layout.local(pack));
  }
  const isMeasured = first.parsed.coverage !== undefined && !context.selection;
  return rounds.conclude(
    { ...testOutcome(records), coverage: isMeasured ? [...coverage.values()] : undefined },
    lost.length > 0
      ? `go lost the remaining tests of ${lost.join(', ')} when the test process died`
      : undefined,
  );
}
