import fs from 'node:fs';
import path from 'node:path';
import { startOf } from '../../scope/mentions.js';
import { gitLine, gitNames, tryGit } from '../../system/git.js';
import type { History } from '../base/history.js';

/** Git LFS would download every file, even those that the user's checkout skipped. */
export const WITHOUT_LFS = [
  'filter.lfs.process=',
  'filter.lfs.smudge=',
  'filter.lfs.required=false',
];

const pointerIn = (file: string) =>
  /^version https:\/\/git-lfs[^]*?^oid sha256:([0-9a-f]{64})$/m.exec(startOf(file, 1024))?.[1];

/** Gives the copy its version of each LFS file that the user's tree has in full. Returns those it could not. */
export async function fillLargeFiles(
  root: string,
  commit: string,
  target: string,
  history: History,
): Promise<string[]> {
  const files = await gitNames(target, ['ls-files', '-z', '--', ':(attr:filter=lfs)']);
  if (files.length === 0) return [];
  const common = path.resolve(root, (await gitLine(root, ['rev-parse', '--git-common-dir'])) ?? '');
  const storage = (await gitLine(root, ['config', 'lfs.storage'])) ?? 'lfs';
  const differing = await tryGit(root, ['diff', '--name-only', '--no-renames', '-z', commit, '--']);
  const changed = new Set(differing.exitCode === 0 ? differing.stdout.split('\0') : files);
  const inFull = (file: string) => {
    const atHead = path.join(root, file);
    return fs.lstatSync(atHead, { throwIfNoEntry: false })?.isFile() && !pointerIn(atHead);
  };
  const isAnyInFull = files.some(inFull);

  const missing: string[] = [];
  for (const file of files) {
    const [atHead, copy] = [path.join(root, file), path.join(target, file)];
    const id = pointerIn(copy);
    if (!id || (fs.existsSync(atHead) ? !inFull(file) : files.length > 1 && !isAnyInFull)) continue;
    const stored = path.resolve(common, storage, 'objects', id.slice(0, 2), id.slice(2, 4), id);
    const source = changed.has(file) ? stored : atHead;
    if (!fs.existsSync(source) && fs.existsSync(atHead))
      await history.remote(['lfs', 'fetch', `--include=${file}`, '--exclude=', 'origin', commit]);
    if (fs.existsSync(source)) copyContent(source, copy);
    else missing.push(file);
  }
  return missing;
}

/** The stored object is read-only, and the copy keeps the mode that git gave it. */
function copyContent(source: string, copy: string): void {
  const { mode } = fs.statSync(copy);
  fs.copyFileSync(source, copy, fs.constants.COPYFILE_FICLONE);
  fs.chmodSync(copy, mode);
}
