// Questions about code that rules of several categories ask.
import { docstringOf, type Call, type Node, type SourceFile } from '../rule.js';

export const LOOP_TYPES = [
  'for_statement',
  'for_in_statement',
  'c_style_for_statement',
  'foreach_statement',
  'while_statement',
  'do_statement',
  'for_expression',
  'while_expression',
  'loop_expression',
];

const STRING_TYPES =
  /^(string|template_string|raw_string|(interpreted_|raw_|verbatim_)?string_literal)$/;
const HOLE_TYPES = /interpolation|substitution|expansion/;

/** A string's text between its quotes; undefined for anything else, or if something is put into it. */
export function stringValue(node: Node | undefined): string | undefined {
  if (!node || !STRING_TYPES.test(node.type)) return undefined;
  if (node.children.some(({ type }) => HOLE_TYPES.test(type))) return undefined;
  return /^[\w@]*#*("""|'''|["'`])([\s\S]*)\1#*$/.exec(node.text)?.[2];
}

export function numberValue(node: Node | undefined): number | undefined {
  const isNumber = node && /^(integer|number|float|int_literal|integer_literal)$/.test(node.type);
  const value = isNumber ? Number(node.text.replaceAll('_', '')) : NaN;
  return Number.isNaN(value) ? undefined : value;
}

/** A block's statements; Go's grammar wraps them once more. */
export function statementsOf(block: Node | undefined): readonly Node[] {
  const [first] = block?.children ?? [];
  return first?.type === 'statement_list' ? first.children : (block?.children ?? []);
}

export const statementsAfterDocs = (body: Node | undefined) =>
  statementsOf(body).slice(docstringOf(body) ? 1 : 0);

/** Of Go's `a, b`, the first. */
export const firstOfList = (node: Node | undefined) =>
  node?.type === 'expression_list' ? node.children[0] : node;

/** The name of the nearest function that has one. */
export function functionName(file: SourceFile, node: Node): string {
  let around = file.functionAround(node);
  while (around && !around.name) around = file.functionAround(around.node);
  return around?.name ?? '';
}

/** " in `name`", for a message. */
export function placeOf(file: SourceFile, node: Node): string {
  const name = functionName(file, node);
  return name ? ` in \`${name}\`` : '';
}

const LOG_METHODS =
  /^(log|debug|trace|info|warn|warning|error|exception|critical|Log(Debug|Trace|Information|Warning|Error|Critical)?|Debug|Info|Warn|Warning|Error)(f|ln)?$/;
const PRINTERS =
  /^(e?print(ln|f|err|_exc|_exception|_debug)?|Print(f|ln)?|Fprint(f|ln)?|WriteLine|s?echo|push_(error|warning))$/;

/** It logs or prints. */
export function isLogCall(call: Call): boolean {
  if (PRINTERS.test(call.name)) return true;
  if (!LOG_METHODS.test(call.name)) return false;
  return !call.receiver || /log|console|warnings|tracing|debug/i.test(call.receiver.text);
}

const NO_REASON =
  /^\W*(TODO|FIXME|XXX|HACK)\b|^\W*(noqa|nosec|pragma|type:|pylint|pyright|ruff:|eslint|@ts-|biome-|istanbul|c8 |nolint|shellcheck|qc-ignore|!\/)/i;

/** A comment in words: no TODO, and no directive for a tool unless it goes on to give a reason. */
export function givesReason({ text }: Node): boolean {
  const isDirectiveWithReason = !text.includes('qc-ignore') && /\w (--?|#) \w+ \w+/.test(text);
  if (/eslint-disable.*no-empty\b/.test(text)) return true;
  return /\p{L}{2}/u.test(text) && (!NO_REASON.test(text) || isDirectiveWithReason);
}

/** A comment gives a reason within the node's lines, or on a line of its own just above. */
export function isExplained({ tree, line, endLine }: Node): boolean {
  const standsAlone = (comment: Node) => tree.lineText(comment.line).trim() === comment.text.trim();
  return (
    tree.commentsOn(line, endLine).some(givesReason) ||
    tree.commentsOn(line - 1).some((comment) => standsAlone(comment) && givesReason(comment))
  );
}

/** A shell statement that ends in `&`. */
export const isInBackground = ({ tree, end }: Node) =>
  /^ *&(?!&)/.test(tree.text.slice(end, end + 4));
