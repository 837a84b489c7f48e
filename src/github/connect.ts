import { UsageError } from '../model/errors.js';
import { gitLine } from '../system/git.js';
import { createClient, type Remote, type Repository } from './client.js';

export const serverUrl = () =>
  (process.env.GITHUB_SERVER_URL || 'https://github.com').replace(/\/$/, '');

export const webUrl = ({ owner, repo }: Repository) => `${serverUrl()}/${owner}/${repo}`;

export const findToken = (given?: string) =>
  given || process.env.GITHUB_TOKEN || process.env.GH_TOKEN || null;

async function nameOfOrigin(root: string): Promise<string | undefined> {
  const url = await gitLine(root, ['config', '--get', 'remote.origin.url']);
  const [, host, name] =
    /^(?:\w+:\/\/)?(?:[^@/]+@)?([^:/]+)(?::\d+)?[:/](.+?)(?:\.git)?\/?$/.exec(url ?? '') ?? [];
  return host === new URL(serverUrl()).hostname ? name : undefined;
}

/** The given one, else the workflow's, else that of `origin`. */
export async function findRepository(root: string, given?: string): Promise<Repository | null> {
  const name = given || process.env.GITHUB_REPOSITORY || (await nameOfOrigin(root));
  if (!name) return null;
  const [, owner, repo] = /^([\w.-]+)\/([\w.-]+)$/.exec(name) ?? [];
  if (!owner || !repo) throw new UsageError(`"${name}" is no repository. Write it as OWNER/NAME.`);
  return { owner, repo };
}

/** `purpose` starts the message when something is missing. */
export async function connect(
  root: string,
  given: { token?: string; repo?: string },
  purpose: string,
): Promise<Remote> {
  const [token, repository] = [findToken(given.token), await findRepository(root, given.repo)];
  if (!token) throw new UsageError(`${purpose} needs a token. Set GITHUB_TOKEN or GH_TOKEN.`);
  if (!repository)
    throw new UsageError(
      `${purpose} needs the repository's name, and origin is not on GitHub. Give --repo OWNER/NAME.`,
    );
  return { client: createClient(token), repository };
}

/** Null without a token or a repository. */
export async function connectIfAble(
  root: string,
  given: { token?: string; repo?: string },
): Promise<Remote | null> {
  const [token, repository] = [findToken(given.token), await findRepository(root, given.repo)];
  return token && repository ? { client: createClient(token), repository } : null;
}
