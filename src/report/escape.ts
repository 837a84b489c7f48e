import { shorten } from '../model/words.js';

const INVISIBLE = '\u200b';

/** Text from the repository as inline Markdown that stays text: no markup, links or mentions. */
export function escapeMarkdown(text: string): string {
  return text
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/[\\`*_[\]|~$]/g, '\\$&')
    .replace(/&/g, '&amp;')
    .replace(/</g, '&lt;')
    .replace(/>/g, '&gt;')
    .replace(/@(?=\w)|#(?=\d)|\bGH-(?=\d)|:(?=\/\/|[a-z+\\_-]+:)|\bwww(?=\.)/gi, `$&${INVISIBLE}`)
    .replace(/^([#+=-]|\d+(?=[.)]))/, `${INVISIBLE}$1`);
}

/** For the title of an issue or pull request, which takes no escapes: no mention, reference or markup. */
export function plainTitle(text: string): string {
  return shorten(
    oneLine(text)
      .replace(/`/g, "'")
      .replace(/[@#<](?=\S)/g, `$&${INVISIBLE}`),
    200,
  );
}

/** A fence that the text cannot close. */
export function codeBlock(text: string, language = 'text'): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = '`'.repeat(longest + 1);
  return `${fence}${language}\n${text}\n${fence}`;
}

/** The runner obeys `::` at the start of a line and `##[` anywhere, on stdout and stderr alike. */
export function inertInLogs(text: string): string {
  return text
    .replace(/^([\s\u0085]*):(?=:)/gm, `$1:${INVISIBLE}`)
    .replaceAll('##[', `##${INVISIBLE}[`);
}

/** For one line of a terminal or a chat message. */
export function oneLine(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029]+/gu, ' ');
}

/** JSON that means the same and is safe to print in a workflow's log. */
export function toJson(value: unknown): string {
  return `${JSON.stringify(value, null, 2).replaceAll('##[', '#\\u0023[')}\n`;
}

export function encodePath(path: string): string {
  const encode = (part: string) =>
    encodeURIComponent(part).replace(/[()'*]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`);
  return path.split('/').map(encode).join('/');
}
