import { isInBackground, statementsOf } from '../../reading/code.js';
import type { FileLanguage, FileRule, Node, SourceFile } from '../../rule.js';
import { CODE_LANGUAGES } from '../../rule.js';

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
const EXITS: Partial<Record<FileLanguage, RegExp>> = {
  python: /sys\.exit/,
  javascript: /process\.exit/,
  go: /panic\(|os\.Exit/,
  rust: /panic!/,
};
const EXIT_CALL = /^(panic!?|(sys|process)\.exit|os\.Exit)$/;
const FILE_WAIVER = /^(#.*\n)*# *shellcheck disable=.*SC2317/;
const CAUSES: Record<string, string> = {
  if_statement: 'an if whose branches all leave',
  while_statement: 'a loop with no break',
};

const statementOf = (jump: Node) =>
  jump.parent?.type === 'expression_statement' ? jump.parent : jump;

function jumpsIn(file: SourceFile): Node[] {
  if (file.language === 'shell')
    return file
      .callsNamed('exit', 'return', 'break', 'continue')
      .map(({ node }) => node)
      .filter((node) => !isInBackground(node));
  const calls = EXITS[file.language]?.test(file.text)
    ? file.callsNamed('panic', 'exit', 'Exit').filter(({ callee }) => EXIT_CALL.test(callee))
    : [];
  return [...JUMP_TYPES.flatMap((type) => file.nodes(type)), ...calls.map(({ node }) => node)].map(
    statementOf,
  );
}

const isEndless = (loop: Node) =>
  /^\(?true\)?$/i.test(loop.child('condition')?.text ?? '') && !/\b(break|goto)\b/.test(loop.text);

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
  // Where tests replace the exit, this `return` is what stops the function. Go demands it.
  if (/^(sys|process|os)\./.test(exit.text) && dead.type === 'return_statement') return undefined;
  return exit.tree.hasComment(WAIVER, exit.endLine, dead.line) ? undefined : dead;
}

export const unreachableCode: FileRule = {
  id: 'unreachable-code',
  level: 'medium',
  languages: CODE_LANGUAGES,
  description:
    'A statement after a `return`, `raise`, `throw`, `break`, `continue`, `panic` or `exit`, an `if` whose branches all leave, or a `while True` with no `break`. Hoisted declarations, labels, a spare `break` and the `yield` that makes a generator are left alone.',
  recommendation: 'Delete the code, or move it above the statement that leaves.',
  *check(file) {
    if (file.language === 'shell' && FILE_WAIVER.test(file.text)) return;
    const jumps = new Set(jumpsIn(file));
    const branching = file.nodes('if_statement').filter((node) => leaves(node, jumps));
    // Some compilers ask for a `return` even after such a loop.
    const endless = /^(python|javascript)$/.test(file.language)
      ? file.nodes('while_statement').filter(isEndless)
      : [];
    const blockTypes = file.language === 'shell' ? SHELL_BLOCK_TYPES : BLOCK_TYPES;
    const reported = new Set<Node | undefined>();
    for (const exit of [...jumps, ...branching, ...endless]) {
      const dead = deadAfter(exit, blockTypes);
      if (!dead || reported.has(dead.parent)) continue;
      const holder = file.functionAround(exit);
      if (file.scopeOf(exit).has('ERROR')) continue;
      reported.add(dead.parent);
      const cause = CAUSES[exit.type] ?? /^[\w.]*/.exec(exit.text)?.[0];
      const place = holder?.name ? ` in ${holder.name}` : '';
      yield { at: dead, message: `Code after ${cause}${place} never runs` };
    }
  },
};
