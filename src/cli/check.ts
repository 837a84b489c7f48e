import path from 'node:path';
import { runGate } from '../engine/gate.js';
import type { Options } from '../engine/options.js';
import { refuseForksWithSecrets } from '../github/event.js';
import { paintFor } from '../report/colors.js';
import { inertInLogs } from '../report/escape.js';
import { encodePath } from '../report/markdown.js';
import { lineProgress, liveProgress } from '../report/progress.js';
import { cancellationSignal } from '../system/cancellation.js';
import { realPath, relativeInside, toPosix } from '../system/paths.js';
import type { Format } from './flags.js';
import { present, shown } from './present.js';

export async function check(options: Options, format: Format): Promise<number> {
  refuseForksWithSecrets(process.env);
  const { stderr, env } = process;
  const isLive = stderr.isTTY && env.TERM !== 'dumb';
  const progress = (isLive ? liveProgress : lineProgress)(stderr, paintFor(stderr, env));
  const run = await runGate(options, { progress, signal: cancellationSignal() });

  // Links work where the report is read: in an editor, beside the code.
  const folder = realPath(run.outputFolder);
  const isInTree = relativeInside(run.root, folder) !== null;
  const linkTo = isInTree
    ? (file: string) => encodePath(toPosix(path.relative(folder, path.join(run.root, file))))
    : undefined;
  const code = present(run, format, { linkTo });
  if (!run.result.complete) stderr.write(inertInLogs(`Logs: ${shown(run.logFolder)}\n`));
  return code;
}
