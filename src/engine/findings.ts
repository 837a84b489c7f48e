import { RULES, type Observation, type Place } from '../model/outcome.js';
import { PHASES } from '../model/phase.js';
import type { Finding } from '../model/result.js';
import { essence, messageKey } from '../model/sameness.js';
import type { Scope } from '../scope/scope.js';
import { digest } from '../system/tool-cache.js';

const SEVERITY_ORDER = ['error', 'warning', 'note'];

const position = (value: number | null | undefined) =>
  value && Number.isInteger(value) && value > 0 ? value : null;

export interface Batch {
  phase: Finding['phase'];
  tool: string;
  findings: Observation[];
}

/** Makes fingerprints of identities, by numbering those that are equal. */
function numbering(): (identity: string) => string {
  const occurrences = new Map<string, number>();
  return (identity) => {
    occurrences.set(identity, (occurrences.get(identity) ?? 0) + 1);
    return `${identity}:${occurrences.get(identity)}`;
  };
}

/** Gives a fingerprint to each finding that has none. */
export function addFingerprints(batches: Batch[], scope: Scope): void {
  const all = batches.flatMap(({ phase, findings }) =>
    findings.filter((found) => !found.fingerprint).map((found) => ({ phase, found })),
  );
  const numbered = numbering();
  let source = { path: '', lines: [] as string[] };
  for (const { phase, found } of all.sort((a, b) => byPlace(a.found, b.found))) {
    const { rule, path, line, message } = found;
    if (path && line && source.path !== path)
      source = { path, lines: (scope.has(path) && scope.read(path)?.split('\n')) || [] };
    // A module's docstring is missing, and a file unformatted, whatever stands on that line.
    const isOnLine =
      line && !(line === 1 && rule === RULES.missingDocstring) && rule !== RULES.unformatted;
    const code = essence((isOnLine && source.lines[line - 1]) || '');
    found.fingerprint = numbered(digest(phase, rule, path, messageKey(message), code));
  }
}

/** Equal findings of different runs have the same number, until they are counted together. */
export function renumberFingerprints(batches: Batch[]): void {
  const numbered = numbering();
  for (const found of batches.flatMap(({ findings }) => findings).sort(byPlace))
    found.fingerprint = numbered(found.fingerprint?.split(':')[0] ?? '');
}

/** All findings: new ones first, then the worst. */
export function orderFindings(batches: Batch[]): Finding[] {
  const findings = batches.flatMap(({ phase, tool, findings: own }) =>
    own.map((found): Finding => ({
      phase,
      tool,
      rule: found.rule,
      severity: found.severity,
      path: found.path,
      line: position(found.line),
      column: position(found.column),
      message: found.message,
      test: found.test,
      fingerprint: found.fingerprint ?? '',
      change: found.change ?? null,
    })),
  );
  const rank = ({ severity, phase, change }: Finding) =>
    (severity === 'note' ? 200 : change === 'existing' ? 100 : 0) +
    SEVERITY_ORDER.indexOf(severity) * 10 +
    [...PHASES, 'guard'].indexOf(phase);
  return findings.sort((a, b) => rank(a) - rank(b) || byPlace(a, b));
}

export function byPlace(a: Place, b: Place): number {
  return (
    compareText(a.path ?? '', b.path ?? '') ||
    (a.line ?? 0) - (b.line ?? 0) ||
    (a.column ?? 0) - (b.column ?? 0)
  );
}

function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}
