import fs from 'node:fs';
import path from 'node:path';
import { CONFIG_NAMES } from '../config/load.js';
import { locateCheckout } from '../engine/start.js';
import { messageOf, UsageError } from '../model/errors.js';
import { freeBackupName, writeAtomically } from '../system/files.js';
import { defaultBranch } from '../system/git.js';
import { staysInside } from '../system/paths.js';
import { ignoreReports } from './init-ignore.js';
import { CONFIG_TEMPLATE, workflowTemplate } from './init-templates.js';

interface InitFile {
  path: string;
  action: 'created' | 'kept' | 'replaced' | 'extended';
  backup?: string;
}

const IGNORE_FILE = '.gitignore';

function writing<T>(file: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw new UsageError(
      `${file} could not be written (${messageOf(error)}). Check the folder's permissions.`,
    );
  }
}

export async function init(given: string, force: boolean): Promise<InitFile[]> {
  const { root, folder, isGit } = await locateCheckout(given);
  const exists = (file: string) =>
    fs.lstatSync(path.join(root, file), { throwIfNoEntry: false }) !== undefined;
  const configs = CONFIG_NAMES.map((name) => path.posix.join(folder, name));

  const write = (file: string, content: string): InitFile => {
    const target = path.join(root, file);
    if (exists(file) && !force) return { path: file, action: 'kept' };
    if (!staysInside(root, path.dirname(target))) {
      throw new UsageError(
        `${path.posix.dirname(file)} leads out of the repository. Replace the link with a folder.`,
      );
    }
    const backup = exists(file) ? freeBackupName(target) : undefined;
    writing(file, () => {
      if (backup) fs.cpSync(target, backup, { verbatimSymlinks: true });
      writeAtomically(target, content);
    });
    if (!backup) return { path: file, action: 'created' };
    const kept = path.posix.join(path.posix.dirname(file), path.basename(backup));
    return { path: file, action: 'replaced', backup: kept };
  };
  const extend = () => ignoreReports(path.join(root, IGNORE_FILE));
  const branch = (isGit && (await defaultBranch(root))) || 'main';
  return [
    write('.github/workflows/qc.yml', workflowTemplate(folder, branch)),
    write(configs.find(exists) ?? path.posix.join(folder, CONFIG_NAMES[0]), CONFIG_TEMPLATE),
    { path: IGNORE_FILE, action: writing(IGNORE_FILE, extend) },
  ];
}

function describeFile({ path: file, action, backup }: InitFile): string {
  if (action === 'created') return `Created ${file}`;
  if (action === 'extended') return `Added qc's reports to ${file}`;
  if (action === 'replaced') return `Replaced ${file}; the old one is ${backup}`;
  if (file === IGNORE_FILE) return `Kept ${file} as it is`;
  return `Kept ${file}, which exists; --force replaces it and keeps a backup`;
}

export function describeInit(files: InitFile[]): string {
  const lines = files.map(describeFile);
  return `${lines.join('\n')}\nNext: run "qc" to see the verdict, then commit these files.\n`;
}
