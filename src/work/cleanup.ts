import fs from 'node:fs';
import path from 'node:path';
import type { Remote } from '../github/client.js';
import { connect } from '../github/connect.js';
import { sumOf } from '../model/groups.js';
import type { Cleanup } from '../model/work.js';
import { removeTree } from '../system/files.js';
import { isAncestor, resolveCommit, treeOf, uncommittedChanges } from '../system/git.js';
import type { WorkContext } from './context.js';
import { lookUpPull } from './publish.js';
import type { WorkRecord } from './workspace.js';

/** Links are not followed: they lead to the user's packages. */
function bytesIn(folder: string): number {
  return sumOf(fs.readdirSync(folder, { withFileTypes: true }), (entry) => {
    const file = path.join(folder, entry.name);
    return entry.isDirectory() ? bytesIn(file) : fs.lstatSync(file).size;
  });
}

/** The number of the pull request that merged all that the clone holds, else why there is none. */
async function mergedIn(
  { history, scope }: WorkContext,
  remote: Remote | null,
  { branch, commit }: WorkRecord,
  clone: string,
): Promise<number | string> {
  if (!commit) return 'its work was not achieved';
  const isAtCommit = (await resolveCommit(clone, 'HEAD')) === commit;
  if (!isAtCommit || (await uncommittedChanges(clone)).length > 0)
    return 'the clone was changed since';
  if (!remote) return 'GitHub cannot be asked; set GITHUB_TOKEN, and --repo if origin is not there';
  const pull = await lookUpPull(remote, branch);
  if (pull?.state !== 'merged')
    return pull ? `#${pull.number} is ${pull.state}` : 'it has no pull request';
  if (pull.headCommit === commit) return pull.number;
  const merged = await history.obtain(pull.headCommit);
  const isHeld =
    merged !== null &&
    ((await treeOf(scope.root, merged)) === (await treeOf(clone, commit)) ||
      (await isAncestor(clone, commit, merged)));
  return isHeld ? pull.number : `#${pull.number} merged other commits`;
}

/** Removes the clones of merged work, and keeps their logs. */
export async function cleanUp(context: WorkContext): Promise<Cleanup> {
  const { workspace, scope, request } = context;
  const remote = await connect(scope.root, request.access);
  const cleanup: Cleanup = { removed: [], kept: [], freed_bytes: 0 };
  const merged: string[] = [];
  for (const record of workspace.records()) {
    const clone = workspace.cloneIn(record.folder);
    if (!fs.existsSync(clone)) continue;
    const answer = await mergedIn(context, remote, record, clone);
    if (typeof answer === 'string') {
      cleanup.kept.push({ branch: record.branch, reason: answer });
      continue;
    }
    const bytes = bytesIn(clone);
    cleanup.removed.push({ branch: record.branch, pull_request: answer, bytes });
    cleanup.freed_bytes += bytes;
    merged.push(path.dirname(clone));
  }
  if (!request.isDryRun) merged.forEach(removeTree);
  return cleanup;
}
