// What a pull request wrote, from the commit that merged or squashed it.
import type { Scope } from '../scope.js';
import { git, gitChanges, gitLine, tryGit } from '../../system/git.js';
import type { Span } from './rules.js';

/** In today's tree. */
export interface Written {
  added: Set<string>;
  spans: Map<string, Span[]>;
}

const changedFiles = (root: string, ...commits: string[]) =>
  gitChanges(root, ['diff', '-z', '--name-status', '-M', '--no-ext-diff', ...commits, '--']);

/** Null when the history lacks it, or ends within it: there, one commit seems to have written everything. */
async function commitsOf(root: string, number: string, from: string) {
  const log = ['log', '--no-show-signature', '--format=%H %s'];
  const { stdout } = await tryGit(root, [...log, '-F', `--grep=#${number}`, from, '--']);
  const subject = new RegExp(`^\\w+ (Merge (pull request|PR) #${number}\\b|.*\\(#${number}\\)$)`);
  const merge = stdout
    .split('\n')
    .findLast((row) => subject.test(row))
    ?.split(' ')[0];
  if (!merge || !(await gitLine(root, ['rev-parse', '--verify', '--quiet', `${merge}^`])))
    return null;
  const listed = await git(root, ['rev-list', '--parents', `${merge}^..${merge}`]);
  const rows = listed.stdout.trim().split('\n');
  if (!rows.every((row) => row.includes(' '))) return null;
  return { merge, all: new Set(rows.map((row) => row.split(' ')[0])) };
}

/** `from` is the base where there is one, so that a change cannot give its own commit that number. */
export async function writtenInHistory(
  scope: Scope,
  number: string,
  from: string,
): Promise<Written | null> {
  const { root } = scope;
  const commits = scope.isGit ? await commitsOf(root, number, from) : null;
  if (!commits) return null;
  const { merge, all } = commits;
  const renames = new Map(
    (await changedFiles(root, merge)).map(({ oldPath, path }) => [oldPath, path]),
  );
  const written: Written = { added: new Set(), spans: new Map() };
  for (const { oldPath, path } of await changedFiles(root, `${merge}^`, merge)) {
    if (path === null) continue;
    const file = renames.get(path) ?? path;
    if (oldPath === null) written.added.add(path).add(file);
    if (oldPath === null || !scope.has(file)) continue;
    const blame = ['blame', '--incremental', '--no-textconv', '--ignore-revs-file='];
    const { stdout } = await git(root, [...blame, '--', file]);
    const spans = [...stdout.matchAll(/^([0-9a-f]{40,}) \d+ (\d+) (\d+)$/gm)]
      .filter(([, commit]) => all.has(commit))
      .map(([, , line, count]) => ({
        first: Number(line),
        last: Number(line) + Number(count) - 1,
      }));
    if (spans.length > 0) written.spans.set(file, spans);
  }
  return written;
}
