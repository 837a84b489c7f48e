import fs from 'node:fs';
import path from 'node:path';
import { NothingToCheck } from '../model/errors.js';
import { readText } from '../system/files.js';
import { listFiles } from '../system/git.js';
import { isUnder, staysInside } from '../system/paths.js';
import { escapeRegExp } from '../system/scrub.js';
import type { Excludes } from './excludes.js';
import { TOOL_FOLDERS } from './file-kinds.js';
import { walkFiles } from './walk.js';

export interface Checkout {
  /** Absolute. The audited folder itself when it is in no git checkout. */
  root: string;
  isGit: boolean;
  /** The audited folder, from the root. */
  folder: string;
}

/** Which files count. All paths are from the repository root, with forward slashes. */
export interface Scope extends Checkout {
  /** The files to check: in the audited folder, not ignored, not excluded. */
  files: readonly string[];
  /** Files that the config excludes. */
  excluded: readonly string[];
  excludes: Excludes;
  /** Whether a path is something that tools or qc put there. */
  isForeign(file: string): boolean;
  /** Whether the repository has the file, checked or not. */
  has(file: string): boolean;
  /** Text of a repository file; null when it is missing or leads out of the repository. */
  read(file: string): string | null;
}

const TOOL_FOLDER = new RegExp(
  `(^|/)(${TOOL_FOLDERS.map(escapeRegExp).join('|').replace('\\*', '[^/]*')})(/|$)`,
);

export async function resolveScope(
  checkout: Checkout,
  excludes: Excludes,
  isOurOutput: (file: string) => boolean,
): Promise<Scope> {
  const { root, folder } = checkout;
  const listed = checkout.isGit ? await listFiles(root, TOOL_FOLDERS) : walkFiles(root);
  const virtualEnvironments = listed
    .filter((file) => file.endsWith('/pyvenv.cfg'))
    .map((file) => path.posix.dirname(file));
  const isForeign = (file: string) =>
    isOurOutput(file) ||
    TOOL_FOLDER.test(file) ||
    virtualEnvironments.some((environment) => isUnder(environment, file));

  const known = new Set(listed.filter((file) => !isForeign(file)).sort());
  const files: string[] = [];
  const excluded: string[] = [];
  for (const file of known) {
    const stat = fs.lstatSync(path.join(root, file), { throwIfNoEntry: false });
    if (!stat) known.delete(file);
    // A link's target is checked under its own name, if it is in the repository at all.
    else if (stat.isFile() && isUnder(folder, file)) (excludes(file) ? excluded : files).push(file);
  }
  if (files.length === 0) {
    throw new NothingToCheck(
      excluded.length > 0
        ? 'No files to check: the config excludes all of them. Narrow its "exclude" section.'
        : 'No files to check in this folder. Check the path; in a workflow, run actions/checkout first.',
    );
  }
  const read = (file: string) => {
    const absolute = path.join(root, file);
    return staysInside(root, absolute) ? readText(absolute) : null;
  };
  return {
    ...checkout,
    files,
    excluded,
    excludes,
    isForeign,
    has: (file) => known.has(file),
    read,
  };
}
