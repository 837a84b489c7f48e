import { kindOf } from '../syntax/languages.js';
import { SourceFile } from '../syntax/source-file.js';

/** Whether two versions of a file differ in comments and spacing alone. */
export async function hasSameCode(file: string, before: string, after: string): Promise<boolean> {
  const kind = kindOf(file, after);
  if (!kind?.grammar) return false;
  const codeOf = async (text: string) => {
    const { tree } = await SourceFile.parse(file, text, kind);
    const pieces = tree.comments.map(({ start }, index) =>
      tree.text.slice(tree.comments[index - 1]?.end ?? 0, start),
    );
    const code = pieces.join('') + tree.text.slice(tree.comments.at(-1)?.end ?? 0);
    // Where indentation is syntax, it counts.
    return /^(python|gdscript)$/.test(kind.language)
      ? code.replace(/\s+$/gm, '').replace(/\n+/g, '\n').trim()
      : code.replace(/\s+/g, '');
  };
  return (await codeOf(before)) === (await codeOf(after));
}
