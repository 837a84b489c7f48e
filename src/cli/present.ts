import type { Judged } from '../engine/gate.js';
import { writeReports } from '../engine/write-reports.js';
import { paintFor } from '../report/colors.js';
import { inertInLogs, toJson } from '../report/escape.js';
import { renderMarkdown, type MarkdownOptions } from '../report/markdown.js';
import { renderTerminal } from '../report/terminal.js';
import { relativeInside } from '../system/paths.js';
import type { Format } from './flags.js';

export const shown = (file: string) => relativeInside(process.cwd(), file) ?? file;

/** Writes the reports, prints the result, and gives the exit code. */
export function present(run: Judged, format: Format, markdown: MarkdownOptions = {}): number {
  const { stdout, stderr, env } = process;
  const { report } = writeReports(run, markdown);
  if (format === 'json') stdout.write(toJson(run.result));
  else if (format === 'markdown') stdout.write(inertInLogs(renderMarkdown(run)));
  else stdout.write(`\n${inertInLogs(renderTerminal(run, paintFor(stdout, env)))}`);
  stderr.write(inertInLogs(`\nReport: ${shown(report)}\n`));
  return run.passed ? 0 : 1;
}
