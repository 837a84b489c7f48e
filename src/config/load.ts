import fs from 'node:fs';
import path from 'node:path';
import { UsageError } from '../model/errors.js';
import { relativeInside, staysInside } from '../system/paths.js';
import { configSchema, type Config } from './schema.js';

export const CONFIG_NAMES = ['.qc-config.yaml', '.qc-config.yml'] as const;
const LARGEST_CONFIG_BYTES = 1024 * 1024;

export interface LoadedConfig {
  config: Config;
  /** The file as messages name it; null when the defaults apply. */
  source: string | null;
  /** The folder that `projects` paths and `commands` start from. */
  folder: string;
  /** Read from the base commit, so it may name projects that are gone. */
  isFromBase?: boolean;
}

/** The given file, else the nearest one from the audited folder up to the repository root. */
export async function loadConfig(
  root: string,
  folder: string,
  given?: string,
): Promise<LoadedConfig> {
  const file = given ?? findConfig(root, folder);
  if (!file) return { config: configSchema.parse({}, { jitless: true }), source: null, folder };
  const source = relativeInside(root, file) ?? path.basename(file);
  const stat = fs.statSync(file, { throwIfNoEntry: false });
  if (!stat?.isFile()) {
    throw new UsageError(
      `${source}: no such config file. Check the path, or leave it out to use the defaults.`,
    );
  }
  if (!given && !staysInside(root, file)) {
    throw new UsageError(
      `${source} is a link that leaves the repository. Replace it with the file itself.`,
    );
  }
  if (stat.size > LARGEST_CONFIG_BYTES) {
    throw new UsageError(`${source} is larger than 1 MB. Check that it is the right file.`);
  }
  const config = (await import('./parse.js')).parseConfig(fs.readFileSync(file), source);
  return { config, source, folder: given ? folder : path.dirname(file) };
}

function findConfig(root: string, folder: string): string | undefined {
  const found = CONFIG_NAMES.map((name) => path.join(folder, name)).filter((file) =>
    fs.existsSync(file),
  );
  if (found.length > 1) {
    throw new UsageError(`Both ${CONFIG_NAMES.join(' and ')} exist. Merge them and keep one.`);
  }
  return found[0] ?? (folder === root ? undefined : findConfig(root, path.dirname(folder)));
}
