// The words that a file holds for people: comments, docstrings and Markdown text.
import { docstringsIn, perFile, type SourceFile } from '../rule.js';

interface Passage {
  start: number;
  text: string;
}

export interface Phrase {
  text: string;
  at: { line: number };
}

function outsideFences(markdown: string): Passage[] {
  const passages = [];
  let [start, open] = [0, ''];
  for (const { 0: row, 1: fence = '', index } of markdown.matchAll(/^[ \t]*(`{3,}|~{3,}).*/gm)) {
    if (!open) {
      passages.push({ start, text: markdown.slice(start, index) });
      open = fence;
    } else if (fence.startsWith(open)) [start, open] = [index + row.length, ''];
  }
  return open ? passages : [...passages, { start, text: markdown.slice(start) }];
}

const passagesOf = perFile((file): readonly Passage[] =>
  file.language === 'markdown'
    ? outsideFences(file.text)
    : [...file.tree.comments, ...docstringsIn(file)],
);

const proseOf = perFile((file) =>
  passagesOf(file)
    .map(({ text }) => text)
    .join('\n'),
);

const QUOTE_REACH = 200;

function isQuoted(before: string): boolean {
  const row = before.slice(before.lastIndexOf('\n') + 1).replaceAll('"""', '');
  return /^\s*>|['‘]$/.test(row) || (row.match(/["`“”]/g)?.length ?? 0) % 2 === 1;
}

/** The first match of a global pattern on each line of prose, unless it is quoted. */
export function phrasesIn(file: SourceFile, pattern: RegExp): Phrase[] {
  // One search of all the prose rules out most files, and is far cheaper than one per comment.
  if (proseOf(file).search(pattern) === -1) return [];
  const byLine = new Map<number, Phrase>();
  for (const { start, text } of passagesOf(file)) {
    if (text.search(pattern) === -1) continue;
    for (const { 0: phrase, index } of text.matchAll(pattern)) {
      const line = file.tree.lineAt(start + index);
      if (!byLine.has(line) && !isQuoted(text.slice(Math.max(0, index - QUOTE_REACH), index)))
        byLine.set(line, { text: phrase.trim(), at: { line } });
    }
  }
  return [...byLine.values()];
}
