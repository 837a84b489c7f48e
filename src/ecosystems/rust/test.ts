import path from 'node:path';
import { testOutcome } from '../../formats/test-run.js';
import {
  exitCodes,
  toCheck,
  type Adapter,
  type Parsed,
  type ToolOutput,
} from '../../kit/adapter.js';
import type { Check, Project } from '../../kit/check.js';
import { readOwn } from '../../kit/project-files.js';
import { Rounds } from '../../kit/rounds.js';
import { affectedCrates } from './affected.js';
import { cargoTranscript, testFilter } from './by-hand.js';
import { locateCargo, workspaceOf } from './cargo.js';
import { startMeasuring } from './coverage.js';
import { resumePrograms } from './resume.js';
import { readCargoTest, type Declarations, type Program } from './test-output.js';

const TEST_ENV = { INSTA_UPDATE: 'no' };

export function cargoTest(project: Project): Check {
  const { folder, scope } = workspaceOf(project);
  const adapter: Adapter = {
    tool: 'cargo',
    phase: 'tests',
    reason: 'unit, integration and doc tests',
    cwd: project.folder,
    locate: ({ toolbox }) => locateCargo(project, toolbox),
    args: () => ['test', '--message-format=json', '--no-fail-fast', ...scope],
    env: () => TEST_ENV,
    byHand: (failed) => ['test', '--no-fail-fast', ...scope, ...testFilter(failed)],
    transcript: cargoTranscript,
    ran: exitCodes(0, 101),
    parse: (output) => parseCargoTest(output, folder, testFunctions(project)),
  };
  return {
    ...toCheck(adapter),
    async run(context) {
      const cargo = await locateCargo(project, context.toolbox);
      const measurement = context.selection ? null : await startMeasuring(project, cargo, context);
      const locate = () =>
        Promise.resolve({ ...cargo, env: measurement?.env ?? cargo.env, plain: cargo });
      const declared = testFunctions(project);
      const read = (output: ToolOutput) => readCargoTest(output, folder, declared);
      const rounds = new Rounds(context);
      const { records, isWhole } = await resumePrograms(
        await rounds.run({ ...adapter, locate }, read),
        (program, skipped) => rounds.run({ ...adapter, locate, ...alone(program, skipped) }, read),
      );
      const outcome = rounds.conclude(
        testOutcome(records),
        isWhole ? undefined : 'cargo lost a test program before all of its tests had run',
      );
      const coverage = outcome.skipped ? undefined : await measurement?.report();
      return { ...outcome, coverage, partial: affectedCrates(project) !== null || undefined };
    },
  };
}

/** A program with its own harness may refuse arguments, so the thread count goes by variable. */
const alone = ({ flags }: Program, skipped: string[]): Pick<Adapter, 'args' | 'env'> => ({
  args: () => [
    ...['test', '--message-format=json', '--no-fail-fast', ...flags],
    ...(skipped.length > 0
      ? ['--', '--exact', ...skipped.flatMap((name) => ['--skip', name])]
      : []),
  ],
  env: () => ({ ...TEST_ENV, RUST_TEST_THREADS: '1' }),
});

/** The stable test harness names no files, so tests are looked up by the function under their attribute. */
function testFunctions(project: Project): Declarations {
  const declared: Declarations = new Map();
  for (const file of project.sources.filter((name) => name.endsWith('.rs'))) {
    let isMarked = false;
    for (const [index, row] of (readOwn(project, file) ?? '').split('\n').entries()) {
      isMarked ||= /#\[[\w:]*(test|quickcheck)/.test(row);
      const name = /\bfn (?:r#)?(\w+)/.exec(row)?.[1];
      if (name && isMarked)
        declared.set(name, [
          ...(declared.get(name) ?? []),
          { path: path.join(project.folder, file), line: index + 1 },
        ]);
      isMarked &&= !name;
    }
  }
  return declared;
}

export const parseCargoTest = (
  output: ToolOutput,
  workspace: string,
  declared: Declarations,
): Parsed => readCargoTest(output, workspace, declared).parsed;
