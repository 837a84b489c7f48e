// Findings from what tools commonly print, so that a tool needs no parser of its own.
import type { Observation } from '../model/outcome.js';
import type { Severity } from '../model/result.js';

/**
 * One finding for each match of a pattern with the named groups `path`, `line`, `column`,
 * `severity`, `rule` and `message`. Only `message` is required; what is missing comes from `usual`.
 */
export function findingsIn(
  text: string,
  pattern: RegExp,
  usual: Partial<Observation> & { rule: string },
): Observation[] {
  return [...text.matchAll(pattern)].map(({ groups = {} }) => ({
    rule: groups.rule ?? usual.rule,
    severity: groups.severity ? severityOf(groups.severity) : (usual.severity ?? 'error'),
    path: groups.path ?? usual.path ?? null,
    line: Number(groups.line) || null,
    column: Number(groups.column) || null,
    message: groups.message ?? '',
  }));
}

/** Any level below a warning is a note. */
export function severityOf(level: string): Severity {
  return /^(error|fatal)$/.test(level) ? 'error' : level === 'warning' ? 'warning' : 'note';
}
