import type { Client, Remote } from './client.js';
import { createOnce, NO_RETRY } from './create-once.js';

type Listed = Awaited<ReturnType<Client['rest']['pulls']['list']>>['data'][number];

export interface Pull {
  number: number;
  title: string;
  body: string;
  headCommit: string;
  state: 'open' | 'merged' | 'closed';
}

const DAY_MILLISECONDS = 86_400_000;

function toPull({ number, title, body, head, state: listed, merged_at: mergedAt }: Listed): Pull {
  const state = listed === 'open' ? 'open' : mergedAt ? 'merged' : 'closed';
  return { number, title, body: body ?? '', headCommit: head.sha, state };
}

export async function openPulls({ client, repository }: Remote): Promise<Pull[]> {
  const query = { ...repository, state: 'open', per_page: 100 } as const;
  return client.paginate(client.rest.pulls.list, query, ({ data }) => data.map(toPull));
}

/** Those merged into the default branch within that many days. */
export async function mergedPulls({ client, repository }: Remote, days: number): Promise<Pull[]> {
  const isRecent = (time: string | null) =>
    time !== null && Date.parse(time) >= Date.now() - days * DAY_MILLISECONDS;
  const query = { state: 'closed', sort: 'updated', direction: 'desc', per_page: 100 } as const;
  return client.paginate(client.rest.pulls.list, { ...repository, ...query }, ({ data }, stop) => {
    // Merging is an update, so no later page holds a recent merge.
    if (data.some(({ updated_at: updated }) => updated && !isRecent(updated))) stop();
    const isIntoDefault = ({ base }: Listed) =>
      base.ref === (base.repo?.default_branch ?? base.ref);
    return data.filter((pull) => isRecent(pull.merged_at) && isIntoDefault(pull)).map(toPull);
  });
}

/** A renamed file counts under both names. */
export async function filesOfPull({ client, repository }: Remote, number: number) {
  const query = { ...repository, pull_number: number, per_page: 100 };
  return client.paginate(client.rest.pulls.listFiles, query, ({ data }) =>
    data.flatMap(({ filename, previous_filename: old }) => (old ? [filename, old] : filename)),
  );
}

/** The open one, else the newest. */
export async function pullOfBranch({ client, repository }: Remote, branch: string) {
  const query = { state: 'all', head: `${repository.owner}:${branch}`, per_page: 100 } as const;
  const { data } = await client.rest.pulls.list({ ...repository, ...query });
  const pulls = data.filter(({ head }) => head.ref === branch).map(toPull);
  const newestFirst = pulls.toSorted((a, b) => b.number - a.number);
  return pulls.find(({ state }) => state === 'open') ?? newestFirst[0];
}

type PullContent = Record<'head' | 'base' | 'title' | 'body', string>;

export async function createPull(remote: Remote, content: PullContent): Promise<number> {
  const request = { ...remote.repository, ...content, ...NO_RETRY };
  return createOnce(
    async () => (await remote.client.rest.pulls.create(request)).data.number,
    async () => {
      const pull = await pullOfBranch(remote, content.head);
      return pull?.state === 'open' ? pull.number : undefined;
    },
  );
}
