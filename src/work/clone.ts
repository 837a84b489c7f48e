import fs from 'node:fs';
import path from 'node:path';
import { checkOut, specialEntries } from '../change/copy/check-out.js';
import {
  builtFrom,
  copyEntries,
  ignoredEntries,
  NATIVE_SOURCE,
} from '../change/copy/ignored-files.js';
import { REPORT_NAMES } from '../model/output-names.js';
import type { Scope } from '../scope/scope.js';
import { readText, removeTree, writeAtomically } from '../system/files.js';
import {
  git,
  gitLine,
  gitNames,
  gitPath,
  isAncestor,
  listNewFiles,
  treeOf,
  tryGit,
} from '../system/git.js';
import { linkModules } from '../system/linked-modules.js';
import type { WorkContext } from './context.js';

/** Names the commit's tree, so a commit that a person amended no longer passes for ours. */
export const OUR_TRAILER = 'Qc-Work-Tree';

/** What running the project leaves behind. It is no change. */
const LITTER = [
  'node_modules',
  '__pycache__/',
  '*.pyc',
  '.*_cache/',
  '.coverage',
  '*.egg-info/',
  '.venv',
  ...REPORT_NAMES,
];
const NODE_DEPENDENCIES = /(^|\/)(package(-lock)?\.json|pnpm-lock\.yaml|yarn\.lock|bun\.lockb?)$/;
const OUR_IDENTITY = { 'user.name': 'qc-action', 'user.email': 'qc-action@noreply.invalid' };

/** A checkout that shares the user's objects. It has no remote, so nothing in it can push. */
export class Clone {
  private readonly borrowed: string[] = [];

  private constructor(
    readonly root: string,
    private readonly origin: Scope,
    /** The commit that its work is judged against. */
    public start: string,
  ) {}

  static async create({ scope: origin, head, workspace }: WorkContext, folder: string) {
    const root = workspace.cloneIn(folder);
    await checkOut(origin.root, head, root);
    const own = readText(await gitPath(origin.root, 'info/exclude')) ?? '';
    writeAtomically(path.join(root, '.git/info/exclude'), [own, ...LITTER, ''].join('\n'));
    for (const [key, fallback] of Object.entries(OUR_IDENTITY))
      await git(root, ['config', key, (await gitLine(origin.root, ['config', key])) ?? fallback]);
    return new Clone(root, origin, head);
  }

  /** Brings in what no commit holds and the project needs to run: generated files and installed packages. */
  async furnish(): Promise<void> {
    const { origin, root } = this;
    const touched = origin.all.filter((file) => !NATIVE_SOURCE.test(file));
    const ignored = await ignoredEntries(origin.root, (file) => origin.isForeign(file));
    const { submodules } = await specialEntries(origin.root);
    const lent = ignored.filter((entry) => !builtFrom(entry, touched, origin));
    copyEntries([...lent, ...submodules.map(({ file }) => file)], origin.root, root, {
      mayLink: false,
    });
    // An ignore rule that is not committed would otherwise let them into the fix.
    const strays = await listNewFiles(root, []);
    const patterns = strays.map((file) => `/${file.replace(/[\\*?[ ]/g, '\\$&')}\n`);
    fs.appendFileSync(path.join(root, '.git/info/exclude'), patterns.join(''));
    const manifests = origin.all.filter((file) => path.posix.basename(file) === 'package.json');
    for (const manifest of manifests) {
      const from = path.join(origin.root, manifest, '../node_modules');
      const to = path.join(root, manifest, '../node_modules');
      if (!fs.existsSync(from) || fs.existsSync(to) || !fs.existsSync(path.join(root, manifest)))
        continue;
      linkModules(from, to, origin.root, root);
      this.borrowed.push(to);
    }
  }

  /** Moves the start on to hold this commit too. False when the two conflict. */
  async buildOn(commit: string): Promise<boolean> {
    if (await isAncestor(this.root, this.start, commit)) this.start = commit;
    else if ((await tryGit(this.root, ['merge', '--no-commit', '--no-ff', commit])).exitCode === 0)
      this.start =
        (await this.write('Merge the fixes that this one builds on', commit)) ?? this.start;
    await this.tidy(this.start);
    return isAncestor(this.root, commit, this.start);
  }

  /** All work so far as one commit on the start, whatever the agent committed. Null when nothing differs. */
  async commit(message: string): Promise<string | null> {
    await git(this.root, ['add', '--all']);
    const commit = await this.write(message);
    if (commit && (await this.changedFiles(commit)).some((file) => NODE_DEPENDENCIES.test(file)))
      this.borrowed.splice(0).forEach(removeTree);
    return commit;
  }

  changedFiles(commit: string): Promise<string[]> {
    return gitNames(this.root, ['diff', '-z', '--name-only', '--no-renames', this.start, commit]);
  }

  /** Undoes what the gate's tools did to the files. */
  async tidy(commit: string): Promise<void> {
    await git(this.root, ['reset', '--quiet', '--hard', commit]);
    await git(this.root, ['clean', '--quiet', '--force', '-d']);
  }

  private async write(message: string, merged?: string): Promise<string | null> {
    const tree = (await git(this.root, ['write-tree'])).stdout.trim();
    if (!merged && tree === (await treeOf(this.root, this.start))) return null;
    const parents = [this.start, ...(merged ? [merged] : [])].flatMap((parent) => ['-p', parent]);
    const input = `${message.replaceAll('\0', '')}\n\n${OUR_TRAILER}: ${tree}\n`;
    const { stdout } = await git(this.root, ['commit-tree', ...parents, tree], { input });
    const commit = stdout.trim();
    await git(this.root, ['update-ref', '--no-deref', 'HEAD', commit]);
    return commit;
  }
}
