import { cutsIn, isCapExplained, type Cut } from '../reading/caps.js';
import { numberValue } from '../reading/code.js';
import type { FileRule, SourceFile } from '../rule.js';

/** Shorter slices take a value apart, or pick a few to show. */
const SMALLEST_CAP = 5;
/** Other cuts mostly pick enough for a page, a feed or a prompt. */
const OUTCOME = /(results|rows|records|items|matches|findings|errors)$/i;
const LARGE_CAP = 50;
/** In characters. */
const NEAR = 1500;
const NOTICE =
  /truncat(?!e\()|omitted|has_?more|remaining|showing|\bmore\b|\bfirst \W*\w|\btotal|too many|limit(ed|ing) to/i;

/** The function reports the cut, passes on the full count, or goes on to the rest. */
function isDisclosed(file: SourceFile, { node, subject, bound }: Cut): boolean {
  const near = file.textBefore(node, NEAR) + node.text + file.textAfter(node, NEAR);
  const takesRest = near.includes(`[${bound.text}:`) || near.includes(`.slice(${bound.text}`);
  if (NOTICE.test(near) || takesRest) return true;
  const size = `(len\\([\\w.]*${subject}\\)|${subject}\\.(length|Count|Length|len|size)\\b)`;
  const says = /\b(log\w*|print\w*|warn\w*|console)\b/i;
  return new RegExp(size).test(near) && says.test(near);
}

export const silentSlice: FileRule = {
  id: 'silent-slice',
  level: 'medium',
  languages: ['python', 'javascript', 'go', 'rust', 'csharp', 'gdscript'],
  description:
    'A list of results cut to a literal length of five or more, with no log, count or flag to say so. Text, the top of a ranking, previews and cuts that a comment explains are left alone. It is `low` unless 50 or more are kept of a list with a name such as `results` or `rows`.',
  recommendation: 'Process or page through all of it, or tell the caller how much was left out.',
  check: (file) =>
    cutsIn(file)
      .filter(({ bound }) => (numberValue(bound) ?? 0) >= SMALLEST_CAP)
      .filter((cut) => !isDisclosed(file, cut) && !isCapExplained(cut.node))
      .map(({ node, subject, bound }) => ({
        at: node,
        message: `Only the first ${bound.text} of \`${subject}\` are kept, and nothing says so`,
        level: OUTCOME.test(subject) && (numberValue(bound) ?? 0) >= LARGE_CAP ? 'medium' : 'low',
      })),
};
