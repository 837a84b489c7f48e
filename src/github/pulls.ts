import type { Client, Remote } from './client.js';
import { createOnce, NO_RETRY } from './create-once.js';

type Listed = Awaited<ReturnType<Client['rest']['pulls']['list']>>['data'][number];

export interface Pull {
  number: number;
  title: string;
  body: string;
  branch: string;
  headCommit: string;
  url: string;
  state: 'open' | 'merged' | 'closed';
}

const DAY_MILLISECONDS = 86_400_000;

function toPull(
  listed: Pick<Listed, 'number' | 'title' | 'body' | 'html_url' | 'state' | 'merged_at'> & {
    head: { ref: string; sha: string };
  },
): Pull {
  const { number, title, body, head, html_url: url, state, merged_at: mergedAt } = listed;
  const ending = mergedAt ? 'merged' : 'closed';
  return {
    number,
    title,
    body: body ?? '',
    branch: head.ref,
    headCommit: head.sha,
    url,
    state: state === 'open' ? 'open' : ending,
  };
}

export async function openPulls({ client, repository }: Remote): Promise<Pull[]> {
  return client.paginate(
    client.rest.pulls.list,
    { ...repository, state: 'open', per_page: 100 },
    ({ data }) => data.map(toPull),
  );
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
export async function filesOfPull(
  { client, repository }: Remote,
  number: number,
): Promise<string[]> {
  return client.paginate(
    client.rest.pulls.listFiles,
    { ...repository, pull_number: number, per_page: 100 },
    ({ data }) =>
      data.flatMap(({ filename, previous_filename: before }) =>
        before ? [filename, before] : filename,
      ),
  );
}

/** The open one, else the newest. */
export async function pullOfBranch(
  { client, repository }: Remote,
  branch: string,
): Promise<Pull | undefined> {
  const query = { state: 'all', head: `${repository.owner}:${branch}`, per_page: 100 } as const;
  const { data } = await client.rest.pulls.list({ ...repository, ...query });
  const pulls = data.map(toPull).filter((pull) => pull.branch === branch);
  return (
    pulls.find(({ state }) => state === 'open') ?? pulls.sort((a, b) => b.number - a.number)[0]
  );
}

export function createPull(
  remote: Remote,
  content: Record<'head' | 'base' | 'title' | 'body', string>,
): Promise<Pull> {
  const { client, repository } = remote;
  return createOnce(
    async () =>
      toPull((await client.rest.pulls.create({ ...repository, ...content, ...NO_RETRY })).data),
    () =>
      pullOfBranch(remote, content.head).then((pull) =>
        pull?.state === 'open' ? pull : undefined,
      ),
  );
}
