import type { Diff } from '../diff/diff.js';
import { guardFinding } from './finding.js';
import type { Sources } from '../matching/findings.js';
import { IgnoreRules } from '../../scope/ignore/rules.js';
import type { Observation } from '../../model/outcome.js';
import type { Scope } from '../../scope/scope.js';

/** A change can take a file out of the checks without a new rule: by moving it, or by adding a term to it. */
export function newlyIgnored(scope: Scope, diff: Diff, sources: Sources): Observation[] {
  const { ignore } = scope;
  if (!ignore) return [];
  const atBase = new IgnoreRules(ignore.matchers, (file) => sources.base(file).join('\n'), []);
  return diff.files.flatMap(({ oldPath, path }) => {
    const rule = path && oldPath && !atBase.droppingFile(oldPath) && ignore.droppingFile(path);
    if (!rule) return [];
    const message = `This file was checked, and now falls under "${rule.written}" of .qaignore`;
    return guardFinding('suppression-added', path, null, message);
  });
}
