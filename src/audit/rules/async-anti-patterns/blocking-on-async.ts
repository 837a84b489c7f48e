import { holderOf, isMeant, labelOf, memberOn, usesIn, usesOf } from '../../reading/results.js';
import type { FileRule, Hit, Node, SourceFile } from '../../rule.js';

const FINISHED = /\b(When(All|Any)|Wait(All|Any)|IsCompleted\w*|RanToCompletion|ContinueWith)\b/;

/** Start-up code and command-line tools have no other work for the thread. */
const NO_CONTEXT = /(^|\/)(Program|Startup)(\.\w+)?\.cs$|\b(Tools?|Cli|Console|Build)\b/i;

/** The member through which it blocks, if it does. */
function blockingMember(task: Node): string | undefined {
  const member = memberOn(task);
  const outer = task.parent?.parent;
  if (member === 'ConfigureAwait' && outer) return blockingMember(outer);
  if (member === 'GetAwaiter' && outer && memberOn(outer) === 'GetResult') return 'GetResult()';
  return member === 'Wait' ? 'Wait()' : member === 'Result' ? member : undefined;
}

/** The task itself, or the uses of its variable unless it may have finished by then. */
function pendingUses(file: SourceFile, task: Node): Node[] {
  const holder = holderOf(task);
  if (!holder) return [task];
  const scope = file.scopeOf(task);
  const uses = usesIn(file, scope, holder.text);
  const isAwaited = uses.some(({ parent }) => parent?.type === 'await_expression');
  return isAwaited || FINISHED.test(scope.text) ? [] : uses;
}

function* inCSharp(file: SourceFile): Iterable<Hit> {
  if (!/\.(Result\b|Wait\(|GetResult\()/.test(file.text)) return;
  for (const call of file.calls) {
    const isTask =
      call.name.endsWith('Async') ||
      file.functionsNamed(call.name).some(({ isAsync }) => isAsync) ||
      call.receiver?.text === 'Task' ||
      memberOn(call.node) === 'GetAwaiter';
    const use = isTask && pendingUses(file, call.node).find(blockingMember);
    if (!use || call.name === 'ConfigureAwait' || isMeant(use)) continue;
    const around = file.functionAround(use);
    if (!around || /^(Main|Dispose|Configure(Services)?)$/.test(around.name)) continue;
    // These cannot be made async, so there is no plain remedy.
    const isBound =
      !/^(method|local_function)/.test(around.node.type) ||
      around.node.children.some(({ text }) => text === 'override') ||
      around.parameters.some(({ text }) => text.includes('EventArgs'));
    // These spellings are how people cross over on purpose.
    const isChosen =
      blockingMember(use) === 'GetResult()' || /\.Wait\(\w/.test(use.parent?.parent?.text ?? '');
    yield {
      at: use,
      message: `\`.${blockingMember(use)}\` blocks the thread until ${labelOf(call)} ends`,
      level:
        (isBound || isChosen || NO_CONTEXT.test(file.path)) && !around.isAsync ? 'low' : 'medium',
    };
  }
}

function* nestedLoops(file: SourceFile): Iterable<Hit> {
  if (!file.text.includes('async ') || file.text.includes('nest_asyncio')) return;
  for (const call of file.callsNamed('run', 'run_until_complete', 'block_on')) {
    if (call.name === 'run' && file.qualifiedName(call) !== 'asyncio.run') continue;
    const around = file.functionAround(call.node);
    if (around?.isAsync && !isMeant(call.node))
      yield {
        at: call.node,
        message: `${labelOf(call)} starts an event loop inside async \`${around.name}\`, where one already runs`,
      };
  }
}

function* blockedFutures(file: SourceFile): Iterable<Hit> {
  for (const call of file.callsNamed('submit', 'run_coroutine_threadsafe')) {
    if (!file.functionAround(call.node)?.isAsync || isMeant(call.node)) continue;
    const uses = usesOf(file, call.node);
    if (uses[0] && uses.every((use) => memberOn(use) === 'result'))
      yield {
        at: uses[0],
        message: `\`.result()\` blocks the event loop until ${labelOf(call)} ends`,
      };
  }
}

export const blockingOnAsync: FileRule = {
  id: 'blocking-on-async',
  level: 'medium',
  languages: ['python', 'rust', 'csharp'],
  description:
    'Waiting for async work by blocking: `.Result`, `.Wait()` or `.GetResult()` on a C# task, and `asyncio.run`, `run_until_complete`, `block_on` or the `.result()` of a submitted job inside an async function. `Main`, `Configure`, `Dispose` and finished tasks are left alone; outside async code, `.GetResult()`, a wait with a limit, start-up code, tools and members that cannot be async are `low`.',
  recommendation: 'Await the work, and make the callers async.',
  check: (file) =>
    file.language === 'csharp' ? inCSharp(file) : [...nestedLoops(file), ...blockedFutures(file)],
};
