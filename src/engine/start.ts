import fs from 'node:fs';
import path from 'node:path';
import { loadConfig, type LoadedConfig } from '../config/load.js';
import { UsageError } from '../model/errors.js';
import type { Checkout } from '../scope/scope.js';
import { repositoryRoot } from '../system/git.js';
import { realPath, relativeInside } from '../system/paths.js';
import type { Place } from './options.js';

export interface Start {
  checkout: Checkout;
  head: LoadedConfig;
}

export async function locateCheckout(given: string): Promise<Checkout> {
  const stat = fs.statSync(given, { throwIfNoEntry: false });
  if (!stat?.isDirectory()) {
    throw new UsageError(
      `${given}: ${stat ? 'not a folder' : 'no such folder'}. Name the folder of the project to check.`,
    );
  }
  const folder = realPath(given);
  const root = await repositoryRoot(folder);
  return {
    root: root ?? folder,
    isGit: root !== null,
    folder: relativeInside(root ?? folder, folder) ?? '.',
  };
}

export async function locateStart({ folder, config, cloneOf }: Place): Promise<Start> {
  const checkout = { ...(await locateCheckout(folder)), cloneOf };
  return {
    checkout,
    head: await loadConfig(checkout.root, path.join(checkout.root, checkout.folder), config),
  };
}
