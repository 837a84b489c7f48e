// What a handler does about the error.
import { Call, PLAIN_CALL_TYPES, type Node } from '../rule.js';
import { isLogCall, stringValue } from './code.js';
import { isBlock, isPromiseCatch, stepsOf, type Handler } from './handlers.js';

export interface Reaction {
  /** `null` includes false; `default` is any other constant; `other` is real handling. */
  kind: 'nothing' | 'null' | 'default' | 'other';
  logs: boolean;
  /** The constant that it returns or assigns, as written; else empty. */
  value: string;
  /** The statement by which it leaves, if any. */
  exit: '' | 'return' | 'continue' | 'break';
}

const CALL_TYPES = [...PLAIN_CALL_TYPES, 'macro_invocation', 'attribute_call'];
const WRAPPERS = /^(expression_statement|await|await_expression|parenthesized_expression)$/;
const NO_OP = /^(pass|\.\.\.|;|\(\)|(_\.)?noop|void 0|_ = \w+|void \w+);?$/;
const NULL = /^(None|null|undefined|nil|[Ff]alse|default|Ok\((None|false)\))$/;
const CONSTANT =
  /^(-?[\d.]+[mfd]?|[Tt]rue|\[\s*\]|\{\s*\}|\(\)|""|''|``|(dict|list|set|tuple)\(\)|(pd\.)?DataFrame\(\)|new [\w<>, .]*\(\)|[sS]tring\.Empty|\w+\.Empty<.*>\(\)|\w+::(new|default)\(\)|vec!\[\]|[\w.[\]]+\{\}|[\w.:]*(default|DEFAULT|Default|fallback|FALLBACK)\w*(\(\)|\.copy\(\))?)$/;
const CONTAINERS = /^(dictionary|object|list|array|pair|tuple)$/;
const SAYS_FAILURE =
  /err|fail|invalid|unknown|unavailable|unable|broken|success|\bok\b|could ?n|status/i;

export function unwrapped(node: Node): Node {
  const [inner] = node.children;
  return inner && WRAPPERS.test(node.type) ? unwrapped(inner) : node;
}

export const callsWithin = (node: Node) => node.find(...CALL_TYPES).map((each) => new Call(each));

function callOf(step: Node): Call | undefined {
  const node = unwrapped(step);
  const last = (node.type === 'attribute' && node.children.at(-1)) || node;
  return CALL_TYPES.includes(last.type) ? new Call(last) : undefined;
}

export function isLogStep(step: Node): boolean {
  const call = callOf(step);
  if (!call) return /^console\.\w+$/.test(step.text);
  return isLogCall(call) && !/^(fmt\.Fp|http\.)/.test(call.callee);
}

const isPause = (step: Node) => /sleep|^delay$/i.test(callOf(step)?.name ?? '');

function isConstant(node: Node): boolean {
  if (CONTAINERS.test(node.type))
    return node.children.every((child) => child.field === 'key' || isConstant(child));
  return NULL.test(node.text) || CONSTANT.test(node.text) || stringValue(node) !== undefined;
}

export function kindOfValue(written: Node): Reaction['kind'] {
  const node = unwrapped(written);
  if (node.type === 'expression_list') {
    const kinds = node.children.map(kindOfValue);
    return kinds.find((kind) => kind === 'other') ?? kinds[0] ?? 'other';
  }
  if (NULL.test(node.text)) return 'null';
  return isConstant(node) && !SAYS_FAILURE.test(node.text) ? 'default' : 'other';
}

/** The value that a last step hands on: returned, assigned, or the block's own. */
function valueOf(step: Node, handler: Handler): Node | undefined {
  const node = unwrapped(step);
  if (node.type.startsWith('return_')) return node.children[0];
  if (!node.type.startsWith('assignment'))
    return node === step || !isBlock(handler.body) ? node : undefined;
  const target = node.child('left')?.text ?? '';
  const replacesResult = handler.guarded.text.includes(`${target} =`);
  return replacesResult && !/ok|success|valid|fail|available|support|^(is|has)/i.test(target)
    ? node.child('right')
    : undefined;
}

export function reactionOf(handler: Handler): Reaction {
  const steps = stepsOf(handler.body).filter((step) => !NO_OP.test(step.text) && !isPause(step));
  const [step, ...more] = steps.filter((each) => !isLogStep(each));
  const logs = steps.length > more.length + (step ? 1 : 0);
  const exit = (/^(return|continue|break)\b/.exec(step?.text ?? '')?.[1] ?? '') as Reaction['exit'];
  const plain = { logs, exit, value: '' };
  if (!step || /^(return|continue|break);?$/.test(step.text)) return { ...plain, kind: 'nothing' };
  const value = more.length === 0 ? valueOf(step, handler) : undefined;
  if (!value) return { ...plain, kind: 'other' };
  const isUnused = isPromiseCatch(handler) && isDiscarded(handler.whole);
  const kind = kindOfValue(value);
  const assigns = unwrapped(step).type.startsWith('assignment');
  if (isUnused && assigns) return { ...plain, kind: 'other' };
  if (isUnused && kind !== 'other') return { ...plain, kind: 'nothing' };
  return { ...plain, kind, value: unwrapped(value).text };
}

/** Nothing takes the expression's value. */
export function isDiscarded({ parent }: Node): boolean {
  if (!parent) return false;
  const isPassedOn = WRAPPERS.test(parent.type) || parent.operator === 'void';
  return parent.type === 'expression_statement' || (isPassedOn && isDiscarded(parent));
}

const FAILS =
  /\b(raise|throw|panic|bail|reraise|abort|reject|exit|_exit|Exit|quit|die|[fF]atal\w*|fail)\b|\berr!|\bErr\(.*\)(?! *=)/;

/** It raises, rejects or ends the program somewhere. */
export const failsLoudly = ({ text }: Node) => FAILS.test(withoutStrings(text));

export const withoutStrings = (text: string) => text.replace(/"[^"\n]*"|'[^'\n]*'/g, '""');

export const mentions = (text: string, name: string) =>
  name !== '' && name !== '_' && text.split(/[^\w$]+/).includes(name);
