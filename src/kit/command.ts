import { mergeOutcomes, type Outcome } from '../model/outcome.js';
import { batches } from '../system/command-line.js';
import type { Variables } from '../system/environment.js';
import { asArgument } from '../system/paths.js';
import type { Check, CheckContext, FixContext } from './check.js';
import { interpret, type Parsed, type Reader, type ToolOutput } from './interpret.js';
import { despiteItsCache } from './own-cache.js';
import type { Program } from './program.js';
import { settle, type Failed, type Replay } from './replay.js';
import type { Selection } from './selection.js';
import type { ToolFacts } from './tool-facts.js';
import { namingOldVersions } from './versions.js';

export interface Setup {
  program: Program;
  scratch: string;
  state: string;
  selection?: Selection;
}

/** How to start a tool once, and read what it says. */
export interface ToolCommand extends Reader {
  /** What the program is called in commands and messages. */
  program: string;
  cwd: string;
  locate(context: CheckContext): Promise<Program>;
  args(setup: Setup): string[];
  /** Appended to the arguments, over as many runs as it takes. Null for a tool that finds its own. */
  files: readonly string[] | null;
  /** The files go to its standard input, as JSON. */
  readsFileList?: boolean;
  env?(setup: Setup): Variables;
  /** Variables that only shape its output for qc, which a person would not set. */
  reportEnv?: Variables;
  /** The arguments that a person would give. Without them, the report offers qc's own command. */
  byHand?: (failed: Failed) => string[];
  /** Where a person would run it, if `cwd` is a copy. */
  byHandIn?: string;
  cache?: Check['cache'];
}

/** A tool that writes files works in a copy of the tree, unless it `staysHome` and is told where that is. */
export type FixCommand = ToolCommand & { staysHome?: boolean };

export function offerReplay(command: ToolCommand, setup: Setup, { replays }: CheckContext) {
  const { byHand, byHandIn: cwd = command.cwd } = command;
  if (!byHand) return null;
  const { argv, env } = setup.program.plain ?? setup.program;
  const replay: Replay = {
    tool: command.program,
    cwd,
    env: { ...env, ...command.env?.({ ...setup, program: { ...setup.program, env } }) },
    argv: (failed) => [...argv, ...byHand(failed)],
  };
  replays?.push(replay);
  return replay;
}

export async function runCommand(
  tool: ToolFacts,
  command: ToolCommand,
  context: CheckContext,
): Promise<Outcome> {
  if (command.files?.length === 0) return { findings: [], skipped: 'none of its files changed' };
  const located = await command.locate(context);
  const program = context.selection ? { ...located, coverage: false } : located;
  const { version, companions = [] } = program;
  context.recordVersion(version);
  const run = (each: CheckContext) => runBatches(command, program, each);
  return namingOldVersions([{ ...tool, version }, ...companions], context.toolbox, () =>
    command.cache ? despiteItsCache(command.program, context, run) : run(context),
  );
}

async function runBatches(
  command: ToolCommand,
  program: Program,
  context: CheckContext,
): Promise<Outcome> {
  const { scratch, state, selection } = context;
  const { files, readsFileList, cwd, transcript } = command;
  const [name, setup] = [command.program, { program, scratch, state, selection }];
  const outcomes: Outcome[] = [];
  for (const batch of files && !readsFileList ? batches(files.map(asArgument)) : [[]]) {
    const replay = offerReplay(command, setup, context);
    const finished = await context.runner.run(name, {
      argv: [...program.argv, ...command.args(setup), ...batch],
      cwd,
      env: { ...program.env, ...command.env?.(setup), ...command.reportEnv },
      input: readsFileList ? JSON.stringify(files) : undefined,
      transcript,
    });
    const outcome = interpret(name, command, finished, scratch);
    if (program.coverage && !outcome.skipped && !outcome.coverage)
      context.toolbox.notify(`${name} wrote no coverage report for ${cwd}; its log may say why.`);
    if (replay) replay.outcome = outcome;
    if (replay && transcript && outcome.findings.length > 0)
      settle(replay, outcome, transcript(finished, outcome), scratch);
    outcomes.push(outcome);
  }
  return mergeOutcomes(outcomes);
}

/** Some fixers give the same exit code for a file that they cut short as for a syntax error. */
const WRITE_FAILED = /No space left on device|ENOSPC|Disk quota exceeded|EDQUOT|not enough space/i;

/** What is left to mend is for the check after the fix to say. */
export const readFixer = ({ code, stderr }: ToolOutput): Parsed => ({
  findings: [],
  excused: true,
  stopped: code !== 0 && WRITE_FAILED.test(stderr) ? 'ran out of disk space' : undefined,
});

/** Runs a tool for its effect on the files. */
export async function runFixer(tool: ToolFacts, command: FixCommand, context: FixContext) {
  // A script's "$PWD/src" must not lead back to the user's files.
  const redirect = (word: string) => {
    const [flag = ''] = /^--[\w-]+=/.exec(word) ?? [];
    return flag + context.inCopy(word.slice(flag.length));
  };
  const inCopy: Partial<ToolCommand> = {
    cwd: context.inCopy(command.cwd),
    args: (setup) =>
      command.args(setup).map((word) => (word.includes(setup.scratch) ? word : redirect(word))),
  };
  await runCommand(
    tool,
    { ...command, ...(!command.staysHome && inCopy), byHand: undefined },
    { ...context, recordVersion: () => {} },
  );
}
