import { kindOf } from '../syntax/languages.js';
import { SourceFile } from '../syntax/source-file.js';

/** The text without its comments; null for a file that is no code. */
export async function codeOf(file: string, text: string): Promise<string | null> {
  const kind = kindOf(file, text);
  if (!kind?.grammar) return null;
  const { tree } = await SourceFile.parse(file, text, kind);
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
