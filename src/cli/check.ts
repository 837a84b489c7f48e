import { runGate } from '../engine/gate.js';
import type { Options } from '../engine/options.js';
import { refuseForksWithSecrets } from '../github/event.js';
import { inertInLogs } from '../report/escape.js';
import type { Format } from './flags.js';
import { linksFrom, present, shown, terminalHost } from './present.js';

export async function check(options: Options, format: Format): Promise<number> {
  refuseForksWithSecrets(process.env);
  const run = await runGate(options, terminalHost());
  const code = present(run, format, linksFrom(run.outputFolder, run.root));
  if (!run.result.complete) process.stderr.write(inertInLogs(`Logs: ${shown(run.logFolder)}\n`));
  return code;
}
