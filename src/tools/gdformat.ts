import {
  fromToolkit,
  isUnparsable,
  onEachFile,
  readRewrites,
  toolkitLint,
  type FileRun,
} from '../ecosystems/godot/gdtoolkit.js';
import type { Parsed } from '../kit/interpret.js';
import { notChecked, unformatted } from '../kit/source-text.js';
import { defineTool } from '../kit/tool.js';
import type { Severity } from '../model/outcome.js';
import { firstLine } from '../model/words.js';

export const gdformat = defineTool({
  name: 'gdformat',
  phase: 'lint',
  formats: 'only',
  about: 'In every Godot project. With no config, an unformatted file is a warning.',
  from: fromToolkit('gdformat'),
  reads: /\.gd$/,
  config: ['{,.}gdformatrc'],
  plan(given) {
    const usage = toolkitLint('gdformat', given, parseGdformat);
    if (!usage) return null;
    return {
      ...usage,
      args: () => ['--check'],
      async fix(fix, ignoredRules) {
        // The check that follows reports what it could not format.
        if (!ignoredRules.includes('unformatted'))
          await fix({ args: () => [], ...onEachFile(usage.files, readRewrites) });
      },
    };
  },
});

export function parseGdformat(runs: FileRun[], severity: Severity): Parsed {
  const findings = runs.flatMap((run) => {
    const { file, code, output, crash } = run;
    if (output.startsWith('would reformat')) return [unformatted(file, 'gdformat', severity)];
    if (code === 0 && output.includes('would be left unchanged')) return [];
    if (isUnparsable(run)) return [];
    // It refuses to format some valid code, which is no fault of the code's.
    if (!output.includes('Failed to format'))
      throw new Error(`${file}: ${crash ?? (firstLine(output) || 'it printed nothing')}`);
    return [notChecked(file, 'gdformat cannot format this file safely', 'warning')];
  });
  return { findings };
}
