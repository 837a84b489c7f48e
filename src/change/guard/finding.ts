import type { Observation } from '../../model/outcome.js';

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
