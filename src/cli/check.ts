import path from 'node:path';
import { runGate } from '../engine/gate.js';
import type { Options } from '../engine/options.js';
import { writeReports } from '../engine/write-reports.js';
import { refuseForksWithSecrets } from '../github/event.js';
import { paintFor } from '../report/colors.js';
import { inertInLogs, toJson } from '../report/escape.js';
import { encodePath, renderMarkdown } from '../report/markdown.js';
import { lineProgress, liveProgress } from '../report/progress.js';
import { renderTerminal } from '../report/terminal.js';
import { cancellationSignal } from '../system/cancellation.js';
import { realPath, relativeInside, toPosix } from '../system/paths.js';
import type { Format } from './flags.js';

export async function check(options: Options, format: Format): Promise<number> {
  refuseForksWithSecrets(process.env);
  const { stdout, stderr, env } = process;
  const isLive = stderr.isTTY && env.TERM !== 'dumb';
  const progress = (isLive ? liveProgress : lineProgress)(stderr, paintFor(stderr, env));
  const run = await runGate(options, { progress, signal: cancellationSignal() });

  // Links work where the report is read: in an editor, beside the code.
  const folder = realPath(run.outputFolder);
  const isInTree = relativeInside(run.root, folder) !== null;
  const linkTo = isInTree
    ? (file: string) => encodePath(toPosix(path.relative(folder, path.join(run.root, file))))
    : undefined;
  const { report } = writeReports(run, { linkTo });

  if (format === 'json') stdout.write(toJson(run.result));
  else if (format === 'markdown') stdout.write(inertInLogs(renderMarkdown(run)));
  else stdout.write(`\n${inertInLogs(renderTerminal(run, paintFor(stdout, env)))}`);
  const shown = (file: string) => relativeInside(process.cwd(), file) ?? file;
  stderr.write(
    inertInLogs(
      `\nReport: ${shown(report)}\n${run.result.complete ? '' : `Logs: ${shown(run.logFolder)}\n`}`,
    ),
  );
  return run.passed ? 0 : 1;
}
