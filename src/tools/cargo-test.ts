import { affectedCrates } from '../ecosystems/rust/affected.js';
import { locateCargo, workspaceOf } from '../ecosystems/rust/cargo.js';
import { withCargo } from '../ecosystems/rust/index.js';
import { cargoTranscript } from '../ecosystems/rust/messages.js';
import { resumePrograms } from '../ecosystems/rust/resume.js';
import { readCargoTest, testFunctions, type TestProgram } from '../ecosystems/rust/test-output.js';
import { testOutcome } from '../formats/test-run.js';
import type { ToolCommand } from '../kit/command.js';
import type { ToolOutput } from '../kit/interpret.js';
import type { Failed } from '../kit/replay.js';
import { Rounds } from '../kit/rounds.js';
import { defineTool } from '../kit/tool.js';
import { startMeasuring } from './cargo-llvm-cov.js';

const TEST = ['test', '--message-format=json', '--no-fail-fast'];

export const cargoTest = defineTool({
  name: 'cargo test',
  reportedAs: 'cargo',
  phase: 'tests',
  about: 'In every Rust project: unit, integration and doc tests.',
  from: withCargo,
  reads: /\.rs$/,
  plan({ project }) {
    const { folder, scope } = workspaceOf(project);
    return {
      reason: 'unit, integration and doc tests',
      files: null,
      args: () => [...TEST, ...scope],
      reportEnv: { INSTA_UPDATE: 'no' },
      byHand: (failed) => ['test', '--no-fail-fast', ...scope, ...testFilter(failed)],
      transcript: cargoTranscript,
      ran: [0, 101],
      async run(run, context) {
        const cargo = await locateCargo(project, context.toolbox);
        const measurement = context.selection
          ? null
          : await startMeasuring(project, cargo, context);
        const locate = () => Promise.resolve({ ...cargo, env: measurement?.env ?? cargo.env });
        const declared = testFunctions(project);
        const read = (output: ToolOutput) => readCargoTest(output, folder, declared);
        const rounds = new Rounds(run, context);
        const { records, isWhole } = await resumePrograms(
          await rounds.run({ locate }, read),
          (program, skipped) => rounds.run({ locate, ...alone(program, skipped) }, read),
        );
        const outcome = rounds.conclude(
          testOutcome(records),
          isWhole ? undefined : 'cargo lost a test program before all of its tests had run',
        );
        const coverage = outcome.skipped ? undefined : await measurement?.report();
        return { ...outcome, coverage, partial: affectedCrates(project) !== null || undefined };
      },
    };
  },
});

/** A program with its own harness may refuse arguments, so the thread count goes by variable. */
const alone = ({ flags }: TestProgram, skipped: string[]): Partial<ToolCommand> => ({
  args: () => [
    ...TEST,
    ...flags,
    ...(skipped.length > 0
      ? ['--', '--exact', ...skipped.flatMap((name) => ['--skip', name])]
      : []),
  ],
  env: () => ({ RUST_TEST_THREADS: '1' }),
});

/** Cargo takes one filter in every version, and a doc test's name moves with its line. */
function testFilter({ tests: [test, ...more] }: Failed): string[] {
  return test?.title && more.length === 0 ? [test.name] : [];
}
