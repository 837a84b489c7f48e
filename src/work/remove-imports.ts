// The safe fix for `unused-import`. A linter's own would also take the re-exports that the audit spares.
import { groupBy } from '../model/groups.js';
import type { Node } from '../syntax/tree.js';
import { parseCode } from './same-code.js';

type Edit = [start: number, end: number, text?: string];

const listed = (parent: Node) =>
  parent.children.filter(({ type, field }) => type !== 'comment' && field !== 'module_name');

/** With its line and the comment on it, where it has the line to itself. */
function wholeLine({ tree: { text }, start, end }: Node, separator: string): Edit | null {
  const lineStart = text.lastIndexOf('\n', start - 1) + 1;
  const rest = new RegExp(`^[ \\t]*${separator}[ \\t]*((#|//).*)?(\\r?\\n|$)`).exec(
    text.slice(end),
  );
  return rest && text.slice(lineStart, start).trim() === ''
    ? [lineStart, end + rest[0].length]
    : null;
}

function withoutItems(items: readonly Node[], gone: ReadonlySet<Node>): Edit[] {
  const lastKept = items.findLastIndex((item) => !gone.has(item));
  return items.flatMap((item, index): Edit[] => {
    if (!gone.has(item)) return [];
    const [previous, next] = [items[index - 1], items[index + 1]];
    const inLine: Edit =
      index < lastKept || !previous
        ? [item.start, next?.start ?? item.end]
        : [previous.end, item.end];
    // Only brackets allow the comma that the last line would leave behind.
    const isInBrackets = /[)}]$/.test(item.parent?.text ?? '');
    return [(isInBrackets && wholeLine(item, ',?')) || inLine];
  });
}

/** The widest node that holds nothing but what goes. */
function widen(gone: Set<Node>): void {
  const holders =
    /^(named_imports|import_clause|import_(from_)?statement|object_pattern|variable_declarator|(lexical|variable)_declaration)$/;
  for (const node of gone) {
    const { parent } = node;
    if (!parent || !holders.test(parent.type)) continue;
    const items = listed(parent).filter(({ field }) => !/^(source|value|type)$/.test(field));
    if (items.every((item) => gone.has(item) || item.type === 'import_attribute')) gone.add(parent);
  }
}

function withoutStatements(statements: Node[], parent: Node, isPython: boolean): Edit[] {
  const leavesEmptyBlock =
    isPython && parent.type === 'block' && listed(parent).length === statements.length;
  return statements.map((node, index): Edit => {
    if (leavesEmptyBlock && index === 0) return [node.start, node.end, 'pass'];
    const emptyStatement = isPython ? 'pass' : parent.type === 'program' ? '' : ';';
    return wholeLine(node, ';?') ?? [node.start, node.end, emptyStatement];
  });
}

function apply(text: string, edits: Edit[]): string {
  let [done, edited] = [0, ''];
  for (const [start, end, replacement = ''] of edits.sort(([a], [b]) => a - b)) {
    edited += text.slice(done, Math.max(start, done)) + replacement;
    done = Math.max(done, end);
  }
  const result = edited + text.slice(done);
  return /^\s*\n/.test(text) ? result : result.replace(/^(\r?\n)+/, '');
}

/** The text without the imports that start at these places, given as `line:column`. */
export async function removeImports(
  path: string,
  text: string,
  places: ReadonlySet<string>,
): Promise<string> {
  const file = await parseCode(path, text);
  if (!file) return text;
  const gone = new Set(
    file.imports
      .flatMap(({ bindings }) => bindings.map(({ node }) => node))
      .filter(({ line, column }) => places.has(`${line}:${column}`)),
  );
  widen(gone);
  const outermost = [...gone].filter(({ parent }) => parent && !gone.has(parent));
  const edits = [...groupBy(outermost, ({ parent }) => parent as Node)].flatMap(
    ([parent, nodes]) =>
      nodes.some(({ type }) => /_(statement|declaration)$/.test(type))
        ? withoutStatements(nodes, parent, file.language === 'python')
        : withoutItems(listed(parent), gone),
  );
  return apply(text, edits);
}
