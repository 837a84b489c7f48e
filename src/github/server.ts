// Apart from the client, which is slow to load.
import type { Repository } from './client.js';

export const serverUrl = () =>
  (process.env.GITHUB_SERVER_URL || 'https://github.com').replace(/\/$/, '');

export const webUrl = ({ owner, repo }: Repository) => `${serverUrl()}/${owner}/${repo}`;
