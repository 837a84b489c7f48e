import type { Category, Level } from '../model/audit.js';
import { messageOf } from '../model/errors.js';
import { DEEPEST_NESTING, NestedTooDeeply } from '../syntax/copy-tree.js';
import { kindOf } from '../syntax/languages.js';
import { SourceFile } from '../syntax/source-file.js';
import { ParseTooSlow } from '../syntax/runtime.js';
import { roleAt, roleOfPath, type Role } from '../scope/roles.js';
import type { Hit, Limits, Rule } from './rule.js';
import { skipByName, skipByText } from '../scope/skips.js';
import { suppressionsIn, type Suppression } from './suppressions.js';

export interface Found {
  rule: string;
  level: Level;
  path: string;
  line: number;
  column: number | null;
  message: string;
  /** An agent's finding brings these three; a rule's has those of its rule. */
  category?: Category;
  recommendation?: string;
  evidence?: string;
}

export interface AuditedFile {
  state: 'audited';
  path: string;
  lines: number;
  firstErrorLine: number | null;
  found: Found[];
  /** By rule. */
  facts: Record<string, unknown>;
  suppressions: Suppression[];
}

/** Plain data, since it crosses threads. An `unread` file makes the audit incomplete. */
export type FileResult =
  AuditedFile | { state: 'skipped' | 'unread'; path: string; reason: string };

export const countsFor = ({ where = 'product' }: Rule, role: Role) =>
  where === 'everywhere' || where === role;

export function toFound(rule: Rule, path: string, { at, message, level }: Hit): Found {
  const { line, column = null } = at;
  return { rule: rule.id, level: level ?? rule.level, path, line, column, message };
}

async function applyRules(file: SourceFile, rules: readonly Rule[], limits: Limits) {
  const role = roleOfPath(file.path);
  const found: Found[] = [];
  const facts: AuditedFile['facts'] = {};
  for (const rule of rules) {
    if (!rule.languages.includes(file.language)) continue;
    try {
      if ('collect' in rule) {
        const collected = rule.collect(file);
        const isEmpty = Array.isArray(collected) && collected.length === 0;
        if (collected !== undefined && !isEmpty) facts[rule.id] = collected;
      } else if (countsFor(rule, role) || file.language === 'rust') {
        const answer = rule.check(file, limits);
        const hits = 'then' in answer ? await answer : answer;
        const counted = [...hits].filter((hit) => countsFor(rule, roleAt(file, hit.at.line)));
        for (const hit of counted) found.push(toFound(rule, file.path, hit));
      }
    } catch (cause) {
      throw new Error(`the rule ${rule.id} broke (${messageOf(cause)})`, { cause });
    }
  }
  return { found, facts };
}

/** Parses a file once, and runs the rules on it. Null when it is of no kind that rules read. */
export async function auditFile(
  path: string,
  text: string,
  rules: readonly Rule[],
  limits: Limits,
): Promise<FileResult | null> {
  const kind = kindOf(path, text);
  if (!kind) return null;
  const skipped = (reason: string) => ({ state: 'skipped' as const, path, reason });
  const reason = skipByName(path) ?? skipByText(text, kind.language);
  if (reason) return skipped(reason);

  try {
    const file = await SourceFile.parse(path, text, kind);
    const { lineCount: lines, firstErrorLine } = file.tree;
    const { found, facts } = await applyRules(file, rules, limits);
    const suppressions = suppressionsIn(file);
    return { state: 'audited', path, lines, firstErrorLine, found, facts, suppressions };
  } catch (error) {
    if (error instanceof NestedTooDeeply || messageOf(error).includes('call stack size'))
      return skipped(`nested more than ${DEEPEST_NESTING} deep`);
    if (error instanceof ParseTooSlow) return skipped(error.message);
    return { state: 'unread', path, reason: `${messageOf(error)}; please report this` };
  }
}
