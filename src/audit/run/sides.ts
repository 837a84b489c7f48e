// The findings of the working tree, and those of the base.
import { auditFile, type AuditedFile, type FileResult, type Found } from '../audit-file.js';
import { conclude } from '../conclude.js';
import { RULE_BY_ID } from '../registry.js';
import { LARGEST_FILE_BYTES } from '../../scope/skips.js';
import type { Diff } from '../../change/diff/diff.js';
import { reaches } from '../../model/audit.js';
import type { Scope } from '../../scope/scope.js';
import { mayHaveKind } from '../../syntax/languages.js';
import { gitLine, readAtCommit, sizesAtCommit, tryGit } from '../../system/git.js';
import { isUnder } from '../../system/paths.js';
import { decodeText } from '../../system/text.js';
import type { AuditSettings } from './settings.js';

export interface Side {
  found: Found[];
  /** By a `qc-ignore` comment. */
  silenced: Found[];
}

export const auditedAmong = (results: (FileResult | null)[]) =>
  results.filter((result) => result?.state === 'audited');

/** Both sides ask the head's history, so that a change does not age what it leaves alone. */
export function pastLines(scope: Scope, onBlind: (why: string) => void) {
  return async (days: number, pattern: string): Promise<string[] | null> => {
    const ask = (...args: string[]) => (scope.isGit ? gitLine(scope.root, args) : null);
    const before = `--before=${days}.days.ago`;
    const commit = await ask('rev-list', '-1', '--first-parent', before, 'HEAD');
    if (!commit) {
      if (!scope.isGit) onBlind('this is no git checkout');
      else if ((await ask('rev-parse', '--is-shallow-repository')) === 'true')
        onBlind('the checkout is too shallow; use fetch-depth: 0');
      return null;
    }
    const search = ['grep', '-hIE', '--no-color', '--no-line-number', '--no-column', '-e', pattern];
    const { exitCode, stdout, stderr } = await tryGit(scope.root, [...search, commit]);
    if (exitCode <= 1) return stdout.split(/\r?\n/);
    onBlind(stderr.trim());
    return null;
  };
}

type Tree = Parameters<typeof conclude>[2];

/** Keeps what reaches the severity, apart from what a comment silences. */
export function sift(all: Found[], audited: AuditedFile[], { severity }: AuditSettings): Side {
  const suppressions = new Map(audited.map((file) => [file.path, file.suppressions]));
  const isSilenced = ({ path, line, rule, category = RULE_BY_ID.get(rule)?.category }: Found) =>
    suppressions
      .get(path)
      ?.filter((each) => each.line === line && each.hasReason)
      .some(({ names }) => names.some((name) => name === rule || name === category));
  const side: Side = { found: [], silenced: [] };
  for (const found of all)
    if (reaches(found.level, severity)) side[isSilenced(found) ? 'silenced' : 'found'].push(found);
  return side;
}

/** Parses only the files that the change touched; the others are as the head has them. */
export async function baseSide(
  { commit, diff, scope }: { commit: string; diff: Diff; scope: Scope },
  head: { audited: AuditedFile[]; tree: Tree },
  settings: AuditSettings,
) {
  const isUntouched = (file: string) => !diff.ofHeadFile(file);
  const touched = diff.files
    .flatMap(({ oldPath }) => oldPath ?? [])
    .filter((file) => isUnder(scope.folder, file) && !scope.excludes(file));
  const parsable = touched.filter(mayHaveKind);
  const sizes = await sizesAtCommit(scope.root, commit, parsable);
  const small = [...sizes].flatMap(([file, size]) => (size <= LARGEST_FILE_BYTES ? file : []));
  const blobs = await readAtCommit(scope.root, commit, small);
  const results: (FileResult | null)[] = [];
  for (const [file, bytes] of blobs)
    results.push(await auditFile(file, decodeText(bytes), settings.rules, settings.limits));

  const read = async (file: string) => {
    if (isUntouched(file) && !diff.ofBaseFile(file)) return head.tree.read(file);
    const bytes = blobs.get(file) ?? (await readAtCommit(scope.root, commit, [file])).get(file);
    return bytes ? decodeText(bytes) : null;
  };
  const audited = [
    ...head.audited.filter(({ path }) => isUntouched(path)),
    ...auditedAmong(results),
  ];
  const files = [...head.tree.files.filter(isUntouched), ...touched].sort();
  audited.sort((a, b) => (a.path < b.path ? -1 : 1));
  const found = await conclude(audited, settings.rules, { ...head.tree, files, read });
  return sift(found, audited, settings).found;
}
