import { baselineNumber, type Baseline } from '../model/baseline.js';
import type { Phase } from '../model/phase.js';
import type { Finding, Result } from '../model/result.js';
import { firstLine, round } from '../model/words.js';

export interface Report {
  result: Result;
  baseline: Baseline | null;
}

export const PHASE_TITLES: Record<Phase, string> = {
  tests: 'Tests',
  imports: 'Imports',
  lint: 'Lint',
  types: 'Types',
  smoke: 'Smoke',
  ui: 'UI',
  files: 'Files',
  docs: 'Docs',
};

/** `minor` figures are left out while they are zero and unchanged. */
type Figure = [key: string, label: string, minor?: 'minor'];

const PROBES: Figure[] = [
  ['passed', 'passed'],
  ['failed', 'failed'],
];
const FIGURES: Record<Phase, Figure[]> = {
  tests: [
    ['total', 'total'],
    ['passed', 'passed'],
    ['failed', 'failed', 'minor'],
    ['errors', 'errors', 'minor'],
    ['skipped', 'skipped', 'minor'],
    ['coverage', 'coverage'],
    ['diff_coverage', 'diff coverage'],
  ],
  imports: [
    ['total', 'modules'],
    ['critical_failed', 'critical failures', 'minor'],
    ['optional_failed', 'optional failures', 'minor'],
  ],
  lint: [
    ['errors', 'errors'],
    ['warnings', 'warnings'],
    ['fixed', 'fixed'],
  ],
  types: [
    ['errors', 'errors'],
    ['warnings', 'warnings', 'minor'],
  ],
  smoke: PROBES,
  ui: PROBES,
  files: [
    ['syntax_errors', 'syntax errors'],
    ['conflict_markers', 'conflicts', 'minor'],
    ['uncommitted', 'uncommitted', 'minor'],
  ],
  docs: [['missing_docstrings', 'missing docstrings']],
};

/** "140", or "134 → 140 (+6)" when the baseline has another value. */
export function withDelta(now: number, before: number | null, unit = ''): string {
  const change = before === null ? 0 : round(now - before);
  if (change === 0 || before === null) return `${now}${unit}`;
  return `${round(before)}${unit} → ${now}${unit} (${change > 0 ? '+' : ''}${change})`;
}

/** A phase's numbers in words, or why it has none. */
export function describePhase(
  phase: Phase,
  phases: Result['phases'],
  baseline: Baseline | null,
): string {
  const summary = phases[phase];
  if (summary.status === 'skip') return summary.reason ?? '';
  const figures = FIGURES[phase].flatMap(([key, label, minor]) => {
    const now = (summary as Record<string, unknown>)[key];
    const before = key === 'fixed' ? null : baselineNumber(baseline, phase, key);
    if (typeof now !== 'number' || (minor && now === 0 && !before)) return [];
    return `${label} ${withDelta(now, before, key.endsWith('coverage') ? '%' : '')}`;
  });
  if (summary.status === 'error') figures.push(figures.length > 0 ? 'incomplete' : 'no result');
  return figures.join(', ') || 'judged by exit code';
}

export function locationOf({ path, line }: Finding): string {
  return path === null ? '' : line === null ? path : `${path}:${line}`;
}

export function brokenChecks({ projects }: Result) {
  const broken = projects.flatMap(({ path, checks }) =>
    checks.filter(({ status }) => status === 'error').map((check) => ({ ...check, project: path })),
  );
  // One failed install breaks several checks in the same way.
  return broken.filter(
    (check, index) =>
      broken.findIndex(
        (other) => other.reason === check.reason && other.output === check.output,
      ) === index,
  );
}

/** Findings that bear on the verdict come first; notes are left out. */
export function problemsOf({ findings, phases }: Result): Finding[] {
  const weight = ({ phase }: Finding) =>
    ['fail', 'error', 'warn', 'pass', 'skip'].indexOf(phases[phase].status);
  return findings
    .filter(({ severity }) => severity !== 'note')
    .sort((a, b) => weight(a) - weight(b));
}

export function nextStep(result: Result): string | null {
  const [broken] = brokenChecks(result);
  if (broken?.remedy) return broken.remedy;
  const [reason] = result.reasons;
  if (!reason?.phase) return null;
  const again = `check with "qc check --phases ${reason.phase}"`;
  const first = problemsOf(result).find(({ phase }) => phase === reason.phase);
  if (reason.message.startsWith('min_coverage'))
    return 'Give the project tests and a coverage tool, or remove min_coverage.';
  if (!first)
    return `${reason.message.startsWith('Coverage') ? 'Add tests' : 'Mend it'}, then ${again}.`;
  const start = `Start with ${locationOf(first) || `"${firstLine(first.message)}"`}`;
  const canFix = reason.phase === 'lint' && !result.config.mode.includes('fix');
  return canFix
    ? `Run "qc check --fix" for what the linter can mend. ${start}.`
    : `${start}, then ${again}.`;
}

export function describeBaseline(baseline: Baseline | null): string | null {
  if (!baseline) return null;
  const from = [baseline.commit?.slice(0, 7), baseline.timestamp?.slice(0, 10), baseline.verdict]
    .filter(Boolean)
    .join(', ');
  return `Deltas are against the last baseline${from && ` (${from.replace(/[^\w ,.:-]/g, '')})`}.`;
}
