import { groupBy } from '../../model/groups.js';
import { RULES, type Observation } from '../../model/outcome.js';
import { essence, messageKey } from '../../model/sameness.js';
import type { Diff } from '../diff/diff.js';
import { hunksBetween } from '../diff/loose-renames.js';
import { renamer } from './renamer.js';
import { statementAt } from './statement.js';

/** The lines of a file on each side; empty when it is not at hand. */
export interface Sources {
  base: (file: string) => string[];
  head: (file: string) => string[];
}

/** A finding in the head's terms, as far as the diff can translate it. */
interface Side {
  found: Observation;
  /** Rule and message; a finding of the base has its message both as it was and as renames leave it. */
  kinds: string[];
  file: string | null;
  /** Where it stands at the head; null for a finding of the base whose line changed. */
  line: number | null;
  /** This and the next two are empty in a file that did not change. */
  code: string;
  statement: string;
  /** The code from the finding's column on, which wrapping lines leaves alone. */
  ahead: string;
  /** The hunks it lies in or touches, by their place in the file. */
  hunks: number[];
}

type Pass = (side: Side) => unknown[][];

const perKind = (side: Side, applies: unknown, ...parts: unknown[]) =>
  applies ? side.kinds.map((kind) => [kind, ...parts]) : [];

const byFingerprint = ({ found }: Pick<Side, 'found'>) =>
  found.fingerprint ? [[found.fingerprint]] : [];

/** From the surest sign of being the same finding to the weakest. Each pairs off what is left. */
const PASSES: Pass[] = [
  (side) => perKind(side, side.line ?? !side.found.line, side.file, side.line, side.found.column),
  (side) => perKind(side, side.line, side.file, side.line),
  // Moved or reformatted, within its file and then to another.
  ...[true, false].flatMap((isSameFile) =>
    (['statement', 'code', 'ahead'] as const).map(
      (part): Pass =>
        (side) =>
          perKind(side, side[part], isSameFile && side.file, side[part]),
    ),
  ),
  // Its line was edited, and still has the same fault.
  (side) => side.hunks.flatMap((hunk) => perKind(side, true, side.file, hunk)),
  // About the file as a whole.
  (side) =>
    perKind(side, (side.found.line ?? 1) === 1 || side.found.rule === RULES.unformatted, side.file),
  // From a stored result of a tree with uncommitted edits, whose lines the diff does not describe.
  byFingerprint,
  // The same fault at an untouched place, worded anew because a type or name in it changed.
  ({ found, file, line }) => (line && found.column ? [[found.rule, file, line, found.column]] : []),
];

const AHEAD_LENGTH = 30;

export interface Matching {
  /** Findings of the head that the base has too. */
  existing: Set<Observation>;
  /** Findings of the base that are gone. */
  fixed: Observation[];
}

/** Pairs findings one to one, so a second copy of an old finding is left over as new. */
export function matchFindings(
  base: Observation[],
  head: Observation[],
  diff: Diff,
  sources: Sources,
): Matching {
  const rename = renamer(diff);
  const describe = (found: Observation, isBase: boolean): Side => {
    const { path, line, column, rule, message } = found;
    const change = path === null ? undefined : (isBase ? diff.ofBaseFile : diff.ofHeadFile)(path);
    if (line && change?.isUnread && change.oldPath && change.path) {
      change.hunks = hunksBetween(sources.base(change.oldPath), sources.head(change.path));
      change.isUnread = false;
    }
    // An unformatted file's line only shows where to look; the same code elsewhere is another fault.
    const isOnCode = line && rule !== RULES.unformatted;
    const lines =
      path && isOnCode && change ? (isBase ? sources.base(path) : sources.head(path)) : [];
    const [own = '', ...following] = lines.slice((line ?? 1) - 1, (line ?? 1) + 7);
    const hunks = (change?.hunks ?? []).flatMap(({ oldStart, newStart, removed, added }, index) => {
      const [start, length] = isBase ? [oldStart, removed.length] : [newStart, added.length];
      return line && line >= start - (length > 0 ? 1 : 0) && line <= start + Math.max(length, 1)
        ? index
        : [];
    });
    const wordings = isBase ? [message, rename(message)] : [message];
    return {
      found,
      kinds: [...new Set(wordings.map((text) => `${rule} ${messageKey(text)}`))],
      file: isBase && path ? (diff.headPath(path) ?? `deleted ${path}`) : path,
      line: isBase && path && line ? diff.headLine(path, line) : (line ?? null),
      code: essence(own),
      statement: lines.length > 0 ? essence(statementAt(lines, line ?? 1)) : '',
      ahead: column
        ? essence(own.slice(column - 1) + following.join('')).slice(0, AHEAD_LENGTH)
        : '',
      hunks,
    };
  };
  // Nearly all findings stand unchanged in an untouched file, and need no description.
  const asItWas = ({ path, line, column, rule, message }: Observation) =>
    path === null || diff.ofBaseFile(path) || diff.ofHeadFile(path)
      ? ''
      : `${line}:${column} ${rule} ${path}\0${message}`;
  const waiting = groupBy(base, asItWas);
  const untouched = new Set(
    head.filter((found) => asItWas(found) && waiting.get(asItWas(found))?.shift()),
  );
  const left = new Set([...waiting.values()].flat());
  const { existing, fixed } = pairOff(
    base.filter((found) => left.has(found)).map((found) => describe(found, true)),
    head.filter((found) => !untouched.has(found)).map((found) => describe(found, false)),
    PASSES,
  );
  return { existing: new Set([...untouched, ...existing]), fixed };
}

/** Import failures that now break a module which the base could import. An old cause does not excuse that. */
export function spreadFailures(
  base: Observation[],
  head: Observation[],
  diff: Diff,
): Observation[] {
  const brokenBefore = new Set(base.flatMap(({ affects = [] }) => affects));
  const didWork = (file: string | null) => file !== null && !brokenBefore.has(file);
  return brokenBefore.size === 0
    ? []
    : head.filter(({ affects }) => affects?.some((file) => didWork(diff.basePath(file))));
}

/** For a stored result whose commit is not at hand: by fingerprint, then by file and message. */
export function matchWithoutDiff(base: Observation[], head: Observation[]): Matching {
  const plain = (findings: Observation[]) => findings.map((found) => ({ found }));
  return pairOff(plain(base), plain(head), [
    byFingerprint,
    ({ found }) => [[found.rule, messageKey(found.message), found.path]],
  ]);
}

function pairOff<Item extends { found: Observation }>(
  base: Item[],
  head: Item[],
  passes: ((item: Item) => unknown[][])[],
): Matching {
  const [gone, fresh] = [new Set(base), new Set(head)];
  const existing = new Set<Observation>();
  for (const pass of passes) {
    const keysOf = (item: Item) => pass(item).map((parts) => JSON.stringify(parts));
    const entries = [...gone]
      .reverse()
      .flatMap((item) => keysOf(item).map((key) => ({ key, item })));
    const waiting = groupBy(entries, ({ key }) => key);
    for (const item of fresh) {
      for (const queue of keysOf(item).map((key) => waiting.get(key) ?? [])) {
        let twin = queue.pop()?.item;
        while (twin && !gone.has(twin)) twin = queue.pop()?.item;
        if (!twin) continue;
        gone.delete(twin);
        fresh.delete(item);
        existing.add(item.found);
        break;
      }
    }
  }
  return { existing, fixed: [...gone].map(({ found }) => found) };
}
