import fs from 'node:fs';
import path from 'node:path';
import { languageOf } from '../../syntax/endings.js';
import type { Scope } from '../../scope/scope.js';
import { resolveCommit } from '../../system/git.js';
import type { Diff } from '../diff/diff.js';
import type { History } from '../base/history.js';
import { MovedProjects } from '../base/moved-projects.js';
import { checkOut, specialEntries } from './check-out.js';
import {
  builtFrom,
  copyEntries,
  ignoredEntries,
  isFrameworkTypes,
  keepInCopy,
} from './ignored-files.js';
import { fillLargeFiles, WITHOUT_LFS } from './large-files.js';
import { Regeneration } from './regenerated.js';

const LONG_AGO = new Date('2001-01-01');

/** Something that the base should have and its copy does not. The path is from the repository root. */
export type Lack =
  | { kind: 'built' | 'generated'; path: string; source: string; isCode: boolean }
  | { kind: 'submodule' | 'large file'; path: string };

interface Means {
  scope: Scope;
  diff: Diff;
  /** Fetches for the checkout in a folder. */
  historyOf: (root: string) => History;
}

/** Makes a copy of the base that holds nothing which the change may have had a hand in. */
export async function copyBase(commit: string, target: string, means: Means): Promise<Lack[]> {
  const { scope, diff } = means;
  const lacks = await copyTracked('.', commit, target, means);
  // Caches take a file of the same size and second for the same file, and the base borrows the head's.
  for (const { oldPath } of diff.files) {
    if (oldPath && fs.existsSync(path.join(target, oldPath)))
      fs.lutimesSync(path.join(target, oldPath), LONG_AGO, LONG_AGO);
  }

  const moved = new MovedProjects(diff);
  const edits = moved.remainder();
  const entries = (await ignoredEntries(scope.root, (file) => scope.isForeign(file))).filter(
    (entry) => !fs.existsSync(path.join(target, moved.before(entry))),
  );
  const built = new Map(
    entries.flatMap((entry) => {
      const source = isBuild(entry, scope) && builtFrom(entry, edits.touched, scope);
      return source ? [[entry, source] as const] : [];
    }),
  );
  const doubted = await new Regeneration(scope, edits, target).sourcesOf(
    entries.filter((entry) => !built.has(entry) && !isFrameworkTypes(entry)),
    built,
  );
  const lent = entries.filter((entry) => !doubted.has(entry));
  copyEntries(lent, scope.root, target, { mayLink: true, placeOf: (entry) => moved.before(entry) });
  for (const [entry, source] of doubted) {
    const isCode = entry.endsWith('/') || languageOf(entry) !== null;
    lacks.push({ kind: built.has(entry) ? 'built' : 'generated', path: entry, source, isCode });
  }
  return lacks;
}

/** A lone script with no TypeScript beside it is as likely generated from a schema. */
function isBuild(entry: string, scope: Scope): boolean {
  const stem = /^(.*?)\.([cm]?js|d\.[cm]?ts)(\.map)?$/.exec(entry)?.[1];
  return !stem || ['ts', 'tsx', 'mts', 'cts'].some((ending) => scope.has(`${stem}.${ending}`));
}

/** A checkout or one of its submodules, with its own submodules at the commits that it names. */
async function copyTracked(
  folder: string,
  commit: string,
  top: string,
  means: Means,
  folderAtHead = folder,
): Promise<Lack[]> {
  const { scope, diff, historyOf } = means;
  const [root, target] = [path.join(scope.root, folderAtHead), path.join(top, folder)];
  await checkOut(root, commit, target, WITHOUT_LFS);
  const lacks = (await fillLargeFiles(root, commit, target, historyOf(root))).map((file): Lack => ({
    kind: 'large file',
    path: path.posix.join(folder, file),
  }));
  const { submodules, links } = await specialEntries(target);
  for (const link of links) keepInCopy(path.join(target, link), scope.root, top);

  for (const { file, id } of submodules) {
    const place = path.posix.join(folder, file);
    const atHead = (folder === '.' && diff.headPath(file)) || path.posix.join(folderAtHead, file);
    const own = path.join(scope.root, atHead);
    const isCheckedOut = fs.existsSync(path.join(own, '.git'));
    // The user's checkout skipped it, and so does the copy.
    if (!isCheckedOut && fs.existsSync(own) && fs.readdirSync(own).length === 0) continue;
    if (!isCheckedOut || !(await historyOf(own).obtain(id))) {
      lacks.push({ kind: 'submodule', path: place });
      continue;
    }
    lacks.push(...(await copyTracked(place, id, top, means, atHead)));
    const ignored = await ignoredEntries(own, (entry) => scope.isForeign(entry));
    const isSame = (await resolveCommit(own, 'HEAD')) === id && !diff.touched.includes(place);
    if (isSame) copyEntries(ignored, own, path.join(top, place), { mayLink: true });
    else
      for (const entry of ignored)
        lacks.push({ kind: 'built', path: `${place}/${entry}`, source: place, isCode: true });
  }
  return lacks;
}
