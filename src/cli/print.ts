import { paintFor, plain, type Paint } from '../report/colors.js';
import { codeBlock, inertInLogs, toJson } from '../report/escape.js';
import type { Format } from './flags.js';

/** What has no Markdown of its own goes into a code block. */
export function print(
  format: Format,
  data: unknown,
  text: (paint: Paint) => string,
  markdown = () => `${codeBlock(text(plain).trimEnd())}\n`,
): void {
  const { stdout, env } = process;
  if (format === 'json') stdout.write(toJson(data));
  else stdout.write(inertInLogs(format === 'markdown' ? markdown() : text(paintFor(stdout, env))));
}

export function tell(lines: string[]): void {
  process.stderr.write(inertInLogs(lines.map((line) => `${line}\n`).join('')));
}
