// Copies a tree out of the parser's memory in one pass. Through the parser's cursor, with several
// calls into WebAssembly for each node, that takes longer than parsing. The offsets are those of
// tree-sitter's subtree.h and parser.h on wasm32; a test compares the copy with the cursor's view.
import type * as TreeSitter from 'web-tree-sitter';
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
const FLAG = { visible: 1, extra: 4 };
const ERROR_SYMBOL = 0xffff;

export const DEEPEST_NESTING = 1000;

export class NestedTooDeeply extends Error {}

interface Production {
  aliases: number[];
  fields: string[];
}

export class TreeCopier {
  private bytes: Uint8Array;
  private halves: Uint16Array;
  private words: Uint32Array;
  private tree = new Tree('');
  private readonly productions: (Production | undefined)[] = [];
  /** By symbol; empty for tokens such as brackets and keywords. */
  private readonly namedTypes: string[];
  private readonly isComment: boolean[];

  constructor(
    private readonly language: TreeSitter.Language,
    private readonly memory: { buffer: ArrayBuffer },
  ) {
    [this.bytes, this.halves, this.words] = this.views();
    this.namedTypes = Array.from(language.types, (type, symbol) =>
      language.nodeTypeIsNamed(symbol) ? type : '',
    );
    this.isComment = this.namedTypes.map((type) => /^((line|block|html)_)?comment$/.test(type));
  }

  copy({ rootNode }: TreeSitter.Tree, text: string): Tree {
    // Growing the memory detaches the views.
    if (this.bytes.length === 0) [this.bytes, this.halves, this.words] = this.views();
    const tree = (this.tree = new Tree(text));
    const holder = tree.root;
    const end = this.visit(rootNode.id, 0, 0, '', holder, 0);
    if (end !== rootNode.endIndex * 2)
      throw new Error("the parser's memory is not laid out as this release of qc expects");
    tree.root = holder.children[0] ?? holder;
    if (rootNode.hasError) tree.firstErrorLine = firstError(rootNode).startPosition.row + 1;
    return tree;
  }

  private views(): [Uint8Array, Uint16Array, Uint32Array] {
    const { buffer } = this.memory;
    return [new Uint8Array(buffer), new Uint16Array(buffer), new Uint32Array(buffer)];
  }

  /** Gives the offset at which the subtree ends. Offsets count bytes of UTF-16. */
  private visit(
    slot: number,
    offset: number,
    alias: number,
    field: string,
    parent: Node,
    depth: number,
  ): number {
    const { bytes, halves, words } = this;
    const pointer = words[slot >>> 2] as number;
    const isInline = (pointer & 1) === 1;
    const flags = isInline ? pointer >>> 1 : (words[(pointer + SUBTREE.flags) >>> 2] as number);
    const start =
      offset +
      ((isInline
        ? bytes[slot + INLINE.padding]
        : words[(pointer + SUBTREE.padding) >>> 2]) as number);
    const end =
      start +
      ((isInline ? bytes[slot + INLINE.size] : words[(pointer + SUBTREE.size) >>> 2]) as number);
    const isVisible = alias !== 0 || (flags & FLAG.visible) !== 0;
    let owner: Node | undefined = parent;
    if (isVisible) {
      const symbol =
        alias ||
        ((isInline
          ? bytes[slot + INLINE.symbol]
          : halves[(pointer + SUBTREE.symbol) >>> 1]) as number);
      owner = this.add(symbol, field, parent, start >>> 1, end >>> 1, depth);
    }
    const count = isInline ? 0 : (words[(pointer + SUBTREE.children) >>> 2] as number);
    if (count === 0 || !owner) return end;
    // Hidden nodes count too, and are about as many.
    if (depth > 2 * DEEPEST_NESTING) throw new NestedTooDeeply();

    const { aliases, fields } = this.production(
      halves[(pointer + SUBTREE.production) >>> 1] as number,
    );
    const inherited = isVisible ? '' : field;
    let position = 0;
    for (let at = pointer - count * SUBTREE.slot; at < pointer; at += SUBTREE.slot) {
      const child = words[at >>> 2] as number;
      const isExtra =
        (child & 1 ? child >>> 1 : (words[(child + SUBTREE.flags) >>> 2] as number)) & FLAG.extra;
      const isPlain = isExtra || position >= aliases.length;
      offset = this.visit(
        at,
        offset,
        isPlain ? 0 : (aliases[position] as number),
        isExtra ? '' : (!isPlain && fields[position]) || inherited,
        owner,
        depth + 1,
      );
      if (!isExtra) position++;
    }
    return end;
  }

  /** Gives the node that takes the subtree's children; none for a comment. */
  private add(
    symbol: number,
    field: string,
    parent: Node,
    start: number,
    end: number,
    depth: number,
  ) {
    const { tree } = this;
    const type = symbol === ERROR_SYMBOL ? 'ERROR' : this.namedTypes[symbol];
    if (!type) {
      if (field === 'operator' || field === 'operators' || field === 'op')
        parent.operator ||= tree.text.slice(start, end);
      return parent;
    }
    const node = new Node(tree, type, field, depth === 0 ? undefined : parent, start, end);
    if (symbol !== ERROR_SYMBOL && this.isComment[symbol]) return void tree.comments.push(node);
    if (parent.children.length === 0) parent.children = [node];
    else (parent.children as Node[]).push(node);
    const same = tree.index.get(type);
    if (same) same.push(node);
    else tree.index.set(type, [node]);
    return node;
  }

  /** The alias and the field of each child, by its position among those that are no extras. */
  private production(id: number): Production {
    return (this.productions[id] ??= this.readProduction(id));
  }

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
