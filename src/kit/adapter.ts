import path from 'node:path';
import { CheckError, messageOf } from '../model/errors.js';
import { mergeOutcomes, type Outcome } from '../model/outcome.js';
import type { Phase } from '../model/phase.js';
import { firstLine, plural } from '../model/words.js';
import { batches, displayCommand, findProgram } from '../system/command-line.js';
import type { Variables } from '../system/environment.js';
import { readText } from '../system/files.js';
import { asArgument } from '../system/paths.js';
import { OUTPUT_LIMIT_BYTES } from '../system/process.js';
import { breakdown, type Finished } from '../system/runner.js';
import { versionIn } from '../system/text.js';
import type { Check, CheckContext, FixContext, Identity, Project, Toolbox } from './check.js';
import { despiteItsCache } from './own-cache.js';
import { settle, type Failed, type Replay, type Streams } from './replay.js';
import type { Selection } from './selection.js';
import { namingOldVersions, type Versions } from './versions.js';

/** A tool that has been found and can be started. */
export interface Tool {
  argv: string[];
  version: string | null;
  /** What else its run rests on, such as a plugin or the toolchain. */
  companions?: Versions;
  env?: Variables;
  /** Whether it can measure coverage here. */
  coverage?: boolean;
  /** The same without what qc has put around it. */
  plain?: Pick<Tool, 'argv' | 'env'>;
}

export interface Setup {
  tool: Tool;
  scratch: string;
  state: string;
  selection?: Selection;
}

export interface ToolOutput {
  code: number;
  stdout: string;
  stderr: string;
  /** The start of stdout was dropped, so results that stood there are lost. */
  truncated?: boolean;
  /** A file that the tool wrote to the scratch folder; null when it is missing or blank. */
  report: (name: string) => string | null;
}

export interface Parsed extends Outcome {
  /** The exit code is above 0 for a known reason that is no finding. */
  excused?: boolean;
  /** The tool stopped early, for this reason; the findings so far still hold. */
  stopped?: string;
  /** What to show of the output then, where its end says nothing. */
  excerpt?: string;
}

export interface Adapter {
  tool: string;
  phase: Phase;
  reason: string;
  cwd: string;
  locate(context: CheckContext): Promise<Tool>;
  args(setup: Setup): string[];
  /** Appended to the arguments, over as many runs as it takes. */
  files?: readonly string[];
  env?(setup: Setup): Variables;
  /** Set when the result can be reused. Gives what stands for the installed packages that the tool reads. */
  installed?: (toolbox: Toolbox) => Identity['installed'] | Promise<Identity['installed']>;
  /** The arguments that a person would give. Without them, the report offers qc's own command. */
  byHand?: (failed: Failed, tool: Tool) => string[];
  /** Where a person would run it, if `cwd` is a copy. */
  byHandIn?: string;
  /** The output as it is for people, where the findings are not all of it. */
  transcript?: (output: Streams, outcome?: Outcome) => Streams;
  /** Set when it keeps a cache in `state`. */
  keepsCache?: boolean;
  /** Whether an exit code means that the tool did its work. */
  ran(code: number): boolean;
  /** Pure. Throws when the output is missing or cannot be read. */
  parse(output: ToolOutput): Parsed;
}

export const exitCodes =
  (...codes: number[]) =>
  (code: number) =>
    codes.includes(code);

const RUN_BY_HAND = 'Run the command by hand and mend what it reports.';

export function toCheck(adapter: Adapter): Check {
  const { tool, phase, reason, files, installed } = adapter;
  const args = adapter.args({
    tool: { argv: [tool], version: null, coverage: true },
    scratch: '<tmp>',
    state: '<cache>',
  });
  const preview =
    displayCommand([tool, ...args]) + (files ? ` <${plural(files.length, 'file')}>` : '');
  return {
    tool,
    phase,
    reason,
    preview: [preview],
    run: (context) => runAdapter(adapter, context),
    ...(installed &&
      files?.length !== 0 && {
        async identify(context) {
          const located = await adapter.locate(context);
          offerReplay(adapter, { ...context, tool: located }, context);
          return { version: located.version, installed: await installed(context.toolbox) };
        },
      }),
  };
}

function offerReplay(adapter: Adapter, setup: Setup, { replays }: CheckContext): Replay | null {
  const { tool, byHand, byHandIn: cwd = adapter.cwd } = adapter;
  if (!byHand) return null;
  const { argv, env } = setup.tool.plain ?? setup.tool;
  const replay: Replay = {
    tool,
    cwd,
    env: { ...env, ...adapter.env?.({ ...setup, tool: { ...setup.tool, env } }) },
    argv: (failed) => [...argv, ...byHand(failed, setup.tool)],
  };
  replays?.push(replay);
  return replay;
}

export async function runAdapter(adapter: Adapter, context: CheckContext): Promise<Outcome> {
  if (adapter.files?.length === 0) return { findings: [], skipped: 'none of its files changed' };
  const located = await adapter.locate(context);
  const tool = context.selection ? { ...located, coverage: false } : located;
  context.recordVersion(tool.version);
  return namingOldVersions(
    { [adapter.tool]: tool.version, ...tool.companions },
    context.toolbox,
    () =>
      adapter.keepsCache
        ? despiteItsCache(adapter.tool, context, (each) => runTool(adapter, tool, each))
        : runTool(adapter, tool, context),
  );
}

async function runTool(adapter: Adapter, tool: Tool, context: CheckContext): Promise<Outcome> {
  const { scratch, state, selection } = context;
  const setup = { tool, scratch, state, selection };
  const outcomes: Outcome[] = [];
  for (const files of adapter.files ? batches(adapter.files.map(asArgument)) : [[]]) {
    const replay = offerReplay(adapter, setup, context);
    const finished = await context.runner.run(adapter.tool, {
      argv: [...tool.argv, ...adapter.args(setup), ...files],
      cwd: adapter.cwd,
      env: { ...tool.env, ...adapter.env?.(setup) },
      transcript: adapter.transcript,
    });
    const outcome = interpret(adapter, finished, scratch);
    if (tool.coverage && !outcome.skipped && !outcome.coverage) {
      context.toolbox.notify(
        `${adapter.tool} wrote no coverage report for ${adapter.cwd}; its log may say why.`,
      );
    }
    if (replay) replay.outcome = outcome;
    if (replay && adapter.transcript && outcome.findings.length > 0)
      settle(replay, outcome, adapter.transcript(finished, outcome), scratch);
    outcomes.push(outcome);
  }
  return mergeOutcomes(outcomes);
}

/** Some fixers give the same exit code for a file that they cut short as for a syntax error. */
const WRITE_FAILED = /No space left on device|ENOSPC|Disk quota exceeded|EDQUOT|not enough space/i;

/** Runs a tool for its effect on the files, in the copy unless it `staysHome` and is told where that is. */
export async function runFixer(
  adapter: Omit<Adapter, 'parse' | 'phase' | 'reason'> & { staysHome?: boolean },
  context: FixContext,
) {
  // A script's "$PWD/src" must not lead back to the user's files.
  const redirect = (word: string) => {
    const [flag = ''] = /^--[\w-]+=/.exec(word) ?? [];
    return flag + context.inCopy(word.slice(flag.length));
  };
  await runAdapter(
    {
      ...adapter,
      phase: 'lint',
      reason: '',
      byHand: undefined,
      ...(!adapter.staysHome && {
        cwd: context.inCopy(adapter.cwd),
        args: (setup) =>
          adapter.args(setup).map((word) => (word.includes(setup.scratch) ? word : redirect(word))),
      }),
      parse: ({ code, stderr }) => ({
        findings: [],
        excused: true,
        stopped: code !== 0 && WRITE_FAILED.test(stderr) ? 'ran out of disk space' : undefined,
      }),
    },
    { ...context, recordVersion: () => {} },
  );
}

/** The one place that decides whether a tool's run counts as a result. */
export function interpret(
  {
    tool,
    ...adapter
  }: Pick<Adapter, 'tool' | 'ran' | 'parse' | 'transcript'> & { hasOwnReports?: boolean },
  finished: Finished,
  scratch: string,
): Outcome {
  const { code } = finished;
  const broken = (message: string) =>
    breakdown(message, { ...finished, ...adapter.transcript?.(finished) }, RUN_BY_HAND);
  if (!adapter.ran(code)) throw broken(`${tool} broke with exit code ${code}`);
  let parsed: Parsed;
  try {
    let readsReport = adapter.hasOwnReports ?? false;
    const report = (name: string) => {
      readsReport = true;
      return readText(path.join(scratch, name))?.trim() || null;
    };
    parsed = adapter.parse({ ...finished, report });
    if (finished.truncated && !readsReport) throw new Error('its output was cut');
  } catch (error) {
    const cause = finished.truncated
      ? `it printed more than ${OUTPUT_LIMIT_BYTES / 2 ** 20} MB`
      : firstLine(messageOf(error));
    throw broken(`${tool} gave no usable result: ${cause}`);
  }
  const { excused, stopped, excerpt, ...outcome } = parsed;
  const unexplained = code !== 0 && !excused && outcome.findings.length === 0;
  if (stopped === undefined && !unexplained) return outcome;
  const what = stopped ?? `exited with code ${code} but reported no failure`;
  const { details } = broken(what);
  throw new CheckError(`${tool} ${what}`, {
    ...details,
    output: excerpt ?? details.output,
    findings: outcome.findings,
  });
}

export function missingTool(name: string, remedy: string): CheckError {
  return new CheckError(`${name} is needed but is not installed`, { remedy });
}

/** Null when it is absent, or is a version manager's shim with nothing behind it. */
export async function programOnPath(
  name: string,
  project: Project,
  toolbox: Toolbox,
  env = toolbox.env,
): Promise<Tool | null> {
  const program = findProgram(name, env);
  if (!program) return null;
  const { code, stdout } = await toolbox
    .probe()
    .run(name, { argv: [program, '--version'], cwd: project.folder, env });
  return code === 0 ? { argv: [program], version: versionIn(stdout) } : null;
}
