// The earlier result that deltas start from.
import fs from 'node:fs';
import path from 'node:path';
import { parseBaseline, type Baseline } from '../model/baseline.js';
import { messageOf, UsageError } from '../model/errors.js';
import { OUTPUT_FILES } from '../model/output-names.js';
import type { Notify } from '../model/progress.js';
import type { Result } from '../model/result.js';
import { freeBackupName, readText } from '../system/files.js';
import { staysInside } from '../system/paths.js';

/** In order of preference. */
interface Candidates {
  given?: { baseline: Baseline } | null;
  cached?: Baseline | null;
  /** The folder whose result this run replaces. */
  replacedIn?: string;
  folders?: string[];
  /** Whether a result that lies in a folder will do. */
  fits?: (found: Baseline) => boolean;
}

export function chooseBaseline(
  { given, cached, replacedIn, folders = [], fits = () => true }: Candidates,
  notify: Notify,
): Baseline | null {
  // Read in any case, so that a damaged one is kept aside.
  const replaced = replacedIn ? readLastResult(replacedIn, true, notify) : null;
  const known = given?.baseline ?? cached ?? (replaced && fits(replaced) ? replaced : null);
  if (known) return known;
  for (const folder of new Set(folders)) {
    const found = folder === replacedIn ? null : readLastResult(folder, false, notify);
    if (found && fits(found)) return found;
  }
  return null;
}

/** Only a whole result can stand for the base; Code QC's baselines have no findings. */
export async function readGivenBaseline(
  file: string,
): Promise<{ baseline: Baseline; result: Result | null }> {
  const { resultSchema } = await import('../model/result.js');
  try {
    const text = readText(file);
    if (text === null) throw new Error('there is no such file');
    const baseline = parseBaseline(text);
    const document = JSON.parse(text) as object;
    if (baseline.schema === undefined && !('findings' in document))
      return { baseline, result: null };
    const { data, error } = resultSchema.safeParse(document);
    if (data) return { baseline, result: data };
    const [issue] = error.issues;
    throw new Error(`${issue?.path.join('.')} is wrong (${issue?.message})`);
  } catch (error) {
    throw new UsageError(
      `The baseline ${file} cannot be read: ${messageOf(error)}. Pass the ${OUTPUT_FILES.result} of an earlier run.`,
    );
  }
}

/** The last result in a folder. One that cannot be read is kept aside if this run would replace it. */
function readLastResult(folder: string, willReplace: boolean, notify: Notify): Baseline | null {
  const file = path.join(folder, OUTPUT_FILES.result);
  const text = staysInside(folder, file) ? readText(file) : null;
  try {
    return text === null ? null : parseBaseline(text);
  } catch (error) {
    const backup = willReplace ? freeBackupName(file) : null;
    if (backup) fs.copyFileSync(file, backup);
    const kept = backup ? ` It is kept as ${path.basename(backup)}.` : '';
    notify(`No deltas: ${OUTPUT_FILES.result} cannot be read (${messageOf(error)}).${kept}`);
    return null;
  }
}
