import { IGNORE_FILE } from '../../config/qaignore.js';
import { entryOf } from './rules.js';
import { groupBy } from '../../model/groups.js';
import type { Result } from '../../model/result.js';
import { listSome } from '../../model/words.js';
import { classify } from '../classify.js';
import type { Scope } from '../scope.js';

/** Names the config entry or `.qaignore` rule behind each drop, and counts them. */
export function countDrops({ ignore }: Scope, entries: string[]): Result['ignored'] {
  const rules = new Map(ignore?.matchers.map(({ rule }) => [entryOf(rule), rule]));
  return [...groupBy(entries, (entry) => entry)].map(([entry, { length: count }]) => {
    const rule = rules.get(entry);
    return rule
      ? { rule: rule.written, line: rule.line, count, matched: true }
      : { rule: entry, line: null, count };
  });
}

/** Every rule of `.qaignore`, with the files that it drops. */
export function describeRules(scope: Scope): Result['ignored'] {
  const { ignore } = scope;
  if (!ignore) return [];
  const excluded = groupBy(scope.excluded, scope.excludes);
  return ignore.matchers.map((matcher) => {
    const { rule, spans, takesFile } = matcher;
    const files = excluded.get(entryOf(rule))?.length ?? 0;
    const namesFile = () => scope.all.some((file) => ignore.naming(file) === matcher);
    const matched = files > 0 || Boolean(spans?.size) || Boolean(takesFile && namesFile());
    return { rule: rule.written, line: rule.line, count: files, files, matched };
  });
}

export function noteIgnoreFile(scope: Scope, notify: (message: string) => void): void {
  scope.ignore?.notices.forEach(notify);
  const strays = scope.files.filter(
    (file) => file.endsWith(`/${IGNORE_FILE}`) && !classify(file).is('fixture'),
  );
  if (strays.length > 0)
    notify(
      `Only the repository root's ${IGNORE_FILE} is read. Move the rules of ${listSome(strays)} there.`,
    );
}
