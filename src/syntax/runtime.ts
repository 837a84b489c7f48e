// Starts tree-sitter's WebAssembly, and feeds it text.
import fs from 'node:fs';
import { pathToFileURL } from 'node:url';
import { setFlagsFromString } from 'node:v8';
import type * as TreeSitter from 'web-tree-sitter';
import { builtPath } from '../system/paths.js';

export class ParseTooSlow extends Error {}

const LONGEST_PARSE_SECONDS = 20;
/** In pages of 64 KiB, as the runtime was built. */
const MEMORY_PAGES = { initial: 512, maximum: 32768 };
/** In UTF-16 units; the runtime's buffer holds 5,120. */
const CHUNK_LENGTH = 4096;
/** The runtime reports its progress every few tokens, and reading the clock is slow. */
const REPORTS_PER_LOOK = 256;

export interface Memory {
  buffer: ArrayBuffer;
}

declare const WebAssembly: {
  Memory: new (pages: object) => Memory;
  Module: new (bytes: Buffer) => object;
  Instance: new (module: object, imports: object) => object;
};

// The runtime breaks when it is bundled, so it is shipped as it is, beside the grammars.
export const shipped = (name: string) => builtPath(`parsers/${name}`);

/** Answers the parser's calls. The library's own answers copy the text one character at a time. */
class Feed {
  private text = '';
  private deadline = 0;
  private reports = 0;
  private heap: Buffer;

  constructor(private readonly memory: Memory) {
    this.heap = Buffer.from(memory.buffer);
  }

  readonly imports = {
    tree_sitter_parse_callback: (to: number, start: number, ...[, , lengthAt]: number[]) => {
      // Growing the memory detaches the view.
      if (this.heap.length === 0) this.heap = Buffer.from(this.memory.buffer);
      const chunk = chunkOf(this.text, start);
      this.heap.write(chunk, to, 'utf16le');
      this.heap.writeInt32LE(chunk.length, lengthAt);
    },
    tree_sitter_progress_callback: () =>
      Number(++this.reports % REPORTS_PER_LOOK === 0 && performance.now() > this.deadline),
  };

  parse(parser: TreeSitter.Parser, text: string): TreeSitter.Tree {
    this.text = text;
    this.deadline = performance.now() + LONGEST_PARSE_SECONDS * 1000;
    const tree = parser.parse(text);
    if (tree) return tree;
    parser.reset();
    throw new ParseTooSlow(`parsing took more than ${LONGEST_PARSE_SECONDS} s`);
  }
}

/** Never ends between the halves of a surrogate pair. */
function chunkOf(text: string, start: number): string {
  const end = start + CHUNK_LENGTH;
  return text.slice(start, (text.codePointAt(end - 1) ?? 0) > 0xffff ? end + 1 : end);
}

/**
 * V8 is to optimise the runtime, but not the grammars: a lexer is one huge function that takes over
 * a second, and the exit waits for that. The flags hold for all code that is compiled after them,
 * so the runtime is compiled at once. Other threads get the same code from V8's cache.
 */
function compileRuntime(): object {
  setFlagsFromString('--no-wasm-lazy-compilation');
  const module = new WebAssembly.Module(fs.readFileSync(shipped('web-tree-sitter.wasm')));
  setFlagsFromString('--wasm-lazy-compilation --no-wasm-dynamic-tiering --no-wasm-tier-up');
  return module;
}

export async function loadRuntime() {
  const url = pathToFileURL(shipped('web-tree-sitter.js')).href;
  const { Language, Parser } = (await import(/* webpackIgnore: true */ url)) as typeof TreeSitter;
  const memory = new WebAssembly.Memory(MEMORY_PAGES);
  const feed = new Feed(memory);
  const module = compileRuntime();
  await Parser.init({
    wasmMemory: memory,
    instantiateWasm(imports: { env: object }, receive: (instance: object, module: object) => void) {
      Object.assign(imports.env, feed.imports);
      receive(new WebAssembly.Instance(module, imports), module);
    },
  });
  return { Language, Parser, memory, feed };
}
