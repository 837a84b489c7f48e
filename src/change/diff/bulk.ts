import fs from 'node:fs';
import path from 'node:path';
import { classify } from '../../scope/classify.js';
import { sizesAtCommit } from '../../system/git.js';
import { nameOf, type FileChange } from './diff.js';

/** Of both sides of all changed files that are not code. In memory, lines take many times their size. */
const BUDGET_BYTES = 2 * 2 ** 20;

function isCode(file: string): boolean {
  const found = classify(file);
  return found.language !== null && !found.is('minified') && !file.endsWith('.ipynb');
}

/** The files whose lines are not worth reading ahead: data, from the largest down to the budget. */
export async function bulkData(
  root: string,
  base: string,
  files: FileChange[],
): Promise<FileChange[]> {
  const data = files.filter((file) => !isCode(nameOf(file)));
  const oldPaths = data.flatMap(({ oldPath }) => oldPath ?? []);
  const before = await sizesAtCommit(root, base, oldPaths);
  const now = (file: string) =>
    fs.lstatSync(path.join(root, file), { throwIfNoEntry: false })?.size ?? 0;
  let total = 0;
  return data
    .map((file) => ({
      file,
      size: (before.get(file.oldPath ?? '') ?? 0) + (file.path ? now(file.path) : 0),
    }))
    .sort((a, b) => a.size - b.size)
    .filter(({ size }) => (total += size) > BUDGET_BYTES)
    .map(({ file }) => file);
}
