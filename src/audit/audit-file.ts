import type { Level } from '../model/audit.js';
import { messageOf } from '../model/errors.js';
import { DEEPEST_NESTING, NestedTooDeeply } from '../syntax/copy-tree.js';
import { kindOf } from '../syntax/languages.js';
import { SourceFile } from '../syntax/source-file.js';
import { ParseTooSlow } from '../syntax/tree-sitter.js';
import { roleAt, roleOfPath, type Role } from './roles.js';
import type { Hit, Limits, Rule } from './rule.js';
import { skipByName, skipByText } from './skips.js';
import { suppressionsIn, type Suppression } from './suppressions.js';

export interface Found {
  rule: string;
  level: Level;
  path: string;
  line: number;
  column: number | null;
  message: string;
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

  let step = 'the parser';
  try {
    const file = await SourceFile.parse(path, text, kind);
    const role = roleOfPath(path);
    const found: Found[] = [];
    const facts: AuditedFile['facts'] = {};
    for (const rule of rules) {
      if (!rule.languages.includes(file.language)) continue;
      step = `the rule ${rule.id}`;
      if ('collect' in rule) {
        const collected = rule.collect(file);
        if (collected !== undefined) facts[rule.id] = collected;
      } else if (countsFor(rule, role) || file.language === 'rust') {
        const hits = rule.check(file, limits);
        for (const hit of 'then' in hits ? await hits : hits)
          if (countsFor(rule, roleAt(file, hit.at.line))) found.push(toFound(rule, path, hit));
      }
    }
    const { lineCount: lines, firstErrorLine } = file.tree;
    // A slice of the text would keep all of it alive.
    const kept = structuredClone({ found, facts, suppressions: suppressionsIn(file) });
    return { state: 'audited', path, lines, firstErrorLine, ...kept };
  } catch (error) {
    if (error instanceof NestedTooDeeply || messageOf(error).includes('call stack size'))
      return skipped(`nested more than ${DEEPEST_NESTING} deep`);
    if (error instanceof ParseTooSlow) return skipped(error.message);
    return {
      state: 'unread',
      path,
      reason: `${step} broke (${messageOf(error)}); please report this`,
    };
  }
}
