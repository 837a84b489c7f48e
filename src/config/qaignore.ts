import { UsageError } from '../model/errors.js';
import { shorten } from '../model/words.js';
import { decodeText, lineInUnknownEncoding } from '../system/text.js';

export const IGNORE_FILE = '.qaignore';

const KINDS = ['path', 'fn', 'cmd', 'text'] as const;
const EXAMPLES = { path: 'legacy/', fn: 'old_export', cmd: 'db migrate', text: 'DO NOT CHECK' };

export interface IgnoreRule {
  line: number;
  /** The whole rule, as reports name it. */
  written: string;
  /** It starts with `!`. */
  keeps: boolean;
  kind: (typeof KINDS)[number] | 'pull';
  value: string;
}

const refuse = (line: number, problem: string) =>
  new UsageError(`${IGNORE_FILE}:${line}: ${problem}`);

/** Only a term may hold ` #` or quotes of its own. */
function valueOf(kind: (typeof KINDS)[number], typed: string): string {
  if (kind === 'text') return typed;
  return typed.replace(/(^|\s+)#(\s.*)?$/, '').replace(/^["'“‘](.*)["'”’]$/, '$1');
}

function parseRule(row: string, line: number): IgnoreRule | null {
  const keeps = row.startsWith('!');
  const body = row.replace(/^!\s*/, '');
  const sign = keeps ? '!' : '';
  const number = /^#(\d+)(\s+#.*)?$/.exec(body)?.[1];
  if (number) return { line, written: `${sign}#${number}`, keeps, kind: 'pull', value: number };
  if (row === '' || row.startsWith('#')) return null;

  const [, prefix, typed = ''] = /^(\w+)\s*:\s*(.*)$/s.exec(body) ?? [];
  const kind = KINDS.find((each) => each === prefix?.toLowerCase());
  if (!kind) {
    const problem = prefix ? `unknown prefix "${prefix}:"` : `"${shorten(row, 60)}" has no prefix`;
    throw refuse(
      line,
      `${problem}. Start a rule with path:, fn:, cmd: or text:, or write #123 for a pull request.`,
    );
  }
  const value = valueOf(kind, typed);
  if (value === '' || (kind === 'text' && value === '/i'))
    throw refuse(line, `"${kind}:" names nothing. Write, say, "${kind}: ${EXAMPLES[kind]}".`);
  if (kind !== 'text' && value.startsWith('!'))
    throw refuse(line, `the ! goes first. Write "!${kind}: ${value.slice(1)}".`);
  if (kind === 'fn' && !/^[^\s*,]*\*?$/.test(value))
    throw refuse(
      line,
      `"${shorten(value, 60)}" is no function's name. Write one name a line; only its end may be *.`,
    );
  return { line, written: `${sign}${kind}: ${value}`, keeps, kind, value };
}

export function parseIgnoreFile(bytes: Buffer): IgnoreRule[] {
  const unreadable = lineInUnknownEncoding(bytes);
  if (unreadable) throw refuse(unreadable, 'its encoding is not known. Save the file as UTF-8.');
  return decodeText(bytes)
    .replace(/[\u200b\ufeff]/g, '')
    .replaceAll('\u00a0', ' ')
    .split('\n')
    .flatMap((row, index) => parseRule(row.trim(), index + 1) ?? []);
}
