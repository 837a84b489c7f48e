import { asString, dig, parseJsonLine } from '../../formats/json.js';
import type { Failed, Streams } from '../../kit/replay.js';

const PROGRESS = /^\s+(Compiling|Checking|Finished|Running|Doc-tests|Blocking|Locking) /;
const PASSED = /^(test .* \.\.\. (ok|ignored.*)|test result: ok\..*|running \d+ tests?)$/;

/** Cargo takes one filter in every version, and a doc test's name moves with its line. */
export function testFilter({ tests: [test, ...more] }: Failed): string[] {
  return test?.title && more.length === 0 ? [test.name] : [];
}

/** What cargo prints without --message-format=json, less its progress and what passed. */
export function cargoTranscript({ stdout, stderr }: Streams): Streams {
  const rows = stdout.split('\n').filter((row) => !PASSED.test(row));
  const seen = new Set<string>();
  const readable = rows.flatMap((row) => {
    const event = row.startsWith('{"reason":') ? parseJsonLine(row) : undefined;
    if (event === undefined) return row;
    const rendered = asString(dig(event, 'message', 'rendered')) ?? '';
    // The compiler repeats an error for each target.
    const isNewError = /^error/.test(rendered) && !seen.has(rendered);
    seen.add(rendered);
    return isNewError ? rendered.trimEnd() : [];
  });
  const complaints = stderr.split('\n').filter((row) => !PROGRESS.test(row));
  return { stdout: readable.join('\n'), stderr: complaints.join('\n') };
}
