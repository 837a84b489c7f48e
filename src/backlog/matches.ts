import type { Remote } from '../github/client.js';
import { filesOfPull, type Pull } from '../github/pulls.js';
import type { Tracked } from './record.js';
import { score } from './score.js';

export interface Match {
  pull: number;
  score: number;
}

/** By issue number, its best merged pull request from `floor` up. */
export async function bestMatches(
  remote: Remote,
  issues: Tracked[],
  pulls: Pull[],
  floor: number,
): Promise<Map<number, Match>> {
  const name = `${remote.repository.owner}/${remote.repository.repo}`;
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
