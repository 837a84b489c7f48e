// Imports one file, and calls what it exports where that is harmless.
// Usage: probe-exports.mjs <file> <seconds for a call> <exports|own> [call to leave out...]
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import vm from 'node:vm';

const require = createRequire(import.meta.url);
const { emit, describe } = require('./probe-guard.cjs');
const words = require('./probe_words.json');

const [file, seconds, mode, ...leftOut] = process.argv.slice(2);
// A program that is imported must not take our arguments for its own.
process.argv = process.argv.slice(0, 2);
const limit = Number(seconds) * 1000;
const TIMED_OUT = 'ERR_SCRIPT_EXECUTION_TIMEOUT';
const BUILT_INS = [String, Array, Number, Object, Map, Set, Date, RegExp, Math, JSON, Promise];
const PURE_NAMES = new Set([
  ...BUILT_INS.flatMap((kind) => [kind, kind.prototype ?? {}].flatMap(Object.getOwnPropertyNames)),
  ...BUILT_INS.map(({ name }) => name),
  ...['if', 'for', 'while', 'switch', 'catch', 'return', 'function', 'async', 'typeof', 'Boolean'],
]);

const wordsOf = (name) =>
  (name.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+/g) ?? []).map((word) => word.toLowerCase());
const sourceOf = (value) => Function.prototype.toString.call(value);
const isClass = (value) => /^class\b/.test(sourceOf(value));
const callsIn = (source) =>
  [...source.slice(source.indexOf('(') + 1).matchAll(/([\w$]+)\s*\(/g)].map(([, name]) => name);

function harmIn(source) {
  const called = callsIn(source).find((name) => words.harmful.includes(wordsOf(name)[0]));
  if (called) return `could do harm (it calls ${called})`;
  return new RegExp(words.harmfulText).test(source) ? 'could do harm (its SQL deletes)' : null;
}

function whyNotCall(name, value) {
  const [parts, source] = [wordsOf(name), sourceOf(value)];
  const harmful = parts.find((word) => words.harmful.includes(word));
  if (harmful) return `could do harm ("${harmful}")`;
  const reads =
    words.reading.includes(parts[0]) && !parts.some((word) => words.changing.includes(word));
  const computes =
    !source.includes('[native code]') &&
    callsIn(source).every((called) => PURE_NAMES.has(called) || called.endsWith('Error'));
  return harmIn(source) ?? (reads || computes ? null : 'is not known to be read-only');
}

async function withinLimit(work) {
  let timer;
  const late = new Promise((_, reject) => {
    timer = setTimeout(() => reject(Object.assign(new Error(), { code: TIMED_OUT })), limit);
  });
  try {
    // Only a script's own time limit can end a loop that never yields.
    return await Promise.race([vm.runInNewContext('work()', { work }, { timeout: limit }), late]);
  } finally {
    clearTimeout(timer);
  }
}

async function attempt(probe, work) {
  if (leftOut.includes(probe.call)) return null;
  emit({ begin: { ...probe, at: Date.now() } });
  try {
    const value = await work();
    emit({ end: true });
    return { value };
  } catch (error) {
    emit({ error: describe(error) });
    emit({ end: true });
    return null;
  }
}

function call(text, source, isGuess, work) {
  const isStraight = !/\b(if|catch|switch|return)\b|\?|&&|\|\|/.test(source);
  return attempt({ call: text, kind: 'call', isGuess, isStraight }, () => withinLimit(work));
}

const skip = (text, why) => emit({ skipped: { call: text, why } });
const madeUp = (value) => Array.from({ length: value.length }, () => 'test');
const shown = (args) => args.map((value) => `'${value}'`).join(', ');
const takesInput = (source) => !/^[^(]*\(\s*\)/.test(source) || /\barguments\b/.test(source);

async function probeFunction(prefix, name, value, receiver, isGuess) {
  const why = whyNotCall(name, value);
  if (why) return skip(`${prefix}${name}(…)`, why);
  const [args, source] = [madeUp(value), sourceOf(value)];
  await call(`${prefix}${name}(${shown(args)})`, source, isGuess || takesInput(source), () =>
    value.apply(receiver(), args),
  );
}

async function probeService(name, Service) {
  const source = isClass(Service)
    ? (/^(\s*)constructor\(.*?^\1\}|constructor\(.*/ms.exec(sourceOf(Service))?.[0] ?? '()')
    : sourceOf(Service);
  const harm = harmIn(source);
  if (harm) return skip(`new ${name}(…)`, harm);
  const args = madeUp(Service);
  const isGuess = takesInput(source) || Object.getPrototypeOf(Service) !== Function.prototype;
  const text = `new ${name}(${shown(args)})`;
  if (!(await call(text, source, isGuess, () => void new Service(...args)))) return;
  for (const [method, { value }] of Object.entries(
    Object.getOwnPropertyDescriptors(Service.prototype),
  )) {
    if (typeof value === 'function' && !/^(constructor$|_)/.test(method))
      await probeFunction(`${text}.`, method, value, () => new Service(...args), isGuess);
  }
}

/** Getters are left alone, since they may load more or warn. */
function functionsOf(namespace) {
  const inDefault = Object.entries(Object.getOwnPropertyDescriptors(Object(namespace.default)));
  const named = [
    ...inDefault.map(([name, { value }]) => [name, value]),
    ...Object.entries(namespace),
  ];
  const functions = named.filter(
    ([name, value]) => typeof value === 'function' && !/^_|^module\./.test(name),
  );
  return new Map(
    functions.map(([name, value]) => [value, name === 'default' ? value.name || name : name]),
  );
}

// The stack still shows who called process.exit.
process.on('exit', (code) => emit({ exit: { code: Number(code), stack: new Error().stack } }));

const kind = mode === 'own' ? 'own' : 'load';
const loaded = await attempt({ call: null, kind }, () => import(pathToFileURL(file).href));
for (const [value, name] of loaded ? functionsOf(loaded.value) : []) {
  if (mode === 'own') {
    if (!/^smoke_?test/i.test(name)) continue;
    await attempt({ call: `${name}()`, kind }, async () => {
      if ((await withinLimit(value)) === false) throw new Error('it returned false');
    });
  } else if (new RegExp(words.serviceClass).test(name) && value.prototype)
    await probeService(name, value);
  else if (!isClass(value) && !/^[A-Z]/.test(name))
    await probeFunction('', name, value, () => loaded.value.default, false);
}
emit({ finished: true });
process.exit(0);
