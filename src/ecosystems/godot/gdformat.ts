import { RULES, type Observation } from '../../model/outcome.js';
import type { Severity } from '../../model/result.js';
import { firstLine } from '../../model/words.js';
import type { Parsed } from '../../kit/adapter.js';
import type { Check } from '../../kit/check.js';
import { unformatted } from '../../kit/source-text.js';
import { isUnparsable, runToolkit, toolkitLint, type FileRun } from './gdtoolkit.js';
import type { GodotProject } from './project.js';

export function gdformat(project: GodotProject): Check | null {
  const check = toolkitLint(project, ['gdformat', '--check'], parseGdformat);
  return (
    check && {
      ...check,
      async fix(context, ignoredRules) {
        // The check that follows reports what it could not format.
        if (!ignoredRules.includes('unformatted'))
          await runToolkit(project, ['gdformat'], check.files, context, parseFix);
      },
    }
  );
}

function parseFix(runs: FileRun[]): Parsed {
  // It may have emptied the file before it failed to write it.
  const cut = runs.find(({ crash }) => crash && /^(OS|UnicodeEncode)Error/.test(crash));
  return { findings: [], stopped: cut && `could not write ${cut.file} (${cut.crash})` };
}

export function parseGdformat(runs: FileRun[], severity: Severity): Parsed {
  const findings = runs.flatMap((run): Observation[] => {
    const { file, code, output, crash } = run;
    if (output.startsWith('would reformat')) return [unformatted(file, 'gdformat', severity)];
    if (code === 0 && output.includes('would be left unchanged')) return [];
    if (isUnparsable(run)) return [];
    // It refuses to format some valid code, which is no fault of the code's.
    if (!output.includes('Failed to format'))
      throw new Error(`${file}: ${crash ?? (firstLine(output) || 'it printed nothing')}`);
    return [
      {
        rule: RULES.notChecked,
        severity: 'warning',
        path: file,
        message: 'gdformat cannot format this file safely',
      },
    ];
  });
  return { findings };
}
