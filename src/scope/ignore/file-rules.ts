import ignore from 'ignore';
import { IGNORE_FILE, type IgnoreRule } from '../../config/qaignore.js';
import type { Matcher } from './rules.js';

export function pathMatcher(rule: IgnoreRule): Matcher {
  const glob = rule.value
    // A backslash is Windows' separator, unless it escapes what gitignore gives a meaning to.
    .replace(/\\(?![[\]?#! ])/g, '/')
    .replace(/^\.\//, '/')
    .replace(/^#/, '\\#');
  const patterns = ignore({ ignorecase: false, allowRelativePaths: true }).add(glob);
  return { rule, takesFile: (file) => patterns.ignores(file) };
}

export function textMatcher(rule: IgnoreRule): Matcher {
  const term = rule.value.replace(/\s*\/i$/, '');
  const fold = term === rule.value ? (text: string) => text : (text: string) => text.toLowerCase();
  const takesFile = (file: string, read: () => string | null) => {
    const text = file === IGNORE_FILE ? null : read();
    return text !== null && fold(text).includes(fold(term)) && !text.includes('\0');
  };
  return { rule, takesFile };
}
