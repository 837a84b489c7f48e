// Signs that ignoring a failure is deliberate.
import { docstringOf, type Call, type SourceFile } from '../rule.js';
import { functionName, givesReason } from './code.js';
import { isPromiseCatch, stepsAfter, stepsOf, type Handler } from './handlers.js';
import { callsWithin, failsLoudly } from './reactions.js';
import { hasWord, wordSet, workOf } from './stakes.js';

const CLEAN_UP =
  wordSet(`close closing cleanup clean dispose destroy teardown down shutdown stop kill
  terminate unlink rm rmtree rmdir disconnect release cancel abort rollback quit exit del end
  cancellation unsubscribe unregister clear finalize unobserve gc aclose drain`);
const BEST_EFFORT =
  wordSet(`try maybe safe safer safest safely optional probe detect guess sniff best silent
  silently quiet quietly ignore telemetry analytics span dismiss track metric metrics cache cached redis prefetch
  wrapper preload warm log debug clipboard focus play favicon thumbnail preview version repr emit signal signals ping print suppress resolve mkdir realpath`);
const QUESTIONS =
  wordSet(`is has can should check test verify authenticate validate valid exists supports
  available enabled ping alive contains matches`);

const NAMES_IGNORING =
  /ignor|best.effort|optional|fall ?back|not (critical|fatal)|non-?(critical|fatal)|\b(may|might|can) (fail|throw|raise|not)|silent|\btry\b|if (possible|available|any)|never|don't|do not/i;

/** A comment in the handler gives a reason, or one by the guarded code speaks of failing. */
export function isExplainedHandler({ at, body, whole, guarded }: Handler): boolean {
  const { tree } = at;
  const first = Math.min(whole.line, guarded.line);
  const isOneLiner = whole.endLine - first < 2;
  const above = tree.commentsOn(at.line - 1).filter(({ column }) => column <= at.column);
  return (
    [...above, ...tree.commentsOn(at.line, body.endLine)].some(givesReason) ||
    tree.hasComment(NAMES_IGNORING, first - (isOneLiner ? 1 : 3), first + 1)
  );
}

/** It runs while another failure is being handled, or while things are torn down. */
export function guardsCleanUp(file: SourceFile, handler: Handler): boolean {
  const { whole } = handler;
  const work = workOf(handler);
  if (whole.closest('finally_clause', 'except_clause', 'catch_clause')) return true;
  if (hasWord(functionName(file, whole), CLEAN_UP)) return true;
  const next = isPromiseCatch(handler) ? whole.closest('expression_statement')?.next : undefined;
  if (next?.type === 'throw_statement') return true;
  const removes = (call: Call) =>
    hasWord(call.name, CLEAN_UP) ||
    /^(os|File|FileSystem|Directory|fs)\.(remove|delete)/i.test(call.callee);
  return work.some(removes) && work.filter((call) => !removes(call)).length < 3;
}

const IMPORTER = /^(require|createRequire|import|import_module|__import__)$/;

export const isOptionalImport = (handler: Handler) =>
  handler.guarded.has('import_statement', 'import_from_statement') ||
  workOf(handler).some(({ name }) => IMPORTER.test(name));

/** The guarded code returns on success, and what follows tries another way or fails. */
function hasSecondChance(handler: Handler): boolean {
  if (isPromiseCatch(handler)) return false;
  const leaves = handler.guarded.has('return_statement');
  if (stepsOf(handler.body).some(({ text }) => text.startsWith('return'))) return false;
  const rest = stepsAfter(handler.whole);
  return leaves && rest.some((step) => failsLoudly(step) || callsWithin(step).length > 0);
}

const SIDE_MATTER_PATH =
  /(^|[/_.-])(observability|otel|metrics|tracing|logging|logger|devtools)[/_.-]|analytics|telemetry|favicon/i;

const DOCUMENTS_IGNORING =
  /safely|suppress|ignor|best.effort|silent|never raise|on (any )?(error|failure)|if .* (fails|(isn't|is not|un) ?available)/i;

/** A request sent as the page closes, when nobody is left to tell. */
const isBeacon = (work: Call[]) => work.some((call) => call.option('keepalive'));

/** It returns what a command prints, and a command says "none" by failing. */
const asksCommand = ({ guarded }: Handler, work: Call[]) =>
  guarded.has('return_statement') &&
  work.some(({ name, receiver }) => !receiver && /^exec(File)?(Sync|Async)?$/.test(name));

/** Optional imports, clean-up, probes, and work that its name calls best effort. */
export function isDeliberate(file: SourceFile, handler: Handler): boolean {
  const work = workOf(handler);
  const name = functionName(file, handler.whole);
  const isExtra = (call: Call) => hasWord(call.callee.slice(-80), BEST_EFFORT);
  return (
    /^_*(ignored?|unused|expected)$/.test(handler.binding) ||
    // `pending.catch(() => {})` only keeps a promise that is awaited elsewhere from being reported.
    handler.guarded.type === 'identifier' ||
    SIDE_MATTER_PATH.test(file.path) ||
    DOCUMENTS_IGNORING.test(docstringOf(file.functionAround(handler.whole)?.body)?.text ?? '') ||
    isOptionalImport(handler) ||
    guardsCleanUp(file, handler) ||
    hasWord(name, BEST_EFFORT) ||
    /Or(Null|None|Default)$|_or_(none|default)$/.test(name) ||
    (work.some(isExtra) && work.filter((call) => !isExtra(call)).length < 2) ||
    /\b(localStorage|sessionStorage|storage\.[gs]etItem|clipboard)\b/.test(handler.guarded.text) ||
    isBeacon(work) ||
    asksCommand(handler, work) ||
    hasSecondChance(handler)
  );
}

/** The function answers yes or no, and failing is one way to say no. */
export const isQuestion = (file: SourceFile, { whole }: Handler) =>
  hasWord(functionName(file, whole), QUESTIONS);
