import fs from 'node:fs';
import path from 'node:path';
import { UsageError } from '../model/errors.js';
import { relativeInside, staysInside } from '../system/paths.js';
import { IGNORE_FILE, parseIgnoreFile, type IgnoreRule } from './qaignore.js';
import { configSchema, type Config } from './schema.js';

export const CONFIG_NAMES = ['.qc-config.yaml', '.qc-config.yml'] as const;
const LARGEST_CONFIG_BYTES = 1024 * 1024;

export interface LoadedConfig {
  config: Config;
  /** The file as messages name it; null when the defaults apply. */
  source: string | null;
  /** Set when the caller named the file. */
  givenFile?: string;
  /** The folder that `projects` paths and `commands` start from. */
  folder: string;
  /** Read from the base commit, so it may name projects that are gone. */
  isFromBase?: boolean;
  /** The rules of `.qaignore`, and the commit whose history explains them; null for HEAD. */
  ignore: { rules: IgnoreRule[]; commit: string | null };
}

/** The given file, else the nearest one from the audited folder up to the repository root. */
export async function loadConfig(
  root: string,
  folder: string,
  given?: string,
): Promise<LoadedConfig> {
  const file = given ?? findConfig(root, folder);
  const ignoreFile = path.join(root, IGNORE_FILE);
  const rules = fs.existsSync(ignoreFile)
    ? parseIgnoreFile(readSettings(ignoreFile, IGNORE_FILE, root))
    : [];
  const ignore = { rules, commit: null };
  if (!file)
    return { config: configSchema.parse({}, { jitless: true }), source: null, folder, ignore };
  const source = relativeInside(root, file) ?? path.basename(file);
  if (!fs.existsSync(file)) {
    throw new UsageError(
      `${source}: no such config file. Check the path, or leave it out to use the defaults.`,
    );
  }
  const bytes = readSettings(file, source, given ? null : root);
  const config = (await import('./parse.js')).parseConfig(bytes, source);
  return { config, source, givenFile: given, folder: given ? folder : path.dirname(file), ignore };
}

function readSettings(file: string, source: string, within: string | null): Buffer {
  const stat = fs.statSync(file);
  if (!stat.isFile()) throw new UsageError(`${source} is not a file. Replace it with one.`);
  if (within && !staysInside(within, file)) {
    throw new UsageError(
      `${source} is a link that leaves the repository. Replace it with the file itself.`,
    );
  }
  if (stat.size > LARGEST_CONFIG_BYTES) {
    throw new UsageError(`${source} is larger than 1 MB. Check that it is the right file.`);
  }
  return fs.readFileSync(file);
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
