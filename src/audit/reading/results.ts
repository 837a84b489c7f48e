// What becomes of a call's result.
import type { Call, Node, SourceFile } from '../rule.js';
import { groupBy, isView, memoize, perFile, PLAIN_CALL_TYPES } from '../rule.js';
import { firstOfList, functionName, isExplained } from './code.js';

const TRANSPARENT = /^(await|(await|parenthesized|try|non_null|as)_expression)$/;
const MEMBER_ACCESS = /^(attribute|(member|member_access|selector|field)_expression)$/;
const UNWRAPPING = /^(unwrap|expect|context|with_context|map_err|ConfigureAwait)$/;
const BINDING =
  /^(assignment(_expression|_statement)?|variable_declarator|(let|short_var)_declaration|as_pattern)$/;

/** `b`, where the node is the `a` of `a.b`. */
export function memberOn(node: Node): string | undefined {
  const { parent } = node;
  const isObject = parent && MEMBER_ACCESS.test(parent.type) && parent.children[0] === node;
  return isObject ? parent.children.at(-1)?.text : undefined;
}

/** The widest expression that only waits for the node's value, or unwraps it. */
export function resultOf(node: Node): Node {
  const { parent } = node;
  if (!parent) return node;
  if (TRANSPARENT.test(parent.type)) return resultOf(parent);
  if (node.type === 'attribute_call' && !node.next) return resultOf(parent);
  const outer = parent.parent;
  // The grammar reads `await (value).json()` as a call of `await`.
  if (parent.type === 'arguments' && outer?.child('function')?.text === 'await')
    return resultOf(outer);
  const isUnwrapped =
    outer && PLAIN_CALL_TYPES.includes(outer.type) && UNWRAPPING.test(memberOn(node) ?? '');
  return isUnwrapped ? resultOf(outer) : node;
}

export const isStatement = (node: Node) => node.parent?.type === 'expression_statement';

/** The variable or pattern that the value is put in; in Go, the first of them. */
export function holderOf(value: Node): Node | undefined {
  const side = value.parent?.type === 'expression_list' ? value.parent : value;
  const binding = side.parent;
  if (!binding || !BINDING.test(binding.type)) return undefined;
  if (binding.type === 'as_pattern') return binding.child('alias')?.children[0];
  const target = binding.children.find(({ field }) => /^(left|name|pattern)$/.test(field));
  if (target === side) return undefined;
  return firstOfList(target);
}

const namesIn = perFile(() =>
  memoize((scope: Node) =>
    groupBy(scope.find('identifier', 'shorthand_property_identifier'), ({ text }) => text),
  ),
);

/** Where a variable is named within a scope, other than to be assigned. */
export function usesIn(file: SourceFile, scope: Node, name: string): Node[] {
  const byName = namesIn(file)(scope);
  const isAssigned = ({ field, parent }: Node) =>
    parent?.type === 'as_pattern_target' ||
    (/^(left|name)$/.test(field) &&
      /^(assignment|variable_declarator|keyword)/.test(parent?.type ?? ''));
  return (byName.get(name) ?? []).filter((use) => use.field !== 'attribute' && !isAssigned(use));
}

/** The expressions that go on to use a value: none if it is dropped, itself unless a variable holds it. */
export function usesOf(file: SourceFile, value: Node): Node[] {
  if (isStatement(value)) return [];
  const holder = holderOf(value);
  if (!holder || !/^(blank_)?identifier$/.test(holder.type)) return [value];
  if (holder.text === '_') return [];
  const scope = file.scopeOf(value);
  const later = usesIn(file, scope, holder.text).filter(({ start }) => start >= value.end);
  const isLocal =
    value.parent?.type !== 'assignment_expression' &&
    !/^(export_statement|field_declaration)$/.test(value.parent?.parent?.parent?.type ?? '') &&
    !scope.has('global_statement', 'nonlocal_statement');
  return later.length > 0 || isLocal ? later : [value];
}

export const CLEAN_UP =
  /clean|close|disconnect|shut_?down|tear_?down|dispose|stop|cancel|kill|terminate|destroy|drain|abort|exit|log_?out|deauth|^drop$|^__del__$/i;
const HANDLERS = ['finally_clause', 'except_clause', 'catch_clause', 'defer_statement'];

/** It runs while tidying up or handling another failure, where best effort is the custom. */
export const isCleanUp = (file: SourceFile, node: Node) =>
  Boolean(node.closest(...HANDLERS)) || CLEAN_UP.test(functionName(file, node));

/** The handlers of the `try` whose body holds the node. */
export function handlersOver(file: SourceFile, node: Node): Node[] {
  const attempt = node.closest('try_statement');
  if (!attempt?.children[0]?.contains(node) || !file.scopeOf(node).contains(attempt)) return [];
  return attempt.children.filter(({ type }) => /^(catch|except)_clause$/.test(type));
}

/** It has a handler for every failure. */
export const catchesAll = (work: Node) =>
  work
    .find('except_clause', 'catch_clause')
    .some(({ text }) => /^\w+\s*([:{]|\(?(Base)?Exception\b)/.test(text));

/** Browser code, where an effect or an event handler has no way to wait. */
export const isInterface = perFile(
  ({ path, text }) =>
    isView(path) || /\b(document|window)\.|\buse[A-Z]\w+\(|@Component\(/.test(text),
);

const ON_PURPOSE =
  /ignor|best.effort|forget|background|on purpose|intention|deliberate|\b(don'?t|do not|no need|not? (a?wait|block))|non-?(blocking|fatal|critical)|\b(may|might|can|could|if it|will|never|cannot) fail|optional|harmless|\b(ok|okay|fine|safe)\b|because|since|already/i;

/** A comment on it, or just above, says that it is meant. One that only names the step does not. */
export function isMeant(node: Node): boolean {
  const says = (pattern: RegExp) => node.tree.hasComment(pattern, node.line - 2, node.endLine);
  return (
    says(/eslint-disable.*no-(misused|floating)-promises/) ||
    (isExplained(node) && says(ON_PURPOSE))
  );
}

/** Nobody needs its result: it is clean-up, or a comment says so. */
export const isExcused = (file: SourceFile, { node }: Call) =>
  isCleanUp(file, node) || isMeant(node);

/** The callee for a message: short, and without the arguments of a chain. */
export const labelOf = ({ callee, name }: Call) =>
  `\`${/^[\w.$]{1,40}$/.test(callee) ? callee : name}()\``;
