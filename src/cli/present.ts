import path from 'node:path';
import type { Judged } from '../engine/gate.js';
import type { Host } from '../engine/session.js';
import { writeReports } from '../engine/write-reports.js';
import { paintFor } from '../report/colors.js';
import { inertInLogs, toJson } from '../report/escape.js';
import { encodePath, renderMarkdown, type MarkdownOptions } from '../report/markdown.js';
import { lineProgress, liveProgress } from '../report/progress.js';
import { renderTerminal } from '../report/terminal.js';
import { cancellationSignal } from '../system/cancellation.js';
import { realPath, relativeInside, toPosix } from '../system/paths.js';
import type { Format } from './flags.js';

export const shown = (file: string) => relativeInside(process.cwd(), file) ?? file;

export function terminalHost(): Host {
  const { stderr, env } = process;
  const isLive = stderr.isTTY && env.TERM !== 'dumb';
  const progress = (isLive ? liveProgress : lineProgress)(stderr, paintFor(stderr, env));
  return { progress, signal: cancellationSignal() };
}

/** Links work where the report is read: in an editor, beside the code. */
export function linksFrom(outputFolder: string, root: string): MarkdownOptions {
  const folder = realPath(outputFolder);
  if (relativeInside(root, folder) === null) return {};
  return { linkTo: (file) => encodePath(toPosix(path.relative(folder, path.join(root, file)))) };
}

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
