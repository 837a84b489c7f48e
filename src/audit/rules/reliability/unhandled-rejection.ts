import { isExplained, placeOf } from '../../reading/code.js';
import { handlersOf } from '../../reading/handlers.js';
import { isDiscarded } from '../../reading/reactions.js';
import { isBrowserCode, isFileRead, isOnService, isRemote, isWrite } from '../../reading/stakes.js';
import type { FileRule, FunctionInfo, Hit, SourceFile } from '../../rule.js';
import { Call, callTaking, perFile } from '../../rule.js';

/** The calls of a promise chain, last first, down to the one that starts it. */
function chainOf(call: Call): Call[] {
  const { receiver, name } = call;
  const goesOn = /^(then|catch|finally)$/.test(name) && receiver?.type === 'call_expression';
  return goesOn ? [call, ...chainOf(new Call(receiver))] : [call];
}

const NEVER_REJECTS =
  /(^|\.)(resolve|allSettled|\$?nextTick|sleep|delay|tick|(wait|when|confirm|show|prompt)\w*|(is|on)?[rR]eady)$/;

/** A stored promise, a lazy import, or a plugin that an app installs to handle errors in one place. */
const HANDLED_ELSEWHERE = /(^|\.)then$|^import$|^this\.\$(?!axios)/;

export const reachesOutside = (call: Call) =>
  isOnService(call) || isWrite(call) || isRemote(call) || isFileRead(call);

/** In a page, most promises stand for dialogs, or come from wrappers that catch for themselves. */
function canFail(file: SourceFile, start: Call): boolean {
  if (/^((window\.)?fetch|(this\.\$)?axios(\.\$?\w+)?)$/.test(file.qualifiedName(start)))
    return true;
  if (isBrowserCode(file)) return false;
  return !start.receiver || reachesOutside(start) || start.callee === 'Promise.all';
}

/** The names of this file's functions that hold a `catch`. */
const catchingFunctions = perFile(
  (file) => new Set(handlersOf(file).map(({ whole }) => file.functionAround(whole)?.name)),
);
const catchesItself = (file: SourceFile, { name }: Call) => catchingFunctions(file).has(name);

function* openChains(file: SourceFile): Iterable<Hit> {
  for (const last of file.callsNamed('then', 'finally')) {
    if (last.node.parent?.type !== 'expression_statement') continue;
    const chain = chainOf(last);
    const start = chain.at(-1) ?? last;
    const thens = chain.filter(({ name }) => name === 'then');
    const isHandled =
      chain.some(({ name }) => name === 'catch') || thens.some(({ args }) => args.length > 1);
    if (thens.length === 0 || isHandled || NEVER_REJECTS.test(start.callee)) continue;
    if (HANDLED_ELSEWHERE.test(start.callee)) continue;
    if (catchesItself(file, start) || isExplained(last.target.children.at(-1) ?? last.node))
      continue;
    yield {
      at: last.node,
      message: `The \`.then()\` chain${placeOf(file, last.node)} has no \`.catch()\``,
      level: canFail(file, start) ? undefined : 'low',
    };
  }
}

/** Who takes the function as a callback and drops its promise. */
function droppingCaller({ node }: FunctionInfo): string | undefined {
  const { name = '', node: call } = callTaking(node) ?? {};
  // A `once` whose result is used runs the function and hands on its promise.
  if (name === 'once' && call && !isDiscarded(call)) return undefined;
  return /^(Promise|forEach|setTimeout|setInterval|on|once|addEventListener)$/.test(name)
    ? name
    : undefined;
}

/** The calls that it awaits outside `try`. */
export function openAwaits(file: SourceFile, { node }: FunctionInfo): Call[] {
  return node.find('await_expression').flatMap((wait) => {
    const [awaited] = wait.children;
    if (file.functionAround(wait)?.node !== node || awaited?.type !== 'call_expression') return [];
    const guard = wait.closest('try_statement');
    if (guard && node.contains(guard)) return [];
    const call = new Call(awaited);
    const isSafe =
      call.name === 'catch' || NEVER_REJECTS.test(call.callee) || catchesItself(file, call);
    return isSafe ? [] : call;
  });
}

function* lostCallbacks(file: SourceFile): Iterable<Hit> {
  for (const each of file.functions) {
    const caller = each.isAsync ? droppingCaller(each) : undefined;
    const awaited = caller ? openAwaits(file, each) : [];
    if (!caller || awaited.length === 0) continue;
    const isServerTimer = caller === 'setInterval' && !isBrowserCode(file);
    const isOnExit = /^.SIG[A-Z]+.$/.test(each.node.previous?.text ?? '');
    const endsProcess = !isBrowserCode(file) && !isOnExit && awaited.some(reachesOutside);
    yield {
      at: each.node,
      message: `A failure of the async function given to \`${caller}\`${placeOf(file, each.node)} reaches no handler`,
      level: endsProcess || /^(Promise|forEach)$/.test(caller) || isServerTimer ? undefined : 'low',
    };
  }
}

export const unhandledRejection: FileRule = {
  id: 'unhandled-rejection',
  level: 'medium',
  languages: ['javascript'],
  description:
    'A promise whose failure reaches nobody: a `.then()` chain with no `.catch()`, or an async function that awaits outside `try` and is given to `new Promise`, `forEach`, a timer or an event listener. Chains that are returned, awaited, stored or marked `void` are left alone; so are lazy imports and the methods of an app plugin (`this.$api`). In a page, listeners, timers and chains that do not start from `fetch` or `axios` are low.',
  recommendation:
    'Await or return the promise, or end the chain with `.catch()`. Use `for…of` or `Promise.all` in place of an async `forEach`.',
  *check(file) {
    if (file.text.includes('.then(')) yield* openChains(file);
    if (file.text.includes('async')) yield* lostCallbacks(file);
  },
};
