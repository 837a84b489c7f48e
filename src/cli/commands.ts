// The commands that give a verdict. Each loads only its own part of qc, and returns the exit code.
import type { AuditOptions } from '../audit/run/run.js';
import type { Options } from '../engine/options.js';
import { refuseForksWithSecrets } from '../github/event.js';
import type { Paint } from '../report/colors.js';
import type { WorkOptions } from '../work/options.js';
import type { Format } from './flags.js';
import { linksFrom, present, printResult, shown, terminalHost } from './present.js';
import { print, tell } from './print.js';

export async function check(options: Options, format: Format): Promise<number> {
  const { runGate } = await import('../gate/run.js');
  refuseForksWithSecrets(process.env);
  const run = await runGate(options, terminalHost());
  return present(run, format, linksFrom(run.outputFolder, run.root));
}

export async function audit(options: AuditOptions, format: Format): Promise<number> {
  const { runAudit } = await import('../audit/run/run.js');
  if (options.agent) refuseForksWithSecrets(process.env);
  const run = await runAudit(options, terminalHost());
  if (options.dryRun && !options.outputDir) return printResult(run, format);
  return present(run, format, linksFrom(run.outputFolder, run.scope.root));
}

export async function work(options: WorkOptions, format: Format): Promise<number> {
  const { runWork } = await import('../work/run.js');
  const { renderWork, renderWorkReport } = await import('../report/work.js');
  refuseForksWithSecrets(process.env);
  const { result, passed, paths } = await runWork(options, terminalHost());
  const text = (paint: Paint) => `\n${renderWork(result, paint)}`;
  print(format, result, text, () => renderWorkReport(result));
  if (format !== 'text') tell(result.notices);
  if (paths) tell([`\nReport: ${shown(paths.report)}`]);
  return passed ? 0 : 1;
}
