import { OUR_LABEL, type IssueContent } from '../github/issues.js';
import { AGENT_RULE } from '../model/audit.js';
import { plural, shorten } from '../model/words.js';
import { codeBlock, encodePath, escapeMarkdown as text, plainTitle } from '../report/escape.js';
import { present } from '../report/layout.js';
import { redactSecrets } from '../system/redact.js';
import { markBody } from './record.js';
import type { AuditFinding, Lines, Topic } from './topics.js';

export interface Writing {
  lines: Lines;
  /** The repository's address, for links. */
  url: string | null;
  /** Files in which the audit found a secret. None of their code is quoted. */
  secretive: ReadonlySet<string>;
}

/** GitHub takes 65,536 characters, and people add their own. */
export const LONGEST_BODY = 50_000;
const MOST_PLACES = 25;
const QUOTED_LINES = 3;
const LONGEST_QUOTED_LINE = 160;

async function quote({ path, line, evidence }: AuditFinding, { lines, secretive }: Writing) {
  if (secretive.has(path)) return '';
  const count = Math.min(evidence?.trim().split('\n').length ?? QUOTED_LINES, 4 * QUOTED_LINES);
  const quoted = lines(path).slice(line - 1, line - 1 + count);
  // Masked before it is cut, since half a secret may match nothing.
  const masked = (await redactSecrets(quoted.join('\n'))).split('\n');
  const rows = masked.map((row) => shorten(row, LONGEST_QUOTED_LINE));
  const code = rows.join('\n').trimEnd();
  return code && codeBlock(code);
}

async function place(finding: AuditFinding, writing: Writing): Promise<string> {
  const { path, line, message } = finding;
  const name = text(`${path}:${line}`);
  const link = writing.url
    ? `[${name}](${writing.url}/blob/HEAD/${encodePath(path)}#L${line})`
    : name;
  const said = `${link}: ${text(await redactSecrets(message))}`;
  return present([said, await quote(finding, writing)]).join('\n\n');
}

async function titleOf({ rule, path, findings: [{ message }] }: Topic): Promise<string> {
  const what = rule === AGENT_RULE ? shorten(await redactSecrets(message), 100) : rule;
  return plainTitle(`Audit: ${what} in ${path}`);
}

export async function writeIssue(topic: Topic, writing: Writing): Promise<IssueContent> {
  const { id, findings, ...record } = topic;
  const places = await Promise.all(
    findings.slice(0, MOST_PLACES).map((each) => place(each, writing)),
  );
  const recommendation = text(await redactSecrets(findings[0].recommendation ?? ''));
  const source =
    record.rule === AGENT_RULE
      ? 'an agent, confirmed by its validators'
      : `the rule \`${record.rule}\``;
  const bodyWith = (shown: string[]) =>
    markBody(id, record, [
      `**Severity:** ${record.level} · **Category:** \`${record.category}\` · Found by ${source}`,
      '### Evidence',
      ...shown,
      shown.length < findings.length &&
        `And ${plural(findings.length - shown.length, 'more place')}; \`qc audit\` lists them all.`,
      '### Recommendation',
      recommendation,
      `**Files:** ${text(record.path)}`,
      `**Keywords:** ${text(record.keywords.join(', '))}`,
      '<sub>qc closes this issue when the finding is gone. To dismiss it for good, close it as not planned.</sub>',
    ]);
  while (places.length > 1 && bodyWith(places).length > LONGEST_BODY) places.pop();
  const labels = [OUR_LABEL, `severity:${record.level}`, `category:${record.category}`];
  return { title: await titleOf(topic), body: bodyWith(places), labels };
}
