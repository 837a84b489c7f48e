// The names that code refers to, whether it calls them or hands them on.
import type { SourceFile } from '../../../syntax/source-file.js';
import type { Node } from '../../../syntax/tree.js';

export interface Use {
  name: string;
  /** For `a.b.name`, `a.b`; for `Class().name`, `Class`; `?` for any other receiver. */
  on?: string;
}

const NAMES = [
  'identifier',
  'property_identifier',
  'private_property_identifier',
  'field_identifier',
  'type_identifier',
  'shorthand_property_identifier',
];
const MEMBERS =
  /^(attribute|(member|selector|field|member_access)_expression|scoped_identifier|qualified_type)$/;
const DECLARING_FIELDS = ['name', 'key', 'parameter', 'pattern', 'alias', 'label'];
const LISTS_OF_NAMES = [
  'import_statement',
  'import_from_statement',
  'use_declaration',
  'export_clause',
];

/** `module.exports = { a }` and `export default a` offer a function and do not use it. */
function isOffered({ parent }: Node): boolean {
  const holder = parent?.type === 'pair' ? parent.parent : parent;
  const statement = holder?.type === 'object' ? holder.parent : holder;
  if (statement?.type === 'export_statement') return true;
  const target = statement?.type === 'assignment_expression' && statement.child('left');
  return Boolean(target && /^(module\.)?exports\b/.test(target.text));
}

/** The class that an expression such as `Store()`, `new Store()`, `&Store{}` or `Store::new()` makes. */
export function classMadeBy(value: Node): string | undefined {
  const start = value.tree.text.slice(value.start, Math.min(value.end, value.start + 120));
  return /^\(?(?:new |&)?((?:\w+\.)*[A-Z]\w*)(?:::new|\.new)?\s*[({<]/.exec(start)?.[1];
}

function receiverName(receiver: Node): string {
  const isPlain = receiver.end - receiver.start < 120 && /^[\w$.:?]+$/.test(receiver.text);
  if (isPlain) return receiver.text.replace(/::|\?\./g, '.');
  const isChained = receiver.children[0]?.children.some(({ type }) => /call|new_/.test(type));
  return (!isChained && classMadeBy(receiver)) || '?';
}

export function useAt(node: Node): Use | null {
  const { parent, field, text: name } = node;
  // GDScript's grammar wraps the last part of `a.b()` with its arguments.
  const part = parent?.type === 'attribute_call' && parent.children[0] === node ? parent : node;
  const receiver = part.parent && MEMBERS.test(part.parent.type) ? part.previous : undefined;
  if (receiver) return { name, on: receiverName(receiver) };
  const isCalledByName = /^(jsx_|generic_name|macro_inv|struct_expression)/.test(
    parent?.type ?? '',
  );
  if (DECLARING_FIELDS.includes(field) && !isCalledByName) return null;
  return isOffered(node) ? null : { name };
}

export function usesIn(file: SourceFile): [Node, Use][] {
  if (file.language === 'shell')
    return file
      .nodes('word')
      .filter(({ field }) => field !== 'name')
      .map((node) => [node, { name: node.text }]);
  const listed = new Set(file.nodes(...LISTS_OF_NAMES).flatMap((list) => list.find(...NAMES)));
  return file.nodes(...NAMES).flatMap((node): [Node, Use][] => {
    const use = listed.has(node) ? null : useAt(node);
    return use ? [[node, use]] : [];
  });
}
