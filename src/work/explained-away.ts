import { auditFile } from '../audit/audit-file.js';
import { conclude } from '../audit/conclude.js';
import { RULE_BY_ID } from '../audit/registry.js';
import type { Rule } from '../audit/rule.js';
import { reaches, type Level } from '../model/audit.js';
import { parseCode } from './same-code.js';

export interface Edit {
  path: string;
  before: string;
  after: string;
}

/** The new text, with blanks for the comments that the old one lacks. */
async function withoutAddedComments({ path, before, after }: Edit): Promise<string> {
  const commentsIn = async (text: string) => (await parseCode(path, text))?.tree.comments ?? [];
  const old = new Set((await commentsIn(before)).map(({ text }) => text));
  return (await commentsIn(after))
    .filter(({ text }) => !old.has(text))
    .reduce(
      (all, { start, end, text }) => all.slice(0, start) + text.replace(/./g, ' ') + all.slice(end),
      after,
    );
}

async function countIn(path: string, text: string, rule: Rule, severity: Level): Promise<number> {
  // Comments count for no length, so the limit is of no account.
  const file = await auditFile(path, text, [rule], { module_loc_limit: Infinity });
  const found = await conclude(file?.state === 'audited' ? [file] : [], [rule], {
    files: [path],
    read: () => Promise.resolve(null),
    linesDaysAgo: () => Promise.resolve(null),
  });
  return found.filter(({ level }) => reaches(level, severity)).length;
}

/** Whether the rule would find more, were it not for the comments that the edit added. */
export async function isExplainedAway(
  edit: Edit,
  ruleId: string,
  severity: Level,
): Promise<boolean> {
  const [rule, bare] = [RULE_BY_ID.get(ruleId), await withoutAddedComments(edit)];
  if (!rule || bare === edit.after) return false;
  const count = (text: string) => countIn(edit.path, text, rule, severity);
  return (await count(bare)) > (await count(edit.after));
}
