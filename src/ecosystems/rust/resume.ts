// Runs the rest of a test program after a test has aborted, overflowed its stack or exited.
import { testOutcome, type TestRecord } from '../../formats/test-run.js';
import type { CheckContext, Project } from '../../kit/check.js';
import type { ToolCommand } from '../../kit/command.js';
import type { ToolOutput } from '../../kit/interpret.js';
import type { Program } from '../../kit/program.js';
import { MOST_DEATHS, Rounds } from '../../kit/rounds.js';
import type { Run } from '../../kit/tool.js';
import { hasFailed, type Outcome } from '../../model/outcome.js';
import { workspaceOf } from './cargo.js';
import {
  readCargoTest,
  testFunctions,
  type CargoRun,
  type Listing,
  type TestProgram,
} from './test-output.js';

/** Runs one program on one thread, less some tests. */
type Again = (program: TestProgram, skipped: string[]) => Promise<CargoRun>;

const isDocTest = ({ title }: TestRecord) => title === undefined;

const endOf = ({ complaint, ending }: TestProgram) =>
  [complaint.slice(-1000), ending && `(${ending})`].filter(Boolean).join('\n');

/** For a failure that is no single test's, as of a program with `harness = false`. */
const asOneTest = (program: TestProgram): TestRecord => ({
  name: `test program ${program.name}`,
  path: program.source,
  status: 'failed',
  message: endOf(program),
});

async function resumeProgram(program: TestProgram, alone: CargoRun, again: Again) {
  const culprits: TestRecord[] = [];
  for (let run = alone; ;) {
    const [listing] = run.listings;
    const records = [...culprits, ...(listing?.records ?? [])];
    if (!listing?.hasDied) return { records, isWhole: listing !== undefined };
    const { unfinished } = listing;
    if (!unfinished || culprits.length === MOST_DEATHS) return { records, isWhole: false };
    culprits.push({
      ...unfinished,
      path: unfinished.path ?? program.source,
      status: 'failed',
      message: `${endOf(run.programs[0] ?? program)}\nIt ended the test process.`,
    });
    run = await again(
      program,
      culprits.map(({ name }) => name),
    );
  }
}

/** A test that failed in either run has failed. */
function withEarlierFailures(records: TestRecord[], { records: earlier }: Listing): TestRecord[] {
  const failures = new Map(earlier.filter(hasFailed).map((record) => [record.name, record]));
  return records.map((record) =>
    hasFailed(record) ? record : (failures.get(record.name) ?? record),
  );
}

/** Every test of the run, and every failure that the listings do not show. */
async function resumePrograms(
  { listings, programs }: CargoRun,
  again: Again,
): Promise<{ records: TestRecord[]; isWhole: boolean }> {
  const dead = listings.filter(({ hasDied }) => hasDied);
  const ended = listings.filter(({ hasDied }) => !hasDied);
  const records = ended.flatMap((listing) => listing.records);
  const failing = programs.filter((program) => program.hasFailed);
  const shown = ended.filter((listing) =>
    listing.records.some((record) => hasFailed(record) && !isDocTest(record)),
  );
  if (dead.length === 0 && failing.length <= shown.length) return { records, isWhole: true };

  let isWhole = true;
  // A program that exits with 0 half way has not failed, for all that cargo knows.
  for (const program of [...failing, ...programs.filter((each) => !each.hasFailed)]) {
    if (!program.hasFailed && dead.length === 0) break;
    const alone = await again(program, []);
    const [listing] = alone.listings;
    const at = dead.findIndex(({ announced }) => announced === listing?.announced);
    const [first] = at !== -1 && (listing?.hasDied || program.ending) ? dead.splice(at, 1) : [];
    if (first) {
      const resumed = await resumeProgram(program, alone, again);
      records.push(...withEarlierFailures(resumed.records, first));
      isWhole &&= resumed.isWhole;
    }
    // It has no listing, dies only on several threads, or dies after its last test.
    if (program.hasFailed && (!listing || (program.ending && !listing.hasDied)))
      records.push(asOneTest(program));
  }
  return {
    records: [...records, ...dead.flatMap((listing) => listing.records)],
    isWhole: isWhole && dead.length === 0,
  };
}

export const RUN_TESTS = ['test', '--message-format=json', '--no-fail-fast'];

/** A program with its own harness may refuse arguments, so the thread count goes by variable. */
const alone = ({ flags }: TestProgram, skipped: string[]): Partial<ToolCommand> => ({
  args: () => [
    ...RUN_TESTS,
    ...flags,
    ...(skipped.length > 0
      ? ['--', '--exact', ...skipped.flatMap((name) => ['--skip', name])]
      : []),
  ],
  env: () => ({ RUST_TEST_THREADS: '1' }),
});

export async function runAllPrograms(
  start: Run,
  cargo: Program,
  project: Project,
  context: CheckContext,
): Promise<Outcome> {
  const declared = testFunctions(project);
  const read = (output: ToolOutput) => readCargoTest(output, workspaceOf(project).folder, declared);
  const locate = () => Promise.resolve(cargo);
  const rounds = new Rounds(start, context);
  const { records, isWhole } = await resumePrograms(
    await rounds.run({ locate }, read),
    (program, skipped) => rounds.run({ locate, ...alone(program, skipped) }, read),
  );
  const lost = isWhole ? undefined : 'cargo lost a test program before all of its tests had run';
  return rounds.conclude(testOutcome(records), lost);
}
