// Finds names by text search, which is far cheaper than visiting every identifier.
import { firstFrom } from '../model/search.js';
import type { Node } from './tree.js';

/** Of nodes in source order that do not overlap, the one that holds the offset. */
export function nodeHolding(nodes: readonly Node[], offset: number): Node | undefined {
  const found = nodes[firstFrom(nodes, ({ end }) => end > offset)];
  return found && found.start <= offset ? found : undefined;
}

/** The innermost node, or the comment, at an offset within `scope`. */
export function nodeAt(scope: Node, offset: number): Node {
  let node = nodeHolding(scope.tree.comments, offset) ?? scope;
  for (let inner: Node | undefined = node; inner; inner = nodeHolding(node.children, offset))
    node = inner;
  return node;
}

const WORD_CHARACTER = /\w/;

/** Whether the test holds for a node in which the word stands; that may be a string or a comment. */
export function someMention(
  scope: Node,
  word: string,
  test: (node: Node) => boolean,
  except?: Node,
): boolean {
  const { text, start } = scope;
  for (let at = text.indexOf(word); word && at !== -1; at = text.indexOf(word, at + word.length)) {
    if (except && except.start <= start + at && start + at < except.end) continue;
    const isPart =
      WORD_CHARACTER.test(text.charAt(at - 1)) ||
      WORD_CHARACTER.test(text.charAt(at + word.length));
    if (!isPart && test(nodeAt(scope, start + at))) return true;
  }
  return false;
}
