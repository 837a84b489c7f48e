import { RULES, type Observation } from '../../model/outcome.js';
import type { Severity } from '../../model/result.js';
import type { Parsed } from '../../kit/adapter.js';
import type { Check } from '../../kit/check.js';
import { isUnparsable, toolkitLint, type FileRun } from './gdtoolkit.js';
import type { GodotProject } from './project.js';

export const gdlint = (project: GodotProject): Check | null =>
  toolkitLint(project, ['gdlint'], parseGdlint);

export function parseGdlint(runs: FileRun[], severity: Severity): Parsed {
  const parsed: Parsed = { findings: [] };
  for (const run of runs) {
    const { file, output, crash } = run;
    const found = [...output.matchAll(/\.gd:(\d+): Error: (.*) \(([\w-]+)\)$/gm)].map(
      ([, line, message = '', rule = '']): Observation => ({
        rule,
        severity,
        path: file,
        line: Number(line),
        message,
      }),
    );
    const counted = /^(?:Success: no|Failure: (\d+)) problem/m.exec(output);
    if (isUnparsable(run))
      found.push({
        rule: RULES.notChecked,
        severity: 'note',
        path: file,
        message: 'Not linted: gdlint cannot parse it',
      });
    else if (!counted || Number(counted[1] ?? 0) !== found.length)
      Object.assign(parsed, { stopped: `gave no result for ${file}`, excerpt: crash ?? output });
    parsed.findings.push(...found);
  }
  return parsed;
}
