// Finds retry loops, and what happens when their attempts run out.
import { FUNCTION_TYPES, groupBy, perFile, type Node, type SourceFile } from '../rule.js';
import { LOOP_TYPES } from './code.js';
import { handlersOf, stepsAfter, stepsOf, type Handler } from './handlers.js';
import { failsLoudly, isLogStep, kindOfValue, mentions, unwrapped } from './reactions.js';

export interface Retry {
  loop: Node;
  /** None where the loop tests for success instead of catching a failure. */
  handlers: Handler[];
  /** `logged`: it says that it gave up, but the caller is not told. */
  ending: 'silent' | 'logged' | 'raises' | 'handled' | 'endless';
  /** What runs when the attempts are used up. */
  after: Node[];
}

const NAMES_ATTEMPTS = /retr(y|ies)|attempt|(?<![a-z])tries|[a-z]Tries/i;
const COUNTS = /\brange\(|\$\(seq |\.\.|; *\w+ *<|\bin( \d+)+|\brange (\d+|[nN]|max\w*) *$|\bin \d/;
const ENDLESS = /^(while *\(?(True|true|1)\)?|for|for *\( *; *; *\)|loop):?$/;
const PAUSES = /sleep|delay|setTimeout|create_timer|backoff/i;

export const headerOf = (loop: Node) =>
  loop.tree.text.slice(loop.start, loop.child('body')?.start ?? loop.start).trim();

export const isEndless = (loop: Node) => ENDLESS.test(headerOf(loop));

export function loopAround(file: SourceFile, node: Node): Node | undefined {
  const found = node.closest(...LOOP_TYPES, ...FUNCTION_TYPES[file.language]);
  return found && LOOP_TYPES.includes(found.type) ? found : undefined;
}

function exitsOf(file: SourceFile, loop: Node): Node[] {
  const types = ['return_statement', 'return_expression', 'break_statement', 'break_expression'];
  const exits =
    file.language === 'shell'
      ? loop.find('command').filter(({ text }) => /^(break|return|exit)\b/.test(text))
      : loop.child('body')?.find(...types);
  return (exits ?? []).filter((exit) => loopAround(file, exit) === loop);
}

function isRetry(loop: Node, handlers: Handler[], successes: Node[]): boolean {
  const [header, body] = [headerOf(loop), loop.child('body')?.text ?? ''];
  if (successes.length === 0) return false;
  const walksList = /^for(each)?\b[^;]* (in|of) /.test(header) && !COUNTS.test(header);
  if (NAMES_ATTEMPTS.test(header.replace(/entries/gi, '')) && !walksList)
    return handlers.length > 0 || PAUSES.test(body);
  if (isEndless(loop))
    return handlers.some(({ guarded }) => successes.includes(lastStepOf(guarded)));
  if (!COUNTS.test(header) || /len\(|\.(length|Length|Count|size)/.test(header)) return false;
  if (handlers.length === 0) return /\bsleep\b/i.test(body);
  const counter = /^for\W*(?:(?:let|var|int) )?(\w+)/.exec(header)?.[1] ?? '';
  const inner = loop.child('body')?.find(...LOOP_TYPES) ?? [];
  if (inner.some((each) => mentions(headerOf(each), counter))) return false;
  return handlers.some(({ guarded }) => !mentions(guarded.text, counter));
}

const lastStepOf = (block: Node) => stepsOf(block).at(-1) ?? block;

/** After a `break` on success, the code that follows looks at what the loop left behind. */
function checksOutcome(loop: Node, after: Node[]): boolean {
  const assigned = [...loop.text.matchAll(/\b(\w+)(?: *[:+]?=(?!=)|\+\+|, \w+ =| in )/g)];
  return after.some(({ text }) => {
    const test = /^(if|assert|match|switch|return|\[|test)\b.*|^\[.*/.exec(text)?.[0] ?? '';
    const isPlainReturn = /^return (?!err)\w+;?$/.test(test);
    return !isPlainReturn && assigned.some(([, name = '']) => mentions(test, name));
  });
}

function givesNothing(step: Node): boolean {
  const node = unwrapped(step);
  if (/^(return|exit)( 0)?;?$|^Ok\(\(\)\)$|^pass$/.test(node.text)) return true;
  const value = node.type.startsWith('return_') ? node.children[0] : node;
  return (
    value !== undefined && kindOfValue(value) !== 'other' && !/\bfalse\b|^[1-9-]/i.test(value.text)
  );
}

function endingOf(loop: Node, successes: Node[], after: Node[]): Retry['ending'] {
  const breaks = successes.some(({ text }) => text.startsWith('break'));
  if (breaks && !loop.child('alternative')) {
    const isChecked = checksOutcome(loop, after) || after.slice(0, 1).some(failsLoudly);
    return isChecked ? 'handled' : 'silent';
  }
  const rest = after.filter((step) => !isLogStep(step) && !step.text.startsWith('echo '));
  const returnsError = /^return .*(Errorf|errors\.New)/.test(rest[0]?.text ?? '');
  if (returnsError || rest.slice(0, 1).some(failsLoudly)) return 'raises';
  const returnsFlag = successes.some(({ text }) => /^return true\b/i.test(text));
  if (returnsFlag || !rest.every(givesNothing)) return 'handled';
  return rest.length < after.length ? 'logged' : 'silent';
}

/** What follows the loop, out through the `with`, `if`, `switch` and `try` blocks that it ends. */
function stepsOnceDone(file: SourceFile, loop: Node): Node[] {
  const otherwise = loop.child('alternative')?.child('body');
  if (otherwise) return [...stepsOf(otherwise)];
  const steps = stepsAfter(loop);
  const outer = loop.closest(
    ...['with_statement', 'using_statement', 'if_statement', 'try_statement'],
    ...['switch_statement', 'expression_switch_statement'],
    ...FUNCTION_TYPES[file.language],
  );
  return steps.length === 0 && outer?.type.endsWith('_statement')
    ? stepsOnceDone(file, outer)
    : steps;
}

function readLoop(file: SourceFile, loop: Node, handlers: Handler[]): Retry | undefined {
  if (handlers.length === 0 && !PAUSES.test(loop.text)) return undefined;
  const exits = exitsOf(file, loop);
  const successes = exits.filter(
    (exit) => !handlers.some(({ body }) => body.contains(exit)) && !/^\w+ [1-9]/.test(exit.text),
  );
  if (!isRetry(loop, handlers, successes)) return undefined;
  const after = stepsOnceDone(file, loop);
  const unguarded = stepsOf(loop.child('body') ?? loop).filter(
    (step) => !handlers.some(({ whole }) => step.contains(whole)),
  );
  const countsDown = (step: Node) => /^if\b.*(retr|attempt|tries|max)/i.test(step.text);
  const givesUpInside =
    handlers.some(({ body }) => failsLoudly(body)) ||
    successes.length < exits.length ||
    loop.find('catch_filter_clause').some(({ text }) => /[<>]/.test(text)) ||
    unguarded.some((step) => countsDown(step) || (file.language !== 'shell' && failsLoudly(step)));
  if (givesUpInside) return { loop, handlers, after, ending: 'handled' };
  const ending = isEndless(loop) ? 'endless' : endingOf(loop, successes, after);
  return { loop, handlers, after, ending };
}

export const retriesOf = perFile((file): Retry[] => {
  const byLoop = groupBy(handlersOf(file), ({ whole }) => loopAround(file, whole));
  const pauses = /sleep|Sleep|Delay\(|setTimeout|create_timer/.test(file.text);
  const loops = pauses
    ? file.nodes(...LOOP_TYPES)
    : [...byLoop.keys()].flatMap((loop) => loop ?? []);
  return loops.flatMap((loop) => readLoop(file, loop, byLoop.get(loop) ?? []) ?? []);
});
