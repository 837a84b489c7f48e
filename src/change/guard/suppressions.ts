import path from 'node:path';
import { ECOSYSTEMS } from '../../ecosystems/registry.js';
import type { Ecosystem } from '../../kit/ecosystem.js';
import type { ToolFacts } from '../../kit/tool-facts.js';
import type { Tool } from '../../kit/tool.js';
import { memoize } from '../../model/memoize.js';
import type { Observation } from '../../model/outcome.js';
import { languageOf } from '../../syntax/endings.js';
import { TOOLS } from '../../tools/all.js';
import type { Diff } from '../diff/diff.js';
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
  const added = diff.files
    .flatMap(({ path, hunks }) =>
      hunks.flatMap(({ newStart, added: rows }) =>
        rows.flatMap((text, index) =>
          path && isChecked(path)
            ? directivesOf(path, text).map((directive) => ({
                path,
                line: newStart + index,
                directive,
              }))
            : [],
        ),
      ),
    )
    // Moved lines claim their removed twins first, so that the new one is the one reported.
    .sort(
      (a, b) =>
        Number(written.has(`${a.path}:${a.line}`)) - Number(written.has(`${b.path}:${b.line}`)),
    );
  return added.flatMap(({ path, line, directive }) => {
    const twin = removed.indexOf(spelling(directive));
    if (twin !== -1) removed.splice(twin, 1);
    return twin === -1
      ? guardFinding('suppression-added', path, line, `This now silences a check: ${directive}`)
      : [];
  });
}
