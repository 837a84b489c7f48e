import { pathToFileURL } from 'node:url';
import type * as TreeSitter from 'web-tree-sitter';
import { helperPath } from '../system/paths.js';

export type SyntaxNode = TreeSitter.Node;
export type Grammar = 'gdscript' | 'go' | 'rust';

/** Gives what `read` makes of the tree, which does not outlive the call. */
export type Parse = <T>(text: string, read: (root: SyntaxNode) => T) => T;

// The runtime breaks when it is bundled, so it is shipped as it is, beside the grammars.
const shipped = (name: string) => helperPath(`../parsers/${name}`);

let runtime: Promise<typeof TreeSitter> | undefined;
const parsers = new Map<Grammar, Promise<Parse>>();

async function loadRuntime(): Promise<typeof TreeSitter> {
  const url = pathToFileURL(shipped('web-tree-sitter.js')).href;
  const loaded = (await import(/* webpackIgnore: true */ url)) as typeof TreeSitter;
  await loaded.Parser.init();
  return loaded;
}

async function load(grammar: Grammar): Promise<Parse> {
  const { Language, Parser } = await (runtime ??= loadRuntime());
  const parser = new Parser().setLanguage(await Language.load(shipped(`${grammar}.wasm`)));
  return (text, read) => {
    const tree = parser.parse(text);
    if (!tree) throw new Error(`the ${grammar} parser gave no tree`);
    try {
      return read(tree.rootNode);
    } finally {
      tree.delete();
    }
  };
}

export function parserFor(grammar: Grammar): Promise<Parse> {
  const parser = parsers.get(grammar) ?? load(grammar);
  parsers.set(grammar, parser);
  return parser;
}

export const lineOf = (node: SyntaxNode) => node.startPosition.row + 1;

export const nameOf = (node: SyntaxNode) => node.childForFieldName('name')?.text ?? '';
