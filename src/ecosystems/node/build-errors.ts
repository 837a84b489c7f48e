import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { RULES, type Observation } from '../../model/outcome.js';
import { shorten } from '../../model/words.js';
import type { Scope } from '../../scope/scope.js';
import { toPosix } from '../../system/paths.js';
import { lastLines, lineAt } from '../../system/text.js';
import type { Build } from './build-copy.js';

const SOURCE =
  /((?:[A-Z]:)?[\w@$+./\\[\]-]*[\w\]]\.(?:[cm]?[jt]sx?|vue|svelte|astro|s?css|less|html|mdx?))\b(?:\?\S*?)?(?:(?::| ?\(| )(\d+)[:,]\d+)?/g;
const STATES_A_FAULT = /error|fail|not found|cannot|could not|can't|unexpected|is not exported/i;
const SAYS_NOTHING =
  /^\W*(error during build|(\w+ )?build failed|failed to compile|build error occurred|error: \w+ build failed with|npm (error|err!)|elifecycle|at |warn)/i;

/** Bundlers have no common format, so this looks for the first of the project's files that an error names. */
export function buildFailure(
  command: string,
  { root, path: folder, finished }: Omit<Build, 'startedAt'>,
  scope: Pick<Scope, 'root' | 'has' | 'read'>,
): Observation {
  const printed = stripVTControlCharacters(`${finished.stderr}\n${finished.stdout}`)
    .replaceAll(`file://${toPosix(root)}`, scope.root)
    .replaceAll(root, scope.root);
  const rows = printed
    .split('\n')
    .filter((row) => (row.trim() && !row.startsWith('> ')) || /^> \d/.test(row));
  const start = Math.max(
    rows.findIndex((row) => STATES_A_FAULT.test(row) && !/^\W*warn/i.test(row)),
    0,
  );
  const report = rows.slice(start, start + 40);
  const cause =
    report.find((row) => !SAYS_NOTHING.test(row) && /\w \w/.test(row)) ?? lastLines(printed, 1);

  const named = [...report.join('\n').matchAll(SOURCE)].flatMap(([, written = '', line]) => {
    const file = toPosix(path.relative(scope.root, path.resolve(scope.root, folder, written)));
    return scope.has(file) ? { file, line: Number(line) || null } : [];
  });
  const place = named.find(({ line }) => line) ?? named[0];
  // An import that cannot be resolved comes with its text and no line.
  const specifier = /resolve(?: import)? ["'](.+?)["']/.exec(report.join('\n'))?.[1];
  const text = (place && scope.read(place.file)) ?? '';
  const at = specifier ? text.indexOf(specifier) : -1;
  return {
    rule: RULES.buildFailed,
    severity: 'error',
    path: place ? path.join(scope.root, place.file) : null,
    line: place?.line ?? (at === -1 ? null : lineAt(text, at)),
    message: `${command} failed: ${shorten(cause.trim(), 300)}\n${report
      .filter((row) => !/^\s+at /.test(row))
      .slice(0, 25)
      .join('\n')}`,
  };
}
