import { pathToFileURL } from 'node:url';
import { setFlagsFromString } from 'node:v8';
import type * as TreeSitter from 'web-tree-sitter';
import { builtPath } from '../system/paths.js';
import { TreeCopier } from './copy-tree.js';
import type { Tree } from './tree.js';

export type SyntaxNode = TreeSitter.Node;
export type Grammar =
  'python' | 'javascript' | 'typescript' | 'tsx' | 'bash' | 'go' | 'rust' | 'c_sharp' | 'gdscript';

/** Gives what `read` makes of the tree, which does not outlive the call. */
export type Parse = <T>(text: string, read: (root: SyntaxNode) => T) => T;

export class ParseTooSlow extends Error {}

export const LONGEST_PARSE_SECONDS = 20;
/** The runtime copies all that it is handed, each time that the lexer steps back. */
const CHUNK_LENGTH = 512;
/** In pages of 64 KiB, as the runtime was built. */
const MEMORY_PAGES = { initial: 512, maximum: 32768 };

declare const WebAssembly: { Memory: new (pages: object) => { buffer: ArrayBuffer } };

// The runtime breaks when it is bundled, so it is shipped as it is, beside the grammars.
const shipped = (name: string) => builtPath(`parsers/${name}`);

async function loadRuntime() {
  const url = pathToFileURL(shipped('web-tree-sitter.js')).href;
  const { Language, Parser } = (await import(/* webpackIgnore: true */ url)) as typeof TreeSitter;
  const wasmMemory = new WebAssembly.Memory(MEMORY_PAGES);
  await Parser.init({ wasmMemory });
  // A grammar's lexer is one huge function. Optimising it takes over a second, and the exit waits for that.
  setFlagsFromString('--no-wasm-dynamic-tiering');
  setFlagsFromString('--no-wasm-tier-up');
  return { Language, Parser, wasmMemory };
}

let runtime: ReturnType<typeof loadRuntime> | undefined;
const loaded = new Map<Grammar, ReturnType<typeof load>>();

async function load(grammar: Grammar) {
  const { Language, Parser, wasmMemory } = await (runtime ??= loadRuntime());
  const language = await Language.load(shipped(`${grammar}.wasm`));
  const parser = new Parser().setLanguage(language);
  const parse: Parse = (text, read) => {
    const deadline = performance.now() + LONGEST_PARSE_SECONDS * 1000;
    const tree = parser.parse((start) => chunkOf(text, start), null, {
      progressCallback: () => performance.now() > deadline,
    });
    if (!tree) {
      parser.reset();
      throw new ParseTooSlow(`parsing took more than ${LONGEST_PARSE_SECONDS} s`);
    }
    try {
      return read(tree.rootNode);
    } finally {
      tree.delete();
    }
  };
  return { parse, copier: new TreeCopier(language, wasmMemory) };
}

/** Never ends between the halves of a surrogate pair. */
function chunkOf(text: string, start: number): string {
  const end = start + CHUNK_LENGTH;
  return text.slice(start, (text.codePointAt(end - 1) ?? 0) > 0xffff ? end + 1 : end);
}

function grammarOf(grammar: Grammar) {
  const known = loaded.get(grammar) ?? load(grammar);
  loaded.set(grammar, known);
  return known;
}

export async function parserFor(grammar: Grammar): Promise<Parse> {
  return (await grammarOf(grammar)).parse;
}

export async function parseTree(grammar: Grammar, text: string): Promise<Tree> {
  const { parse, copier } = await grammarOf(grammar);
  return parse(text, (root) => copier.copy(root.tree, text));
}

export const lineOf = (node: SyntaxNode) => node.startPosition.row + 1;

export const nameOf = (node: SyntaxNode) => node.childForFieldName('name')?.text ?? '';
