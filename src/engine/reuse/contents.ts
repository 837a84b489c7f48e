import { createHash, randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import type { Scope } from '../../scope/scope.js';
import { gitNames, IN_PIECES } from '../../system/git.js';
import { realPath, relativeInside, staysInside } from '../../system/paths.js';
import { isToolFolder } from '../../system/tree-copy.js';

/** Of what git ignores, only this is of interest to a linter or a type checker. */
const READ_BY_TOOLS =
  /\.(pyi?|typed|[cm]?[jt]sx?|vue|svelte|astro|jsonc?|toml|ini|cfg|ya?ml|gd|(ba)?sh)$|(rc|ignore)$/;
const FRAMEWORK_TYPES = /(^|\/)(\.nuxt|\.svelte-kit|\.next(\/types(\/|$)|$))/;
const REPORTS = /(^|\/)(coverage|htmlcov|\.nyc_output|\.cache|logs?)\//;
const MOST_UNTRACKED = 100_000;

/** Reports hold scripts and JSON that every test run rewrites, but a package may have such a name too. */
const isReadByTools = (file: string) =>
  REPORTS.test(file) ? /\.(pyi?|[cm]?tsx?)$/.test(file) : READ_BY_TOOLS.test(file);

/** Each file that a static check could read, with a mark that changes whenever its content does. */
export async function contentMarks(scope: Scope): Promise<Map<string, string>> {
  const { root } = scope;
  const marks = new Map<string, string>();
  let budget = MOST_UNTRACKED;
  const visit = (file: string, isIgnored: boolean) => {
    if (scope.isForeign(file) && !FRAMEWORK_TYPES.test(file)) return;
    const absolute = path.join(root, file);
    const stat = fs.lstatSync(absolute, { throwIfNoEntry: false });
    if (!stat) marks.delete(file);
    // What cannot be known must never look the same twice.
    else if (budget-- < 0) marks.set(file, randomUUID());
    else if (stat.isSymbolicLink()) marks.set(file, linkMark(root, absolute));
    else if (stat.isDirectory()) {
      for (const name of isToolFolder(absolute) ? [] : fs.readdirSync(absolute))
        visit(path.posix.join(file, name), isIgnored);
    } else if (stat.isFile() && (!isIgnored || isReadByTools(file)))
      marks.set(file, blobId(absolute, stat.size));
  };
  if (!scope.isGit) {
    visit('.', true);
    return marks;
  }

  const list = (...flags: string[]) => gitNames(root, [...IN_PIECES, 'ls-files', '-z', ...flags]);
  const [tracked, edited, ignored] = await Promise.all([
    list('--stage', '-v'),
    list('--modified', '--others', '--exclude-standard', '--exclude=node_modules/'),
    list('--others', '--ignored', '--exclude-standard', '--directory'),
  ]);
  for (const entry of tracked) {
    const tab = entry.indexOf('\t');
    const [tag, mode, id = ''] = entry.slice(0, tab).split(' ');
    // Any tag but H means that git was told not to look at the file. A submodule may have moved on.
    if (tag === 'H' && mode !== '120000' && mode !== '160000') marks.set(entry.slice(tab + 1), id);
    else edited.push(entry.slice(tab + 1));
  }
  for (const file of edited) visit(file.replace(/\/$/, ''), false);
  for (const file of ignored) visit(file.replace(/\/$/, ''), true);
  return marks;
}

/** As git names it, so that committing a file changes nothing. */
function blobId(file: string, size: number): string {
  const hash = createHash('sha1').update(`blob ${size}\0`);
  const piece = Buffer.allocUnsafe(Math.min(size + 1, 2 ** 20));
  const descriptor = fs.openSync(file, 'r');
  try {
    for (let read; (read = fs.readSync(descriptor, piece)) > 0;)
      hash.update(piece.subarray(0, read));
  } finally {
    fs.closeSync(descriptor);
  }
  return hash.digest('hex');
}

export const LINK = 'link to ';

function linkMark(root: string, link: string): string {
  if (!fs.existsSync(link)) return 'a link to nothing';
  return staysInside(root, link) ? LINK + relativeInside(root, realPath(link)) : randomUUID();
}
