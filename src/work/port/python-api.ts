// What a Python package offers, read from its syntax trees.
import { linksOf } from '../../audit/reading/import-links.js';
import { uniqueBy } from '../../model/groups.js';
import type { ModuleResolver } from '../../syntax/modules.js';
import type { SourceFile } from '../../syntax/source-file.js';
import type { Node } from '../../syntax/tree.js';
import type { Item } from './parity.js';

const undecorated = (node: Node) => node.child('definition') ?? node;

/** With what `if` and `try` blocks define. */
function statementsOf(block: Node): Node[] {
  return block.children.flatMap((node) =>
    /^(if_statement|try_statement|(else|elif|except|finally)_clause|block)$/.test(node.type)
      ? statementsOf(node)
      : undecorated(node),
  );
}

export function publicNames(file: SourceFile): Item[] {
  const statements = statementsOf(file.tree.root);
  const assigned = (node: Node) =>
    (node.type === 'expression_statement' ? node.children[0] : node)?.child('left')?.text;
  const exported = statements
    .find((node) => assigned(node) === '__all__')
    ?.find('string_content')
    .map(({ text }) => text);
  const names = statements.flatMap((node): Omit<Item, 'file'>[] => {
    const isDefinition = node.type.endsWith('_definition');
    const name = (isDefinition ? node.child('name')?.text : assigned(node)) ?? '';
    const isOffered =
      exported?.includes(name) ?? (isDefinition ? /^[^_]/ : /^[A-Z][A-Z\d_]+$/).test(name);
    if (!isOffered) return [];
    const body = node.type === 'class_definition' ? node.child('body') : undefined;
    const methods = (body ? statementsOf(body) : [])
      .flatMap(
        (member) => (member.type === 'function_definition' && member.child('name')?.text) || [],
      )
      .filter((method) => !method.startsWith('_'));
    return [{ owner: '', name }, ...methods.map((method) => ({ owner: name, name: method }))];
  });
  // Overloads and a property's setter repeat a name.
  const distinct = uniqueBy(names, ({ owner, name }) => `${owner}.${name}`);
  return distinct.map((each) => ({ ...each, file: file.path }));
}

export function importedFiles(file: SourceFile, resolver: ModuleResolver): string[] {
  return linksOf(file).flatMap(
    ({ module, name }) => resolver.resolve(file.path, module, name) ?? [],
  );
}

/** Each module after those that it imports; a cycle is cut where it is met. */
export function leavesFirst(imports: ReadonlyMap<string, string[]>): string[] {
  const [seen, ordered] = [new Set<string>(), [] as string[]];
  const visit = (file: string) => {
    if (seen.has(file) || !imports.has(file)) return;
    seen.add(file);
    imports.get(file)?.forEach(visit);
    ordered.push(file);
  };
  [...imports.keys()].sort().forEach(visit);
  return ordered;
}
