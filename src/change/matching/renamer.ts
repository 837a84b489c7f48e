import type { Diff } from '../diff/diff.js';

const withoutEnding = (file: string) => file.replace(/(\/(__init__|index))?\.\w+$/, '');
const WORD = /[A-Za-z_$][\w$]*/g;

/** Rewrites a message of the base with the names that its files, modules and symbols have now. */
export function renamer(diff: Diff): (message: string) => string {
  const paths = new Map<string, string>();
  for (const { oldPath, path: newPath } of diff.files) {
    if (!oldPath || !newPath || oldPath === newPath) continue;
    const [from, to] = [withoutEnding(oldPath).split('/'), withoutEnding(newPath).split('/')];
    // A message may name a module from any folder on its way, by slashes or dots.
    for (let skipped = 0; skipped < Math.min(from.length, to.length); skipped++) {
      for (const joint of ['/', '.'])
        paths.set(from.slice(skipped).join(joint), to.slice(skipped).join(joint));
      if (from[skipped] !== to[skipped]) break;
    }
    if (!paths.has(from.at(-1) ?? '')) paths.set(from.at(-1) ?? '', to.at(-1) ?? '');
  }
  const symbols = renamedSymbols(diff);
  const renamePath = (name: string): string => {
    for (const { index } of [...`${name}.`.matchAll(/[./]/g)].reverse()) {
      const renamed = paths.get(name.slice(0, index));
      if (renamed !== undefined) return renamed + name.slice(index);
    }
    return name;
  };
  return (message) =>
    message
      .replace(/[\w@$-]+([./][\w@$-]+)*/g, renamePath)
      .replace(WORD, (word) => symbols.get(word) ?? word);
}

/** A word replaced by another on one line may be a new mistake; on several, it is a rename. */
function renamedSymbols(diff: Diff): Map<string, string> {
  const [once, renamed] = [new Set<string>(), new Map<string, string>()];
  for (const { removed, added } of diff.files.flatMap(({ hunks }) => hunks)) {
    for (const [index, before] of removed.length === added.length ? removed.entries() : []) {
      const after = added[index] ?? '';
      if (before.replace(WORD, 'w') !== after.replace(WORD, 'w')) continue;
      const words = after.match(WORD) ?? [];
      const pairs = new Set(
        before
          .match(WORD)
          ?.flatMap((word, at) => (word === words[at] ? [] : `${word} ${words[at]}`)),
      );
      for (const pair of pairs) {
        const [from = '', to = ''] = pair.split(' ');
        if (once.has(pair)) renamed.set(from, to);
        once.add(pair);
      }
    }
  }
  return renamed;
}
