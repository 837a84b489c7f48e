import fs from 'node:fs';
import path from 'node:path';
import { git, gitNames, gitPath, IN_PIECES } from '../../system/git.js';

const SETTINGS = ['core.sparseCheckout=false', 'core.splitIndex=false', 'submodule.recurse=false'];

const asFlags = (settings: string[]) => settings.flatMap((setting) => ['-c', setting]);

/** Checks a commit out into `target`, as a repository of its own that shares the user's objects. */
export async function checkOut(
  root: string,
  commit: string,
  target: string,
  settings: string[] = [],
): Promise<void> {
  const own = (name: string) => path.join(target, '.git', name);
  fs.mkdirSync(target, { recursive: true });
  const format = commit.length > 40 ? ['--object-format=sha256'] : [];
  await git(target, ['init', '--quiet', '--template=', ...format]);
  fs.writeFileSync(own('objects/info/alternates'), `${await gitPath(root, 'objects')}\n`);
  fs.writeFileSync(own('HEAD'), `${commit}\n`);
  // Builds take their version from tags.
  const tags = await git(root, ['for-each-ref', '--format=%(objectname) %(refname)', 'refs/tags']);
  fs.writeFileSync(own('packed-refs'), tags.stdout);
  const shallow = await gitPath(root, 'shallow');
  if (fs.existsSync(shallow)) fs.copyFileSync(shallow, own('shallow'));
  // Run from the user's repository, which has the filters and can fetch what a partial clone lacks.
  const flags = [...IN_PIECES, ...asFlags([...SETTINGS, ...settings]), `--work-tree=${target}`];
  await git(root, [...flags, 'read-tree', '--reset', '-u', commit], {
    env: { GIT_INDEX_FILE: own('index') },
  });
}

/** What a checkout tracks besides plain files. */
export async function specialEntries(root: string) {
  const entries = (await gitNames(root, ['ls-files', '-z', '--stage'])).flatMap((entry) => {
    const [, mode, id = '', file = ''] = /^(1[26]0000) (\w+) \d\t(.*)/s.exec(entry) ?? [];
    return mode ? { mode, id, file } : [];
  });
  return {
    submodules: entries.filter(({ mode }) => mode === '160000'),
    links: entries.filter(({ mode }) => mode === '120000').map(({ file }) => file),
  };
}
