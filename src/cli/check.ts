import { runGate } from '../gate/run.js';
import type { Options } from '../engine/options.js';
import { refuseForksWithSecrets } from '../github/event.js';

import type { Format } from './flags.js';
import { linksFrom, present, terminalHost } from './present.js';

export async function check(options: Options, format: Format): Promise<number> {
  refuseForksWithSecrets(process.env);
  const run = await runGate(options, terminalHost());
  return present(run, format, linksFrom(run.outputFolder, run.root));
}
