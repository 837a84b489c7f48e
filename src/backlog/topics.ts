// What one issue is about: a rule's findings in one file, or one finding of the agent.
import path from 'node:path';
import { essence } from '../model/sameness.js';
import { AGENT_RULE, CATEGORIES, LEVELS, type Category, type Level } from '../model/audit.js';
import { groupBy } from '../model/groups.js';
import type { Finding } from '../model/result.js';
import { wordsOf } from '../model/words.js';
import { digest } from '../system/tool-cache.js';
import type { IssueRecord } from './record.js';

export type AuditFinding = Finding & {
  path: string;
  line: number;
  category: Category;
  level: Level;
};

export interface Topic extends IssueRecord {
  id: string;
  findings: [AuditFinding, ...AuditFinding[]];
}

export type Lines = (file: string) => readonly string[];

const MOST_MARKS = 20;
const MOST_KEYWORDS = 6;
/** These tidy the code; the other categories mend what it does. */
const UPKEEP: readonly Category[] = [
  'structural',
  'dead_code',
  'doc_gaps',
  'documentation',
  'hardcoded_limits',
];

export const isUpkeep = ({ category }: Pick<IssueRecord, 'category'>) => UPKEEP.includes(category);

const isAuditFinding = (finding: Finding): finding is AuditFinding =>
  finding.phase === 'audit' && finding.path !== null && finding.line !== null;

export const markOf = (line: string) => digest(essence(line)).slice(0, 8);

/** From 0, the most urgent, to 3. Upkeep ranks one below a defect of its level, and never above a medium one. */
export function priorityOf(record: Pick<IssueRecord, 'category' | 'level'>): number {
  const rank = LEVELS.indexOf(record.level);
  return Math.min(3, isUpkeep(record) ? Math.max(rank + 1, 2) : rank);
}

export function byPriority(a: IssueRecord, b: IssueRecord): number {
  return (
    priorityOf(a) - priorityOf(b) ||
    Number(isUpkeep(a)) - Number(isUpkeep(b)) ||
    CATEGORIES.indexOf(a.category) - CATEGORIES.indexOf(b.category) ||
    `${a.path} ${a.rule}`.localeCompare(`${b.path} ${b.rule}`, 'en')
  );
}

/** Words that a pull request which mends this is likely to use. */
function keywordsOf([{ rule, path: file, message }]: Topic['findings']): string[] {
  const names = [...message.matchAll(/`([\w.]{3,40})/g)].map(([, name = '']) => name.toLowerCase());
  const stem = path.posix.parse(file).name.toLowerCase();
  const words = [...(rule === AGENT_RULE ? [] : wordsOf(rule)), stem, ...names];
  return [...new Set(words.filter((word) => /^[\w.-]{3,40}$/.test(word)))].slice(0, MOST_KEYWORDS);
}

function evidenceMarks({ path: file, line, evidence }: AuditFinding, lines: Lines): string[] {
  const count = evidence?.trim().split('\n').length ?? 1;
  return lines(file)
    .slice(line - 1, line - 1 + count)
    .filter((row) => /\w/.test(row))
    .map(markOf);
}

export function topicsOf(findings: readonly Finding[], lines: Lines): Topic[] {
  const idOf = (finding: AuditFinding) =>
    digest(
      finding.rule,
      finding.path,
      ...(finding.rule === AGENT_RULE ? evidenceMarks(finding, lines) : []),
    );
  const topics = [...groupBy(findings.filter(isAuditFinding), idOf)].map(([id, group]): Topic => {
    const own = group.toSorted((a, b) => a.line - b.line) as Topic['findings'];
    const [{ rule, category, path: file }] = own;
    // A hash of a line with a short secret could be undone by guessing.
    const marks =
      rule === 'hardcoded-secret' ? [] : own.flatMap((each) => evidenceMarks(each, lines));
    return {
      id,
      rule,
      category,
      level: LEVELS.find((level) => own.some((each) => each.level === level)) ?? 'info',
      path: file,
      keywords: keywordsOf(own),
      marks: [...new Set(marks)].slice(0, MOST_MARKS),
      findings: own,
    };
  });
  return topics.sort(byPriority);
}
