import { statusOf, type Client, type Remote } from './client.js';
import { createOnce, NO_RETRY } from './create-once.js';
import { isLocked } from './failure.js';

interface Comment {
  /** Tells apart the comments of several qc jobs on one pull request. */
  id: string;
  /** A comment under this id is taken over, so that no stale verdict stays beside the new one. */
  formerId: string;
  body: string;
}

const markerOf = (key: string) => `<!-- qc-action:${key} -->`;

/** In the order of the keys. `number` is an issue's or a pull request's. */
async function markedComments({ client, repository }: Remote, number: number, ...keys: string[]) {
  const query = { ...repository, issue_number: number, per_page: 100 };
  const comments = await client.paginate(client.rest.issues.listComments, query);
  return keys.flatMap((key) => comments.filter(({ body }) => body?.startsWith(markerOf(key))));
}

const createComment = ({ client, repository }: Remote, number: number, body: string) =>
  client.rest.issues.createComment({ ...repository, issue_number: number, body, ...NO_RETRY });

/** Creates the comment, or updates the one from an earlier run. */
export async function upsertComment(remote: Remote, number: number, comment: Comment) {
  const { client, repository } = remote;
  const marked = await markedComments(remote, number, comment.id, comment.formerId);
  // Anyone can paste the marker. A person's comment is ours only if the token is that person's.
  const login = marked.some(({ user }) => user?.type !== 'Bot') ? await tokenOwner(client) : null;
  const earlier = marked.find(({ user }) => (login ? user?.login === login : user?.type === 'Bot'));
  const body = `${markerOf(comment.id)}\n${comment.body}`;
  if (earlier)
    await client.rest.issues.updateComment({ ...repository, body, comment_id: earlier.id });
  else await createComment(remote, number, body);
}

export const hasComment = async (remote: Remote, number: number, key: string) =>
  (await markedComments(remote, number, key)).length > 0;

/** Says a thing once, however often it is called with that key. False where the conversation is locked. */
export async function commentOnce(remote: Remote, number: number, key: string, text: string) {
  if (await hasComment(remote, number, key)) return true;
  try {
    await createOnce<unknown>(
      () => createComment(remote, number, `${markerOf(key)}\n${text}`),
      async () => (await markedComments(remote, number, key))[0],
    );
    return true;
  } catch (error) {
    if (isLocked(error)) return false;
    throw error;
  }
}

/** Null for the workflow's own token and an app's, which belong to no user. */
export async function tokenOwner(client: Client): Promise<string | null> {
  try {
    return (await client.rest.users.getAuthenticated()).data.login;
  } catch (error) {
    if (statusOf(error) === 403) return null;
    throw error;
  }
}
