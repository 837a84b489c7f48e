import fs from 'node:fs';
import * as core from '@actions/core';
import { dig } from '../formats/json.js';
import { eventPayload } from '../github/event.js';
import { serverUrl } from '../github/server.js';
import { messageOf } from '../model/errors.js';
import type { Judged } from '../model/judged.js';
import { shorten } from '../model/words.js';
import { codeBlock, encodePath } from '../report/escape.js';
import { renderMarkdown, type MarkdownOptions } from '../report/markdown.js';
import type { Identity } from './identity.js';

// GitHub drops a summary over 1 MiB whole, and refuses a comment over 65,536 characters.
const SUMMARY_BYTES = 1_000_000;
const COMMENT_BYTES = 60_000;

const repositoryUrl = () => `${serverUrl()}/${process.env.GITHUB_REPOSITORY}`;

export function linksToCommit({ result }: Judged): MarkdownOptions {
  const isLinkable = process.env.GITHUB_REPOSITORY && result.commit;
  return isLinkable
    ? { linkTo: (file) => `${repositoryUrl()}/blob/${result.commit}/${encodePath(file)}` }
    : {};
}

export function writeSummary(markdown: string): void {
  const file = process.env.GITHUB_STEP_SUMMARY;
  try {
    if (file) fs.appendFileSync(file, markdown);
  } catch (error) {
    core.warning(`The job summary could not be written: ${messageOf(error)}`);
  }
}

export function summaryOf(run: Judged): string {
  return renderMarkdown(run, {
    ...linksToCommit(run),
    maxBytes: SUMMARY_BYTES,
    rest: 'the file at the `result-path` output has them all',
  });
}

/** A comment that cannot be posted is a notice: forks get a read-only token. */
export async function postComment(
  run: Judged,
  { label, ...ids }: Identity,
  token: string,
): Promise<void> {
  const pullRequest = dig(eventPayload(process.env), 'pull_request', 'number');
  if (typeof pullRequest !== 'number') return;
  const [owner = '', repo = ''] = process.env.GITHUB_REPOSITORY?.split('/') ?? [];
  const rest = `see the [job summary](${repositoryUrl()}/actions/runs/${process.env.GITHUB_RUN_ID})`;
  try {
    const { createClient } = await import('../github/client.js');
    const { upsertComment } = await import('../github/comment.js');
    const report = renderMarkdown(run, { ...linksToCommit(run), maxBytes: COMMENT_BYTES, rest });
    const body = label ? `${codeBlock(shorten(label, 300))}\n\n${report}` : report;
    const remote = { client: createClient(token), repository: { owner, repo } };
    await upsertComment(remote, pullRequest, { ...ids, body });
  } catch (error) {
    const { isLocked } = await import('../github/failure.js');
    const cause = isLocked(error)
      ? 'The conversation is locked'
      : 'It takes "pull-requests: write", which a fork\'s token never has';
    core.notice(
      `No comment was posted (${messageOf(error)}). ${cause}; the job summary has the report.`,
    );
  }
}
