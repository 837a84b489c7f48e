import type { FileLanguage } from './languages.js';
import type { Node, Tree } from './tree.js';

const CALL_TYPES: Record<FileLanguage, readonly string[]> = {
  python: ['call'],
  javascript: ['call_expression', 'new_expression'],
  shell: ['command'],
  go: ['call_expression'],
  rust: ['call_expression', 'macro_invocation'],
  csharp: ['invocation_expression', 'object_creation_expression'],
  gdscript: ['call', 'attribute_call'],
  markdown: [],
  data: [],
};

/** Of any language, the calls that are no `new`, macro or command. */
export const PLAIN_CALL_TYPES = ['call', 'call_expression', 'invocation_expression'];

const TARGET_FIELDS = ['function', 'constructor', 'macro', 'type', 'name'];
const LAST_PART_FIELDS = ['attribute', 'property', 'field', 'name'];

/** A call, a `new`, a Rust macro or a shell command. */
export class Call {
  /** What is called, such as `a.b.c`. */
  readonly target: Node;
  /** The last part of the target: `c`. */
  readonly name: string;

  constructor(readonly node: Node) {
    const written = node.children.find(({ field }) => TARGET_FIELDS.includes(field));
    const target = written ?? node.children[0] ?? node;
    this.target = (target.type === 'generic_function' && target.children[0]) || target;
    const part = this.target.children.at(-1);
    const last = part && LAST_PART_FIELDS.includes(part.field) ? part : this.target;
    this.name = ((last.type === 'generic_name' && last.children[0]) || last).text;
  }

  /** The target's text without white space, and with `.` for `?.`, `!.` and `::`. */
  get callee(): string {
    const { node, target } = this;
    // GDScript's grammar lists the parts of `a.b.c()` side by side.
    const { start } = (node.type === 'attribute_call' && node.parent) || target;
    const text = node.tree.text.slice(start, target.end);
    return /[\s?!:]/.test(text) ? text.replace(/\s+/g, '').replace(/[?!]\.|::/g, '.') : text;
  }

  /** What a method is called on: `a.b`. In GDScript, only its last part. */
  get receiver(): Node | undefined {
    if (this.node.type === 'attribute_call') return this.node.previous;
    return this.target.children.length > 1 ? this.target.children[0] : undefined;
  }

  /** Keyword arguments too. C#'s come without their `argument` wrapper. */
  get args(): readonly Node[] {
    const { node } = this;
    if (node.type === 'command') return node.children.filter(({ field }) => field === 'argument');
    const list = node.child('arguments') ?? node.children.at(-1);
    if (!list || list === this.target) return [];
    if (!/^(argument|token_tree)/.test(list.type)) return list.field === 'arguments' ? [list] : [];
    return list.children.map((each) => (each.type === 'argument' && each.children.at(-1)) || each);
  }

  /** The value of a Python keyword argument, or of a key in a JavaScript options object. */
  option(name: string): Node | undefined {
    for (const entry of this.args.flatMap((arg) => (arg.type === 'object' ? arg.children : arg))) {
      if (entry.type === 'shorthand_property_identifier' && entry.text === name) return entry;
      const isNamed = entry.type === 'keyword_argument' || entry.type === 'pair';
      if (isNamed && entry.children[0]?.text.replace(/['"]/g, '') === name)
        return entry.child('value');
    }
    return undefined;
  }
}

export function callsIn(tree: Tree, language: FileLanguage): Call[] {
  return tree.ofTypes(CALL_TYPES[language]).map((node) => new Call(node));
}

/** The call that has the node as an argument. */
export function callTaking({ parent }: Node): Call | undefined {
  const list = parent?.type === 'argument' ? parent.parent : parent;
  return list?.type.startsWith('argument') && list.parent ? new Call(list.parent) : undefined;
}
