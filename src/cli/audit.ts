import { runAudit, type AuditOptions } from '../audit/run/run.js';
import { refuseForksWithSecrets } from '../github/event.js';
import type { Format } from './flags.js';
import { linksFrom, present, printResult, terminalHost } from './present.js';

export async function audit(options: AuditOptions, format: Format): Promise<number> {
  if (options.agent) refuseForksWithSecrets(process.env);
  const run = await runAudit(options, terminalHost());
  if (options.dryRun && !options.outputDir) return printResult(run, format);
  return present(run, format, linksFrom(run.outputFolder, run.scope.root));
}
