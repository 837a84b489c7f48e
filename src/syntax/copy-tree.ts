// Copies a tree out of the parser's memory in one pass. Through the parser's cursor, with several
// calls into WebAssembly for each node, that takes longer than parsing. The offsets are those of
// tree-sitter's subtree.h and parser.h on wasm32; a test compares the copy with the cursor's view.
import type * as TreeSitter from 'web-tree-sitter';
import type { Memory } from './runtime.js';
import { Node, Tree } from './tree.js';

/** Byte offsets. A subtree's children lie just before it. */
const SUBTREE = {
  slot: 8,
  padding: 4,
  size: 16,
  children: 36,
  symbol: 40,
  flags: 44,
  production: 66,
};
const INLINE = { symbol: 1, padding: 6, size: 7 };
const LANGUAGE = { longestRule: 36, fieldSlices: 64, fieldEntries: 68, aliases: 84 };
/** An inline subtree has its other flags one bit further up. */
const FLAG = { inline: 1, visible: 1, extra: 4 };
const ERROR_SYMBOL = 0xffff;

export const DEEPEST_NESTING = 1000;

export class NestedTooDeeply extends Error {}

interface Production {
  aliases: number[];
  fields: string[];
}

/** A type of node, with those found so far in the tree being copied. */
interface Kind {
  type: string;
  isComment: boolean;
  nodes: Node[];
}

export class TreeCopier {
  private bytes: Uint8Array;
  private halves: Uint16Array;
  private words: Uint32Array;
  private tree = new Tree('');
  private readonly productions: (Production | undefined)[] = [];
  /** In bytes of UTF-16. */
  private offset = 0;
  private depth = 0;
  private readonly errors: Kind = { type: 'ERROR', isComment: false, nodes: [] };
  /** By symbol; none for tokens such as brackets and keywords. */
  private readonly kinds: (Kind | undefined)[];
  private readonly distinctKinds: Kind[];

  constructor(
    private readonly language: TreeSitter.Language,
    private readonly memory: Memory,
  ) {
    [this.bytes, this.halves, this.words] = this.views();
    const byType = new Map([['ERROR', this.errors]]);
    this.kinds = Array.from(language.types, (type, symbol) => {
      if (!language.nodeTypeIsNamed(symbol)) return undefined;
      const isComment = /^((line|block|html)_)?comment$/.test(type);
      return byType.get(type) ?? byType.set(type, { type, isComment, nodes: [] }).get(type);
    });
    this.distinctKinds = [...byType.values()];
  }

  copy({ rootNode }: TreeSitter.Tree, text: string): Tree {
    // Growing the memory detaches the views.
    if (this.bytes.length === 0) [this.bytes, this.halves, this.words] = this.views();
    const tree = (this.tree = new Tree(text));
    const holder = tree.root;
    [this.offset, this.depth] = [0, 0];
    try {
      this.visit(rootNode.id, 0, '', holder);
    } finally {
      for (const kind of this.distinctKinds) {
        if (kind.nodes.length === 0) continue;
        tree.index.set(kind.type, kind.nodes);
        kind.nodes = [];
      }
    }
    if (this.offset !== rootNode.endIndex * 2)
      throw new Error("the parser's memory is not laid out as this release of qc expects");
    tree.root = holder.children[0] ?? holder;
    if (rootNode.hasError) tree.firstErrorLine = firstError(rootNode).startPosition.row + 1;
    return tree;
  }

  private views(): [Uint8Array, Uint16Array, Uint32Array] {
    const { buffer } = this.memory;
    return [new Uint8Array(buffer), new Uint16Array(buffer), new Uint32Array(buffer)];
  }

  /** Moves `offset` past the subtree. */
  private visit(slot: number, alias: number, field: string, parent: Node): void {
    const { bytes, halves, words } = this;
    const pointer = words[slot >>> 2] as number;
    if (pointer & FLAG.inline) {
      const start = this.offset + (bytes[slot + INLINE.padding] as number);
      this.offset = start + (bytes[slot + INLINE.size] as number);
      if (alias === 0 && !((pointer >>> 1) & FLAG.visible)) return;
      const symbol = alias || (bytes[slot + INLINE.symbol] as number);
      this.add(symbol, field, parent, start, this.offset);
      return;
    }
    const start = this.offset + (words[(pointer + SUBTREE.padding) >>> 2] as number);
    const end = start + (words[(pointer + SUBTREE.size) >>> 2] as number);
    if (alias !== 0 || (words[(pointer + SUBTREE.flags) >>> 2] as number) & FLAG.visible) {
      const symbol = alias || (halves[(pointer + SUBTREE.symbol) >>> 1] as number);
      const owner = this.add(symbol, field, parent, start, end);
      if (owner) this.visitChildren(pointer, '', owner);
    } else this.visitChildren(pointer, field, parent);
    this.offset = end;
  }

  /** The children of a hidden node inherit its field. */
  private visitChildren(pointer: number, inherited: string, owner: Node): void {
    const { halves, words } = this;
    const count = words[(pointer + SUBTREE.children) >>> 2] as number;
    if (count === 0) return;
    // Hidden nodes count too, and are about as many.
    if (++this.depth > 2 * DEEPEST_NESTING) throw new NestedTooDeeply();
    const id = halves[(pointer + SUBTREE.production) >>> 1] as number;
    const { aliases, fields } = (this.productions[id] ??= this.readProduction(id));
    let position = 0;
    for (let at = pointer - count * SUBTREE.slot; at < pointer; at += SUBTREE.slot) {
      const child = words[at >>> 2] as number;
      const flags =
        child & FLAG.inline ? child >>> 1 : (words[(child + SUBTREE.flags) >>> 2] as number);
      if (flags & FLAG.extra) this.visit(at, 0, '', owner);
      else if (position >= aliases.length) this.visit(at, 0, inherited, owner);
      else this.visit(at, aliases[position] as number, fields[position++] || inherited, owner);
    }
    this.depth--;
  }

  /** Gives the node that takes the subtree's children; none for a comment. */
  private add(symbol: number, field: string, parent: Node, start: number, end: number) {
    const { tree } = this;
    const kind = symbol === ERROR_SYMBOL ? this.errors : this.kinds[symbol];
    if (!kind) {
      if (field === 'operator' || field === 'operators' || field === 'op')
        parent.operator ||= tree.text.slice(start >>> 1, end >>> 1);
      return parent;
    }
    const above = this.depth === 0 ? undefined : parent;
    const node = new Node(kind.type, field, tree, above, start >>> 1, end >>> 1);
    if (kind.isComment) return void tree.comments.push(node);
    if (parent.children.length === 0) parent.children = [node];
    else (parent.children as Node[]).push(node);
    kind.nodes.push(node);
    return node;
  }

  /** The alias and the field of each child, by its position among those that are no extras. */
  private readProduction(id: number): Production {
    const { bytes, halves, words, language } = this;
    const address = (language as unknown as [number])[0];
    const table = (offset: number) => words[(address + offset) >>> 2] as number;
    const length = id === 0 ? 0 : (halves[(address + LANGUAGE.longestRule) >>> 1] as number);
    const firstAlias = (table(LANGUAGE.aliases) >>> 1) + id * length;
    const fields = Array<string>(length).fill('');
    const [first = 0, count = 0] = halves.subarray((table(LANGUAGE.fieldSlices) >>> 1) + id * 2);
    for (let entry = first; entry < first + count; entry++) {
      const at = table(LANGUAGE.fieldEntries) + entry * 4;
      const [position = 0, isInherited] = bytes.subarray(at + 2);
      if (!isInherited) fields[position] ||= language.fields[halves[at >>> 1] as number] ?? '';
    }
    return { aliases: [...halves.subarray(firstAlias, firstAlias + length)], fields };
  }
}

function firstError(start: TreeSitter.Node): TreeSitter.Node {
  const inner = start.isError ? undefined : start.children.find((child) => child.hasError);
  return inner ? firstError(inner) : start;
}
