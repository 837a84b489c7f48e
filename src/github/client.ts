import { getOctokit } from '@actions/github';
import { retry } from '@octokit/plugin-retry';
import { throttling } from '@octokit/plugin-throttling';

export type Client = ReturnType<typeof getOctokit>;

export interface Repository {
  owner: string;
  repo: string;
}

export interface Remote {
  client: Client;
  repository: Repository;
}

const REQUEST_SECONDS = 60;
/** A longer wait costs a job more than a second run does. */
const LONGEST_WAIT_SECONDS = 300;
const MOST_WAITS = 3;
const NO_USE_REPEATING = [400, 401, 403, 404, 410, 422, 429, 451];

const shouldWait = (seconds: number, _request: unknown, _client: unknown, waits: number) =>
  seconds <= LONGEST_WAIT_SECONDS && waits < MOST_WAITS;

interface Refusal {
  status?: number;
  message: string;
  response?: { headers: Record<string, string | undefined> };
}

/** The innermost plugin, so that it sees each attempt. */
function eachAttempt({ hook }: Pick<Client, 'hook'>): void {
  hook.wrap('request', async (request, options) => {
    options.request.signal = AbortSignal.timeout(REQUEST_SECONDS * 1000);
    try {
      return await request(options);
    } catch (error) {
      const refusal = error as Refusal;
      const headers = refusal.response?.headers ?? {};
      const asksToWait = refusal.status === 429 || 'retry-after' in headers;
      const isUsedUp = headers['x-ratelimit-remaining'] === '0';
      // The throttling plugin knows such a limit only by these words.
      if (asksToWait && !isUsedUp && !/secondary rate/i.test(refusal.message))
        refusal.message += ' (secondary rate limit)';
      throw error;
    }
  });
}

/** Only GitHub's own hosts ask for a pause between writes. */
function pacing(apiUrl = 'https://api.github.com'): object {
  const unpaced = { key: () => ({ schedule: () => Promise.resolve() }) };
  const isHosted = /(^|\.)(github|ghe)\.com$/.test(new URL(apiUrl).hostname);
  return isHosted ? {} : { write: unpaced, notifications: unpaced };
}

export function createClient(token: string): Client {
  const throttle = {
    ...pacing(process.env.GITHUB_API_URL || undefined),
    onRateLimit: shouldWait,
    onSecondaryRateLimit: shouldWait,
  };
  const options = { throttle, retry: { doNotRetry: NO_USE_REPEATING } };
  return getOctokit(token, options, eachAttempt, throttling, retry);
}

export const statusOf = (error: unknown) => (error as Refusal | null)?.status;
