// Apart from the client, which is slow to load.
import type { Repository } from './client.js';

export const serverUrl = () =>
  (process.env.GITHUB_SERVER_URL || 'https://github.com').replace(/\/$/, '');

export const fullName = ({ owner, repo }: Repository) => `${owner}/${repo}`;

export const webUrl = (repository: Repository) => `${serverUrl()}/${fullName(repository)}`;
