// Sorts a file's lines into logic, data and the rest, for the rules that measure length.
import { docstringsIn, FUNCTION_TYPES, inlineTests, perFile, type SourceFile } from '../rule.js';

export const LINE = { logic: 0, data: 1, uncounted: 2 };

const DATA_TYPES = [
  ...['list', 'dictionary', 'set', 'tuple', 'array', 'object', 'literal_value'],
  ...['array_expression', 'initializer_expression', 'collection_expression'],
  ...['string', 'concatenated_string', 'template_string', 'heredoc_body', 'string_literal'],
  ...['raw_string_literal', 'verbatim_string_literal', 'interpolated_string_expression'],
  ...['jsx_element', 'jsx_self_closing_element', 'enum_body', 'enum_member_declaration_list'],
];
/** Shorter nodes hardly span lines, and there are many. */
const SHORTEST_DATA = 80;

function markData(file: SourceFile, kinds: Uint8Array): void {
  // Outer nodes come first, so a function inside a literal is logic again.
  const spans = [...DATA_TYPES, ...FUNCTION_TYPES[file.language]]
    .flatMap((type) =>
      file.tree.ofType(type).filter(({ start, end }) => end - start > SHORTEST_DATA),
    )
    .sort((a, b) => a.start - b.start);
  for (const { type, line, endLine } of spans)
    kinds.fill(DATA_TYPES.includes(type) ? LINE.data : LINE.logic, line + 1, endLine + 1);
}

function markUncounted(file: SourceFile, kinds: Uint8Array): void {
  const { tree, text } = file;
  const isBlank = (start: number, end: number) => {
    for (let at = start; at < end; at++) if (text.charCodeAt(at) > 32) return false;
    return true;
  };
  for (let line = 1; line < kinds.length; line++)
    if (isBlank(tree.startOfLine(line), tree.startOfLine(line + 1))) kinds[line] = LINE.uncounted;
  const uncounted = [...tree.comments, ...docstringsIn(file), ...inlineTests(file)];
  for (const { start, end, line, endLine } of uncounted) {
    const first = isBlank(tree.startOfLine(line), start) ? line : line + 1;
    const last = isBlank(end, tree.startOfLine(endLine + 1)) ? endLine : endLine - 1;
    kinds.fill(LINE.uncounted, first, last + 1);
  }
}

/** By line number. Blank lines, comments, docstrings and Rust's inline tests are uncounted. */
export const lineKinds = perFile((file) => {
  const kinds = new Uint8Array(file.tree.lineCount + 1).fill(LINE.uncounted, 0, 1);
  markData(file, kinds);
  markUncounted(file, kinds);
  return kinds;
});
