import { CODE_LANGUAGES } from '../../../syntax/languages.js';
import type { SourceFile } from '../../../syntax/source-file.js';
import type { Node } from '../../../syntax/tree.js';
import { statementsOf } from '../../reading/code.js';
import type { FileRule } from '../../rule.js';

const JUMP_TYPES = [
  ...['return', 'raise', 'throw', 'break', 'continue'].map((word) => `${word}_statement`),
  ...['return', 'break', 'continue'].map((word) => `${word}_expression`),
];
const BLOCK_TYPES =
  /^(module|program|block|body|statement_(block|list)|switch_(case|default|section))$/;
const SHELL_BLOCK_TYPES =
  /^(program|compound_statement|do_group|if_statement|else_clause|case_item)$/;
/** Hoisted, or no code at all. */
const INERT_TYPES =
  /^((generator_)?function_(declaration|signature)|local_function_statement|(type_alias|interface|use)_declaration|empty_statement|\w+_item|macro_definition|pass_statement)$/;
/** Reached by another way, or not understood. */
const ENTRY_TYPES = /^(labeled_statement|preproc_\w+|el(se|if)_clause|ERROR|\w*region\w*)$/;
/** A `yield` makes a generator; the others are there to satisfy a compiler or a style guide. */
const FORMALITY =
  /^(yield\b|break\b|return;?$|panic\(|unreachable!|assert False|raise AssertionError|var \w+;)/;
const WAIVER = /unreachable|no cover|noqa|SC2317|ts-(ignore|expect)/i;

const statementOf = (jump: Node) =>
  jump.parent?.type === 'expression_statement' ? jump.parent : jump;

function jumpsIn(file: SourceFile): Node[] {
  if (file.language === 'shell')
    return file.callsNamed('exit', 'return', 'break', 'continue').map(({ node }) => node);
  const panics = /^(go|rust)$/.test(file.language) && file.text.includes('panic');
  return [
    ...JUMP_TYPES.flatMap((type) => file.nodes(type)),
    ...(panics ? file.callsNamed('panic').filter(({ receiver }) => !receiver) : []).map(
      ({ node }) => node,
    ),
  ].map(statementOf);
}

/** It ends in a jump whichever way it goes. */
function leaves(node: Node | undefined, jumps: ReadonlySet<Node>): boolean {
  if (!node || jumps.has(node)) return node !== undefined;
  if (/^(block|body|statement_block|el(se|if)_clause)$/.test(node.type))
    return leaves(statementsOf(node).at(-1), jumps);
  if (node.type !== 'if_statement') return false;
  const last = node.children.at(-1);
  if (last?.field !== 'alternative' || last.type === 'elif_clause') return false;
  return node.children
    .filter(({ field }) => /^(consequence|body|alternative)$/.test(field))
    .every((branch) => leaves(branch, jumps));
}

function deadAfter(exit: Node, blockTypes: RegExp): Node | undefined {
  if (exit.parent?.children.at(-1) === exit || exit.field === 'condition') return undefined;
  if (!blockTypes.test(exit.parent?.type ?? '')) return undefined;
  // Rust's `#[cfg]` may compile the jump away.
  if (exit.previous?.type === 'attribute_item') return undefined;
  let dead = exit.next;
  while (dead && INERT_TYPES.test(dead.type)) dead = dead.next;
  if (!dead || ENTRY_TYPES.test(dead.type) || FORMALITY.test(dead.text)) return undefined;
  const comments = exit.tree.commentsOn(exit.endLine, dead.line);
  return comments.some(({ text }) => WAIVER.test(text)) ? undefined : dead;
}

export const unreachableCode: FileRule = {
  id: 'unreachable-code',
  level: 'medium',
  languages: CODE_LANGUAGES,
  description:
    'A statement after a `return`, `raise`, `throw`, `break`, `continue`, `panic` or `exit`, or after an `if` whose branches all leave. Hoisted declarations, labels, a spare `break` and the `yield` that makes a generator are left alone.',
  recommendation: 'Delete the code, or move it above the statement that leaves.',
  *check(file) {
    const jumps = new Set(jumpsIn(file));
    const branching = file.nodes('if_statement').filter((node) => leaves(node, jumps));
    const blockTypes = file.language === 'shell' ? SHELL_BLOCK_TYPES : BLOCK_TYPES;
    const reported = new Set<Node | undefined>();
    for (const exit of [...jumps, ...branching]) {
      const dead = deadAfter(exit, blockTypes);
      if (!dead || reported.has(dead.parent)) continue;
      const holder = file.functionAround(exit);
      if ((holder?.node ?? file.tree.root).find('ERROR').length > 0) continue;
      reported.add(dead.parent);
      const cause = jumps.has(exit)
        ? /^\w*/.exec(exit.text)?.[0]
        : 'an if whose branches all leave';
      const place = holder?.name ? ` in ${holder.name}` : '';
      yield { at: dead, message: `Code after ${cause}${place} never runs` };
    }
  },
};
