import fs from 'node:fs';
import path from 'node:path';
import type { Scope } from '../scope/scope.js';
import { git, gitLine, gitNames } from '../system/git.js';
import { isUnder, staysInside, upFrom } from '../system/paths.js';
import type { Diff } from './diff.js';

const BUILD_OUTPUT =
  /(^|\/)(dist|build|lib|out|esm|cjs|es|types|target)(-\w+)?\/$|\.(so|pyd|node|[cm]?js|d\.[cm]?ts|map)$/;
const OF_NO_USE =
  /(^|\/)(coverage|htmlcov|\.nyc_output|\.cache|logs?|tmp)\/$|\.(log|tsbuildinfo)$|(^|\/)\.pnp\./;
/** Written by a framework, not built from the code that a change touches. */
const FRAMEWORK_TYPES = /(^|\/)(\.nuxt|\.svelte-kit)\/$|(^|\/)[\w-]*env\.d\.ts$/;
const LONG_AGO = new Date('2001-01-01');
const LARGEST_COPY_BYTES = 100 * 2 ** 20;

export async function copyBase(
  scope: Scope,
  commit: string,
  diff: Diff,
  target: string,
): Promise<void> {
  await checkOut(scope.root, commit, target);
  // Caches take a file of the same size and second for the same file, and the base borrows the head's.
  for (const { oldPath } of diff.files) {
    if (oldPath && fs.existsSync(path.join(target, oldPath)))
      fs.lutimesSync(path.join(target, oldPath), LONG_AGO, LONG_AGO);
  }
  await copyIgnored(scope, target, { touched: diff.touched, mayLink: true });
}

/** Checks a commit out into `target`, as a repository of its own that shares the user's objects. */
export async function checkOut(root: string, commit: string, target: string): Promise<void> {
  const inGit = async (name: string) =>
    path.resolve(root, (await gitLine(root, ['rev-parse', '--git-path', name])) ?? '');
  const own = (name: string) => path.join(target, '.git', name);
  fs.mkdirSync(target, { recursive: true });
  await git(target, [
    'init',
    '--quiet',
    '--template=',
    ...(commit.length > 40 ? ['--object-format=sha256'] : []),
  ]);
  fs.writeFileSync(own('objects/info/alternates'), `${await inGit('objects')}\n`);
  fs.writeFileSync(own('HEAD'), `${commit}\n`);
  // Builds take their version from tags.
  fs.writeFileSync(
    own('packed-refs'),
    (await git(root, ['for-each-ref', '--format=%(objectname) %(refname)', 'refs/tags'])).stdout,
  );
  const shallow = await inGit('shallow');
  if (fs.existsSync(shallow)) fs.copyFileSync(shallow, own('shallow'));
  // Run from the user's repository, which has the filters and can fetch what a partial clone lacks.
  const settings = [
    'core.sparseCheckout=false',
    'core.splitIndex=false',
    'submodule.recurse=false',
  ].flatMap((setting) => ['-c', setting]);
  await git(root, [...settings, `--work-tree=${target}`, 'read-tree', '--reset', '-u', commit], {
    env: { GIT_INDEX_FILE: own('index') },
  });
}

/** Generated code, local settings and submodules are in no commit, but a copy needs them as the user's tree does. */
export async function copyIgnored(
  scope: Scope,
  target: string,
  { touched, mayLink }: { touched: readonly string[]; mayLink: boolean },
): Promise<void> {
  const listed = await gitNames(scope.root, [
    'ls-files',
    '-z',
    '--others',
    '--ignored',
    '--exclude-standard',
    '--directory',
  ]);
  const submodules = (await gitNames(scope.root, ['ls-files', '-z', '--stage'])).flatMap(
    (entry) => /^160000 .*?\t(.*)/s.exec(entry)?.[1] ?? [],
  );
  const isBuiltFromChange = (entry: string) => {
    const project = upFrom(path.posix.dirname(entry)).find((folder) =>
      ['package.json', 'pyproject.toml', 'setup.py'].some((name) =>
        scope.has(path.posix.join(folder, name)),
      ),
    );
    const isNative = /\.(so|pyd|node)$/.test(entry);
    return touched.some(
      (file) =>
        isUnder(project ?? '.', file) && (!isNative || /\.(c|cc|cpp|h|hpp|pyx|pxd|rs)$/.test(file)),
    );
  };
  const isWanted = (entry: string) =>
    FRAMEWORK_TYPES.test(entry) ||
    !(
      scope.isForeign(entry.replace(/\/$/, '')) ||
      OF_NO_USE.test(entry) ||
      (BUILD_OUTPUT.test(entry) && isBuiltFromChange(entry))
    );

  // Git also lists a folder for holding nothing but ignored ones.
  const innermost = listed.filter(
    (entry, at) => !(entry.endsWith('/') && listed[at + 1]?.startsWith(entry)),
  );
  for (const entry of [...innermost.filter(isWanted), ...submodules]) {
    const [from, to] = [scope.root, target].map((start) => path.resolve(start, entry)) as [
      string,
      string,
    ];
    const isTaken = !submodules.includes(entry) && fs.lstatSync(to, { throwIfNoEntry: false });
    if (
      isTaken ||
      !fs.existsSync(from) ||
      !staysInside(target, to) ||
      fs.existsSync(path.join(from, 'pyvenv.cfg'))
    )
      continue;
    const isPlain = (file: string) =>
      !/^(\.git|node_modules)$/.test(path.basename(file)) && !isSpecial(fs.lstatSync(file));
    if (fitsIn(LARGEST_COPY_BYTES, from)) {
      fs.cpSync(from, to, {
        recursive: true,
        verbatimSymlinks: true,
        filter: isPlain,
        mode: fs.constants.COPYFILE_FICLONE,
      });
    } else if (mayLink) {
      fs.rmSync(to, { recursive: true, force: true });
      fs.mkdirSync(path.dirname(to), { recursive: true });
      fs.symlinkSync(from, to, 'junction');
    }
  }
}

const isSpecial = (stat: fs.Stats) => stat.isSocket() || stat.isFIFO();

function fitsIn(budget: number, start: string): boolean {
  const pending = [start];
  for (const file of pending) {
    const stat = fs.lstatSync(file, { throwIfNoEntry: false });
    budget -= Math.max(stat?.size ?? 0, 4096);
    if (budget < 0) return false;
    if (stat?.isDirectory())
      for (const name of fs.readdirSync(file)) pending.push(path.join(file, name));
  }
  return true;
}
