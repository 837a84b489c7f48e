// What stands around a function: its docs, decorators, modifiers and class.
import { CLASS_TYPES, type FunctionInfo } from './functions.js';
import type { SourceFile } from './source-file.js';
import type { Node } from './tree.js';
import { nodeHolding } from './name-uses.js';

export const labelOf = ({ name, owner }: FunctionInfo) =>
  !name ? 'An anonymous function' : owner && owner !== name ? `${owner}.${name}` : name;

export const classOf = ({ node, owner }: FunctionInfo) =>
  owner ? node.closest(...CLASS_TYPES) : undefined;

/** Of a C# method or local function. */
export const returnsVoid = ({ node }: FunctionInfo) =>
  (node.child('returns') ?? node.child('type'))?.text === 'void';

/** The docstring of a Python module or block. */
export function docstringOf(block: Node | undefined): Node | undefined {
  const first = block?.children[0];
  const value = first?.type === 'expression_statement' ? first.children[0] : undefined;
  return value?.type === 'string' ? value : undefined;
}

export const docstringsIn = (file: SourceFile): Node[] =>
  file.language !== 'python'
    ? []
    : ['module', 'function_definition', 'class_definition']
        .flatMap((type) => file.nodes(type))
        .flatMap((node) => docstringOf(node.child('body') ?? node) ?? []);

/** A Python function's or class's decorators. */
export const decoratorsOf = ({ parent }: Node): Node[] =>
  parent?.type === 'decorated_definition'
    ? parent.children.filter(({ type }) => type === 'decorator')
    : [];

const MARK_TYPES = /^(decorator|attribute_item|attribute_list|annotations?|(\w+_)?modifier)$/;

function marksBefore(node: Node): Node[] {
  const marks = [];
  for (let at = node.previous; at && MARK_TYPES.test(at.type); at = at.previous) marks.unshift(at);
  return marks;
}

/** The decorators, attributes and modifiers of a declaration, one a line. */
export function marksOf(node: Node): string {
  const inner = node.children.filter(({ type }) => MARK_TYPES.test(type));
  return [...marksBefore(node), ...inner].map(({ text }) => text).join('\n');
}

/** The class extends or implements something, which may dictate its methods. */
export function hasBase(type: Node | undefined): boolean {
  return (type?.children ?? []).some(
    ({ type, field, text }) =>
      /^(class_heritage|base_list)$/.test(type) ||
      field === 'trait' ||
      (field === 'superclasses' && !/^\((object)?\)$/.test(text)),
  );
}

const WRAPPER_TYPES =
  /^(variable_declarator|(lexical|variable)_declaration|export_statement|assignment_expression|pair|(public_)?field_definition)$/;

/** The whole of `export const name = () => {}`, given the function. */
export function declarationOf(node: Node): Node {
  return node.parent && WRAPPER_TYPES.test(node.parent.type) ? declarationOf(node.parent) : node;
}

/** The unbroken run of comments that ends on the line above a declaration and its decorators. */
export function commentsAbove(node: Node): Node[] {
  const { text, comments } = node.tree;
  const declaration = declarationOf(node);
  const run: Node[] = [];
  let { start } = marksBefore(declaration)[0] ?? declaration;
  for (;;) {
    let [at, breaks] = [start - 1, 0];
    for (; /\s/.test(text.charAt(at)); at--) if (text[at] === '\n') breaks++;
    const comment = breaks < 2 ? nodeHolding(comments, at) : undefined;
    if (!comment) return run.reverse();
    run.push(comment);
    start = comment.start;
  }
}

const RECEIVERS = /^(self|cls|this)\b/;
const NO_PARAMETERS = /separator$|^self_parameter$|^attribute_(item|list)$/;

/** One node for each parameter that a caller passes. */
export function parametersOf({ parameters }: FunctionInfo): Node[] {
  return parameters.flatMap((each, index) => {
    // C# lists the type and name of a `params` array side by side.
    if (each.field === 'type' || NO_PARAMETERS.test(each.type)) return [];
    if (index === 0 && each.type !== 'parameter' && RECEIVERS.test(each.text)) return [];
    const names = each.children.filter(({ field }) => field === 'name');
    return names.length > 1 ? names : each;
  });
}
