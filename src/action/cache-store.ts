import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { readText, removeTree } from '../system/files.js';

const ENTRY_NAME = 'qc-entry.json';

/** Texts in the Actions cache. The client reports most failures itself and then answers as for a miss. */
export const cacheStore = {
  isAvailable: () => Boolean(process.env.ACTIONS_RESULTS_URL ?? process.env.ACTIONS_CACHE_URL),

  /** The newest entry whose key starts with one of the prefixes, tried in order. */
  restore: (...prefixes: string[]) =>
    inStagingFolder(async (file) =>
      (await restore([ENTRY_NAME], prefixes)) ? readText(file) : null,
    ),

  save: (key: string, content: string) =>
    inStagingFolder((file) => {
      fs.writeFileSync(file, content);
      return save([ENTRY_NAME], key);
    }),

  restorePaths: (paths: string[], ...prefixes: string[]) =>
    inStagingFolder(() => restore(paths, prefixes)),

  savePaths: (paths: string[], key: string) => inStagingFolder(() => save(paths, key)),
};

async function restore(paths: string[], [first = '', ...others]: string[]): Promise<boolean> {
  return Boolean(await (await import('@actions/cache')).restoreCache(paths, first, others));
}

async function save(paths: string[], key: string): Promise<boolean> {
  return (await (await import('@actions/cache')).saveCache(paths, key)) !== -1;
}

// An entry is found again only under the same path text, and is unpacked into the workspace.
// A bare name in a borrowed workspace works on every runner and keeps entries out of the tree.
async function inStagingFolder<T>(work: (file: string) => Promise<T>): Promise<T> {
  const { env } = process;
  const staging = fs.realpathSync(
    fs.mkdtempSync(path.join(env.RUNNER_TEMP || os.tmpdir(), 'qc-cache-')),
  );
  const [cwd, workspace] = [process.cwd(), env.GITHUB_WORKSPACE];
  process.chdir(staging);
  env.GITHUB_WORKSPACE = staging;
  try {
    return await work(path.join(staging, ENTRY_NAME));
  } finally {
    process.chdir(cwd);
    env.GITHUB_WORKSPACE = workspace ?? cwd;
    removeTree(staging);
  }
}
