import fs from 'node:fs';
import path from 'node:path';
import { languageOf } from '../../syntax/endings.js';
import { batches } from '../../system/command-line.js';
import { git, gitChanges, gitPath, listNewFiles } from '../../system/git.js';
import { bulkData } from './bulk.js';
import { Diff, nameOf, type FileChange, type Hunk } from './diff.js';
import { withLooseRenames } from './loose-renames.js';

// Fixed, so that nothing in the user's git config changes what is read.
const FLAGS = [
  '--find-renames',
  '-l20000',
  '--no-ext-diff',
  '--no-textconv',
  '--no-color',
  '--no-relative',
  '--ignore-submodules=none',
  '--submodule=short',
];
const DIFF = ['-c', 'core.quotePath=false', 'diff', ...FLAGS];
const PATCH_FLAGS = [
  '--unified=0',
  '--inter-hunk-context=0',
  '--src-prefix=a/',
  '--dst-prefix=b/',
  '--diff-algorithm=histogram',
];
const FILES_PER_CALL = 100;
const ESCAPES: Record<string, string> = {
  a: '\x07',
  b: '\b',
  t: '\t',
  n: '\n',
  v: '\v',
  f: '\f',
  r: '\r',
};

/** From a commit to the working tree. `untracked` files count as added, so a plain `mv` is a rename too. */
export async function readDiff(
  root: string,
  base: string,
  isOwn: (file: string) => boolean,
  scratch: string,
): Promise<Diff> {
  const untracked = (await listNewFiles(root, ['node_modules'])).filter(
    (file) => isOwn(file) && !file.endsWith('/'),
  );
  const env = untracked.length > 0 ? await indexWith(root, untracked, scratch) : {};
  const diff = (...flags: string[]) => [...DIFF, ...flags, base, '--'];
  const changes = await gitChanges(root, diff('--name-status', '-z'), { env });
  const files = changes.map((change): FileChange => ({ ...change, hunks: [] }));
  const bulk = await bulkData(root, base, files);
  for (const file of bulk) file.isUnread = true;

  const read = async (wanted: FileChange[], pathspecs: string[], ...flags: string[]) => {
    const { stdout } = await git(root, [...diff(...PATCH_FLAGS, ...flags), ...pathspecs], { env });
    const hunks = parsePatch(stdout);
    for (const file of wanted) file.hunks = hunks.get(nameOf(file)) ?? [];
    // `-diff` in .gitattributes hides a file's lines, though it may well be code.
    return wanted.filter(
      ({ path: file, hunks: own }) =>
        file && own.length === 0 && languageOf(file) && stdout.includes(`b/${file} differ\n`),
    );
  };
  const wanted = files.filter((file) => !file.isUnread && isOwn(nameOf(file)));
  const excluded = pathspecsOf(bulk, 'exclude,literal');
  const hidden: FileChange[] = [];
  if (batches(excluded).length <= 1) hidden.push(...(await read(wanted, excluded)));
  else
    for (let at = 0; at < wanted.length; at += FILES_PER_CALL) {
      const some = wanted.slice(at, at + FILES_PER_CALL);
      hidden.push(...(await read(some, pathspecsOf(some))));
    }
  for (const file of hidden.slice(0, 200)) await read([file], pathspecsOf([file]), '--text');
  return new Diff(withLooseRenames(files.filter((file) => isOwn(nameOf(file)))));
}

function pathspecsOf(files: FileChange[], magic = 'literal'): string[] {
  const names = files.flatMap((file) => [file.oldPath ?? [], file.path ?? []].flat());
  return [...new Set(names)].map((name) => `:(${magic})${name}`);
}

/** A copy of the index that also lists these files; the user's own stays as it is. */
async function indexWith(
  root: string,
  files: string[],
  scratch: string,
): Promise<Record<string, string>> {
  const env = { GIT_INDEX_FILE: path.join(scratch, 'index') };
  const index = await gitPath(root, 'index');
  // Git trusts a file's recorded size and time only if the index is younger than they are.
  if (fs.existsSync(index)) fs.cpSync(index, env.GIT_INDEX_FILE, { preserveTimestamps: true });
  const fromInput = ['--pathspec-from-file=-', '--pathspec-file-nul'];
  const add = ['--literal-pathspecs', 'add', '--intent-to-add', ...fromInput];
  await git(root, add, { env, input: files.join('\0') });
  return env;
}

/** Hunks by the file's new path, or its old one if it was deleted. */
export function parsePatch(patch: string): Map<string, Hunk[]> {
  const files = new Map<string, Hunk[]>();
  for (const section of `\n${patch}`.split('\ndiff --git ')) {
    const [header = '', ...parts] = section.split('\n@@ ');
    const name = [...header.matchAll(/^(?:---|\+\+\+) ("?[ab]\/.*?)\t?$/gm)].at(-1)?.[1];
    if (name) files.set(unquote(name).slice(2), parts.map(parseHunk));
  }
  return files;
}

function parseHunk(text: string): Hunk {
  const [range = '', ...rows] = text.split('\n');
  const [, oldStart, newStart] = /^-(\d+)\S* \+(\d+)/.exec(range) ?? [];
  const marked = (mark: string) =>
    rows.filter((row) => row.startsWith(mark)).map((row) => row.slice(1));
  return {
    oldStart: Number(oldStart),
    newStart: Number(newStart),
    removed: marked('-'),
    added: marked('+'),
  };
}

function unquote(name: string): string {
  if (!name.startsWith('"')) return name;
  return name
    .slice(1, -1)
    .replace(/\\([0-7]{3}|.)/g, (_, code: string) =>
      code.length === 3 ? String.fromCharCode(parseInt(code, 8)) : (ESCAPES[code] ?? code),
    );
}
