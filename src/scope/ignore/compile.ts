import type { LoadedConfig } from '../../config/load.js';
import { IGNORE_FILE, type IgnoreRule } from '../../config/qaignore.js';
import { messageOf } from '../../model/errors.js';
import { firstLine } from '../../model/words.js';
import type { Scope } from '../scope.js';
import { pathMatcher, textMatcher } from './file-rules.js';
import { writtenInHistory, type Written } from './pull-history.js';
import type { Matcher } from './rules.js';

interface Means {
  scope: Scope;
  token: string | undefined;
  notify: (message: string) => void;
}

async function askGitHub(number: string, { scope, token, notify }: Means): Promise<Written> {
  const [{ connect }, { writtenByApi }] = await Promise.all([
    import('../../github/connect.js'),
    import('./pull-api.js'),
  ]);
  return writtenByApi(await connect(scope.root, { token }, 'asking GitHub'), scope, number, notify);
}

async function pullMatcher(rule: IgnoreRule, from: string, means: Means): Promise<Matcher> {
  try {
    const { added, spans } =
      (await writtenInHistory(means.scope, rule.value, from)) ??
      (await askGitHub(rule.value, means));
    return { rule, spans, takesFile: (file) => added.has(file) };
  } catch (error) {
    means.notify(
      `Warning: ${rule.written} on line ${rule.line} of ${IGNORE_FILE} could not be resolved, and drops nothing. The git history does not show it (${firstLine(messageOf(error)).replace(/\.$/, '')}). Check the number, and use fetch-depth: 0 or a token that can read pull requests.`,
    );
    return { rule, isUnresolved: true };
  }
}

/** Finds what each rule names in the tree. */
export async function compileRules(
  { rules, commit }: LoadedConfig['ignore'],
  means: Means,
): Promise<Matcher[]> {
  const ofKind = (...kinds: IgnoreRule['kind'][]) =>
    rules.filter(({ kind }) => kinds.includes(kind));
  const matchers = [...ofKind('path').map(pathMatcher), ...ofKind('text').map(textMatcher)];
  for (const rule of ofKind('pull'))
    matchers.push(await pullMatcher(rule, commit ?? 'HEAD', means));
  if (ofKind('fn', 'cmd').length > 0) {
    const { functionMatchers } = await import('./function-rules.js');
    matchers.push(...(await functionMatchers(ofKind('fn', 'cmd'), means.scope, means.notify)));
  }
  return matchers.sort((a, b) => a.rule.line - b.rule.line);
}
