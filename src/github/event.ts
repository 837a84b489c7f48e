import { dig } from '../formats/json.js';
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
