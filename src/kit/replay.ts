import { stripVTControlCharacters } from 'node:util';
import type { Outcome, TestCase } from '../model/outcome.js';
import type { Variables } from '../system/environment.js';
import { outputEnd } from '../system/runner.js';
import { escapeRegExp } from '../system/scrub.js';

/** What to narrow a run to. Paths are from the command's folder; an empty list narrows nothing. */
export interface Failed {
  files: string[];
  tests: TestCase[];
}

export interface Streams {
  stdout: string;
  stderr: string;
}

/** One step of a check as a person would run it: without qc's reporters, copies and scratch files. */
export interface Replay {
  /** What the program is called. */
  tool: string;
  cwd: string;
  env?: Variables;
  argv(failed: Failed): string[];
  /** Text in the arguments that stands for a new, empty folder. */
  temporaryFolder?: string;
  /** It passed, and the steps after it need what it makes. */
  prepares?: boolean;
  /** As the tool gave it. Unset when the step broke, or an earlier result was reused. */
  outcome?: Outcome;
  /** The end of what it printed for people. */
  output?: string;
}

/** For a command that qc starts just as a person would. */
export function plainReplay(
  tool: string,
  { argv, cwd, env }: { argv: readonly string[]; cwd: string; env?: Variables },
): Replay {
  return { tool, cwd, env, argv: () => [...argv] };
}

/** Notes what a step found, and what it printed if that is a failure. */
export function settle(
  replay: Replay,
  outcome: Outcome,
  printed: Streams,
  scratch: string,
): Outcome {
  replay.outcome = outcome;
  if (outcome.findings.length > 0) replay.output = readableEnd(printed, scratch);
  return outcome;
}

/** For a runner whose own reporter qc replaces: what the tests printed, then what failed. */
export function withMessages(printed: Streams, outcome?: Outcome): Streams {
  const messages = (outcome?.findings ?? []).slice(-20).map(({ message }) => message);
  return { stdout: `${printed.stdout}\n${printed.stderr}`, stderr: messages.join('\n') };
}

/** The flag by which a JavaScript runner picks these tests, if there are any. */
export function titleFlag(flag: string, { tests }: Failed): string[] {
  const titles = [...new Set(tests.map(({ title }) => title))];
  if (titles.length === 0 || !titles.every((title) => title !== undefined)) return [];
  const pattern = titles.map(escapeRegExp).join('|');
  return [`${flag}=${titles.length > 1 ? `(${pattern})` : pattern}$`];
}

export const filesOr = ({ files }: Failed, all: readonly string[]) => [
  ...(files.length > 0 ? files : all),
];

/** The end of the output, less the lines that only say where a report for qc went. */
function readableEnd({ stdout, stderr }: Streams, scratch: string): string {
  const readable = (text: string) =>
    stripVTControlCharacters(text.slice(-20_000))
      .split('\n')
      .filter((row) => row.trim() && !(row.includes(scratch) && /generated|written/i.test(row)))
      .join('\n');
  return outputEnd({ stdout: readable(stdout), stderr: readable(stderr) });
}
