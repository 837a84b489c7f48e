import type { Remote } from '../github/client.js';
import { filesOfPull, type Pull } from '../github/pulls.js';
import { fullName } from '../github/server.js';
import { escapeRegExp } from '../system/scrub.js';
import type { IssueRecord, Tracked } from './record.js';

export interface Match {
  pull: number;
  score: number;
}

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
function score(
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

/** By issue number, its best merged pull request from `floor` up. */
export async function bestMatches(
  remote: Remote,
  issues: Tracked[],
  pulls: Pull[],
  floor: number,
): Promise<Map<number, Match>> {
  const name = fullName(remote.repository);
  const scored = issues.flatMap(({ number, record, state }) =>
    record && state === 'open' ? { number, record } : [],
  );
  const best = new Map<number, Match>();
  for (const pull of pulls) {
    // Files cost a request, so they are read only where they could lift a score to the floor.
    const hopeful = scored.filter(
      (issue) => score(issue, pull, [issue.record.path], name) >= floor,
    );
    const files = hopeful.length > 0 ? await filesOfPull(remote, pull.number) : [];
    for (const issue of hopeful) {
      const points = Math.floor(score(issue, pull, files, name));
      if (points >= floor && points > (best.get(issue.number)?.score ?? -1))
        best.set(issue.number, { pull: pull.number, score: points });
    }
  }
  return best;
}
