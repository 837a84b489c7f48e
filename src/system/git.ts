import { getExecOutput } from '@actions/exec';
import fs from 'node:fs';
import path from 'node:path';
import { messageOf, UsageError } from '../model/errors.js';
import { auditedEnvironment } from './environment.js';
import { realPath } from './paths.js';

async function tryGit(cwd: string, args: string[]) {
  // Jobs in containers run as another user than the checkout's owner, which git refuses.
  const settings = [
    '-c',
    `safe.directory=${enclosingCheckout(cwd) ?? cwd}`,
    '-c',
    'core.fsmonitor=',
  ];
  try {
    return await getExecOutput('git', [...settings, '--no-optional-locks', ...args], {
      cwd,
      silent: true,
      ignoreReturnCode: true,
      env: { ...auditedEnvironment(process.env), LC_ALL: 'C' },
    });
  } catch (error) {
    throw new UsageError(
      `git could not be started: ${messageOf(error)}\nInstall git, or put it on PATH.`,
    );
  }
}

async function gitNames(cwd: string, args: string[]): Promise<string[]> {
  const { exitCode, stdout, stderr } = await tryGit(cwd, args);
  if (exitCode !== 0) {
    throw new UsageError(
      `git ${args[0]} failed: ${stderr.trim()}\nMend the checkout, or clone it again.`,
    );
  }
  return stdout.split('\0').filter(Boolean);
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

/** Null before the first commit. */
export async function headCommit(root: string): Promise<string | null> {
  const { exitCode, stdout } = await tryGit(root, ['rev-parse', '--verify', '--quiet', 'HEAD']);
  return exitCode === 0 ? stdout.trim() : null;
}

/** Tracked files, and untracked ones that are not ignored. */
export async function listFiles(
  root: string,
  skippedFolders: readonly string[],
): Promise<string[]> {
  const excludes = skippedFolders.map((name) => `--exclude=${name}/`);
  const args = ['ls-files', '-z', '--cached', '--others', '--exclude-standard', ...excludes];
  return [...new Set(await gitNames(root, args))];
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
  const args = ['status', '--porcelain', '-z', '--no-renames', '--untracked-files=normal'];
  return (await gitNames(root, args)).map((entry) => ({
    path: entry.slice(3).replace(/\/$/, ''),
    tracked: !entry.startsWith('??'),
  }));
}

export async function isIgnoredByGit(root: string, files: string[]): Promise<boolean> {
  return (await tryGit(root, ['check-ignore', '--', ...files])).exitCode === 0;
}

/** The remote's default branch, else a local one with a usual name, else the current one. */
export async function defaultBranch(root: string): Promise<string | null> {
  const answer = async (...args: string[]) =>
    (await tryGit(root, args)).stdout.trim().split('\n')[0];
  const remote = await answer('symbolic-ref', '--quiet', '--short', 'refs/remotes/origin/HEAD');
  return (
    remote?.replace(/^origin\//, '') ||
    (await answer(
      'for-each-ref',
      '--format=%(refname:short)',
      'refs/heads/main',
      'refs/heads/master',
    )) ||
    (await answer('branch', '--show-current')) ||
    null
  );
}
