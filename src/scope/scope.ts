import fs from 'node:fs';
import path from 'node:path';
import { memoize } from '../model/memoize.js';
import { firstFrom } from '../model/search.js';
import type { IgnoreRules } from './ignore/rules.js';
import { hasCode, NothingToCheck } from '../model/errors.js';
import { readText } from '../system/files.js';
import { listFiles } from '../system/git.js';
import { isUnder, staysInside } from '../system/paths.js';
import { escapeRegExp } from '../system/scrub.js';
import type { Excludes } from './excludes.js';
import { TOOL_FOLDERS } from './names.js';

export interface Checkout {
  /** For a workstream's clone, the root of the user's checkout. */
  cloneOf?: string;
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
  /** Checked or not, in the audited folder or not. */
  all: readonly string[];
  /** Files that the config or `.qaignore` excludes. */
  excluded: readonly string[];
  excludes: Excludes;
  /** Files whose names are not UTF-8, which Node cannot open or pass to a tool by name. */
  misnamed: readonly string[];
  /** Set when there is a `.qaignore` with rules. */
  ignore?: IgnoreRules;
  /** Whether a path is something that tools or qc put there. */
  isForeign(file: string): boolean;
  /** Of the files to check, those in a folder, or the file itself. */
  below(folder: string): readonly string[];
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
  const listed = checkout.isGit
    ? await listFiles(root, TOOL_FOLDERS)
    : (await import('./walk.js')).walkFiles(root);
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
  const misnamed: string[] = [];
  const regular = new Set<string>();
  // Git may still list the files of a folder that a link has replaced.
  const liesInside = memoize((parent: string) => staysInside(root, path.join(root, parent)));
  for (const file of known) {
    const stat = liesInside(path.posix.dirname(file)) ? statOf(path.join(root, file)) : undefined;
    if (!stat) known.delete(file);
    if (!stat && file.includes('\uFFFD')) misnamed.push(file);
    // A link's target is checked under its own name, if it is in the repository at all.
    if (!stat?.isFile()) continue;
    regular.add(file);
    if (isUnder(folder, file)) (excludes(file) ? excluded : files).push(file);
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
    return regular.has(file) || staysInside(root, absolute) ? readText(absolute) : null;
  };
  return {
    ...checkout,
    all: [...known],
    files,
    excluded,
    excludes,
    misnamed,
    isForeign,
    below: finderIn(files),
    has: (file) => known.has(file),
    read,
  };
}

/** The scope less what `more` excludes. */
export function narrowScope(scope: Scope, more: Excludes): Scope {
  const files = scope.files.filter((file) => !more(file));
  return {
    ...scope,
    files,
    excluded: [...scope.excluded, ...scope.files.filter(more)].sort(),
    excludes: (file) => scope.excludes(file) ?? more(file),
    below: finderIn(files),
  };
}

const finderIn = (files: readonly string[]) => (start: string) =>
  start === '.'
    ? files
    : [
        ...sortedBetween(files, start, `${start}\0`),
        ...sortedBetween(files, `${start}/`, `${start}0`),
      ];

function statOf(file: string): fs.Stats | undefined {
  try {
    return fs.lstatSync(file, { throwIfNoEntry: false });
  } catch (error) {
    if (hasCode(error, 'ELOOP', 'ENOTDIR')) return undefined;
    throw error;
  }
}

/** The part of a sorted list from `first` up to, but without, `end`. */
function sortedBetween(names: readonly string[], first: string, end: string): string[] {
  const placeOf = (name: string) => firstFrom(names, (each) => each >= name);
  return names.slice(placeOf(first), placeOf(end));
}
