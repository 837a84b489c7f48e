// The guard sees tests that go or are skipped. This sees those that stay and check less.
import { isTest } from '../scope/classify.js';
import { readAtCommit } from '../system/git.js';
import { decodeText } from '../system/text.js';
import type { Clone } from './clone.js';
import { codeOf } from './same-code.js';

const ASSERTION =
  /\b(assert\w*|Assert\.\w+|(?<!\.)expect(?=\()|raises|require\.\w+|t\.(Error|Fatal)\w*)\b(?![!\s(]*(true|True|1)\s*($|[),;]))/gm;
const IMPORT = /^\s*(import|from|use) .*/gm;

async function countAt(root: string, commit: string, files: string[]): Promise<number> {
  let count = 0;
  for (const [file, bytes] of await readAtCommit(root, commit, files))
    count +=
      (await codeOf(file, decodeText(bytes)))?.replace(IMPORT, '').match(ASSERTION)?.length ?? 0;
  return count;
}

/** How many fewer the changed test files hold; one that can never fail is not counted. */
export async function lostAssertions(clone: Clone, commit: string): Promise<number> {
  const changed = await clone.changedFiles(commit);
  const files = changed.filter((file) => isTest(file) || file.endsWith('.rs'));
  const before = await countAt(clone.root, clone.start, files);
  return before - (await countAt(clone.root, commit, files));
}
