import { holderOf, isMeant, isStatement, memberOn, usesOf } from '../../reading/results.js';
import { byLanguage, type Call, type FileRule, type SourceFile } from '../../rule.js';

/** Runs once, so its timer is meant to last as long as the process or page. */
const START_UP =
  /^[#_]?(main|init\w*|boot\w*|setup\w*|on(Registered|Ready|Load|Start)\w*|\w+(Started|Loaded))$/i;

const isConfinedTo = (file: SourceFile, { node }: Call, members: RegExp) =>
  usesOf(file, node).every((use) => members.test(memberOn(use) ?? ''));

function isScriptLeak(file: SourceFile, call: Call): boolean {
  if (!/^((window|globalThis)\.)?setInterval$/.test(call.callee)) return false;
  const around = file.functionAround(call.node);
  const receiver = around?.node.parent?.parent?.child('function')?.text ?? '';
  // A nameless function is mostly a ready handler or a module wrapper.
  if (!around?.name && !/Effect$|^onMount/.test(receiver)) return false;
  if (isStatement(call.node)) return true;
  if (/clear(Interval|Timeout)|\.unref\b/.test(file.text)) return false;
  return (
    /^this\.#?\w+$/.test(holderOf(call.node)?.text ?? '') || usesOf(file, call.node).length === 0
  );
}

function isDotNetLeak(file: SourceFile, call: Call): boolean {
  const { node } = call;
  if (node.type !== 'object_creation_expression') return false;
  if (/\bGodot\b/.test(file.text)) return false;
  if (/^\s*(await )?using\b|\bstatic\b/.test(file.tree.lineText(node.line))) return false;
  if (isStatement(node)) return true;
  const name = holderOf(node)?.text.replace(/^this\./, '');
  if (!name || !/^\w+$/.test(name)) return false;
  const isReleased = `\\b${name}[?!]?\\.(Dispose|Close|Stop)|(return|[(,=])\\s*${name}\\s*[;,)]|\\bstatic\\b.* ${name}\\b`;
  return !new RegExp(isReleased).test(file.text);
}

/** A ticker whose loop never ends lasts as long as the process. */
function isGoLeak(file: SourceFile, call: Call): boolean {
  if (call.callee !== 'time.NewTicker' || !isConfinedTo(file, call, /^(C|Reset)$/)) return false;
  return file.functionAround(call.node)?.node.has('return_statement', 'break_statement') ?? false;
}

const LIFECYCLE = /^(ngOnInit|componentDidMount|mounted|created|connectedCallback|)$/;

/** Its owner is mostly started once: a singleton, or a function that takes nothing and keeps nothing. */
function isService(file: SourceFile, { node }: Call): boolean {
  const around = file.functionAround(node);
  if (/(Service|Repository)$/.test(around?.owner ?? '')) return true;
  if (!around || (around.parameters.length > 0 && !around.name.startsWith('start'))) return false;
  if (file.language === 'csharp') return /\bstatic\b.* (Current|Instance)\b/.test(file.text);
  return !LIFECYCLE.test(around.name) && !holderOf(node)?.text.startsWith('this.');
}

const leaks = byLanguage({
  javascript: (file) => file.callsNamed('setInterval').filter((call) => isScriptLeak(file, call)),
  csharp: (file) =>
    file.callsNamed('Timer', 'PeriodicTimer').filter((call) => isDotNetLeak(file, call)),
  go: (file) => file.callsNamed('NewTicker').filter((call) => isGoLeak(file, call)),
});

export const undisposedTimer: FileRule = {
  id: 'undisposed-timer',
  level: 'medium',
  languages: leaks.languages,
  description:
    'A repeating timer that nothing clears, stops or disposes. Timers set at start-up, and those that are returned or passed on, are left alone. One that a service, a singleton, a `start` function or a function without parameters drops is `low`. So is a Go ticker, since Go 1.23 and later collect it.',
  recommendation: 'Keep the timer, and clear, stop or dispose it when its owner is done.',
  *check(file) {
    for (const call of leaks.check(file)) {
      const owner = file.functionAround(call.node)?.name;
      if (START_UP.test(owner ?? '') || isMeant(call.node)) continue;
      yield {
        at: call.node,
        message: `The timer from \`${call.name}\`${owner ? ` in \`${owner}\`` : ''} is never released`,
        level: isService(file, call) || file.language === 'go' ? 'low' : 'medium',
      };
    }
  },
};
