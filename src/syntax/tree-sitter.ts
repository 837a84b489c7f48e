import type * as TreeSitter from 'web-tree-sitter';
import { memoize } from '../model/memoize.js';
import { TreeCopier } from './copy-tree.js';
import { loadRuntime, shipped } from './runtime.js';
import type { Tree } from './tree.js';

export type SyntaxNode = TreeSitter.Node;
export type Grammar =
  'python' | 'javascript' | 'typescript' | 'tsx' | 'bash' | 'go' | 'rust' | 'c_sharp' | 'gdscript';

/** Gives what `read` makes of the tree, which does not outlive the call. */
export type Parse = <T>(text: string, read: (root: SyntaxNode) => T) => T;

let runtime: ReturnType<typeof loadRuntime> | undefined;

const grammarOf = memoize(async (grammar: Grammar) => {
  const { Language, Parser, memory, feed } = await (runtime ??= loadRuntime());
  const language = await Language.load(shipped(`${grammar}.wasm`));
  const parser = new Parser().setLanguage(language);
  const parse: Parse = (text, read) => {
    const tree = feed.parse(parser, text);
    try {
      return read(tree.rootNode);
    } finally {
      tree.delete();
    }
  };
  return { parse, copier: new TreeCopier(language, memory) };
});

export async function parserFor(grammar: Grammar): Promise<Parse> {
  return (await grammarOf(grammar)).parse;
}

export async function parseTree(grammar: Grammar, text: string): Promise<Tree> {
  const { parse, copier } = await grammarOf(grammar);
  return parse(text, (root) => copier.copy(root.tree, text));
}

export const lineOf = (node: SyntaxNode) => node.startPosition.row + 1;

export const nameOf = (node: SyntaxNode) => node.childForFieldName('name')?.text ?? '';
