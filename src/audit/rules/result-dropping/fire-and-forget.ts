import { asyncCalls } from '../../reading/async-calls.js';
import {
  catchesAll,
  CLEAN_UP,
  handlersOver,
  isInterface,
  isMeant,
  isStatement,
  labelOf,
  usesOf,
} from '../../reading/results.js';
import type { Call, FileRule, FunctionInfo, Hit, SourceFile } from '../../rule.js';
import { byLanguage, groupBy, returnsVoid } from '../../rule.js';

const FILE_WRITES = ['writeFile', 'appendFile', 'rename', 'copyFile', 'mkdir'];
/** Such work is mostly started so that it runs beside its caller. */
const RUNS_BESIDE = /^_?(load|refresh|init|start|poll|watch)|Start$/;

const CANNOT_REJECT =
  /\.catch\(|^await (tick|\w*[dD]elay|sleep|[\w.$]*nextTick)\(|^await new Promise\(\(?\w+\)? =>/;
const HAS_EFFECT =
  /^_?(save|send|write|store|persist|insert|upload|delete|notify|publish|process|record|charge)/;
const DOES_IO =
  /\bthrow\b|\b(await|return) (this\.)?(fetch\(|(axios|db|fs|prisma|client|api|pool)\.)/;

const hit = (call: Call, isSure = true): Hit => ({
  at: call.node,
  message: `Nothing waits for ${labelOf(call)}, so its caller never learns of a failure`,
  level: isSure ? 'medium' : 'low',
});

/** It awaits or throws outside a `try`. */
function mayReject(file: SourceFile, callee: FunctionInfo): boolean {
  const returned = callee.node.find('return_statement').filter(({ text }) => DOES_IO.test(text));
  return [...callee.node.find('await_expression', 'throw_statement'), ...returned]
    .filter((node) => file.functionAround(node) === callee && !CANNOT_REJECT.test(node.text))
    .some((node) => handlersOver(file, node).length === 0);
}

/** The work that it starts is in this file, and catches its own failures. */
function catchesItself(file: SourceFile, { args: [work] }: Call): boolean {
  const name = work?.text.split('(')[0]?.split('.').pop();
  const started = file.functions.find((each) => each.node === work || (name && each.name === name));
  return started !== undefined && catchesAll(started.node);
}

function* inPython(file: SourceFile): Iterable<Hit> {
  const names = ['create_task', 'ensure_future', 'run_coroutine_threadsafe', 'run_in_executor'];
  for (const call of file.callsNamed(...names, 'gather', 'submit')) {
    const isPool = call.name === 'submit' && isExecutor(file, call.receiver?.text ?? '');
    const isTask =
      call.name !== 'submit' && /^asyncio\.|loop(\(\))?\.\w+$/.test(file.qualifiedName(call));
    if (!(isPool || isTask) || usesOf(file, call.node).length > 0) continue;
    // The event loop holds a task weakly, so even one that catches everything needs a reference.
    const isWeak = /^(create_task|ensure_future)$/.test(call.name);
    if (file.tree.lineText(call.node.line).includes('RUF006')) continue;
    if (isWeak || !(catchesItself(file, call) || isMeant(call.node))) yield hit(call);
  }
}

const isExecutor = (file: SourceFile, name: string) =>
  /executor|pool$/i.test(name) ||
  file
    .callsNamed('ThreadPoolExecutor', 'ProcessPoolExecutor')
    .some(({ node }) => node.parent?.children.some(({ text }) => text === name));

function* ownPromises(file: SourceFile): Iterable<Hit> {
  const dropped = asyncCalls(file).filter(({ call }) => isStatement(call.node));
  const byName = groupBy(dropped, ({ call }) => call.name);
  for (const { call, callee } of dropped) {
    if (CLEAN_UP.test(call.name) || !mayReject(file, callee) || isMeant(call.node)) continue;
    const caller = file.functionAround(call.node);
    // A rejected entry point ends the process with its error.
    if (!caller && callee.parameters.length === 0) continue;
    const { text } = callee.node;
    const doesWork = HAS_EFFECT.test(callee.name) || DOES_IO.test(text);
    if (!doesWork && isInterface(file)) continue;
    const isHabit = (byName.get(call.name)?.length ?? 0) > 2;
    const matters =
      !RUNS_BESIDE.test(callee.name) && (doesWork || (Boolean(caller?.isAsync) && !isHabit));
    const isBackground = caller === callee || /\bcatch\b/.test(text) || isInterface(file);
    yield hit(call, matters && !isBackground);
  }
}

function* inScript(file: SourceFile): Iterable<Hit> {
  yield* ownPromises(file);
  for (const call of file.callsNamed('fetch', 'all', 'post', 'put', 'patch', ...FILE_WRITES)) {
    if (!isStatement(call.node) || isMeant(call.node) || call.option('keepalive')) continue;
    const name = file.qualifiedName(call);
    if (name === 'fetch' && (file.functionsNamed(name).length > 0 || call.args.length === 0))
      continue;
    if (/^(fetch$|Promise\.all$|axios\.|fs[./]promises\.)/.test(name))
      yield hit(call, !isInterface(file));
  }
}

function* inCSharp(file: SourceFile): Iterable<Hit> {
  for (const call of file.callsNamed('Run', 'StartNew')) {
    if (!/^Task\.(Run|Factory\.StartNew)$/.test(call.callee)) continue;
    if (usesOf(file, call.node).length > 0 || catchesItself(file, call)) continue;
    const { node } = call;
    const isMeantToRunOn = /IsBackground|LongRunning|Task\.Delay|\.Invoke\(/.test(node.text);
    if (!isMeant(node) && !CLEAN_UP.test(node.text))
      yield hit(call, isStatement(node) && !isMeantToRunOn);
  }
  const local = new Map(asyncCalls(file).map(({ call, callee }) => [call, callee]));
  for (const call of file.calls) {
    const callee = local.get(call);
    if (!callee && !call.name.endsWith('Async')) continue;
    if (!isStatement(call.node) || isMeant(call.node)) continue;
    if (callee) {
      const isOverloaded = callee.parameters.length < call.args.length;
      if (!isOverloaded && !returnsVoid(callee) && mayReject(file, callee)) yield hit(call);
    } else if (!/^(Cancel|RunWorker|Returns|Throws)Async$/.test(call.name)) {
      const couldAwait =
        Boolean(file.functionAround(call.node)?.isAsync) && !call.node.text.includes('=>');
      if (file.functionsNamed(call.name).length === 0) yield hit(call, couldAwait);
    }
  }
}

/** Detaching is idiomatic in Rust; it loses something only if the task ends in an error. */
function* inRust(file: SourceFile): Iterable<Hit> {
  for (const call of file.callsNamed('spawn', 'spawn_blocking')) {
    if (!/^(std\.)?(tokio|task|thread)\./.test(call.callee)) continue;
    if (!isStatement(call.node) || isMeant(call.node)) continue;
    const [work] = call.args;
    const started = asyncCalls(file).find((each) => each.call.node === work)?.callee.node;
    const result = started?.child('return_type') ?? work?.children.at(-1)?.children.at(-1);
    if (/^(Ok\b|[\w:]*Result\b)/.test(result?.text ?? '')) yield hit(call);
  }
}

export const fireAndForget: FileRule = {
  id: 'fire-and-forget',
  level: 'medium',
  description:
    "A task, future or promise that is started and then dropped. Task groups, `void f()`, work that catches its own failures and calls that a comment declares deliberate are left alone. C#'s `_ =` is `low`. A dropped JavaScript call is `low` in user-interface code, where it only loads or starts something, or where it shows no sign of I/O.",
  recommendation: 'Await it, or keep the task and attach a handler that reports its failure.',
  ...byLanguage({ python: inPython, javascript: inScript, rust: inRust, csharp: inCSharp }),
};
