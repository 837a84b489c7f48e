import { affectedCrates } from '../ecosystems/rust/affected.js';
import { locateCargo, workspaceOf } from '../ecosystems/rust/cargo.js';
import { withCargo } from '../ecosystems/rust/from-toolchain.js';
import { cargoTranscript } from '../ecosystems/rust/messages.js';
import { RUN_TESTS, runAllPrograms } from '../ecosystems/rust/resume.js';
import type { Failed } from '../kit/replay.js';
import { defineTool } from '../kit/tool.js';
import { startMeasuring } from './cargo-llvm-cov.js';

export const cargoTest = defineTool({
  name: 'cargo test',
  reportedAs: 'cargo',
  phase: 'tests',
  about: 'In every Rust project: unit, integration and doc tests.',
  from: withCargo,
  reads: /\.rs$/,
  plan({ project }) {
    const { scope } = workspaceOf(project);
    return {
      reason: 'unit, integration and doc tests',
      files: null,
      args: () => [...RUN_TESTS, ...scope],
      reportEnv: { INSTA_UPDATE: 'no' },
      byHand: (failed) => ['test', '--no-fail-fast', ...scope, ...testFilter(failed)],
      transcript: cargoTranscript,
      ran: [0, 101],
      async run(run, context) {
        const cargo = await locateCargo(project, context.toolbox);
        const measurement = context.selection
          ? null
          : await startMeasuring(project, cargo, context);
        const env = measurement?.env ?? cargo.env;
        const outcome = await runAllPrograms(run, { ...cargo, env }, project, context);
        const coverage = outcome.skipped ? undefined : await measurement?.report();
        return { ...outcome, coverage, partial: affectedCrates(project) !== null || undefined };
      },
    };
  },
});

/** Cargo takes one filter in every version, and a doc test's name moves with its line. */
function testFilter({ tests: [test, ...more] }: Failed): string[] {
  return test?.title && more.length === 0 ? [test.name] : [];
}
