import { refuseForksWithSecrets } from '../github/event.js';
import { paintFor } from '../report/colors.js';
import { inertInLogs, toJson } from '../report/escape.js';
import { renderWork, renderWorkReport } from '../report/work.js';
import type { WorkOptions } from '../work/options.js';
import { runWork } from '../work/run.js';
import type { Format } from './flags.js';
import { shown, terminalHost } from './present.js';

export async function work(options: WorkOptions, format: Format): Promise<number> {
  refuseForksWithSecrets(process.env);
  const { result, passed, paths } = await runWork(options, terminalHost());
  const { stdout, stderr, env } = process;
  if (format === 'json') stdout.write(toJson(result));
  else
    stdout.write(
      inertInLogs(
        format === 'markdown'
          ? renderWorkReport(result)
          : `\n${renderWork(result, paintFor(stdout, env))}`,
      ),
    );
  const warnings = format === 'text' ? [] : result.notices;
  stderr.write(
    inertInLogs(
      [...warnings, ...(paths ? [`\nReport: ${shown(paths.report)}`] : [])]
        .map((line) => `${line}\n`)
        .join(''),
    ),
  );
  return passed ? 0 : 1;
}
