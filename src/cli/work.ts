import { refuseForksWithSecrets } from '../github/event.js';
import type { Paint } from '../report/colors.js';
import { renderWork, renderWorkReport } from '../report/work.js';
import type { WorkOptions } from '../work/options.js';
import { runWork } from '../work/run.js';
import type { Format } from './flags.js';
import { shown, terminalHost } from './present.js';
import { print, tell } from './print.js';

export async function work(options: WorkOptions, format: Format): Promise<number> {
  refuseForksWithSecrets(process.env);
  const { result, passed, paths } = await runWork(options, terminalHost());
  const text = (paint: Paint) => `\n${renderWork(result, paint)}`;
  print(format, result, text, () => renderWorkReport(result));
  if (format !== 'text') tell(result.notices);
  if (paths) tell([`\nReport: ${shown(paths.report)}`]);
  return passed ? 0 : 1;
}
