// qc changes no tracked file, but a project's own tests, tools and install scripts can.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { hasCode } from '../model/errors.js';
import type { Notify } from '../model/progress.js';
import { listSome } from '../model/words.js';
import type { Scope } from '../scope/scope.js';
import { uncommittedChanges, type Change } from '../system/git.js';

/** Each tracked file that is not as committed, with what stands for its content. */
type Edits = Map<string, string>;

const LARGEST_HASHED = 2 ** 20;

function stateOf(file: string): string {
  try {
    const stat = fs.lstatSync(file);
    if (!stat.isFile()) return stat.isSymbolicLink() ? fs.readlinkSync(file) : 'folder';
    return stat.size > LARGEST_HASHED
      ? `${stat.size} ${stat.mtimeMs}`
      : createHash('sha256').update(fs.readFileSync(file)).digest('hex');
  } catch (error) {
    if (hasCode(error, 'ENOENT', 'ENOTDIR', 'ELOOP', 'EACCES')) return 'out of reach';
    throw error;
  }
}

export async function trackedEdits(scope: Scope, known?: Change[]): Promise<Edits> {
  const changes = known ?? (scope.isGit ? await uncommittedChanges(scope.root) : []);
  return new Map(
    changes
      .filter((change) => change.tracked && !scope.isForeign(change.path))
      .map((change) => [change.path, stateOf(path.join(scope.root, change.path))]),
  );
}

export async function noteChangedFiles(scope: Scope, before: Edits, notify: Notify): Promise<void> {
  const after = await trackedEdits(scope);
  const changed = [...new Set([...before.keys(), ...after.keys()])]
    .filter((file) => before.get(file) !== after.get(file))
    .sort();
  if (changed.length > 0) {
    notify(
      `Tracked files changed while the project's tests or scripts ran: ${listSome(changed)}. Look at "git diff" before you commit.`,
    );
  }
}
