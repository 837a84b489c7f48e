// Judges each error handler once, so that it gives one finding under the rule that fits best.
import { perFile, type Call, type Hit, type SourceFile } from '../rule.js';
import { placeOf } from './code.js';
import { handlersOf, isPromiseCatch, stepsAfter, type Handler } from './handlers.js';
import {
  isDeliberate,
  isExplainedHandler,
  isQuestion,
  guardsCleanUp,
  isOptionalImport,
} from './intent.js';
import { failsLoudly, isDiscarded, mentions, reactionOf, type Reaction } from './reactions.js';
import { loopAround, retriesOf } from './retries.js';
import { jobEndedBy, healthLie } from './services.js';
import {
  isAction,
  isAwaitedEffect,
  isBrowserCode,
  isConversion,
  isFileRead,
  isGetter,
  isRemote,
  isWholeJob,
  isWrite,
  workOf,
} from './stakes.js';

type HandlerRule =
  | 'except-pass'
  | 'default-on-error'
  | 'empty-catch'
  | 'log-only-catch'
  | 'error-to-null'
  | 'bare-except'
  | 'false-health'
  | 'unreported-job-failure';

type Fault = Omit<Hit, 'at'> & { rule: HandlerRule };

const lowUnless = (isSure: boolean) => (isSure ? undefined : 'low');
const short = (value: string) => (/^.{1,24}$/.test(value) ? `\`${value}\`` : 'a default');

function failureOf(file: SourceFile, handler: Handler): string {
  const work = workOf(handler).filter(({ name }) => /^\w+$/.test(name));
  const call = work.findLast(isWrite) ?? work.find(isRemote) ?? work[0];
  return `A failure${call ? ` of \`${call.name}\`` : ''}${placeOf(file, handler.whole)}`;
}

/** An exception is caught, as opposed to an error value being tested. */
const isCatch = (handler: Handler) =>
  handler.whole.type === 'try_statement' || isPromiseCatch(handler);

const OUTSIDE_FAILURE = /OSError|IOE|Request|HTTP|Http|Sql|Database/;

/** A damaged file fails here just as a missing one does. */
const readsData = (work: Call[]) =>
  work.some(isFileRead) &&
  work.some(({ name }) => /^((safe_)?loads?|parse|Deserialize)$/.test(name));

function hidesMainWork(file: SourceFile, handler: Handler): boolean {
  // Where success returns and more code follows, that code is the fallback.
  if (!isCatch(handler)) return !/\bOk\(.*=> return\b/.test(handler.whole.text);
  const work = workOf(handler);
  const isOwnCall = work.length === 1 && !work[0]?.receiver;
  const isJob = isWholeJob(file, handler) && !handler.whole.next;
  if (isPromiseCatch(handler))
    return isOwnCall && isDiscarded(handler.whole) && !isBrowserCode(file);
  if (isOwnCall && (isJob || work.some(isAction))) return true;
  if (isJob && !isBrowserCode(file) && work.some(isAwaitedEffect)) return true;
  // JavaScript's `catch {}` is how people write "I know"; an unused `catch (error)` is an omission.
  if (file.language === 'javascript' && /^(_|$)/.test(handler.binding)) return false;
  return isJob && !work.every(isGetter);
}

/** `catch (_error)`, and in a page `.catch(() => {})`, are how people write "I know". */
const shrugs = (file: SourceFile, handler: Handler) =>
  file.language === 'javascript' &&
  (handler.binding.startsWith('_') ||
    (isPromiseCatch(handler) && !handler.binding && isBrowserCode(file)));

/** In JavaScript, an unused `catch (error)` on a server is an omission, as is a function that hides all it does. */
function isChoice(file: SourceFile, handler: Handler, exit: Reaction['exit']): boolean {
  if (file.language !== 'javascript') return false;
  if (exit !== '' || shrugs(file, handler) || isBrowserCode(file)) return true;
  return !handler.binding && (!isWholeJob(file, handler) || handler.whole.next !== undefined);
}

function ignored(file: SourceFile, handler: Handler, { exit }: Reaction): Fault | undefined {
  const work = workOf(handler);
  const writes = work.some(isWrite);
  if (!handler.isBroad && !(writes && OUTSIDE_FAILURE.test(handler.types))) return undefined;
  if (!isCatch(handler) && exit !== '') return undefined;
  if (!writes && isQuestion(file, handler)) return undefined;
  const dropsWork =
    exit === ''
      ? hidesMainWork(file, handler)
      : exit === 'continue' && work.length <= 2 && work.some(isAction);
  const isSure = writes || work.some(isRemote) || dropsWork || readsData(work);
  if (!isSure && exit !== '' && file.language === 'javascript') return undefined;
  if (!isSure && work.every(isConversion)) return undefined;
  return {
    rule: file.language === 'python' ? 'except-pass' : 'empty-catch',
    message: `${failureOf(file, handler)} is ignored without a trace`,
    level: lowUnless(handler.isBroad && isSure && !isChoice(file, handler, exit)),
  };
}

/** Nothing above these could do more with an error than log it. */
const ENTRY_POINT = /^(main|Main|_?on[A-Z_].*|handle[A-Z].*|.*(notif|Notif).*|)$/;
const LOGS_AS_MINOR = /\b(debug|trace|info|warn|warning|Log(Debug|Trace|Information|Warning))!?\(/i;

/** What follows the handler looks at the failure, or passes it on as a flag. */
function isToldLater(handler: Handler): boolean {
  const { whole, binding } = handler;
  if (isPromiseCatch(handler))
    return whole.closest('variable_declarator', 'statement_block')?.type === 'variable_declarator';
  const [next = '', ...rest] = stepsAfter(whole).map(({ text }) => text);
  if (/^return\b.*\bfalse;?$/i.test(next)) return true;
  if (isCatch(handler)) return false;
  const use = [next, ...rest].find((text) => mentions(text, binding));
  return use !== undefined && !use.includes(`${binding} =`) && !use.includes(`${binding} :=`);
}

function onlyLogged(file: SourceFile, handler: Handler, { exit }: Reaction): Fault | undefined {
  if (!handler.isBroad || isToldLater(handler)) return undefined;
  const failure = failureOf(file, handler);
  const job = exit !== 'break' && jobEndedBy(file, handler);
  if (job)
    return {
      rule: 'unreported-job-failure',
      message: `${failure} is only logged, so the job counts as done`,
      level: lowUnless(job === 'job'),
    };
  const work = workOf(handler);
  const writes = work.some(isWrite);
  const hasCaller = !ENTRY_POINT.test(file.functionAround(handler.whole)?.name ?? '');
  if (!writes && (!hasCaller || !isCatch(handler))) return undefined;
  if (!isCatch(handler) && exit !== '') return undefined;
  const isLast = stepsAfter(handler.whole).every(({ text }) => text.startsWith('return'));
  const isMinor = LOGS_AS_MINOR.test(handler.body.text) || Boolean(loopAround(file, handler.whole));
  if (!writes && (isMinor || !isLast)) return undefined;
  return {
    rule: 'log-only-catch',
    message: `${failure} is only logged, and the code goes on as if it had worked`,
  };
}

/** The guarded code gives the same answer for failures that it sees itself, or the answer is a word. */
const isAgreedAnswer = ({ guarded }: Handler, { value }: Reaction) =>
  guarded.text.includes(`return ${value}`) || /^["'`][^"'`]/.test(value);

/** A Go function that can return an error returns `nil` in its place. */
const claimsSuccess = (file: SourceFile, { whole }: Handler, { value }: Reaction) =>
  value.endsWith('nil') &&
  /\berror\)?$/.test(file.functionAround(whole)?.node.child('result')?.text ?? '');

function reachesOutside(file: SourceFile, handler: Handler, work: Call[]): boolean {
  const waits =
    file.language !== 'javascript' ||
    isPromiseCatch(handler) ||
    /await|Sync|query/.test(handler.guarded.text);
  return work.some(isWrite) || (waits && work.some(isRemote));
}

/** A command says "none" by failing. */
const runsCommand = ({ name }: Call) => /^(exec(File)?Sync|spawnSync|check_output)$/.test(name);

function misleadsCaller(file: SourceFile, handler: Handler, reaction: Reaction): boolean {
  const work = workOf(handler);
  const [isOutside, isJob] = [reachesOutside(file, handler, work), isWholeJob(file, handler)];
  if (reaction.logs || shrugs(file, handler)) return false;
  if (claimsSuccess(file, handler, reaction))
    return isOutside || work.some(({ receiver, args }) => !receiver && args.length > 0);
  if (isBrowserCode(file) || work.some(runsCommand)) return work.some(isWrite);
  if (isAgreedAnswer(handler, reaction)) return false;
  if (/^false/i.test(reaction.value)) return work.some(isWrite) || (isJob && work.some(isAction));
  // Code that stores a stand-in and goes on has mostly planned for it.
  if (!isJob) return work.some(isWrite);
  if (isOutside) return true;
  if (work.some(isFileRead)) return reaction.kind === 'default' && readsData(work);
  // A null from any other call mostly means "skip this one", or comes from a parser or a verifier.
  const isMainCall = work.length === 1 && !work[0]?.receiver;
  return reaction.kind === 'default' && file.language !== 'go' && isMainCall;
}

function replaced(file: SourceFile, handler: Handler, reaction: Reaction): Fault | undefined {
  const { kind, logs, value } = reaction;
  if (!handler.isBroad || isQuestion(file, handler)) return undefined;
  if (/, *[45]\d\d$/.test(value)) return undefined;
  const saysNo = /^false/i.test(value);
  if (isCatch(handler) ? logs && saysNo : logs || saysNo) return undefined;
  const work = workOf(handler);
  const isOutside = reachesOutside(file, handler, work);
  const onlyConverts = work.every((call) => isConversion(call) || call.name === 'get');
  if (onlyConverts && !isOutside) return undefined;
  if (logs && (kind === 'null' ? !isOutside : !isWholeJob(file, handler))) return undefined;
  const harm = logs ? 'which passes for a real result' : 'and its cause is lost';
  return {
    rule: kind === 'null' ? 'error-to-null' : 'default-on-error',
    message: `${failureOf(file, handler)} becomes ${short(value)}, ${harm}`,
    level: lowUnless(misleadsCaller(file, handler, reaction)),
  };
}

function swallowed(file: SourceFile, handler: Handler, reaction: Reaction): Fault | undefined {
  if (reaction.kind === 'other' || isDeliberate(file, handler)) return undefined;
  if (reaction.kind !== 'nothing') return replaced(file, handler, reaction);
  return (reaction.logs ? onlyLogged : ignored)(file, handler, reaction);
}

function bareExcept(file: SourceFile, handler: Handler, reaction: Reaction): Fault | undefined {
  const { at, body } = handler;
  if (failsLoudly(body) || mentions(body.text, 'exc_info')) return undefined;
  if (/# noqa(?!:)|\bE722\b|disable=bare-except/.test(file.tree.lineText(at.line)))
    return undefined;
  if (reaction.kind === 'nothing' && !reaction.logs && reaction.exit === '')
    return {
      rule: 'except-pass',
      message: `\`except: pass\`${placeOf(file, at)} hides every error, even Ctrl-C`,
      level: lowUnless(!guardsCleanUp(file, handler) && !isOptionalImport(handler)),
    };
  return {
    rule: 'bare-except',
    message: `A bare \`except:\`${placeOf(file, at)} also catches Ctrl-C and \`SystemExit\``,
  };
}

function faultOf(file: SourceFile, handler: Handler): Fault | undefined {
  const reaction = reactionOf(handler);
  const lie = healthLie(file, handler, reaction);
  if (lie === 'body' || lie === 'status') {
    const answer = lie === 'body' ? 'reports success' : 'answers with status 200';
    const message = `The health check${placeOf(file, handler.whole)} ${answer} after a failure`;
    const level = lie === 'body' ? 'high' : undefined;
    return isExplainedHandler(handler) ? undefined : { rule: 'false-health', message, level };
  }
  const isBare = file.language === 'python' && handler.types === '';
  if ((reaction.kind === 'other' && !isBare) || isExplainedHandler(handler)) return undefined;
  const retry = retriesOf(file).find(({ handlers }) => handlers.includes(handler));
  if (isBare && retry?.ending !== 'silent') return bareExcept(file, handler, reaction);
  return retry || lie ? undefined : swallowed(file, handler, reaction);
}

const faultsOf = perFile((file) =>
  handlersOf(file).flatMap((handler) => {
    const fault = faultOf(file, handler);
    return fault ? { ...fault, at: handler.at } : [];
  }),
);

/** The `check` of a rule that reports one kind of faulty handler. */
export const handlerFaults =
  (rule: HandlerRule) =>
  (file: SourceFile): Hit[] =>
    faultsOf(file).filter((fault) => fault.rule === rule);
