import {
  catchesAll,
  holderOf,
  isExcused,
  isStatement,
  labelOf,
  resultOf,
  usesOf,
} from '../../reading/results.js';
import type { Call, FileRule, SourceFile } from '../../rule.js';

const INSPECTS =
  /isinstance|\btype\(|\.(result|exception)\(|\.(status|reason)\b|rejected|fulfilled|\bcase |\.(error|exception|warning)\(/;
/** The tasks are being ended, or they catch their own failures. */
const EXCUSED = /\.(cancel|abort|close|disconnect|dispose|destroy|stop|terminate)\w*\(|\bcatch\b/;
/** Callbacks are kept apart on purpose, and running work reports to whoever started it. */
const OF_OTHERS = /listener|callback|\bcbs?\b|hook|pending|flight/i;

function collectsFailures(file: SourceFile, call: Call): boolean {
  const name = file.qualifiedName(call);
  if (name === 'asyncio.gather') return call.option('return_exceptions')?.text === 'True';
  if (name === 'Promise.allSettled') return true;
  if (call.name === 'map')
    return /executor$/i.test(call.receiver?.text ?? '') && isStatement(call.node);
  return (
    /^(asyncio|concurrent\.futures)\.wait$/.test(name) &&
    !call.option('return_when') &&
    !call.option('timeout')
  );
}

/** Dropped, or only counted and looped over in a function that never tells failures apart. */
function isUninspected(file: SourceFile, { node, name }: Call): boolean {
  const result = resultOf(node);
  const uses = usesOf(file, result);
  const rest = file.textAfter(node);
  if (uses.length === 0) return name !== 'wait' || !INSPECTS.test(rest);
  if (name === 'wait' || !holderOf(result) || INSPECTS.test(rest)) return false;
  return uses.every(
    ({ field, parent }) =>
      (field === 'right' && /^for_/.test(parent?.type ?? '')) ||
      /^len\(|^\w+\.length$|^\w+\.map\(.*\.value\b/.test(
        (parent?.text.endsWith('.length') ? parent : parent?.parent)?.text ?? '',
      ),
  );
}

/** The work is a function of this file that catches its own failures. */
function catchesItself(file: SourceFile, { node }: Call): boolean {
  const feed = file.text.slice(file.tree.startOfLine(Math.max(1, node.line - 3)), node.end);
  const names = new Set(feed.match(/\w+(?=\()/g));
  return file.functions.some(
    (each) => names.has(each.name) && !each.node.contains(node) && catchesAll(each.node),
  );
}

const isOptional = (file: SourceFile, { node }: Call) =>
  file.language === 'javascript' ||
  OF_OTHERS.test(node.text) ||
  /warm|(^|_)pre(_|load|fetch)/i.test(file.functionAround(node)?.name ?? '');

export const uncheckedGather: FileRule = {
  id: 'unchecked-gather',
  level: 'medium',
  languages: ['python', 'javascript'],
  description:
    'Outcomes of `gather(return_exceptions=True)`, `wait`, `executor.map` or `Promise.allSettled` that are dropped, or used with no test for failures. Clean-up and work that catches its own failures are left alone; callbacks and warm-up are `low`, and so is `Promise.allSettled`, which people mostly choose in order to go on.',
  recommendation: 'Go through the outcomes, and raise or report those that failed.',
  check: (file) =>
    file
      .callsNamed(...(file.language === 'python' ? ['gather', 'wait', 'map'] : ['allSettled']))
      .filter((call) => collectsFailures(file, call) && isUninspected(file, call))
      .filter((call) => !isExcused(file, call) && !catchesItself(file, call))
      .filter(({ node }) => !EXCUSED.test(file.textBefore(node) + node.text))
      .map((call) => ({
        at: call.node,
        message: `The failures that ${labelOf(call)} collects are never looked at`,
        level: isOptional(file, call) ? 'low' : 'medium',
      })),
};
