import { memoize } from '../../model/memoize.js';
import type { Scope } from '../../scope/scope.js';
import { readAtCommit, readAtCommitSync, sizesAtCommit } from '../../system/git.js';
import { decodeText } from '../../system/text.js';
import type { Diff } from '../diff/diff.js';
import type { Sources } from './findings.js';

const BINARY = /\.(png|jpe?g|gif|pdf|zip|gz|woff2?|mp[34]|bin|lock)$/i;

export async function sourcesOf(scope: Scope, commit: string, diff: Diff): Promise<Sources> {
  const changed = (isBulk: boolean) =>
    diff.files.flatMap(({ oldPath, isUnread = false }) =>
      oldPath && isUnread === isBulk && !BINARY.test(oldPath) ? oldPath : [],
    );
  const blobs = await readAtCommit(scope.root, commit, changed(false));
  const bulk = await sizesAtCommit(scope.root, commit, changed(true));
  const lines = (read: (file: string) => string | null | undefined) =>
    memoize((file: string) => read(file)?.split('\n') ?? []);
  const atBase = (file: string) => {
    const bytes = bulk.has(file) ? readAtCommitSync(scope.root, commit, file) : blobs.get(file);
    return bytes && decodeText(bytes);
  };
  return {
    base: lines((file) => (diff.ofBaseFile(file) ? atBase(file) : scope.read(file))),
    head: lines((file) => scope.read(file)),
  };
}
