import type { SourceFile } from '../syntax/source-file.js';

/** A `qc-ignore` comment. */
export interface Suppression {
  /** The line that it silences: its own, or the next if it stands alone. */
  line: number;
  /** Rules or categories. */
  names: string[];
  hasReason: boolean;
}

const DIRECTIVE =
  /(?<=(?:#|\/\/|\/\*|<!--|;).*)\bqc-ignore:[ \t]*([\w-]+(?:[ \t]*,[ \t]*[\w-]+)*)(.*)/g;

export function suppressionsIn({ tree, text, language }: SourceFile): Suppression[] {
  if (!text.includes('qc-ignore')) return [];
  const hasTree = language !== 'markdown' && language !== 'data';
  const pieces = hasTree ? tree.comments : [{ start: 0, text }];
  return pieces.flatMap((piece) =>
    [...piece.text.matchAll(DIRECTIVE)].map(({ 1: names = '', 2: rest = '', index }) => {
      const line = tree.lineAt(piece.start + index);
      const isAlone = /^\s*(#|\/\/|\{?\/\*|<!--|;)/.test(tree.lineText(line));
      return {
        line: isAlone ? line + 1 : line,
        names: names.split(/\s*,\s*/),
        hasReason: /^\s*(--|[–—])\s*[\p{L}\d]/u.test(rest),
      };
    }),
  );
}
