/** Text as editors save it: UTF-8 or UTF-16 with or without a BOM, else a Western code page. */
export function decodeText(bytes: Buffer): string {
  const text = decode(bytes);
  return text.replace(/^\ufeff+/, '').replace(/\r+\n|\r/g, '\n');
}

function decode(bytes: Buffer): string {
  const wide = wideEncoding(bytes);
  if (wide) return new TextDecoder(wide).decode(bytes);
  const utf8 = bytes.toString('utf8');
  return utf8.includes('\ufffd') && !Buffer.from(utf8).equals(bytes)
    ? bytes.toString('latin1')
    : utf8;
}

function wideEncoding([a, b, c, d]: Buffer): string | null {
  if ((a === 0xff && b === 0xfe) || (a && b === 0 && c && d === 0)) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b && c === 0 && d)) return 'utf-16be';
  return null;
}

export function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let at = text.indexOf('\n'); at !== -1 && at < offset; at = text.indexOf('\n', at + 1))
    line++;
  return line;
}

export function lastLines(text: string, count = 25): string {
  return text.slice(-6000).trimEnd().split('\n').slice(-count).join('\n');
}

/** Whether a dotted version is at least the given one. An unknown version counts as recent. */
export function isAtLeast(version: string | null, minimum: string): boolean {
  return version === null || version.localeCompare(minimum, 'en', { numeric: true }) >= 0;
}

export function versionIn(text: string): string | null {
  return /\d+\.\d+(\.\d+)?/.exec(text)?.[0] ?? null;
}
