// Conditions are parsed as JavaScript, and only names, literals, comparisons and logic are evaluated.
import { parseExpression } from '@babel/parser';
import type { Node } from '@babel/types';
import { CheckError, messageOf } from '../../model/errors.js';
import { fill, lookUp, PLACEHOLDER, type Values } from './values.js';

type Term = (values: Values) => string;

const WORDS: Record<string, string> = {
  and: '&&',
  or: '||',
  not: '!',
  True: 'true',
  False: 'false',
};
const QUOTED_OR_WORD = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|(?<![\w.])\w+/g;

const refuse = (problem: string) =>
  new CheckError(`A condition cannot be evaluated: ${problem}`, {
    remedy: "Use names, 'text', numbers, == != < <= > >= in, and, or, not and brackets.",
  });

const isTrue = (value: string) => !/^(|false|no|0)$/i.test(value.trim());

function numberOf(value: string): number {
  if (value.trim() === '' || Number.isNaN(Number(value)))
    throw refuse(`"${value.slice(0, 40)}" is no number`);
  return Number(value);
}

const COMPARISONS: Record<string, (left: string, right: string) => boolean> = {
  '==': (left, right) => left === right,
  '!=': (left, right) => left !== right,
  in: (left, right) => right.includes(left),
  '<': (left, right) => numberOf(left) < numberOf(right),
  '<=': (left, right) => numberOf(left) <= numberOf(right),
  '>': (left, right) => numberOf(left) > numberOf(right),
  '>=': (left, right) => numberOf(left) >= numberOf(right),
};

function nameOf(node: Node): string {
  if (node.type === 'Identifier') return node.name;
  if (node.type === 'MemberExpression' && !node.computed)
    return `${nameOf(node.object)}.${nameOf(node.property)}`;
  throw refuse('it holds more than names, values and comparisons');
}

function compile(node: Node): Term {
  if (node.type === 'StringLiteral') return (values) => fill(node.value, values);
  if (node.type === 'NumericLiteral' || node.type === 'BooleanLiteral')
    return () => String(node.value);
  if (node.type === 'UnaryExpression' && node.operator === '!') {
    const term = compile(node.argument);
    return (values) => String(!isTrue(term(values)));
  }
  if (node.type === 'LogicalExpression' && node.operator !== '??') {
    const terms = [node.left, node.right].map(compile);
    const join = node.operator === '&&' ? 'every' : 'some';
    return (values) => String(terms[join]((term) => isTrue(term(values))));
  }
  if (node.type === 'BinaryExpression') {
    const compare = COMPARISONS[node.operator.slice(0, 2)];
    if (!compare) throw refuse(`${node.operator} is not known`);
    // `not a == b` would bind as JavaScript has it, which is not how it reads.
    if (node.left.type === 'UnaryExpression' && !node.left.extra?.parenthesized)
      throw refuse('"not" needs brackets around the comparison');
    const [left, right] = [compile(node.left), compile(node.right)];
    return (values) => String(compare(left(values), right(values)));
  }
  const name = nameOf(node);
  return (values) => lookUp(values, name);
}

export function parseCondition(written: string): (values: Values) => boolean {
  const source = written.replace(
    new RegExp(`${QUOTED_OR_WORD.source}|${PLACEHOLDER.source}`, 'g'),
    (match, name?: string) => name ?? (Object.hasOwn(WORDS, match) ? (WORDS[match] ?? '') : match),
  );
  let tree: Node;
  try {
    tree = parseExpression(source);
  } catch (error) {
    throw refuse(`${JSON.stringify(written)} does not parse (${messageOf(error)})`);
  }
  const term = compile(tree);
  return (values) => isTrue(term(values));
}
