import type { Pull } from '../github/pulls.js';
import { escapeRegExp } from '../system/scrub.js';
import type { IssueRecord } from './record.js';

const WEIGHTS = { files: 40, keywords: 30, reference: 20, category: 10 };

const textOf = ({ title, body }: Pull) => `${title}\n${body}`;

/** `#12` is not `#123`, nor another repository's `a/b#12`. `name` is OWNER/NAME. */
export function refersTo(pull: Pull, issue: number, name: string): boolean {
  const own = escapeRegExp(name);
  return new RegExp(`((?<![\\w/&-])(${own})?#|/${own}/issues/)${issue}(?![\\w])`, 'i').test(
    textOf(pull),
  );
}

function says(pull: Pull, words: string): boolean {
  const pattern = words.split('_').map(escapeRegExp).join('[_ -]');
  return new RegExp(`(?<![a-z\\d])${pattern}(?![a-z\\d])`, 'i').test(textOf(pull));
}

/** How likely it is, from 0 to 100, that the pull request was meant to mend the issue. */
export function score(
  issue: { number: number; record: IssueRecord },
  pull: Pull,
  changedFiles: readonly string[],
  name: string,
): number {
  const { path, keywords, category } = issue.record;
  const named = keywords.filter((word) => says(pull, word)).length;
  return (
    WEIGHTS.files * Number(changedFiles.includes(path)) +
    (WEIGHTS.keywords * named) / Math.max(keywords.length, 1) +
    WEIGHTS.reference * Number(refersTo(pull, issue.number, name)) +
    WEIGHTS.category * Number(says(pull, category))
  );
}
