import { isExplained, placeOf } from '../reading/code.js';
import { stepsOf, type Handler } from '../reading/handlers.js';
import { isLogStep, mentions } from '../reading/reactions.js';
import { isCleanUp } from '../reading/results.js';
import { headerOf, retriesOf, type Retry } from '../reading/retries.js';
import { isBrowserCode } from '../reading/stakes.js';
import type { FileRule, Node, Rule, SourceFile } from '../rule.js';
import { weigh } from './shell-anti-patterns/commands.js';

const SPEAKS_OF_GIVING_UP = /give up|giving up|anyway|best.effort|regardless|ignore|optional/i;

const isMeantToRunOut = ({ loop, after: [next] }: Retry) =>
  loop.tree.hasComment(SPEAKS_OF_GIVING_UP, loop.line - 2, next?.line ?? loop.endLine);

/** A script that waited in vain fails at this step. */
const exitsOnFailure = ({ text }: Node) => /^if ! [^]*\bexit [1-9]/.test(text);

/** Other loops with a `try` walk through things, or only wait for something. */
function losesWork(file: SourceFile, { loop, handlers, ending, after }: Retry): boolean {
  if (ending === 'logged' || isBrowserCode(file) || after.some(exitsOnFailure)) return false;
  if (/\bif\b.*(-eq \d|(retr|attempt)\w* (==|>=))/i.test(loop.text)) return false;
  if (file.language === 'shell')
    return loop.find('command').some((each) => weigh(each)?.changesState);
  return (
    /retr(y|ies)|attempt|tries/i.test(headerOf(loop)) ||
    (handlers.length > 0 && /\b\d\d?\b/.test(headerOf(loop).replace(/= *0/, '')))
  );
}

const silentRetry: FileRule = {
  id: 'silent-retry-exhaustion',
  level: 'medium',
  languages: ['python', 'javascript', 'shell', 'csharp', 'go', 'rust', 'gdscript'],
  description:
    'A retry loop after whose last failed attempt the code goes on, or returns nothing, as if it had worked. It is low where giving up is logged, where the loop only waits for something, and in browser code. Loops that raise, return a failure flag or check the outcome afterwards are left alone, as is clean-up.',
  recommendation: 'Raise the last error, or exit with a failure, once the attempts are used up.',
  check: (file) =>
    retriesOf(file)
      .filter((retry) => /silent|logged/.test(retry.ending) && !isMeantToRunOut(retry))
      .filter(({ loop }) => !isCleanUp(file, loop))
      .map((retry) => ({
        at: retry.loop,
        message: `The retry loop${placeOf(file, retry.loop)} runs out of attempts without failing`,
        level: losesWork(file, retry) ? undefined : 'low',
      })),
};

/** Where the handler puts the error. */
function fateOfError({ body, binding }: Handler): 'kept' | 'logged' | 'lost' {
  const uses = stepsOf(body).filter(
    ({ text }) => mentions(text, binding) || /\.exception\(|exc_info|_exc\(/.test(text),
  );
  if (uses.length === 0) return 'lost';
  return uses.every(isLogStep) ? 'logged' : 'kept';
}

const lostError: FileRule = {
  id: 'retry-loses-error',
  level: 'medium',
  languages: ['python', 'javascript', 'csharp', 'go', 'rust'],
  description:
    'A retry loop that ends in a new error which does not carry the last one. It is low where each attempt logs its error.',
  recommendation:
    'Keep the last error and chain it: `raise … from last`, `{ cause }`, an inner exception or `%w`.',
  *check(file) {
    for (const { loop, handlers, ending, after } of retriesOf(file)) {
      const raised = after.find((step) => !isLogStep(step));
      if (ending !== 'raises' || !raised || handlers.length === 0 || isExplained(raised)) continue;
      const evidence = handlers.map(({ binding }) => binding);
      for (const step of loop.find('assignment', 'assignment_expression'))
        evidence.push(step.child('left')?.text ?? '');
      const carriers = evidence.filter((name) => !/attempt|tries|delay/i.test(name));
      if (carriers.some((name) => mentions(raised.text, name))) continue;
      const fates = handlers.map(fateOfError);
      if (fates.includes('kept')) continue;
      yield {
        at: raised,
        message: `The retry loop${placeOf(file, loop)} fails without the error of its last attempt`,
        level: fates.includes('logged') ? 'low' : undefined,
      };
    }
  },
};

const busyRetry: FileRule = {
  id: 'endless-retry',
  level: 'medium',
  languages: ['python', 'javascript', 'csharp'],
  description:
    'An endless loop that retries after any failure, with no limit on attempts. It is low where the loop pauses between them. Loops that catch a narrow type, or ask for input again, are left alone.',
  recommendation: 'Limit the attempts, wait longer after each, and raise the last error.',
  check: (file) =>
    retriesOf(file)
      .filter(
        ({ ending, handlers }) => ending === 'endless' && handlers.some((each) => each.isBroad),
      )
      .filter(({ loop }) => !/input\(|prompt|ReadLine/.test(loop.text) && !isExplained(loop))
      .map(({ loop }) => ({
        at: loop,
        message: `The loop${placeOf(file, loop)} retries for ever when the failure is permanent`,
        level: /sleep|delay|timeout|wait\(/i.test(loop.text) ? 'low' : undefined,
      })),
};

export const retryAntiPatterns: Rule[] = [silentRetry, lostError, busyRetry];
