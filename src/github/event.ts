import { asString, dig } from '../formats/json.js';
import type { BaseSource } from '../model/base.js';
import { messageOf, UsageError } from '../model/errors.js';
import { readText } from '../system/files.js';

/** The payload of the workflow's event; empty outside a workflow. */
export function eventPayload(env: NodeJS.ProcessEnv): unknown {
  try {
    return JSON.parse((env.GITHUB_EVENT_PATH && readText(env.GITHUB_EVENT_PATH)) || '{}');
  } catch (error) {
    throw new UsageError(
      `The event payload cannot be read (${messageOf(error)}). Check GITHUB_EVENT_PATH.`,
    );
  }
}

/** On pull_request_target the job holds secrets, and tests are code. */
export function refuseForksWithSecrets(env: NodeJS.ProcessEnv): void {
  if (env.GITHUB_EVENT_NAME !== 'pull_request_target') return;
  const payload = eventPayload(env);
  const [head, base] = ['head', 'base'].map((side) =>
    dig(payload, 'pull_request', side, 'repo', 'full_name'),
  );
  if (head !== undefined && head === (base ?? env.GITHUB_REPOSITORY)) return;
  throw new UsageError(
    "qc does not run a fork's code on pull_request_target, where it could read your secrets. Trigger the workflow with pull_request instead.",
  );
}

/** What the event says about the base; undefined for events that are no change, such as a schedule. */
export function baseSourceOf(env: NodeJS.ProcessEnv): BaseSource | undefined {
  const payload = eventPayload(env);
  const text = (...keys: string[]) => asString(dig(payload, ...keys)) ?? undefined;
  const head = text('pull_request', 'head', 'sha');
  if (head) {
    const testMerge = env.GITHUB_EVENT_NAME === 'pull_request' ? env.GITHUB_SHA : undefined;
    return {
      kind: 'pull-request',
      head,
      testMerge,
      baseBranch: text('pull_request', 'base', 'ref'),
      baseCommit: text('pull_request', 'base', 'sha'),
    };
  }
  const base = text('merge_group', 'base_sha');
  if (base) return { kind: 'merge-queue', base };
  const before = text('before');
  if (env.GITHUB_EVENT_NAME !== 'push' || before === undefined) return undefined;
  const ref = text('ref') ?? env.GITHUB_REF ?? '';
  const branch = ref.startsWith('refs/tags/') ? null : ref.replace(/^refs\/heads\//, '');
  const defaultBranch = text('repository', 'default_branch');
  return { kind: 'push', before, branch, forced: dig(payload, 'forced') === true, defaultBranch };
}
