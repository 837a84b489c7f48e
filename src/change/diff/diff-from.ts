import type { Scope } from '../../scope/scope.js';
import type { Diff } from './diff.js';

/** From a commit to the working tree. The reader is loaded only by a run that has a base. */
export async function diffFrom(
  commit: string,
  { scope }: { scope: Scope },
  scratch: string,
): Promise<Diff> {
  const { readDiff } = await import('./read.js');
  return readDiff(scope.root, commit, (file) => !scope.isForeign(file), scratch);
}
