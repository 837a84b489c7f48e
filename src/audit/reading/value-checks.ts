// Whether code looks at a value before it relies on it.
import { Call, memoize, perFile, PLAIN_CALL_TYPES, type Node, type SourceFile } from '../rule.js';
import type { Trace } from './origins.js';

const VALUE_TYPES = [
  ...PLAIN_CALL_TYPES,
  'identifier',
  'variable_name',
  'attribute',
  'subscript',
  'member_expression',
  'subscript_expression',
  'element_access_expression',
];
const GUARD_TYPES = [
  'if_statement',
  'if_expression',
  'assert_statement',
  'switch_statement',
  'conditional_expression',
  'ternary_expression',
];
const CHECKER =
  /valid|check|verify|assert|ensure|require|saniti[sz]|allow|safe|^parse(Async)?$|^is[A-Z_]/i;
const VETS =
  /\bin\b|includes|\bhas\(|contains|match|\btest\(|starts_?with|HasPrefix|=~|\bis_?[a-z]+\(|valid|safe|allow/i;

/** By a value's text, where the first check of it starts. */
type FirstChecks = Record<'any' | 'ofContent', Map<string, number>>;

function checksIn(scope: Node): FirstChecks {
  const conditions = scope
    .find(...GUARD_TYPES)
    .flatMap((guard) => guard.child('condition') ?? guard.children[0] ?? []);
  const validators = scope
    .find(...PLAIN_CALL_TYPES)
    .filter((node) => CHECKER.test(new Call(node).name));
  const valuesIn = (check: Node) =>
    check.find(...VALUE_TYPES).map(({ text }) => [text, check.start] as const);
  const firstOf = (checks: Node[]) =>
    new Map(checks.sort((a, b) => b.start - a.start).flatMap(valuesIn));
  return {
    any: firstOf([...conditions, ...validators]),
    ofContent: firstOf([...conditions.filter(({ text }) => VETS.test(text)), ...validators]),
  };
}

const checksByScope = perFile(() => memoize(checksIn));

/**
 * A condition or a validator looks at the value before this use.
 * `strictly`: at its content, not only at whether it is there.
 */
export function isChecked(file: SourceFile, use: Node, { steps }: Trace, strictly = true): boolean {
  const checks = checksByScope(file)(file.scopeOf(use));
  const first = strictly ? checks.ofContent : checks.any;
  return steps.some(({ text }) => (first.get(text) ?? Infinity) < use.start);
}
