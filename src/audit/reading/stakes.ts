// How much a failure of the guarded code matters.
import { isView, perFile, wordsOf, type Call, type SourceFile } from '../rule.js';
import { isLogCall } from './code.js';
import { stepsOf, type Handler } from './handlers.js';
import { callsWithin, isDiscarded, unwrapped } from './reactions.js';

export const wordSet = (list: string) => new Set(list.split(/\s+/));
export const hasWord = (name: string, list: Set<string>) =>
  wordsOf(name).some((word) => list.has(word));
const startsWithWord = (name: string, list: Set<string>) => list.has(wordsOf(name)[0] ?? '');

const STORES = wordSet(`save write upsert commit store persist upload charge pay refund transfer
  migrate backup enqueue deploy dump`);
/** These change a list or a dictionary as often as a database. */
const CHANGES = wordSet(`insert update create put post patch send publish execute exec delete sync
  submit add`);
const READS = wordSet('get find select load read request list search call');
const SERVICES = wordSet(`db database cursor cur conn connection session prisma knex repo repository
  collection objects api client http axios requests httpx service mail mailer smtp queue producer
  bucket gateway`);
const REMOTE = /^(fetch|query|download|urlopen|axios$|send_?e?mail)/i;
const LOOK_UP = /^find_?(one|many|unique|by_?(id|pk|email))/i;
const FILE_READ = /^(open|read_?(file|text|all|to_|csv|json|bytes))/i;
const CONVERSION =
  /^((safe_)?loads?|parse\w*|float|int|UUID|Decimal|URL|urlparse|decode\w*|strptime|toLocale\w+|toISOString|Atoi|l?stat\w*|access\w*|realpath\w*|getattr|json|text|mkdir\w*)$/i;
const PLUMBING =
  /^(then|finally|str|len|isinstance|hasattr|setattr|join|resolve|String|stringify|dumps|range|split|trim|strip|toString|ConfigureAwait|Write(String|Byte|Rune))$/;

/** The calls that do the guarded code's work. */
export const workOf = ({ guarded }: Handler): Call[] =>
  callsWithin(guarded).filter((call) => !PLUMBING.test(call.name) && !isLogCall(call));

export const isOnService = ({ receiver }: Call) =>
  hasWord(receiver?.text.slice(0, 60) ?? '', SERVICES);

/** It changes something outside the program, so its failure loses data. */
export const isWrite = (call: Call) =>
  startsWithWord(call.name, STORES)
    ? !/std(out|err)|^(w|ws|res|writer)$|clipboard/.test(call.receiver?.text ?? '')
    : startsWithWord(call.name, CHANGES) && isOnService(call);

export const isRemote = (call: Call) =>
  REMOTE.test(call.name) ||
  (startsWithWord(call.name, READS) && isOnService(call)) ||
  LOOK_UP.test(call.name);

export const isFileRead = ({ name }: Call) => FILE_READ.test(name);

export const isConversion = ({ name }: Call) => CONVERSION.test(name);

export const isGetter = ({ receiver, name }: Call) => Boolean(receiver) && /^get/i.test(name);

/** A function of the project's own, called for its effect. */
export const isAction = (call: Call) =>
  !call.receiver && isDiscarded(call.node) && !isConversion(call);

/** The code waits for it and takes no result, so its effect is all that matters. */
export const isAwaitedEffect = ({ node }: Call) =>
  Boolean(node.parent?.type.startsWith('await')) && isDiscarded(node);

/** The guarded code is all that its function, or its script, sets out to do. */
export function isWholeJob(file: SourceFile, handler: Handler): boolean {
  const body = file.functionAround(handler.whole)?.body ?? file.tree.root;
  const steps = stepsOf(body);
  const index = steps.slice(0, 4).findIndex((step) => step.contains(handler.whole));
  const step = steps[index];
  const core =
    step && unwrapped(step.type === 'return_statement' ? (step.children[0] ?? step) : step);
  if (core !== handler.whole) return false;
  const rest = steps.slice(index + 1);
  return rest.every(({ text }) => /^(return|Ok\()/.test(text));
}

const BROWSER_PATH =
  /(^|\/)(ui|client|frontend|public|static|assets|components|hooks|views|www|wwwroot)\//;
const BROWSER_TEXT =
  /\b(window|document|localStorage|navigator)\.\w|from ['"](react|vue|svelte|@angular|mobx|pinia|zustand)/;

export const isBrowserCode = perFile(
  ({ language, path, text }) =>
    language === 'javascript' &&
    (isView(path) || BROWSER_PATH.test(path) || BROWSER_TEXT.test(text)),
);
