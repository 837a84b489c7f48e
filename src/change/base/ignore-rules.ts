import { policyFinding } from '../guard/finding.js';
import type { LoadedConfig } from '../../config/load.js';
import { IGNORE_FILE, parseIgnoreFile, type IgnoreRule } from '../../config/qaignore.js';
import { UsageError } from '../../model/errors.js';
import type { Observation } from '../../model/outcome.js';
import { isIgnoredByGit, readAtCommit } from '../../system/git.js';

const edit = (line: number | null, message: string) => policyFinding(IGNORE_FILE, line, message);

function editsOf(before: IgnoreRule[], after: IgnoreRule[]): Observation[] {
  const onlyIn = (some: IgnoreRule[], others: IgnoreRule[]) =>
    some.filter(({ written }) => !others.some((other) => other.written === written));
  const edits = [
    ...onlyIn(after, before).map(({ line, written }) =>
      edit(line, `"${written}" is added; this applies once merged`),
    ),
    ...onlyIn(before, after).map(({ written }) =>
      edit(null, `"${written}" is removed; this applies once merged`),
    ),
  ];
  const isReordered =
    edits.length === 0 && after.some(({ written }, at) => written !== before[at]?.written);
  return isReordered
    ? [edit(null, 'The order of the rules changes; this applies once merged')]
    : edits;
}

/** The base's `.qaignore`, and what the change does to it. */
export async function ignoreOfBase(
  root: string,
  commit: string,
  head: IgnoreRule[],
): Promise<{ ignore: LoadedConfig['ignore']; edits: Observation[] }> {
  const bytes = (await readAtCommit(root, commit, [IGNORE_FILE])).get(IGNORE_FILE);
  // A file that git does not keep is the caller's choice, not part of the change.
  if (!bytes && (head.length === 0 || (await isIgnoredByGit(root, [IGNORE_FILE]))))
    return { ignore: { rules: head, commit }, edits: [] };
  try {
    const rules = bytes ? parseIgnoreFile(bytes) : [];
    return { ignore: { rules, commit }, edits: editsOf(rules, head) };
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    const message = `It replaces one that is not valid (${error.message}), and applies at once`;
    return { ignore: { rules: head, commit }, edits: [edit(null, message)] };
  }
}
