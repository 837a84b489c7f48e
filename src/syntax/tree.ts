import { firstFrom } from '../model/search.js';

const NONE: readonly Node[] = [];

/** A named node. Comments are no children; `Tree.comments` has them. */
export class Node {
  children: readonly Node[] = NONE;
  /** The token in its `operator` field, such as `||`; else empty. */
  operator = '';

  constructor(
    readonly type: string,
    /** The field of its parent that it fills; else empty. */
    readonly field: string,
    readonly tree: Tree,
    readonly parent: Node | undefined,
    /** Offsets in the text; the end is exclusive. */
    readonly start: number,
    readonly end: number,
  ) {}

  get text(): string {
    return this.tree.text.slice(this.start, this.end);
  }

  /** From 1, as are `endLine` and `column`. */
  get line(): number {
    return this.tree.lineAt(this.start);
  }

  get endLine(): number {
    return this.tree.lineAt(Math.max(this.start, this.end - 1));
  }

  get column(): number {
    return this.start - this.tree.startOfLine(this.line) + 1;
  }

  get next(): Node | undefined {
    return this.sibling(1);
  }

  get previous(): Node | undefined {
    return this.sibling(-1);
  }

  child(field: string): Node | undefined {
    for (const child of this.children) if (child.field === field) return child;
    return undefined;
  }

  /** The nearest ancestor of one of these types. */
  closest(...types: readonly string[]): Node | undefined {
    let node = this.parent;
    while (node && !types.includes(node.type)) node = node.parent;
    return node;
  }

  /** Itself and its descendants, if of one of these types, in source order. No walk is needed. */
  find(...types: readonly string[]): Node[] {
    const found = types.flatMap((type) =>
      startingIn(this.tree.ofType(type), this).filter((node) => this.contains(node)),
    );
    return types.length > 1 ? found.sort(bySourceOrder) : found;
  }

  /** Whether `find` would give anything. */
  has(...types: readonly string[]): boolean {
    return this.find(...types).length > 0;
  }

  contains(other: Node): boolean {
    if (other.start !== this.start || other.end !== this.end)
      return other.start >= this.start && other.end <= this.end;
    return other === this || (other.parent !== undefined && this.contains(other.parent));
  }

  private sibling(step: number): Node | undefined {
    const all = this.parent?.children ?? NONE;
    const from = firstFrom(all, ({ start }) => start >= this.start);
    return all[all.indexOf(this, from) + step];
  }
}

/** A syntax tree in plain objects, which outlives the parser's own. */
export class Tree {
  root: Node;
  readonly comments: Node[] = [];
  readonly index = new Map<string, Node[]>();
  /** Where the parser first lost its way. That is no proof of bad code. */
  firstErrorLine: number | null = null;
  private lineStarts: number[] | undefined;

  constructor(readonly text: string) {
    this.root = new Node('', '', this, undefined, 0, text.length);
  }

  ofType(type: string): readonly Node[] {
    return this.index.get(type) ?? NONE;
  }

  /** In source order. */
  ofTypes(types: readonly string[]): readonly Node[] {
    const lists = types.map((type) => this.ofType(type)).filter(({ length }) => length > 0);
    return lists.length > 1 ? NONE.concat(...lists).sort(bySourceOrder) : (lists[0] ?? NONE);
  }

  get lineCount(): number {
    return this.lineAt(this.text.length - 1);
  }

  lineAt(offset: number): number {
    return firstFrom(this.starts(), (start) => start > offset);
  }

  startOfLine(line: number): number {
    return this.starts()[line - 1] ?? this.text.length;
  }

  /** Without its line break. */
  lineText(line: number): string {
    return this.text.slice(this.startOfLine(line), this.startOfLine(line + 1)).replace(/\n$/, '');
  }

  /** The comments that start on these lines, both included. */
  commentsOn(first: number, last = first): Node[] {
    const start = this.startOfLine(Math.max(first, 1));
    return startingIn(this.comments, { start, end: this.startOfLine(last + 1) });
  }

  /** Whether one of the comments that start on these lines matches. */
  hasComment(pattern: RegExp, first: number, last = first): boolean {
    return this.commentsOn(first, last).some(({ text }) => pattern.test(text));
  }

  private starts(): number[] {
    if (this.lineStarts) return this.lineStarts;
    const starts = [0];
    for (let at = this.text.indexOf('\n'); at !== -1; at = this.text.indexOf('\n', at + 1))
      starts.push(at + 1);
    return (this.lineStarts = starts);
  }
}

const bySourceOrder = (a: Node, b: Node) => a.start - b.start || b.end - a.end;

function startingIn(nodes: readonly Node[], { start, end }: { start: number; end: number }) {
  const indexOf = (offset: number) => firstFrom(nodes, (node) => node.start >= offset);
  return nodes.slice(indexOf(start), indexOf(end));
}
