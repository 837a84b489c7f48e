import path from 'node:path';
import { diffArrays } from 'diff';
import { changedRows, nameOf, type FileChange, type Hunk } from './diff.js';

const MOST_COMPARISONS = 250_000;
/** Share of words in common; a file that kept its name needs fewer. */
const ALIKE = { sameName: 0.3, otherName: 0.6 };

/** Git compares whole lines, so it misses a rename when the file is short or was reformatted too. */
export function withLooseRenames(files: FileChange[]): FileChange[] {
  const describe = (file: FileChange) => ({
    file,
    ...path.posix.parse(nameOf(file)),
    words: new Set(changedRows(file).join('\n').match(/\w+/g)),
  });
  const deleted = files.filter((file) => file.path === null).map(describe);
  const added =
    deleted.length > 0 ? files.filter((file) => file.oldPath === null).map(describe) : [];
  const needsSameName = deleted.length * added.length > MOST_COMPARISONS;
  const candidates = deleted.flatMap((from) =>
    added.flatMap((to) => {
      const isSameName = from.base === to.base || (from.name === to.name && from.dir === to.dir);
      if (!isSameName && (needsSameName || from.ext !== to.ext)) return [];
      const shared = [...from.words].filter((word) => to.words.has(word)).length;
      const margin =
        (2 * shared) / (from.words.size + to.words.size || 1) -
        (isSameName ? ALIKE.sameName : ALIKE.otherName);
      return margin >= 0 ? { from: from.file, to: to.file, margin } : [];
    }),
  );

  const taken = new Set<FileChange>();
  const renames: FileChange[] = [];
  for (const { from, to } of candidates.sort((a, b) => b.margin - a.margin)) {
    if (taken.has(from) || taken.has(to)) continue;
    taken.add(from).add(to);
    renames.push({
      oldPath: from.oldPath,
      path: to.path,
      hunks: hunksBetween(changedRows(from), changedRows(to)),
    });
  }
  return [...files.filter((file) => !taken.has(file)), ...renames];
}

export function hunksBetween(before: string[], after: string[]): Hunk[] {
  const parts = diffArrays(before, after, { maxEditLength: 2000 });
  if (!parts) return [{ oldStart: 1, newStart: 1, removed: before, added: after }];
  const hunks: Hunk[] = [];
  let [oldLine, newLine] = [0, 0];
  let open: Hunk | null = null;
  for (const { added, removed, value } of parts) {
    if (added || removed) {
      if (!open)
        hunks.push((open = { oldStart: oldLine, newStart: newLine, removed: [], added: [] }));
      Object.assign(
        open,
        added ? { newStart: newLine + 1, added: value } : { oldStart: oldLine + 1, removed: value },
      );
    } else {
      open = null;
    }
    oldLine += added ? 0 : value.length;
    newLine += removed ? 0 : value.length;
  }
  return hunks;
}
