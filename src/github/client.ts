import { getOctokit } from '@actions/github';

export type Client = ReturnType<typeof getOctokit>;

export interface Repository {
  owner: string;
  repo: string;
}

export function createClient(token: string): Client {
  return getOctokit(token);
}
