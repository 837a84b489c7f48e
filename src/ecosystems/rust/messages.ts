// Reads what cargo prints with --message-format=json.
import path from 'node:path';
import * as z from 'zod';
import { asString, dig, parseJsonLine } from '../../formats/json.js';
import type { ToolOutput } from '../../kit/interpret.js';
import type { Streams } from '../../kit/replay.js';
import type { Observation } from '../../model/outcome.js';

const span = z.object({
  file_name: z.string(),
  line_start: z.number(),
  column_start: z.number(),
  is_primary: z.boolean(),
  get expansion() {
    return z.object({ span }).nullish();
  },
});

const messageSchema = z.object({
  message: z.object({
    level: z.string(),
    message: z.string(),
    code: z.object({ code: z.string() }).nullable(),
    spans: z.array(span),
  }),
});

/** The compiler's errors and warnings, each once though it is repeated for every target. */
export function compilerFindings({ stdout }: ToolOutput, workspace: string): Observation[] {
  const rows = stdout.split('\n');
  if (!rows.some((row) => row.startsWith('{"reason":"build-finished"')))
    throw new Error('it did not finish its build');
  const findings = new Map<string, Observation>();
  for (const row of rows.filter((each) => each.startsWith('{"reason":"compiler-message"'))) {
    const { level, message, code, spans } = messageSchema.parse(JSON.parse(row)).message;
    let place = spans.find(({ is_primary }) => is_primary);
    // Inside another crate's macro, the call is what the user can mend.
    while (place?.expansion && path.isAbsolute(place.file_name)) place = place.expansion.span;
    if (
      !/^(error|warning)/.test(level) ||
      (!place && /^aborting due|warnings? emitted/.test(message))
    )
      continue;
    const found: Observation = {
      rule: code?.code ?? 'rustc',
      severity: level === 'warning' ? 'warning' : 'error',
      path: place ? path.resolve(workspace, place.file_name) : null,
      line: place?.line_start,
      column: place?.column_start,
      message,
    };
    findings.set(JSON.stringify(found), found);
  }
  return [...findings.values()];
}

const PROGRESS = /^\s+(Compiling|Checking|Finished|Running|Doc-tests|Blocking|Locking) /;
const PASSED = /^(test .* \.\.\. (ok|ignored.*)|test result: ok\..*|running \d+ tests?)$/;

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
