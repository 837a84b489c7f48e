import { LOOP_TYPES } from '../../reading/code.js';
import type { FileRule, Node, SourceFile } from '../../rule.js';
import { CODE_LANGUAGES, FUNCTION_TYPES, labelOf } from '../../rule.js';

const DEEPEST = 4;
const NESTING_TYPES = [
  ...LOOP_TYPES,
  ...['if_statement', 'if_expression', 'try_statement', 'with_statement'],
  ...['switch_statement', 'match_statement', 'match_expression', 'case_statement'],
  ...['expression_switch_statement', 'type_switch_statement', 'select_statement'],
];

function isElseIf({ type, field, parent }: Node, { language }: SourceFile): boolean {
  if (!type.startsWith('if_')) return false;
  return field === 'alternative' || (parent?.type === 'else_clause' && language !== 'shell');
}

/** By function, or by outermost statement outside one, the first of its deepest blocks. */
function deepestBlocks(file: SourceFile) {
  const functionTypes = FUNCTION_TYPES[file.language];
  const deepest = new Map<Node, { node: Node; depth: number }>();
  const open: { end: number; depth: number; unit: Node }[] = [];
  for (const node of file.nodes(...NESTING_TYPES, ...functionTypes)) {
    while ((open.at(-1)?.end ?? Infinity) <= node.start) open.pop();
    if (functionTypes.includes(node.type)) open.push({ end: node.end, depth: 0, unit: node });
    else if (!isElseIf(node, file)) {
      const { depth: outer = 0, unit = node } = open.at(-1) ?? {};
      const depth = outer + 1;
      open.push({ end: node.end, depth, unit });
      if (depth > (deepest.get(unit)?.depth ?? DEEPEST)) deepest.set(unit, { node, depth });
    }
  }
  return deepest;
}

export const deepNesting: FileRule = {
  id: 'deep-nesting',
  level: 'medium',
  languages: CODE_LANGUAGES,
  description: `Conditions, loops, \`try\` and \`with\` blocks nested more than ${DEEPEST} deep, once for each function. An \`else if\` adds no depth, and an inner function starts anew.`,
  recommendation: 'Return or continue early, or move the inner blocks into a function.',
  *check(file) {
    for (const [unit, { node, depth }] of deepestBlocks(file)) {
      // After a parse error, blocks may seem to hold their neighbours.
      if (unit.has('ERROR')) continue;
      const holder = file.functionAround(node);
      const label = holder ? labelOf(holder) : 'This code';
      yield { at: node, message: `${label} nests blocks ${depth} deep; the limit is ${DEEPEST}` };
    }
  },
};
