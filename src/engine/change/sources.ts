import type { Diff } from '../../compare/diff.js';
import type { Sources } from '../../compare/matching.js';
import type { Scope } from '../../scope/scope.js';
import { readAtCommit } from '../../system/git.js';
import { decodeText } from '../../system/text.js';

const BINARY = /\.(png|jpe?g|gif|pdf|zip|gz|woff2?|mp[34]|bin|lock)$/i;

export async function sourcesOf(scope: Scope, commit: string, diff: Diff): Promise<Sources> {
  const blobs = await readAtCommit(
    scope.root,
    commit,
    diff.files.flatMap(({ oldPath }) => (oldPath && !BINARY.test(oldPath) ? oldPath : [])),
  );
  const lines = (read: (file: string) => string | null | undefined) => {
    const known = new Map<string, string[]>();
    return (file: string) =>
      known.get(file) ?? known.set(file, read(file)?.split('\n') ?? []).get(file) ?? [];
  };
  const atBase = (file: string) => blobs.get(file) && decodeText(blobs.get(file) as Buffer);
  return {
    base: lines((file) => (diff.ofBaseFile(file) ? atBase(file) : scope.read(file))),
    head: lines((file) => scope.read(file)),
  };
}
