import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { exec } from '@actions/exec';
import { messageOf, UsageError } from '../model/errors.js';
import { auditedEnvironment } from './environment.js';
import { realPath } from './paths.js';

interface GitOptions {
  env?: Record<string, string>;
  input?: string;
}

/** Jobs in containers run as another user than the checkout's owner, which git refuses. */
export function gitSettings(cwd: string): string[] {
  const trusted = enclosingCheckout(cwd) ?? cwd;
  return ['-c', `safe.directory=${trusted}`, '-c', 'core.fsmonitor=', '--no-optional-locks'];
}

/**
 * Has git hash or write a large file piece by piece; it then compresses what it hashes, to no use.
 * Not for a diff, which would take that file for binary.
 */
export const IN_PIECES = ['-c', 'core.bigFileThreshold=1m', '-c', 'pack.compression=0'];

export async function tryGit(cwd: string, args: string[], { env, input }: GitOptions = {}) {
  const [output, errors]: [Buffer[], Buffer[]] = [[], []];
  try {
    const exitCode = await exec('git', [...gitSettings(cwd), ...args], {
      cwd,
      silent: true,
      ignoreReturnCode: true,
      input: input === undefined ? undefined : Buffer.from(input),
      env: { ...auditedEnvironment(process.env), LC_ALL: 'C', ...env },
      listeners: { stdout: (chunk) => output.push(chunk), stderr: (chunk) => errors.push(chunk) },
    });
    const bytes = Buffer.concat(output);
    return { exitCode, bytes, stdout: bytes.toString(), stderr: Buffer.concat(errors).toString() };
  } catch (error) {
    throw new UsageError(
      `git could not be started: ${messageOf(error)}\nInstall git, or put it on PATH.`,
    );
  }
}

/** Throws when git fails. */
export async function git(cwd: string, args: string[], options?: GitOptions) {
  const answer = await tryGit(cwd, args, options);
  if (answer.exitCode === 0) return answer;
  throw new UsageError(
    `git failed: ${answer.stderr.trim()}\nMend the checkout, or clone it again.`,
  );
}

export async function gitNames(
  cwd: string,
  args: string[],
  options?: GitOptions,
): Promise<string[]> {
  return (await git(cwd, args, options)).stdout.split('\0').filter(Boolean);
}

/** Runs a diff with `--name-status -z`. An added file has no old path, and a deleted one no path. */
export async function gitChanges(cwd: string, args: string[], options?: GitOptions) {
  const fields = await gitNames(cwd, args, options);
  const files: { oldPath: string | null; path: string | null }[] = [];
  for (let at = 0; at < fields.length;) {
    const [status = '', first = ''] = [fields[at++], fields[at++]];
    const second = /^[RC]/.test(status) ? (fields[at++] ?? '') : first;
    files.push({
      oldPath: /^[AC]/.test(status) ? null : first,
      path: status === 'D' ? null : second,
    });
  }
  return files;
}

/** The one line that git answers with; null when it has no answer. */
export async function gitLine(cwd: string, args: string[]): Promise<string | null> {
  const { exitCode, stdout } = await tryGit(cwd, args);
  return (exitCode === 0 && stdout.trim().split('\n')[0]) || null;
}

/** Where git keeps a file of its own, such as the index. A worktree has it elsewhere. */
export async function gitPath(root: string, name: string): Promise<string> {
  return path.resolve(root, (await gitLine(root, ['rev-parse', '--git-path', name])) ?? '');
}

/** The full id of a commit that the checkout has. */
export function resolveCommit(root: string, name: string): Promise<string | null> {
  const flags = ['--verify', '--quiet', '--end-of-options'];
  return gitLine(root, ['rev-parse', ...flags, `${name}^{commit}`]);
}

export const treeOf = (root: string, commit: string) =>
  gitLine(root, ['rev-parse', `${commit}^{tree}`]);

/** A commit is its own ancestor. */
export async function isAncestor(root: string, older: string, newer: string): Promise<boolean> {
  return (await tryGit(root, ['merge-base', '--is-ancestor', older, newer])).exitCode === 0;
}

/** Asks about files of a commit in one call. Its protocol has one name per line. */
async function catFiles(root: string, commit: string, files: string[], flag: string) {
  const names = files.filter((file) => !/[\n\r]/.test(file));
  if (names.length === 0) return { names, bytes: Buffer.alloc(0) };
  const input = names.map((file) => `${commit}:${file}\n`).join('');
  return { names, bytes: (await git(root, ['cat-file', flag], { input })).bytes };
}

/** The text of files at a commit; those it does not have are left out. */
export async function readAtCommit(root: string, commit: string, files: string[]) {
  const { names, bytes } = await catFiles(root, commit, files, '--batch');
  const contents = new Map<string, Buffer>();
  let at = 0;
  for (const file of names) {
    const headerEnd = bytes.indexOf('\n', at);
    const [, type, size] =
      /^[0-9a-f]+ (\w+) (\d+)$/.exec(bytes.toString('utf8', at, headerEnd)) ?? [];
    at = headerEnd + 1;
    if (type === 'blob') contents.set(file, bytes.subarray(at, at + Number(size)));
    if (type) at += Number(size) + 1;
  }
  return contents;
}

/** The bytes of each of the files that the commit has. */
export async function sizesAtCommit(root: string, commit: string, files: string[]) {
  const flag = '--batch-check=%(objecttype) %(objectsize)';
  const { names, bytes } = await catFiles(root, commit, files, flag);
  const sizes = String(bytes)
    .split('\n')
    .map((row) => /^blob (\d+)$/.exec(row)?.[1]);
  return new Map(names.flatMap((file, at) => (sizes[at] ? [[file, Number(sizes[at])]] : [])));
}

/** For one file that turns out to be needed where nothing can be awaited. */
export function readAtCommitSync(root: string, commit: string, file: string): Buffer {
  return execFileSync('git', [...gitSettings(root), 'cat-file', 'blob', `${commit}:${file}`], {
    cwd: root,
    env: auditedEnvironment(process.env),
    maxBuffer: Infinity,
    stdio: 'pipe',
  });
}

function enclosingCheckout(folder: string): string | null {
  if (fs.existsSync(path.join(folder, '.git'))) return folder;
  const parent = path.dirname(folder);
  return parent === folder ? null : enclosingCheckout(parent);
}

/** The checkout's top folder; null outside one, and in a folder that the checkout ignores. */
export async function repositoryRoot(folder: string): Promise<string | null> {
  const root = enclosingCheckout(realPath(folder));
  if (root === null || root === folder) return root;
  return (await isIgnoredByGit(root, [folder])) ? null : root;
}

/** Untracked files that are not ignored. */
export function listNewFiles(root: string, skippedFolders: readonly string[], ...flags: string[]) {
  const excludes = skippedFolders.map((name) => `--exclude=${name}/`);
  const untracked = ['--others', '--exclude-standard', ...excludes];
  return gitNames(root, ['ls-files', '-z', ...flags, ...untracked]);
}

/** The tracked files too. */
export async function listFiles(root: string, skippedFolders: readonly string[]) {
  return [...new Set(await listNewFiles(root, skippedFolders, '--cached'))];
}

/** What git does not track below `folder`, ignored or not; a wholly untracked folder once. */
export function listUntracked(folder: string): Promise<string[]> {
  return gitNames(folder, ['ls-files', '-z', '--others', '--directory']);
}

export interface Change {
  path: string;
  tracked: boolean;
}

export async function uncommittedChanges(root: string): Promise<Change[]> {
  const flags = ['--porcelain', '-z', '--no-renames', '--untracked-files=normal'];
  return (await gitNames(root, [...IN_PIECES, 'status', ...flags])).map((entry) => ({
    path: entry.slice(3).replace(/\/$/, ''),
    tracked: !entry.startsWith('??'),
  }));
}

export async function isIgnoredByGit(root: string, files: string[]): Promise<boolean> {
  return (await tryGit(root, ['check-ignore', '--', ...files])).exitCode === 0;
}

/** The remote's default branch, else a local one with a usual name, else the current one. */
export async function defaultBranch(root: string): Promise<string | null> {
  const answer = (...args: string[]) => gitLine(root, args);
  const remote = await answer('symbolic-ref', '--quiet', '--short', 'refs/remotes/origin/HEAD');
  const usual = ['refs/heads/main', 'refs/heads/master'];
  return (
    remote?.replace(/^origin\//, '') ||
    (await answer('for-each-ref', '--format=%(refname:short)', ...usual)) ||
    answer('branch', '--show-current')
  );
}
