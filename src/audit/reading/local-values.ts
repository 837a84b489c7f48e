// What a name holds, as far as one file tells.
import { groupBy, perFile, type Node, type SourceFile } from '../rule.js';
import { firstOfList } from './code.js';

export interface Assignment {
  node: Node;
  name: string;
  /** For a loop variable or a pattern, the whole that it is taken from. */
  value: Node;
  kind: 'sets' | 'appends' | 'unpacks';
}

const ASSIGNING_TYPES = [
  'assignment',
  'augmented_assignment',
  'assignment_expression',
  'augmented_assignment_expression',
  'assignment_statement',
  'variable_assignment',
  'variable_declarator',
  'variable_statement',
  'short_var_declaration',
  'let_declaration',
  'var_spec',
  'const_spec',
  'const_item',
  'const_statement',
  'named_expression',
];
const LOOPING_TYPES = ['for_statement', 'for_in_statement', 'for_in_clause', 'foreach_statement'];
const NAME_TYPES = ['identifier', 'name', 'variable_name', 'shorthand_property_identifier_pattern'];
/** Bounds the work in a file that assigns one name thousands of times. */
const MOST_ASSIGNMENTS = 200;

export const isName = ({ type }: Node) =>
  NAME_TYPES.includes(type) || type === 'shorthand_property_identifier';

function assignmentsIn(node: Node): Assignment[] {
  const target = firstOfList(node.child('left') ?? node.child('name') ?? node.child('pattern'));
  const value = firstOfList(node.child('right') ?? node.child('value') ?? node.children.at(-1));
  if (!target || !value || value === target || value.field === 'type') return [];
  if (isName(target) && !LOOPING_TYPES.includes(node.type))
    return [{ node, name: target.text, value, kind: node.operator === '+=' ? 'appends' : 'sets' }];
  if (!isName(target) && !target.type.includes('pattern')) return [];
  return target
    .find(...NAME_TYPES)
    .map(({ text }) => ({ node, name: text, value, kind: 'unpacks' }));
}

const assignmentsByName = perFile((file) =>
  groupBy(
    file.nodes(...ASSIGNING_TYPES, ...LOOPING_TYPES).flatMap(assignmentsIn),
    ({ name }) => name,
  ),
);

/** The parameter that a name stands for, in the functions around it. */
export function parameterOf(file: SourceFile, use: Node, name = use.text): Node | undefined {
  const declares = (parameter: Node) =>
    parameter.find(...NAME_TYPES).some((each) => each.text === name && each.field !== 'value');
  for (let at = file.functionAround(use); at; at = file.functionAround(at.node)) {
    const found = at.parameters.find(declares);
    if (found) return found;
  }
  return undefined;
}

/** The assignments that a use of a name can see, in source order. */
export function assignmentsTo(file: SourceFile, use: Node): Assignment[] {
  const own = file.functionAround(use);
  const isParameter = Boolean(parameterOf(file, use));
  const all = assignmentsByName(file).get(use.text) ?? [];
  const seen = all.slice(0, MOST_ASSIGNMENTS).filter(({ node, value }) => {
    const scope = file.functionAround(node);
    if (scope === own) return value.end <= use.start || node.type === 'for_in_clause';
    return !isParameter && (!scope || scope.node.contains(use));
  });
  const local = seen.filter(({ node }) => file.functionAround(node) === own);
  return local.some(({ kind }) => kind !== 'appends') ? local : seen;
}

/** The last of `assignmentsTo` that replaces the value, if any does, and all that append after it. */
export function assignmentsInForce(file: SourceFile, use: Node): Assignment[] {
  const assigned = assignmentsTo(file, use);
  const lastSet = assigned.findLastIndex(({ kind }) => kind !== 'appends');
  return assigned.slice(Math.max(lastSet, 0));
}

/** What was last assigned to a name; any other node stands for itself. */
export function valueOf(file: SourceFile, node: Node): Node {
  const last = isName(node) ? assignmentsTo(file, node).at(-1) : undefined;
  return last?.kind === 'sets' ? last.value : node;
}
