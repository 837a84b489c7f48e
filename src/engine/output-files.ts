import fs from 'node:fs';
import path from 'node:path';
import { messageOf, UsageError } from '../model/errors.js';
import { LOG_FOLDER, REPORT_NAMES, SMOKE_FOLDER, SNAPSHOT_FILE } from '../model/output-names.js';
import { DRAFT_ENDING } from '../system/files.js';
import { isUnder, realPath, relativeInside } from '../system/paths.js';

const OUR_NAMES = new Set([...REPORT_NAMES, SNAPSHOT_FILE]);

/** Reports in any folder are ours, since an earlier run may have audited a subfolder. */
export function ourOutput(root: string, outputFolder: string): (file: string) => boolean {
  const folders = [LOG_FOLDER, SMOKE_FOLDER].flatMap(
    (name) => relativeInside(root, path.join(realPath(outputFolder), name)) ?? [],
  );
  return (file) => {
    if (!file.includes('qc')) return false;
    if (file.endsWith(DRAFT_ENDING)) return true;
    const name = path.posix.basename(file).replace(/\.(bak(\.\d+)?|\w{12}\.tmp)$/, '');
    return OUR_NAMES.has(name) || folders.some((folder) => isUnder(folder, file));
  };
}

/** Fails before the checks run, not after. */
export function prepareOutputFolder(folder: string): void {
  try {
    fs.mkdirSync(folder, { recursive: true });
    fs.accessSync(folder, fs.constants.W_OK);
  } catch (error) {
    throw new UsageError(
      `The output folder cannot be written (${messageOf(error)}). Choose another with output-dir.`,
    );
  }
}
