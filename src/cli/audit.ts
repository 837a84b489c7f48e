import { runAudit, type AuditOptions } from '../engine/audit/run.js';
import type { Format } from './flags.js';
import { linksFrom, present, terminalHost } from './present.js';

export async function audit(options: AuditOptions, format: Format): Promise<number> {
  const run = await runAudit(options, terminalHost());
  return present(run, format, linksFrom(run.outputFolder, run.scope.root));
}
