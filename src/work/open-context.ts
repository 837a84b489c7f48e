import { setMaxListeners } from 'node:events';
import os from 'node:os';
import pLimit from 'p-limit';
import { History } from '../change/base/history.js';
import { withVariables } from '../config/variables.js';
import type { Planning } from '../engine/options.js';
import { scopeOf } from '../engine/scope-of.js';
import type { Session } from '../engine/session.js';
import type { Start } from '../engine/start.js';
import { connect, findToken } from '../github/connect.js';
import { serverUrl } from '../github/server.js';
import { UsageError } from '../model/errors.js';
import {
  defaultBranch,
  gitLine,
  isAncestor,
  resolveCommit,
  uncommittedChanges,
} from '../system/git.js';
import { DEPTH_VARIABLE, type WorkContext } from './context.js';
import type { WorkRequest } from './options.js';
import { Workspace } from './workspace.js';

function depthOf(written = ''): number {
  if (/^\d*$/.test(written.trim())) return Number(written);
  throw new UsageError(`${DEPTH_VARIABLE} is "${written}". Give a whole number, or unset it.`);
}

async function baseBranchOf(root: string): Promise<string | null> {
  const { GITHUB_HEAD_REF: proposed, GITHUB_REF: ref } = process.env;
  const ofEvent = proposed || /^refs\/heads\/(.+)/.exec(ref ?? '')?.[1];
  return (
    (await gitLine(root, ['branch', '--show-current'])) ?? ofEvent ?? (await defaultBranch(root))
  );
}

async function noteStart(context: WorkContext): Promise<void> {
  const { scope, head, baseBranch, remote, history, notify } = context;
  if ((await uncommittedChanges(scope.root)).some(({ tracked }) => tracked))
    notify('The work starts from the last commit; your uncommitted changes are no part of it.');
  if (!remote) return;
  if (!baseBranch || !(await gitLine(scope.root, ['remote', 'get-url', 'origin'])))
    throw new UsageError(
      '--push needs a remote named origin, and a branch to merge into. Add the one, and check out the other.',
    );
  const published = await history.remoteBranch(baseBranch);
  if (published && published !== head && (await isAncestor(scope.root, published, head)))
    notify(
      `Warning: ${baseBranch} has commits that origin lacks, and the pull requests hold them too.`,
    );
}

export async function openContext(
  start: Start,
  request: WorkRequest,
  planning: Planning,
  session: Session,
): Promise<WorkContext> {
  const { root, isGit } = start.checkout;
  const head = isGit ? await resolveCommit(root, 'HEAD') : null;
  if (!head)
    throw new UsageError(
      'qc work makes branches, so it needs a git repository with a commit. Run "git init" and commit.',
    );
  const config = {
    ...start.head.config,
    audit: withVariables(start.head.config.audit, process.env),
  };
  const token = findToken(request.access.token);
  const credentials = token ? { token, serverUrl: serverUrl() } : undefined;
  const { host, notify, scrub } = session;
  setMaxListeners(0, host.signal);
  const context: WorkContext = {
    request,
    config,
    scope: await scopeOf(start.checkout, start.head, planning),
    head,
    baseBranch: await baseBranchOf(root),
    history: new History(root, session.fetcher(), credentials),
    remote: request.isPushed ? await connect(root, request.access, '--push') : null,
    workspace: new Workspace(root, request.spareMegabytes, notify),
    severity: request.severity ?? config.audit.severity,
    depth: depthOf(process.env[DEPTH_VARIABLE]),
    host,
    gateSlots: pLimit(os.availableParallelism()),
    remoteSlot: pLimit(1),
    notify,
    scrub,
  };
  if (!request.isCleanup) await noteStart(context);
  return context;
}
