// Recognises health checks and background workers.
import type { FunctionInfo, Node, SourceFile } from '../rule.js';
import { callTaking, perFile, wordsOf } from '../rule.js';
import { isBlock, stepsAfter, stepsOf, type Handler } from './handlers.js';
import { failsLoudly, isLogStep, withoutStrings, type Reaction } from './reactions.js';
import { isEndless, loopAround } from './retries.js';

/** Its decorators or attributes, or the start of the call that it is handed to. */
function registrationOf({ node }: FunctionInfo): string {
  const { parent, tree } = node;
  if (parent?.type === 'decorated_definition') return tree.text.slice(parent.start, node.start);
  const call = callTaking(node);
  if (call) return `${call.callee.slice(-60)}(${call.args[0]?.text.slice(0, 80)}`;
  const marks = [node.previous, ...node.children].filter(
    (each) => each && /^(decorator|attribute_(list|item))$/.test(each.type),
  );
  return marks.map((each) => each?.text).join('\n');
}

const HEALTH_PATH =
  /["'`/](_?health([-_]?check|z)?|ready|readyz|readiness|livez|liveness)(\/\w*)?["'`]/i;
const HEALTH_NAME =
  /^((get|handle|check) )?(\w+ )?(healthz?|healthcheck|readiness|liveness|readyz|livez)( (check|handler|endpoint|probe|status|view|route|async))*$|^is healthy$/;
const SAYS_WELL =
  /["'`](ok|healthy|up|ready|alive|pass)["'`]|\b(true|200|Ok|OK|StatusOK|Healthy)\b/i;
const SAYS_ILL = /unhealthy|degraded|\bdown\b|fail|\bfalse\b|not.?ready|["'`]error["'`](?! *:)/i;
const FAILURE_STATUS =
  /\b[45]\d\d\b|_5\d\d_|Status5|unavailable|InternalServer|INTERNAL_SERVER|Problem\(/i;

const speaksOfHealth = perFile(({ text }) => /ealth|eadiness|iveness|\/ready|livez/.test(text));
const isHealthRoute = (each: FunctionInfo) => HEALTH_PATH.test(registrationOf(each));

function healthCheckAround(file: SourceFile, node: Node): FunctionInfo | undefined {
  const around = file.functionAround(node);
  if (!around || isHealthRoute(around) || HEALTH_NAME.test(wordsOf(around.name).join(' ')))
    return around;
  return around.name ? undefined : healthCheckAround(file, around.node);
}

/** Where a health check's handler misreports a failure; `none` if it does not. Undefined elsewhere. */
export function healthLie(
  file: SourceFile,
  handler: Handler,
  reaction: Reaction,
): 'body' | 'status' | 'none' | undefined {
  const check = speaksOfHealth(file) && healthCheckAround(file, handler.whole);
  if (!check) return undefined;
  // Where success ends in `return False`, the function asks whether something is wrong.
  const attempts = check.node.find('try_statement').flatMap((each) => each.child('body') ?? []);
  if (attempts.some((body) => /^return false\b/i.test(stepsOf(body).at(-1)?.text ?? '')))
    return undefined;
  const answer = stepsOf(handler.body).filter((step) => !isLogStep(step));
  const goesOn = reaction.kind === 'nothing' && reaction.exit !== 'return';
  const said = (goesOn ? stepsAfter(handler.whole) : answer).map(({ text }) => text).join('\n');
  if (FAILURE_STATUS.test(said) || failsLoudly(handler.body)) return 'none';
  if (!SAYS_ILL.test(said)) {
    const answers = goesOn || /return|\bres\.|Write|=>/.test(said) || !isBlock(handler.body);
    return answers && SAYS_WELL.test(said) ? 'body' : goesOn ? undefined : 'none';
  }
  const setsStatus = FAILURE_STATUS.test(check.node.text) || /HealthCheckResult/.test(said);
  return isHealthRoute(check) && !setsStatus && /\breturn\b|\bres\./.test(said) ? 'status' : 'none';
}

const JOB_REGISTRATION =
  /@([\w.]+\.)?(task|shared_task|periodic_task|job|scheduled_job|actor|Cron|Process|Interval)\b|(^|\.)Worker\(|(cron|[qQ]ueue|agenda|channel|consumer)\w*\.(schedule|process|define|consume)\(/;
/** One job is taken and run, as opposed to a round of upkeep. */
const RUNS_JOB =
  /\b(job|task)\b(\.(run|execute|process)\w*\(|\()|\((job|task)\)|queue\.(get|pop|shift|take|dequeue)/i;
const WORKER_NAME = /work(er)?\b|consum|daemon|job|queue|task|poll|background|loop\b|forever/;

/** The handler is the last that sees the failure of a background job, or of a round that comes again. */
export function jobEndedBy(file: SourceFile, { whole, guarded }: Handler): 'job' | 'round' | false {
  const around = file.functionAround(whole);
  const loop = loopAround(file, whole);
  const isMainStep = (holder: Node) => (whole.end - guarded.start) * 2 > holder.end - holder.start;
  const registration = around ? registrationOf(around) : '';
  if (around && JOB_REGISTRATION.test(registration))
    return isMainStep(around.node) && (registration.includes('.schedule(') ? 'round' : 'job');
  if (!loop) return false;
  const name = wordsOf(`${around?.owner ?? ''} ${around?.name ?? ''}`).join(' ');
  const isCatching = whole.type === 'try_statement';
  const isService = isEndless(loop) || /^while\b.*(stop|running|Cancel|shutdown)/i.test(loop.text);
  const code = withoutStrings(loop.text);
  const takesJobs = /\b(jobs?|tasks?|queue)\b(?!\.(Delay|Run|When))/i.test(code);
  if (isService && isCatching) {
    if (!isMainStep(loop)) return false;
    if (takesJobs && RUNS_JOB.test(loop.text)) return 'job';
    return (takesJobs || WORKER_NAME.test(name)) && 'round';
  }
  const isPerJob = whole.closest('block', 'statement_block') === loop.child('body');
  return isPerJob && /worker|consum/.test(name) && (isService || takesJobs) && 'job';
}
