import { messageOf } from '../model/errors.js';
import { statusOf, type Client, type Remote } from './client.js';
import { tokenOwner } from './comment.js';
import { createOnce, NO_RETRY } from './create-once.js';

type Listed = Awaited<ReturnType<Client['rest']['issues']['listForRepo']>>['data'][number];

export interface Issue {
  number: number;
  title: string;
  body: string;
  labels: string[];
  isLocked: boolean;
  /** `dismissed`: closed as not planned, or as a duplicate. */
  state: 'open' | 'completed' | 'dismissed';
}

export type IssueContent = Pick<Issue, 'title' | 'body' | 'labels'>;

export const OUR_LABEL = 'qc-audit';

const TEAM = ['OWNER', 'MEMBER', 'COLLABORATOR'];

function toIssue(listed: Listed): Issue {
  const { number, title, body, labels, locked, state, state_reason: reason } = listed;
  const isDismissed = reason === 'not_planned' || reason === 'duplicate';
  return {
    number,
    title,
    body: body?.replaceAll('\r\n', '\n') ?? '',
    labels: labels.flatMap((label) => (typeof label === 'string' ? label : (label.name ?? []))),
    isLocked: locked,
    state: state === 'open' ? 'open' : isDismissed ? 'dismissed' : 'completed',
  };
}

/** False too where the token may not ask. */
async function mayWrite({ client, repository }: Remote, username: string): Promise<boolean> {
  try {
    const query = { ...repository, username };
    const { data } = await client.rest.repos.getCollaboratorPermissionLevel(query);
    return data.permission === 'admin' || data.permission === 'write';
  } catch (error) {
    const isRefused = statusOf(error) === 403 && !/rate limit/i.test(messageOf(error));
    if (isRefused || statusOf(error) === 404) return false;
    throw error;
  }
}

/** Issues in any state whose body passes the test, oldest first. Anyone can paste a marker, so strangers' are left out. */
export async function listOwnIssues(
  remote: Remote,
  isMarked: (body: string) => boolean,
): Promise<Issue[]> {
  const { client, repository } = remote;
  const marked = await client.paginate(
    client.rest.issues.listForRepo,
    { ...repository, state: 'all', sort: 'created', direction: 'asc', per_page: 100 },
    ({ data }) => data.filter(({ pull_request: pull, body }) => !pull && isMarked(body ?? '')),
  );
  // To a bot, a private member of the organization reads as a stranger. Strangers cannot set labels.
  const isOfTeam = (issue: Listed) =>
    issue.user?.type === 'Bot' ||
    TEAM.includes(issue.author_association ?? 'NONE') ||
    toIssue(issue).labels.includes(OUR_LABEL);
  const doubted = new Set(
    marked.flatMap((issue) => (isOfTeam(issue) ? [] : (issue.user?.login ?? []))),
  );
  const owner = doubted.size > 0 ? await tokenOwner(client) : null;
  const trusted = new Set<string | undefined>();
  for (const login of doubted)
    if (login === owner || (await mayWrite(remote, login))) trusted.add(login);
  const own = marked.filter((issue) => isOfTeam(issue) || trusted.has(issue.user?.login));
  return [...new Map(own.map((issue) => [issue.number, toIssue(issue)])).values()];
}

/** The body's first line must be unique to it. */
export function createIssue({ client, repository }: Remote, content: IssueContent) {
  const [marker = ''] = content.body.split('\n');
  return createOnce(
    async () =>
      (await client.rest.issues.create({ ...repository, ...content, ...NO_RETRY })).data.number,
    async () => {
      const newest = { state: 'open', sort: 'created', direction: 'desc', per_page: 100 } as const;
      const { data } = await client.rest.issues.listForRepo({ ...repository, ...newest });
      return data.find(({ body, title }) => title === content.title && body?.startsWith(marker))
        ?.number;
    },
  );
}

export const REOPENED = { state: 'open', state_reason: 'reopened' } as const;
export const COMPLETED = { state: 'closed', state_reason: 'completed' } as const;

type Edits = Partial<IssueContent & (typeof REOPENED | typeof COMPLETED)>;

export async function editIssue({ client, repository }: Remote, number: number, edits: Edits) {
  await client.rest.issues.update({ ...repository, issue_number: number, ...edits });
}

export async function addLabel({ client, repository }: Remote, number: number, label: string) {
  await client.rest.issues.addLabels({ ...repository, issue_number: number, labels: [label] });
}
