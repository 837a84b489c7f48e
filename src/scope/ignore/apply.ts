import path from 'node:path';
import type { LoadedConfig } from '../../config/load.js';
import { IGNORE_FILE } from '../../config/qaignore.js';
import { NothingToCheck } from '../../model/errors.js';
import { narrowScope, type Scope } from '../scope.js';
import { compileRules } from './compile.js';
import { entryOf, IgnoreRules } from './rules.js';

export async function applyIgnoreFile(
  whole: Scope,
  source: LoadedConfig['ignore'],
  token: string | undefined,
  atHead: IgnoreRules | undefined,
  governs: (file: string) => boolean,
): Promise<Scope> {
  const notices: string[] = [];
  const notify = (message: string) => void notices.push(message);
  const matchers =
    atHead?.matchers ?? (await compileRules(source, { scope: whole, token, notify }));
  const ignore = new IgnoreRules(
    matchers,
    (file) => (whole.has(file) ? whole.read(file) : null),
    notices,
  );
  const isChecked = (file: string) => !governs(file) && !ignore.droppingFile(file);
  // Without its manifest or config, the code that is left would silently lose its checks.
  const isNeeded = (file: string) =>
    governs(file) && whole.below(path.posix.dirname(file)).some(isChecked);
  const scope = narrowScope({ ...whole, ignore }, (file) => {
    const rule = ignore.droppingFile(file);
    return rule && !isNeeded(file) ? entryOf(rule) : null;
  });
  if (scope.files.every((file) => file === IGNORE_FILE))
    throw new NothingToCheck(
      `No files to check: ${IGNORE_FILE} drops all of them. Narrow its rules.`,
    );
  return scope;
}
