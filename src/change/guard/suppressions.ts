import path from 'node:path';
import { ECOSYSTEMS } from '../../ecosystems/registry.js';
import type { Ecosystem } from '../../kit/ecosystem.js';
import type { ToolFacts } from '../../kit/tool-facts.js';
import type { Tool } from '../../kit/tool.js';
import { memoize } from '../../model/memoize.js';
import type { Observation } from '../../model/outcome.js';
import { languageOf } from '../../syntax/endings.js';
import { TOOLS } from '../../tools/all.js';
import { addedLines, type Diff, type DiffLine } from '../diff/diff.js';
import { guardFinding } from './finding.js';

const OF_THE_AUDIT = /(?:#|\/\/|\/\*|<!--).*?\b(qc-ignore: ?[\w-]+(?:, ?[\w-]+)*)/g;

type IsActive = (tool: ToolFacts) => boolean;

/** A tool of any project counts only while it is active: until then, its comments silence nothing. */
function silencersOf(file: string, isActive: IsActive): RegExp[] {
  const isOwn = (ecosystem: Ecosystem) => ecosystem.name === languageOf(file);
  const reads = (tool: Tool) =>
    tool.anyProject
      ? isActive(tool) && (tool.reads?.test(file) || (tool.shebang && !path.posix.extname(file)))
      : isOwn(tool.from.ecosystem);
  // A notebook's code stands in JSON strings.
  const owners = file.endsWith('.ipynb')
    ? []
    : [...TOOLS.filter(reads), ...ECOSYSTEMS.filter(isOwn)];
  return owners.flatMap(({ silencers }) => silencers ?? []);
}

function directivesIn(text: string, silencers: RegExp[]): string[] {
  const patterns = text.includes('qc-ignore') ? [...silencers, OF_THE_AUDIT] : silencers;
  if (patterns.length === 0) return [];
  const code = text.replace(/"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|`[^`]*`/g, (quoted, at: number) =>
    /#|\/[/*]/.test(text.slice(0, at).replace(/"[^"]*"|'[^']*'/g, '')) ? quoted : '""',
  );
  const found = patterns.flatMap((pattern) => [...code.matchAll(pattern)]);
  // Two tools may heed the same comment.
  const distinct = new Map(
    found.map(({ 1: directive = '', index }) => [index + directive, directive]),
  );
  return [...distinct.values()].map((directive) => directive.replace(/\s+/g, ' '));
}

/** Comments that silence a tool, less those that the change removed elsewhere: moving one adds none. */
export function addedSuppressions(
  diff: Diff,
  isChecked: (file: string) => boolean,
  isActive: IsActive,
): Observation[] {
  const silencersIn = memoize((file: string) => silencersOf(file, isActive));
  const directivesOf = (file: string, text: string) => directivesIn(text, silencersIn(file));
  const spelling = (directive: string) => directive.toLowerCase().replace(/\s/g, '');
  const removed = diff.files.flatMap(({ oldPath, hunks }) =>
    hunks.flatMap((hunk) =>
      hunk.removed.flatMap((text) => directivesOf(oldPath ?? '', text).map(spelling)),
    ),
  );
  const written = new Set(diff.writtenLines().map(({ path, line }) => `${path}:${line}`));
  const isWritten = ({ path, line }: DiffLine) => written.has(`${path}:${line}`);
  const added = diff.files
    .filter(({ path }) => path && isChecked(path))
    .flatMap(({ path, hunks }) => addedLines(path, hunks));
  // Moved lines claim their removed twins first, so that the new one is the one reported.
  const movedFirst = [...added.filter((each) => !isWritten(each)), ...added.filter(isWritten)];
  return movedFirst.flatMap(({ path, line, text }) =>
    directivesOf(path, text).flatMap((directive) => {
      const twin = removed.indexOf(spelling(directive));
      if (twin === -1)
        return guardFinding(
          'suppression-added',
          path,
          line,
          `This now silences a check: ${directive}`,
        );
      removed.splice(twin, 1);
      return [];
    }),
  );
}
