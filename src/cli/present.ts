import fs from 'node:fs';
import path from 'node:path';
import type { Host } from '../engine/session.js';
import { writeReports } from '../gate/write-reports.js';
import type { Judged } from '../model/judged.js';
import { paintFor, type Paint } from '../report/colors.js';
import { encodePath } from '../report/escape.js';
import { renderMarkdown, type MarkdownOptions } from '../report/markdown.js';
import { lineProgress, liveProgress } from '../report/progress.js';
import { renderTerminal } from '../report/terminal.js';
import { cancellationSignal } from '../system/cancellation.js';
import { realPath, relativeInside, toPosix } from '../system/paths.js';
import type { Format } from './flags.js';
import { print, tell } from './print.js';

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

/** Prints the result, and gives the exit code. */
export function printResult(run: Judged & { root?: string }, format: Format): number {
  const { root = process.cwd() } = run;
  const wayTo = (folder: string) => {
    const target = path.join(root, folder);
    const isNear = [target, process.cwd()].every((each) => relativeInside(root, each) !== null);
    return toPosix(isNear ? path.relative(process.cwd(), target) || '.' : shown(target));
  };
  const text = (paint: Paint) => `\n${renderTerminal(run, paint, wayTo)}`;
  print(format, run.result, text, () => renderMarkdown(run));
  return run.passed ? 0 : 1;
}

/** Writes the reports too. */
export function present(
  run: Judged & { logFolder?: string },
  format: Format,
  markdown: MarkdownOptions = {},
): number {
  const { report } = writeReports(run, markdown);
  const code = printResult(run, format);
  tell([`\nReport: ${shown(report)}`]);
  if (!run.result.complete && run.logFolder && fs.existsSync(run.logFolder))
    tell([`Logs: ${shown(run.logFolder)}`]);
  return code;
}
