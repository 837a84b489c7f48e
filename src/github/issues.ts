import type { Client, Remote } from './client.js';
import { tokenOwner } from './comment.js';
import { createOnce, NO_RETRY } from './create-once.js';

type Listed = Awaited<ReturnType<Client['rest']['issues']['listForRepo']>>['data'][number];

export interface Issue {
  number: number;
  title: string;
  body: string;
  labels: string[];
  /** `dismissed`: closed as not planned, or as a duplicate. */
  state: 'open' | 'completed' | 'dismissed';
}

export type IssueContent = Pick<Issue, 'title' | 'body' | 'labels'>;

const TEAM = ['OWNER', 'MEMBER', 'COLLABORATOR'];

function toIssue({ number, title, body, labels, state, state_reason: reason }: Listed): Issue {
  const isDismissed = reason === 'not_planned' || reason === 'duplicate';
  return {
    number,
    title,
    body: body?.replaceAll('\r\n', '\n') ?? '',
    labels: labels.flatMap((label) => (typeof label === 'string' ? label : (label.name ?? []))),
    state: state === 'open' ? 'open' : isDismissed ? 'dismissed' : 'completed',
  };
}

/** Issues in any state whose body passes the test, oldest first. Anyone can paste a marker, so strangers' are left out. */
export async function listOwnIssues(
  { client, repository }: Remote,
  isMarked: (body: string) => boolean,
): Promise<Issue[]> {
  const marked = await client.paginate(
    client.rest.issues.listForRepo,
    { ...repository, state: 'all', sort: 'created', direction: 'asc', per_page: 100 },
    ({ data }) => data.filter(({ pull_request: pull, body }) => !pull && isMarked(body ?? '')),
  );
  const isOfTeam = ({ user, author_association: association = 'NONE' }: Listed) =>
    user?.type === 'Bot' || TEAM.includes(association);
  const login = marked.every(isOfTeam) ? null : await tokenOwner(client);
  const own = marked.filter((issue) => isOfTeam(issue) || issue.user?.login === login);
  return [...new Map(own.map((issue) => [issue.number, toIssue(issue)])).values()];
}

/** The body's first line must be unique to it. */
export function createIssue(
  { client, repository }: Remote,
  content: IssueContent,
): Promise<number> {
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

export async function editIssue(
  { client, repository }: Remote,
  number: number,
  { state, ...content }: Partial<IssueContent> & { state?: 'open' | 'completed' },
): Promise<void> {
  const states = {
    open: { state: 'open', state_reason: 'reopened' },
    completed: { state: 'closed', state_reason: 'completed' },
  } as const;
  await client.rest.issues.update({
    ...repository,
    issue_number: number,
    ...content,
    ...(state && states[state]),
  });
}

export async function addLabel(
  { client, repository }: Remote,
  number: number,
  label: string,
): Promise<void> {
  await client.rest.issues.addLabels({ ...repository, issue_number: number, labels: [label] });
}

const commentMarker = (key: string) => `<!-- qc-action:${key} -->`;

async function findComment({ client, repository }: Remote, number: number, key: string) {
  const comments = await client.paginate(client.rest.issues.listComments, {
    ...repository,
    issue_number: number,
    per_page: 100,
  });
  return comments.find(({ body }) => body?.startsWith(commentMarker(key)));
}

export const hasComment = async (remote: Remote, number: number, key: string) =>
  (await findComment(remote, number, key)) !== undefined;

/** Says a thing once, however often it is called with that key. Works on pull requests too. */
export async function commentOnce(
  remote: Remote,
  number: number,
  key: string,
  text: string,
): Promise<void> {
  if (await hasComment(remote, number, key)) return;
  const { client, repository } = remote;
  const body = `${commentMarker(key)}\n${text}`;
  await createOnce<unknown>(
    () =>
      client.rest.issues.createComment({ ...repository, issue_number: number, body, ...NO_RETRY }),
    () => findComment(remote, number, key),
  );
}
