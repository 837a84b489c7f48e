import type { AuditSummary } from './audit-summary.js';
import { LEVELS, reaches, type Level } from './audit.js';
import { sumIgnored } from './ignored.js';
import type { Finding, Reason, Result, Verdict } from './result.js';
import { plural } from './words.js';

/** What an audit adds to a result. */
export interface AuditPart extends Pick<Result, 'findings' | 'fixed' | 'ignored' | 'reasons'> {
  audit: AuditSummary;
}

const isNew = ({ change }: Finding) => change === 'new';

export function countLevels(findings: readonly Finding[]): Record<Level, number> {
  const count = (level: Level) => findings.filter((each) => each.level === level).length;
  return Object.fromEntries(LEVELS.map((level) => [level, count(level)])) as Record<Level, number>;
}

/** "2 high, 5 medium" */
export function describeLevels(counts: Record<Level, number>): string {
  const present = LEVELS.filter((level) => counts[level] > 0);
  return present.map((level) => `${counts[level]} ${level}`).join(', ');
}

/** `gaps` are why the audit is incomplete. With no `failsFrom`, findings only warn. */
export function judgeAudit(
  findings: Finding[],
  failsFrom: Level | null,
  gaps: string[],
  caveats: string[],
) {
  const levelOf = ({ level }: Finding): Reason['level'] =>
    failsFrom && level && reaches(level, failsFrom) ? 'fail' : 'warn';
  const about = (judged: Finding[], level: Reason['level']) => {
    const some = judged.filter((each) => levelOf(each) === level);
    const noun = some.some(isNew) ? 'new audit finding' : 'audit finding';
    const message = `${plural(some.length, noun)} (${describeLevels(countLevels(some))})`;
    return some.length > 0 ? [{ level, message }] : [];
  };
  const objections = (judged: Finding[]): Reason[] =>
    [
      ...gaps.map((message) => ({ level: 'fail' as const, message })),
      ...about(judged, 'fail'),
      ...about(judged, 'warn'),
      ...caveats.map((message) => ({ level: 'warn' as const, message })),
    ].map((reason) => ({ ...reason, phase: 'audit' }));
  const statusOf = ([worst]: Reason[]): AuditSummary['status'] =>
    gaps.length > 0 ? 'error' : (worst?.level ?? 'pass');
  const reasons = objections(findings.filter(({ change }) => change !== 'existing'));
  return { reasons, status: statusOf(reasons), overall_status: statusOf(objections(findings)) };
}

function worseOf(verdict: Verdict, status: AuditSummary['status']): Verdict {
  if (status === 'fail' || status === 'error') return 'FAIL';
  return status === 'warn' && verdict === 'PASS' ? 'PASS WITH WARNINGS' : verdict;
}

type Joinable = Pick<Result, keyof AuditPart | 'verdict' | 'overall_verdict' | 'complete'>;

export function withAudit<Whole extends Joinable>(result: Whole, part: AuditPart | null): Whole {
  if (!part) return result;
  const { status, overall_status } = part.audit;
  const reasons = [...result.reasons, ...part.reasons];
  const findings = [...result.findings, ...part.findings];
  return {
    ...result,
    verdict: worseOf(result.verdict, status),
    overall_verdict: worseOf(result.overall_verdict, overall_status),
    complete: result.complete && status !== 'error',
    reasons: reasons.sort((a, b) => Number(a.level === 'warn') - Number(b.level === 'warn')),
    findings: findings.sort((a, b) => Number(isNew(b)) - Number(isNew(a))),
    fixed: [...result.fixed, ...part.fixed],
    ignored: sumIgnored([...result.ignored, ...part.ignored]),
    audit: part.audit,
  };
}

/** The audit within a shard's result, less what the merge sums over all shards anyway. */
export function auditPartOf({ audit, findings, reasons }: Result): AuditPart | null {
  const isOwn = ({ phase }: { phase: string | null }) => phase === 'audit';
  if (!audit) return null;
  return {
    audit,
    findings: findings.filter(isOwn),
    reasons: reasons.filter(isOwn),
    fixed: [],
    ignored: [],
  };
}
