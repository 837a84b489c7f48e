import type { FileRule, Node, SourceFile } from '../../rule.js';

const ABOUT_SAFETY = /\b(un)?safe(ty|ly)?\b|\bsound(ness)?\b/i;

/** The line where the comments and attributes just above the node begin. */
function firstLineAbove({ tree, line }: Node): number {
  let first = line;
  while (first > 1 && /^\s*(\/\/|\/\*|\* |\*\/|#\[)/.test(tree.lineText(first - 1))) first--;
  return first;
}

function isJustified(file: SourceFile, node: Node): boolean {
  const statement = node.closest('let_declaration', 'expression_statement', 'match_arm') ?? node;
  // One comment may head several `unsafe impl` in a row.
  const twin = node.previous?.text.startsWith('unsafe impl') ? node.previous : undefined;
  const lastLine = (each: Node) =>
    each === node ? Math.min(node.line + 1, node.endLine) : each.line;
  return [node, statement, twin ?? node, file.functionAround(node)?.node ?? node].some((each) =>
    file.tree.hasComment(ABOUT_SAFETY, firstLineAbove(each), lastLine(each)),
  );
}

export const unexplainedUnsafe: FileRule = {
  id: 'unexplained-unsafe',
  level: 'medium',
  languages: ['rust'],
  description:
    'An `unsafe` block or `unsafe impl` with no comment on why it is safe, either above it, at its start or on its function. A function is reported once. Blocks inside an `unsafe fn` are left alone, as its callers carry the duty.',
  recommendation:
    'Add a `// SAFETY:` comment that names the invariants which make it sound, or use a safe API.',
  *check(file) {
    const impls = file
      .nodes('impl_item')
      .filter(({ start }) => file.text.startsWith('unsafe', start));
    const reported = new Set<Node>();
    for (const node of [...impls, ...file.nodes('unsafe_block')]) {
      const holder = node.closest('function_item');
      const modifiers = holder?.children.find(({ type }) => type === 'function_modifiers');
      if (modifiers?.text.includes('unsafe')) continue;
      if (reported.has(holder ?? node) || isJustified(file, node)) continue;
      reported.add(holder ?? node);
      const name = (holder?.child('name') ?? node.child('type'))?.text;
      const what = node.type === 'impl_item' ? '`unsafe impl` for' : '`unsafe` block in';
      yield {
        at: node,
        message: `The ${what} ${name ? `\`${name}\`` : 'this item'} has no safety comment`,
      };
    }
  },
};
