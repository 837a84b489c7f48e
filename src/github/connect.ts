import { UsageError } from '../model/errors.js';
import { gitLine } from '../system/git.js';
import { createClient, type Remote, type Repository } from './client.js';
import { serverUrl } from './server.js';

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

export interface Access {
  token?: string;
  /** OWNER/NAME. */
  repo?: string;
}

/** Null without a token or a repository. With `neededFor`, that is an error which starts so. */
export function connect(root: string, given: Access, neededFor: string): Promise<Remote>;
export function connect(root: string, given: Access, neededFor?: string): Promise<Remote | null>;
export async function connect(
  root: string,
  given: Access,
  neededFor?: string,
): Promise<Remote | null> {
  const [token, repository] = [findToken(given.token), await findRepository(root, given.repo)];
  if (token && repository) return { client: createClient(token), repository };
  if (!neededFor) return null;
  throw new UsageError(
    token
      ? `${neededFor} needs the repository's name, and origin is not on GitHub. Give --repo OWNER/NAME.`
      : `${neededFor} needs a token. Set GITHUB_TOKEN or GH_TOKEN.`,
  );
}
