import {
  fromToolkit,
  isUnparsable,
  toolkitLint,
  type FileRun,
} from '../ecosystems/godot/gdtoolkit.js';
import { findingsIn } from '../formats/diagnostics.js';
import type { Parsed } from '../kit/interpret.js';
import { notChecked } from '../kit/source-text.js';
import { defineTool } from '../kit/tool.js';
import type { Severity } from '../model/outcome.js';

export const gdlint = defineTool({
  name: 'gdlint',
  phase: 'lint',
  about: 'In every Godot project. With no config, its findings are warnings.',
  from: fromToolkit('gdlint'),
  reads: /\.gd$/,
  config: ['{,.}gdlintrc'],
  silencers: /(gdlint: ?(?:ignore|disable) ?= ?[\w,-]+)/g,
  plan: (given) => toolkitLint('gdlint', given, parseGdlint),
});

const PROBLEM = /\.gd:(?<line>\d+): Error: (?<message>.*) \((?<rule>[\w-]+)\)$/gm;

export function parseGdlint(runs: FileRun[], severity: Severity): Parsed {
  const parsed: Parsed = { findings: [] };
  for (const run of runs) {
    const { file, output, crash } = run;
    const found = findingsIn(output, PROBLEM, { rule: 'gdlint', severity, path: file });
    const counted = /^(?:Success: no|Failure: (\d+)) problem/m.exec(output);
    if (isUnparsable(run)) found.push(notChecked(file, 'Not linted: gdlint cannot parse it'));
    else if (!counted || Number(counted[1] ?? 0) !== found.length)
      Object.assign(parsed, { stopped: `gave no result for ${file}`, excerpt: crash ?? output });
    parsed.findings.push(...found);
  }
  return parsed;
}
