import type { FileLanguage } from './languages.js';
import type { Node, Tree } from './tree.js';

export interface FunctionInfo {
  node: Node;
  /** Its own, or that of the variable or key it is assigned to; else empty. */
  name: string;
  /** Where a finding points: at its own name, if it has one. */
  at: Node;
  /** The class, `impl` or receiver type that it is a method of; else empty. */
  owner: string;
  parameters: readonly Node[];
  /** A block, or a lambda's expression; none for a mere signature. */
  body: Node | undefined;
  isAsync: boolean;
}

export const FUNCTION_TYPES: Record<FileLanguage, readonly string[]> = {
  python: ['function_definition', 'lambda'],
  javascript: [
    'function_declaration',
    'function_expression',
    'arrow_function',
    'method_definition',
    'generator_function',
    'generator_function_declaration',
  ],
  shell: ['function_definition'],
  go: ['function_declaration', 'method_declaration', 'func_literal'],
  rust: ['function_item', 'closure_expression'],
  csharp: [
    'method_declaration',
    'constructor_declaration',
    'local_function_statement',
    'lambda_expression',
    'anonymous_method_expression',
    'accessor_declaration',
  ],
  gdscript: ['function_definition', 'constructor_definition', 'lambda'],
  markdown: [],
  data: [],
};

export const CLASS_TYPES = [
  'class_definition',
  'class_declaration',
  'abstract_class_declaration',
  'class',
  'struct_declaration',
  'record_declaration',
  'interface_declaration',
  'impl_item',
  'trait_item',
];

/** By the type of the node that holds a nameless function, the field with its name. */
const NAMING_FIELDS: Record<string, string> = {
  variable_declarator: 'name',
  pair: 'key',
  field_definition: 'property',
  public_field_definition: 'name',
  assignment_expression: 'left',
  assignment: 'left',
};

function assignedName({ parent }: Node): string {
  const target = parent?.child(NAMING_FIELDS[parent.type] ?? '-');
  const last = target?.child('property') ?? target?.child('attribute') ?? target;
  return last?.type.endsWith('identifier') ? last.text : '';
}

function ownerOf(node: Node, stops: readonly string[]): string {
  const holder = node.child('receiver') ?? node.closest(...stops);
  if (!holder || (holder.field !== 'receiver' && !CLASS_TYPES.includes(holder.type))) return '';
  const named = holder.child('name') ?? (holder.child('type') ?? holder).find('type_identifier')[0];
  return holder.type === 'class' && !holder.child('name')
    ? assignedName(holder)
    : (named?.text ?? '');
}

export function functionsIn(tree: Tree, language: FileLanguage): FunctionInfo[] {
  const stops = [...CLASS_TYPES, ...FUNCTION_TYPES[language]];
  return tree.ofTypes(FUNCTION_TYPES[language]).map((node) => {
    const name = node.child('name');
    const list = node.child('parameters') ?? node.child('parameter');
    const body = node.child('body');
    const head = tree.text.slice(node.start, (name ?? list ?? body ?? node).start);
    const isInitializer = node.type === 'constructor_definition';
    return {
      node,
      name: name?.text ?? (isInitializer ? '_init' : assignedName(node)),
      at: name ?? node,
      owner: ownerOf(node, stops),
      parameters: !list ? [] : /^identifier|^implicit/.test(list.type) ? [list] : list.children,
      body,
      isAsync: /\basync\b/.test(head),
    };
  });
}
