import path from 'node:path';
import { CheckError, messageOf } from '../model/errors.js';
import type { Outcome } from '../model/outcome.js';
import { firstLine } from '../model/words.js';
import { readText } from '../system/files.js';
import { OUTPUT_LIMIT_BYTES } from '../system/process.js';
import { breakdown, type Finished } from '../system/runner.js';
import type { Streams } from './replay.js';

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

export interface Reader {
  /** The exit codes which mean that the tool did its work. */
  ran: readonly number[] | 'any';
  /** Pure. Throws when the output is missing or cannot be read. */
  read(output: ToolOutput): Parsed;
  /** The output as it is for people, where the findings are not all of it. */
  transcript?: (output: Streams, outcome?: Outcome) => Streams;
  /** Its results are in files that `read` finds by itself. */
  hasOwnReports?: boolean;
}

const RUN_BY_HAND = 'Run the command by hand and mend what it reports.';

/** The one place that decides whether a tool's run counts as a result. */
export function interpret(
  tool: string,
  reader: Reader,
  finished: Finished,
  scratch: string,
): Outcome {
  const { code } = finished;
  const broken = (message: string) =>
    breakdown(message, { ...finished, ...reader.transcript?.(finished) }, RUN_BY_HAND);
  if (reader.ran !== 'any' && !reader.ran.includes(code))
    throw broken(`${tool} broke with exit code ${code}`);
  let parsed: Parsed;
  try {
    let readsReport = reader.hasOwnReports ?? false;
    const report = (name: string) => {
      readsReport = true;
      return readText(path.join(scratch, name))?.trim() || null;
    };
    parsed = reader.read({ ...finished, report });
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
