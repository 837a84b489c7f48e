import { kindOf } from '../syntax/languages.js';
import { SourceFile } from '../syntax/source-file.js';

/** Null for a file that is no code. */
export async function parseCode(file: string, text: string): Promise<SourceFile | null> {
  const kind = kindOf(file, text);
  return kind?.grammar ? SourceFile.parse(file, text, kind) : null;
}

/** The text without its comments; null for a file that is no code. */
export async function codeOf(file: string, text: string): Promise<string | null> {
  const tree = (await parseCode(file, text))?.tree;
  if (!tree) return null;
  const pieces = tree.comments.map(({ start }, index) =>
    tree.text.slice(tree.comments[index - 1]?.end ?? 0, start),
  );
  return pieces.join('') + tree.text.slice(tree.comments.at(-1)?.end ?? 0);
}

/** Whether two versions of a file differ in comments and spacing alone. */
export async function hasSameCode(file: string, before: string, after: string): Promise<boolean> {
  // Where indentation is syntax, it counts.
  const spacing = /\.(py|gd)$/.test(file) ? /\s*\n|\s+$/g : /\s+/g;
  const [old, now] = [await codeOf(file, before), await codeOf(file, after)];
  return old !== null && old.replace(spacing, '') === now?.replace(spacing, '');
}
