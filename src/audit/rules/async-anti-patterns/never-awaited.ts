import { asyncCalls } from '../../reading/async-calls.js';
import {
  catchesAll,
  isInterface,
  isMeant,
  isStatement,
  labelOf,
  memberOn,
  usesOf,
} from '../../reading/results.js';
import type { Call, FileRule, Hit, Node, SourceFile } from '../../rule.js';

const OF_A_RUNTIME = /^(asyncio|anyio|trio|tokio\.time)\.\w+$/;
const OF_A_PROMISE = /^(then|catch|finally|close|send|throw|cr_\w+|__\w+__)$/;

/** It is tested or read as if it were the result. */
function isTakenForResult(use: Node): boolean {
  const { parent, field } = use;
  if (!parent) return false;
  if (parent.type === 'not_operator' || parent.operator === '!') return true;
  if (parent.type === 'parenthesized_expression') return isTakenForResult(parent);
  if (field === 'condition' || (parent.type === 'subscript' && field === 'value')) return true;
  return !OF_A_PROMISE.test(memberOn(use) ?? 'then');
}

function faultOf(file: SourceFile, { node }: Call): string | undefined {
  const uses = usesOf(file, node);
  // A promise runs whether or not it is awaited; `fire-and-forget` reports those.
  if (uses.length === 0) return file.language === 'javascript' ? undefined : 'so it never runs';
  const isAssigned = node.parent?.type === 'assignment_expression';
  if (file.language !== 'rust' && !isAssigned && uses.every(isTakenForResult))
    return 'but is used as if it were its result';
  return undefined;
}

function awaitables(file: SourceFile): Call[] {
  const own = asyncCalls(file)
    .filter(({ callee }) => !callee.node.has('yield', 'yield_expression'))
    .map(({ call }) => call);
  return [...own, ...file.callsTo(OF_A_RUNTIME, 'sleep', 'wait_for', 'to_thread')];
}

/** `forEach` drops the promises of its callback, as does a `map` whose result is not kept. */
function* droppedCallbacks(file: SourceFile): Iterable<Hit> {
  for (const { node, name, args } of file.callsNamed('forEach', 'map', 'filter')) {
    const [callback] = args;
    if (!callback?.text.startsWith('async') || (name === 'map' && !isStatement(node))) continue;
    if (!callback.type.includes('function') || !callback.text.includes('await ')) continue;
    if (isMeant(node)) continue;
    const mayBeMeant = name !== 'filter' && (catchesAll(callback) || isInterface(file));
    yield {
      at: callback,
      message: `\`${name}()\` does not wait for its async callback`,
      level: mayBeMeant ? 'low' : 'medium',
    };
  }
}

export const neverAwaited: FileRule = {
  id: 'never-awaited',
  level: 'high',
  languages: ['python', 'javascript', 'rust'],
  description:
    "A coroutine or future that is made but never awaited, so it never runs, and a coroutine or promise that is tested or read as if it were its result. An async callback that `forEach` or `filter` does not wait for is `medium`. It knows the file's own async functions and a few of the runtime's, such as `asyncio.sleep`.",
  recommendation: 'Add `await`, or hand the coroutine to a task that is kept.',
  *check(file) {
    if (!file.text.includes('async')) return;
    if (file.language === 'javascript') yield* droppedCallbacks(file);
    for (const call of awaitables(file)) {
      const fault = faultOf(file, call);
      if (fault) yield { at: call.node, message: `${labelOf(call)} is not awaited, ${fault}` };
    }
  },
};
