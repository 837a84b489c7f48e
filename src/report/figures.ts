import { baselineNumber, type Baseline } from '../model/baseline.js';
import { uniqueBy } from '../model/groups.js';
import type { Judged } from '../model/judged.js';
import { isProblem, RULES } from '../model/outcome.js';
import { PHASES, type Phase } from '../model/phase.js';
import type { Finding, Result, Status } from '../model/result.js';
import { firstLine, listSome, plural, round } from '../model/words.js';
import { describeAudit, isAuditOnly } from './audit.js';
import { present } from './layout.js';

export type Report = Pick<Judged, 'result' | 'baseline'>;

export const PHASE_TITLES: Record<Finding['phase'], string> = {
  guard: 'Guard',
  audit: 'Audit',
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
  ['skipped', 'skipped', 'minor'],
];
const FIGURES: Record<Phase, Figure[]> = {
  tests: [
    ['total', 'total'],
    ['passed', 'passed'],
    ['failed', 'failed', 'minor'],
    ['errors', 'errors', 'minor'],
    ['skipped', 'skipped', 'minor'],
    ['flaky', 'flaky', 'minor'],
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
    ['typed_share', 'typed'],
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
function describePhase(phase: Phase, { result, baseline }: Report): string {
  const summary = result.phases[phase];
  if (summary.status === 'skip') return summary.reason ?? '';
  const figures = FIGURES[phase].flatMap(([key, label, minor]) => {
    const now = (summary as Record<string, unknown>)[key];
    // Numbers of one change, or of part of the tree, have no earlier value.
    const before =
      ['fixed', 'diff_coverage', 'flaky'].includes(key) ||
      result.config.mode.includes('changed-only')
        ? null
        : baselineNumber(baseline, phase, key);
    if (typeof now !== 'number' || (minor && now === 0 && !before)) return [];
    return `${label} ${withDelta(now, before, /coverage|share/.test(key) ? '%' : '')}`;
  });
  if (summary.status === 'error') figures.push(figures.length > 0 ? 'incomplete' : 'no result');
  const own = <T extends { phase: string }>(items: T[]) =>
    items.filter((item) => item.phase === phase);
  const checks = own(checksOf(result));
  const failed = own(result.findings).filter(({ rule }) => rule === RULES.commandFailed);
  if (failed.length > 0)
    figures.push(listSome([...new Set(failed.map(({ tool }) => `${tool} failed`))]));
  const reused = checks.filter((check) => check.reused).length;
  if (reused > 0)
    figures.push(
      reused === checks.length ? 'reused' : `${reused} of ${checks.length} checks reused`,
    );
  const compared = own(result.findings).filter(({ change }) => change !== null);
  const fresh = compared.filter(({ change }) => change === 'new').length;
  const fixed = own(result.fixed).length;
  const ofChange = present([compared.length > 0 && `${fresh} new`, fixed > 0 && `${fixed} fixed`]);
  return present([figures.join(', ') || 'judged by exit code', ofChange.join(', ')]).join('; ');
}

/** Each phase, and the audit; after `qc audit`, that alone. */
export function statusRows(report: Report): { title: string; status: Status; figures: string }[] {
  const { phases, audit } = report.result;
  const rows = (isAuditOnly(report.result) ? [] : PHASES).map((phase) => ({
    title: PHASE_TITLES[phase],
    status: phases[phase].status,
    figures: describePhase(phase, report),
  }));
  return audit
    ? [...rows, { title: 'Audit', status: audit.status, figures: describeAudit(audit) }]
    : rows;
}

export const describeVerdict = ({ verdict, complete }: Result) =>
  complete ? verdict : `${verdict} (incomplete)`;

export function locationOf({ path, line }: Pick<Finding, 'path' | 'line'>): string {
  return path === null ? '' : line === null ? path : `${path}:${line}`;
}

export const checksOf = ({ projects }: Result) =>
  projects.flatMap(({ path, checks }) => checks.map((check) => ({ ...check, project: path })));

export function brokenChecks(result: Result) {
  const broken = checksOf(result).filter(({ status }) => status === 'error');
  // One failed install breaks several checks in the same way.
  return uniqueBy(broken, ({ reason, output }) => JSON.stringify([reason, output]));
}

/** The findings that the gate judged, those that bear most on the verdict first. */
export function problemsOf({ findings, phases, audit }: Result): Finding[] {
  const statusOf = ({ phase }: Finding) => {
    if (phase === 'guard') return 'fail';
    return phase === 'audit' ? (audit?.status ?? 'pass') : phases[phase].status;
  };
  const weight = (finding: Finding) =>
    (finding.severity === 'error' ? 0 : 10) +
    ['fail', 'error', 'warn', 'pass', 'skip'].indexOf(statusOf(finding));
  return findings
    .filter((finding) => isReported(finding) && finding.change !== 'existing')
    .sort((a, b) => weight(a) - weight(b));
}

/** The audit has notes only when they were asked for. */
export const isReported = (finding: Finding) => isProblem(finding) || finding.phase === 'audit';

/** What the change did, and what was there before it. */
export function describeChange({ base, findings, fixed, overall_verdict }: Result): string | null {
  if (!base) return null;
  const count = (wanted: string) => findings.filter(({ change }) => change === wanted).length;
  const counts = `${plural(count('new'), 'new finding')}, ${fixed.length} fixed, ${count('existing')} already there`;
  return `Against ${base.commit.slice(0, 7).replace(/\W/g, '') || 'the given baseline'}: ${counts}. The whole tree: ${overall_verdict}.`;
}

/** Under FAIL, a warning must not read as one of its causes. */
export function reasonLines({ verdict, reasons }: Result): string[] {
  return reasons.map(({ level, message }) =>
    verdict === 'FAIL' && level === 'warn' ? `Only a warning: ${message}` : message,
  );
}

export function nextStep(result: Result): string | null {
  const [broken] = brokenChecks(result);
  if (broken?.remedy) return `${broken.reason}. ${broken.remedy}`;
  const [reason] = result.reasons;
  if (!reason?.phase) return null;
  if (reason.phase === 'guard')
    return 'Undo what weakens the checks, or have a reviewer confirm that it is meant.';
  const against = result.base?.commit ? ` --base ${result.base.commit.slice(0, 7)}` : '';
  const command = reason.phase === 'audit' ? 'audit' : `check --phases ${reason.phase}`;
  const again = `check with "qc ${command}${against}"`;
  const first = problemsOf(result).find(({ phase }) => phase === reason.phase);
  if (/^\w+ .*could not be measured/.test(reason.message))
    return 'Make the coverage measurable, or remove the minimum from the config.';
  if (reason.message.startsWith('Coverage')) return `Add tests, then ${again}.`;
  if (!first) return `Mend it, then ${again}.`;
  if (first.rule === RULES.commandFailed && !first.path)
    return `Mend what ${first.tool} reports, then ${again}.`;
  const start = `Start with ${locationOf(first) || `"${firstLine(first.message)}"`}`;
  const canFix = reason.phase === 'lint' && !result.config.mode.includes('fix') && !result.base;
  return canFix
    ? `Run "qc check --fix" for what the linter can mend. ${start}.`
    : `${start}, then ${again}.`;
}

export function describeBaseline(baseline: Baseline | null): string | null {
  if (!baseline) return null;
  const { commit, timestamp, verdict } = baseline;
  const from = present([commit?.slice(0, 7), timestamp?.slice(0, 10), verdict]).join(', ');
  return `Deltas are against the last baseline${from && ` (${from.replace(/[^\w ,.:-]/g, '')})`}.`;
}
