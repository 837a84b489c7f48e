// Text that code puts together: by interpolation, `+`, `%` or a format function.
import { Call, Node, type SourceFile } from '../rule.js';
import { stringValue } from './code.js';
import { assignmentsInForce, isName, valueOf } from './local-values.js';

/** Literal text, or a value that is put into it. */
export type Piece = string | Node;

export interface Hole {
  value: Node;
  /** The text up to here, with `HOLE` for earlier values. */
  before: string;
}

const HOLE = '\u2400';
export const TEXT_TYPES = [
  'string',
  'template_string',
  'string_literal',
  'raw_string_literal',
  'verbatim_string_literal',
  'interpreted_string_literal',
  'interpolated_string_expression',
];
const HOLE_TYPE =
  /^(interpolation|template_substitution|(simple_)?expansion|command_substitution)$/;
const JOINING_TYPE =
  /^(concatenated_string|concatenation|parenthesized_expression|reference_expression)$/;
const FORMATTER = /^(format|Format|Sprintf|printf)$/;
const PERCENT_SLOT = /%(?:\((\w+)\))?[-+#\d.]*([a-zA-Z%])/g;
const BRACE_SLOT = /(?<!\{)\{(\w*)(?:[!:][^{}\s]*)?\}/g;
const DEEPEST = 40;

function literalPieces(node: Node): Piece[] {
  const { text } = node.tree;
  const [quoted = '', quote = ''] = /^[\w@$]*#*("""|'''|["'`])/.exec(node.text) ?? [];
  const isHeredoc = node.type === 'heredoc_body';
  let from = node.start + (isHeredoc ? 0 : quoted.length);
  const pieces: Piece[] = [];
  for (const hole of node.children.filter(({ type }) => HOLE_TYPE.test(type))) {
    const inner = /^(interp|templ)/.test(hole.type)
      ? hole.children.find(({ type }) => type !== 'interpolation_brace')
      : hole;
    pieces.push(text.slice(from, hole.start), inner ?? hole);
    from = hole.end;
  }
  return [...pieces, text.slice(from, node.end - (isHeredoc ? 0 : quote.length))];
}

/** Fills the slots of a format string. One that takes only numbers becomes a number. */
function filled(format: Piece[], slots: RegExp, values: readonly Node[], whole: Node): Piece[] {
  let position = 0;
  const named = (name: string) =>
    values.find(({ children: [key] }) => key?.text.replace(/['"]/g, '') === name)?.child('value');
  return format.flatMap((piece) => {
    if (typeof piece !== 'string') return piece;
    const pieces: Piece[] = [];
    let from = 0;
    for (const { 0: slot, 1: name, 2: verb, index } of piece.matchAll(slots)) {
      if (verb === '%') continue;
      const value = name
        ? (values[Number(name)] ?? named(name) ?? captured(whole, name))
        : values[position++];
      pieces.push(piece.slice(from, index), /^[dift]$/.test(verb ?? '') ? '0' : (value ?? HOLE));
      from = index + slot.length;
    }
    return [...pieces, piece.slice(from)];
  });
}

/** Rust's `{name}` has no node of its own, so it gets one that spans the name in the string. */
function captured(macro: Node, name: string): Node | undefined {
  const offset = macro.type === 'macro_invocation' ? macro.text.indexOf(`{${name}`) : -1;
  const start = macro.start + offset + 1;
  return offset === -1
    ? undefined
    : new Node('identifier', '', macro.tree, macro, start, start + name.length);
}

function formatPieces(file: SourceFile, call: Call, depth: number): Piece[] {
  const { receiver, args, name, node } = call;
  const isMethod = name === 'format' && receiver && /^(python|gdscript)$/.test(file.language);
  const [format, ...values] = isMethod ? [receiver, ...args] : args;
  if (!format) return [node];
  const usesPercent = /^(go|javascript|shell)$/.test(file.language);
  const template = piecesOf(file, format, depth);
  if (template.every((piece) => typeof piece !== 'string')) return [node];
  return filled(template, usesPercent ? PERCENT_SLOT : BRACE_SLOT, values, node);
}

/** `" ".join([a, b])` and `[a, b].join(" ")`. */
function joinedPieces(file: SourceFile, { receiver, args, node }: Call, depth: number): Piece[] {
  const [list, separator] = file.language === 'python' ? [args[0], receiver] : [receiver, args[0]];
  const glue = stringValue(separator);
  const items = list && valueOf(file, list);
  if (glue === undefined || !items || !/^(list|array)$/.test(items.type)) return [node];
  return items.children.flatMap((item) => [glue, ...piecesOf(file, item, depth)]).slice(1);
}

/** A variable gives the text last assigned to it, with what was appended since. */
function variablePieces(file: SourceFile, name: Node, depth: number): Piece[] {
  const parts = assignmentsInForce(file, name);
  if (parts[0]?.kind !== 'sets') return [name];
  // Each variable costs much depth, as its parts may all be variables in turn.
  const pieces = parts.flatMap(({ value }) => piecesOf(file, value, depth + DEEPEST / 3));
  return pieces.some((piece) => typeof piece === 'string') ? pieces : [name];
}

export function piecesOf(file: SourceFile, node: Node, depth = 0): Piece[] {
  const { type, operator, children } = node;
  if (depth > DEEPEST) return [node];
  if (TEXT_TYPES.includes(type) || type === 'heredoc_body') return literalPieces(node);
  if (isName(node)) return variablePieces(file, node, depth);
  if (JOINING_TYPE.test(type) || (operator === '+' && children.length === 2))
    return children.flatMap((child) => piecesOf(file, child, depth + 1));
  const [left, right] = children;
  if (operator === '%' && left && right) {
    const values = /^(tuple|array|dictionary)$/.test(right.type) ? right.children : [right];
    return filled(piecesOf(file, left, depth + 1), PERCENT_SLOT, values, node);
  }
  const call = /call|invocation|^command$/.test(type) ? new Call(node) : undefined;
  if (call?.name === 'join') return joinedPieces(file, call, depth + 1);
  return call && FORMATTER.test(call.name) ? formatPieces(file, call, depth + 1) : [node];
}

/** The whole expression that builds text from this part. */
export function builderOf(part: Node): Node {
  const { parent } = part;
  if (!parent) return part;
  const joins = JOINING_TYPE.test(parent.type) || parent.operator === '+';
  if (joins || (parent.operator === '%' && part.field === 'left')) return builderOf(parent);
  if (/^(list|array)$/.test(parent.type)) {
    const joining = parent.parent?.parent;
    return joining?.type.includes('call') && new Call(joining).name === 'join' ? joining : part;
  }
  if (parent.type === 'command') return part.previous?.text === 'printf' ? parent : part;
  const holder = parent.type === 'argument' ? parent.parent?.parent : parent.parent;
  const isFormatted =
    holder && /call|invocation/.test(holder.type) && FORMATTER.test(new Call(holder).name);
  return isFormatted && !part.previous ? builderOf(holder) : part;
}

export function withHoles(pieces: readonly Piece[]): { text: string; holes: Hole[] } {
  let text = '';
  const holes: Hole[] = [];
  for (const piece of pieces) {
    if (typeof piece !== 'string') holes.push({ value: piece, before: text });
    text +=
      typeof piece === 'string' ? piece.replace(/\\[nt]/g, ' ').replace(/\\(?=["'])/g, '') : HOLE;
  }
  return { text, holes };
}
