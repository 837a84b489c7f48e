import type { Observation } from '../model/outcome.js';
import { PHASES } from '../model/phase.js';
import type { Finding } from '../model/result.js';
import { firstLine } from '../model/words.js';
import type { Scope } from '../scope/scope.js';
import { digest } from '../system/tool-cache.js';
import type { CheckRun } from './execute.js';

const SEVERITY_ORDER = ['error', 'warning', 'note'];

/** Two tsconfigs, or two projects, can both see one type error. It counts once. */
export function withoutRepeats(runs: CheckRun[]): CheckRun[] {
  const seen = new Set<string>();
  const isFirst = ({ rule, path, line, column, message }: Observation) => {
    const key = JSON.stringify([rule, path, line, column, message]);
    return !seen.has(key) && Boolean(seen.add(key));
  };
  return runs.map((run) =>
    ['tsc', 'vue-tsc'].includes(run.record.tool)
      ? { ...run, evidence: { ...run.evidence, findings: run.evidence.findings.filter(isFirst) } }
      : run,
  );
}

const position = (value: number | null | undefined) =>
  value && Number.isInteger(value) && value > 0 ? value : null;

/** All findings, worst first, each with a fingerprint. */
export function collectFindings(runs: CheckRun[], scope: Scope): Finding[] {
  const findings = runs
    .flatMap(({ record, evidence }) =>
      evidence.findings.map(({ rule, severity, path, line, column, message }): Finding => ({
        phase: record.phase,
        tool: record.tool,
        rule,
        severity,
        path,
        line: position(line),
        column: position(column),
        message,
        fingerprint: '',
        change: null,
      })),
    )
    .sort(
      (a, b) =>
        compareText(a.path ?? '', b.path ?? '') ||
        (a.line ?? 0) - (b.line ?? 0) ||
        (a.column ?? 0) - (b.column ?? 0),
    );

  const occurrences = new Map<string, number>();
  let source = { path: '', lines: [] as string[] };
  for (const finding of findings) {
    const { phase, rule, path, line, message } = finding;
    if (path && line && source.path !== path)
      source = { path, lines: (scope.has(path) && scope.read(path)?.split('\n')) || [] };
    const code = (line && source.lines[line - 1]?.replace(/\s/g, '')) || '';
    const identity = digest(phase, rule, path, firstLine(message).replace(/\bline \d+/g, ''), code);
    const occurrence = (occurrences.get(identity) ?? 0) + 1;
    occurrences.set(identity, occurrence);
    finding.fingerprint = `${identity}:${occurrence}`;
  }
  const rank = ({ severity, phase }: Finding) =>
    SEVERITY_ORDER.indexOf(severity) * PHASES.length + PHASES.indexOf(phase);
  return findings.sort((a, b) => rank(a) - rank(b));
}

function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}
