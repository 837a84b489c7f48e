export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

export function round(value: number, digits = 2): number {
  return Number(value.toFixed(digits));
}

export function firstLine(text: string): string {
  return text.trim().split('\n', 1)[0] ?? '';
}

export function shorten(text: string, limit: number): string {
  // Cutting between the halves of a surrogate pair would leave invalid text.
  return text.length <= limit
    ? text
    : `${text.slice(0, limit - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}

/** "a, b, c and 4 more" */
export function listSome(items: readonly string[], limit = 3): string {
  const rest = items.length - limit;
  return items.slice(0, limit).join(', ') + (rest > 0 ? ` and ${rest} more` : '');
}

/** One word for a POSIX shell. */
export function quoteWord(word: string): string {
  return /^(?!=)[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

export const megabytes = (bytes: number) =>
  `${(bytes / 2 ** 20).toFixed(bytes < 2 ** 20 ? 2 : 1)} MB`;

/** A project in a sentence, where a lone dot would not read as one. */
export const placeOf = (project: string) => (project === '.' ? 'the root project' : project);

/** The words of a name in any case style, in lower case. */
export function wordsOf(name: string): string[] {
  return (name.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+/g) ?? []).map((word) => word.toLowerCase());
}
