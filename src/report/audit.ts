import type { AuditSummary } from '../model/audit-summary.js';
import { countLevels, describeLevels } from '../model/audit-verdict.js';
import { groupBy } from '../model/groups.js';
import { AUDIT_RESULT_FILE, OUTPUT_FILES } from '../model/output-names.js';
import type { Result } from '../model/result.js';
import { listSome, plural } from '../model/words.js';

/** The result of `qc audit`, in which no phase ran. */
export const isAuditOnly = ({ config }: Result) => config.mode === 'audit';

export const resultFileOf = (result: Result) =>
  isAuditOnly(result) ? AUDIT_RESULT_FILE : OUTPUT_FILES.result;

export function describeAudit({ levels, files, severity }: AuditSummary): string {
  const found = describeLevels(levels) || `nothing at ${severity} or above`;
  return `${found} in ${plural(files.audited, 'file')} (${plural(files.lines, 'line')})`;
}

export function describeAgent({ audit }: Result): string | null {
  if (!audit?.agent) return audit ? 'No agent took part in the audit.' : null;
  const { name, calls, budget, cycles, sections, proposed, confirmed, rejected } = audit.agent;
  const work = `${plural(sections, 'section')} in ${plural(cycles, 'cycle')} with ${calls} of ${budget} calls`;
  return `An agent (${name}) reviewed ${work}: ${proposed} proposed, ${confirmed} confirmed, ${rejected} rejected.`;
}

/** Each category that has findings, with their counts. */
export function categoryRows({ audit, findings, base }: Result): [string, string][] {
  const groups = groupBy(findings, ({ category }) => category ?? '');
  return (audit?.categories ?? []).flatMap((category): [string, string][] => {
    const own = groups.get(category);
    const fresh = base ? `; ${own?.filter(({ change }) => change === 'new').length} new` : '';
    return own ? [[category, describeLevels(countLevels(own)) + fresh]] : [];
  });
}

/** What the audit did not see, or saw only in part. */
export function auditGaps({ audit }: Result): string[] {
  if (!audit) return [];
  const { skipped, partly_parsed: partly, other } = audit.files;
  const lines = [...groupBy(skipped, ({ reason }) => reason)].map(
    ([reason, same]) => `Not audited, ${reason}: ${listSome(same.map(({ path }) => path))}`,
  );
  if (partly.length > 0)
    lines.push(
      `Audited around syntax that the parser does not know: ${listSome(partly.map(({ path, line }) => `${path}:${line}`))}`,
    );
  if (other > 0)
    lines.push(`Not audited, of a kind that no chosen rule reads: ${plural(other, 'file')}`);
  return lines;
}
