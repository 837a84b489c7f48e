import type { Observation } from '../../model/outcome.js';
import { listSome } from '../../model/words.js';

export function guardFinding(
  rule: string,
  path: string | null,
  line: number | null,
  message: string,
): Observation {
  return { rule, severity: 'warning', path, line, message, change: 'new' };
}

export const policyFinding = (file: string, line: number | null, message: string) =>
  guardFinding('policy-changed', file, line, message);

export const configFinding = (file: string, line: number | null, message: string) =>
  guardFinding('tool-config-changed', file, line, message);

/** "changed", with the parts of a file that did, where they have names. */
export const changedIn = (parts: string[]) =>
  parts.length > 0 ? `changed: ${listSome(parts, 5)}` : 'changed';
