import { inlineTests } from '../../scope/roles.js';
import type { SourceFile } from '../../syntax/source-file.js';
import type { Node } from '../../syntax/tree.js';
import type { Item } from './parity.js';

const ITEMS = [
  'function',
  'function_signature',
  'struct',
  'enum',
  'trait',
  'type',
  'const',
  'static',
].map((kind) => `${kind}_item`);
const STUB = /\b(todo|unimplemented)!/;

const ownerOf = (holder: Node | undefined) =>
  (holder?.child('name') ?? holder?.child('type'))?.text.replace(/<[^]*/, '').split('::').at(-1) ??
  '';

/** What other crates can use. A function that is still a stub is not there yet. */
export function publicItems(file: SourceFile): Item[] {
  const isInTests = (node: Node) => inlineTests(file).some((item) => item.contains(node));
  const isPublic = (node: Node | undefined) => node?.children[0]?.text === 'pub';
  return file.nodes(...ITEMS).flatMap((node) => {
    const holder = node.closest('impl_item', 'trait_item');
    const isOffered =
      isPublic(node) ||
      holder?.child('trait') !== undefined ||
      (holder?.type === 'trait_item' && isPublic(holder));
    const isStub = node.type === 'function_item' && STUB.test(node.text);
    if (!isOffered || isStub || isInTests(node) || node.closest('function_item')) return [];
    return { file: file.path, owner: ownerOf(holder), name: node.child('name')?.text ?? '' };
  });
}

/** The names of the functions under a test attribute. */
export const declaredTests = (file: SourceFile): string[] =>
  inlineTests(file).flatMap(
    (node) => (node.type === 'function_item' && node.child('name')?.text) || [],
  );
