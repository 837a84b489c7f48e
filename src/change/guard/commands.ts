import type { Observation } from '../../model/outcome.js';
import { listSome } from '../../model/words.js';
import { essence } from '../../model/sameness.js';
import type { Diff } from '../diff/diff.js';
import type { Sources } from '../matching/findings.js';
import { ALL_TARGETS, CommandParts, type Part } from './command-parts.js';
import { guardFinding } from './finding.js';

/** A command line of a check, with the folder that it runs in. */
export interface GuardedCommand {
  /** As the user knows it, such as `commands.tests`. */
  name: string;
  line: string;
  folder: string;
}

const ENDS_EARLY_OR_HIDES =
  /\bexit\b(?!\s*\(?\s*[1-9$])|\|\|\s*(true|:)|set \+e|^\s*(return|exec|if|trap|export|alias|cd|source)\b|^\s*\w+(=|\(\))|ignore_(errors|outcome)|\b(skip|deselect|ignore)\b/;

/** A script that only gains lines checks no less, unless they stop it, steer its tools or hide its failures. */
function isWeakened(before: Part | undefined, after: Part | undefined): boolean {
  const [old, now] = [before, after].map((part) => new Set(part?.rows.map(essence))) as [
    Set<string>,
    Set<string>,
  ];
  const added = after?.rows.filter((row) => !old.has(essence(row))) ?? [];
  if (!before) return after?.name === ALL_TARGETS;
  return (
    before.rows.some((row) => !now.has(essence(row))) ||
    added.some((row) => before.name !== '' || ENDS_EARLY_OR_HIDES.test(row))
  );
}

/** The tasks and scripts behind the checks' commands that the change has altered. */
export function commandChanges(
  commands: GuardedCommand[],
  diff: Diff,
  sources: Sources,
  files: readonly string[],
): Observation[] {
  const findings = new Map<string, Observation>();
  for (const { name, line, folder } of commands) {
    const partsBy = (read: (file: string) => readonly string[]) => {
      const found = new CommandParts(read, [...files, ...diff.touched]);
      found.follow(line, folder);
      return found.parts;
    };
    const before = partsBy((file) =>
      diff.basePath(file) === file || diff.ofBaseFile(file) ? sources.base(file) : [],
    );
    const after = partsBy((file) => sources.head(file));
    const altered = [...new Set([...before.keys(), ...after.keys()])]
      .filter((key) => isWeakened(before.get(key), after.get(key)))
      .flatMap((key) => before.get(key) ?? after.get(key) ?? []);
    for (const { file } of altered) {
      const change = diff.ofBaseFile(file) ?? diff.ofHeadFile(file);
      if (!change || findings.has(file)) continue;
      const tasks = listSome(
        altered.flatMap((part) => (part.file === file && part.name) || []),
        5,
      );
      const row = change.path && change.hunks[0] ? Math.max(change.hunks[0].newStart, 1) : null;
      const what = change.path === file ? `changed${tasks && `: ${tasks}`}` : 'is gone';
      findings.set(
        file,
        guardFinding(
          'tool-config-changed',
          file,
          row,
          `What ${name} runs is set here, and it ${what}`,
        ),
      );
    }
  }
  return [...findings.values()];
}
