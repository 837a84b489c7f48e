import { sumOf } from '../model/groups.js';
import type { Result } from '../model/result.js';
import { plural } from '../model/words.js';
import { present } from './layout.js';

type Entry = Result['ignored'][number];

export function describeDrops({ rule, line, count, files = 0, matched }: Entry): string {
  if (line === null) return `${rule} dropped ${plural(count, 'finding')}`;
  const others = count - files;
  const drops = [
    files > 0 && plural(files, 'file'),
    others > 0 &&
      `${others} ${others === 1 ? 'finding, test or probe' : 'findings, tests or probes'}`,
  ].filter(Boolean);
  const effect = !matched
    ? 'matched nothing, or only what an earlier rule decides'
    : rule.startsWith('!')
      ? 'kept what it matched'
      : `dropped ${drops.join(' and ') || 'nothing'}`;
  return `.qaignore:${line} (${rule}) ${effect}`;
}

/** One line for all that `.qaignore` dropped, and one for each rule that is of no use. */
export function ignoreNotes({ ignored }: Result): string[] {
  const rules = ignored.filter(({ line }) => line !== null);
  const files = sumOf(rules, (each) => each.files ?? 0);
  const others = sumOf(rules, ({ count }) => count) - files;
  return present([
    files + others > 0 &&
      `.qaignore dropped ${plural(files, 'file')}, and ${others} of the findings, tests and probes.`,
    ...rules.filter(({ matched }) => !matched).map(describeDrops),
  ]);
}
