// Value types that read what people type: `yes`, `5%`, "50", one item in place of a list.
import * as z from 'zod';

const WORDS = new Map([
  ...['true', 'yes', 'y', 'on', '1'].map((word) => [word, true] as const),
  ...['false', 'no', 'n', 'off', '0'].map((word) => [word, false] as const),
]);

const isScalar = (value: unknown) => typeof value === 'string' || typeof value === 'number';

export const booleanOf = (word: string) => WORDS.get(word.trim().toLowerCase());

const readBoolean = (value: unknown) =>
  isScalar(value) ? (booleanOf(String(value)) ?? value) : value;

function readNumber(value: unknown, hundredPercent?: number): unknown {
  if (typeof value !== 'string') return value;
  // "0,05" can only be a decimal comma; "1,000" could be either, so it is refused.
  const text = value.trim().replace(/^(\d+),(\d{1,2}\s*%?)$/, '$1.$2');
  const [, digits, percentSign] = /^(\d+\.?\d*|\.\d+)\s*(%?)$/.exec(text) ?? [];
  if (digits === undefined) return value;
  if (!percentSign) return Number(digits);
  return hundredPercent ? Number(`${digits}e${hundredPercent === 1 ? -2 : 0}`) : value;
}

function readSeconds(value: unknown): unknown {
  const match = typeof value === 'string' && /^(\d+\.?\d*)\s*(s|m|min|h)$/.exec(value.trim());
  if (!match) return readNumber(value);
  return Number(match[1]) * (match[2] === 's' ? 1 : match[2] === 'h' ? 3600 : 60);
}

export const flag = z.preprocess(readBoolean, z.boolean('true or false'));

export const wholeNumber = z.preprocess(
  (value) => readNumber(value),
  z.int('a whole number, 0 or more').min(0),
);

export const rate = z.preprocess(
  (value) => readNumber(value, 1),
  z.number('a share from 0 to 1, such as 0.05, or a percentage such as 5%').min(0).max(1),
);

export const percentage = z.preprocess((value) => {
  // 0.8 as a minimum would silently accept nearly anything.
  const number = readNumber(value, 100);
  const looksLikeShare = typeof number === 'number' && number > 0 && number < 1;
  return looksLikeShare && !String(value).includes('%') ? String(value) : number;
}, z.number('a percentage from 0 to 100, such as 80 or 80%').min(0).max(100));

export const seconds = z.preprocess(
  readSeconds,
  z.number('a time above 0, in seconds or written as 90s or 10m').positive(),
);

export const text = z.preprocess(
  (value) => (isScalar(value) ? String(value).trim() : value),
  z.string('a piece of text').min(1),
);

export function choice<const Options extends readonly [string, ...string[]]>(options: Options) {
  return z.preprocess(
    (value) =>
      value === false ? 'off' : isScalar(value) ? String(value).trim().toLowerCase() : value,
    z.enum(options, `one of ${options.join(', ')}`),
  );
}

export function listOf<Item extends z.ZodType>(item: Item) {
  return z.preprocess((value): unknown => (Array.isArray(value) ? value : [value]), z.array(item));
}

/** A list of names, where `a, b` on one line is two. Commas inside a glob's braces stay. */
export function namesOf<Item extends z.ZodType>(item: Item) {
  return z.preprocess(
    (value): unknown =>
      typeof value === 'string' ? value.split(/,(?![^{]*\})/).filter((name) => name.trim()) : value,
    listOf(item),
  );
}

export const section = <Shape extends z.ZodRawShape>(shape: Shape) =>
  z.strictObject(shape, 'a section of keys and values, each on an indented line of its own');
