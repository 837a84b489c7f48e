import { shorten } from '../model/words.js';
import { isAuditOnly } from './audit.js';
import { describeBacklog } from './backlog.js';
import { oneLine } from './escape.js';
import { describeVerdict, reasonLines, statusRows, type Report } from './figures.js';
import { present } from './layout.js';

const MOST_LINES = 10;

/** At most ten lines for chat: the verdict, why, and one for each phase that ran. */
export function renderDigest(report: Report): string {
  const { result } = report;
  const { commit, reasons, base, overall_verdict } = result;
  const why = reasonLines(result)
    .slice(0, 2)
    .map((reason) => shorten(reason, 160));
  if (reasons.length > 2) why.push(`and ${reasons.length - 2} more`);
  const lines = present([
    `QC ${isAuditOnly(result) ? 'audit ' : ''}${describeVerdict(result)}${commit ? ` at ${commit.slice(0, 7)}` : ''}${base ? ` (whole tree: ${overall_verdict})` : ''}`,
    why.length > 0 && `Why: ${why.join('; ')}`,
    ...statusRows(report).map(
      ({ title, status, figures }) => status !== 'skip' && `${title}: ${status} (${figures})`,
    ),
  ]);
  // With all eight phases and a reason, the audit shares the tenth line.
  lines.push(lines.splice(MOST_LINES - 1).join('; '), describeBacklog(result) ?? '');
  // Chat programs turn @name and <!channel> into notifications.
  return `${present(lines)
    .map((line) => oneLine(line).replace(/[@<](?=\S)/g, '$&\u200b'))
    .join('\n')}\n`;
}
