import type { Observation } from '../../model/outcome.js';
import { essence } from '../../model/sameness.js';
import { firstChangedLine, type Diff } from '../diff/diff.js';
import type { Sources } from '../matching/findings.js';
import { ALL_TARGETS, CommandParts, type Part } from './command-parts.js';
import { changedIn, configFinding } from './finding.js';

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
  if (!before) return after?.name === ALL_TARGETS;
  const [old, now] = [new Set(before.rows.map(essence)), new Set(after?.rows.map(essence))];
  const added = after?.rows.filter((row) => !old.has(essence(row))) ?? [];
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
    const after = partsBy(sources.head);
    const altered = [...new Set([...before.keys(), ...after.keys()])]
      .filter((key) => isWeakened(before.get(key), after.get(key)))
      .flatMap((key) => before.get(key) ?? after.get(key) ?? []);
    for (const { file } of altered) {
      const change = diff.ofBaseFile(file) ?? diff.ofHeadFile(file);
      if (!change || findings.has(file)) continue;
      const tasks = altered.flatMap((part) => (part.file === file && part.name) || []);
      const what = change.path === file ? changedIn(tasks) : 'is gone';
      const message = `What ${name} runs is set here, and it ${what}`;
      findings.set(file, configFinding(file, firstChangedLine(change), message));
    }
  }
  return [...findings.values()];
}
