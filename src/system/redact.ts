import { shapedSecretsIn, URL_PASSWORD, type Span } from './secret-shapes.js';

const SECRET_NAME = String.raw`(?:pass(?:w(?:or)?d|phrase|\b|_)|pwd|secret|token|key|credential|auth|salt|signature|cookie|dsn)[\w.-]{0,40}`;

/** The first group of each is masked. */
const SUSPECTS = [
  URL_PASSWORD,
  // An excerpt may hold only one end of a key.
  /(-----BEGIN [A-Z ]{0,20}PRIVATE KEY[^]*?(?:-----END [A-Z ]{0,40}-----|$))/dg,
  /^[ \t"'>+]*([A-Za-z\d+/]+={0,2})\s*-----END /dgm,
  /\b(?:Bearer|Basic|Token) +([\w.~+/=-]{8,})/dg,
  // Unquoted, as in .env, YAML, a query string or a command line; `a(` and `a[` are code.
  new RegExp(String.raw`${SECRET_NAME}["']?[ \t]*[:=][ \t]*(?![\s"'\x60=>]|\w+[(["'])(\S+)`, 'dgi'),
  new RegExp(String.raw`(?:--|\b(?:ENV|ARG) )[\w-]{0,40}${SECRET_NAME} +(?!-)(\S+)`, 'dgi'),
  /\b(?:password|passphrase|secret|token|key) (?:is|was|of) +(?=\S*[\d!@#$%])(\S+)/dgi,
];
const NAMED = new RegExp(SECRET_NAME, 'i');
const QUOTED = /(["'`])((?:\\.|(?!\1)[^\\\n])+)(?:\1|$)/dgm;
const LONG_WORD = /[\w+/=-]{20,}/g;

const spanOf = (match: RegExpExecArray, group: number): Span => {
  const [start, end] = match.indices?.[group] ?? [0, 0];
  return { start, end };
};

/** Every string that follows a secret's name on its line, or opens the next line. */
function quotedAfterName(text: string): Span[] {
  return [...text.matchAll(QUOTED)]
    .filter((match) => {
      const before = text.slice(Math.max(0, match.index - 200), match.index);
      const lines = before.replace(/[\s"'`]+$/, '').split('\n');
      return NAMED.test(lines.at(-1) ?? '');
    })
    .map((match) => spanOf(match, 2));
}

const looksRandom = (word: string) =>
  (word.match(/\d[a-z]|[a-z]\d/gi) ?? []).length >= 3 ||
  (word.match(/[a-z][A-Z]/g) ?? []).length >= word.length / 5;

/** Replaces with *** whatever in a few lines is or may be a secret. In doubt it masks. */
export async function redactSecrets(text: string): Promise<string> {
  // secretlint's ranges can end early, so a mask runs on to the end of the word.
  const shaped = (await shapedSecretsIn(text)).map(({ start, end }) => ({
    start,
    end: end + (/^[\w+/=.-]*/.exec(text.slice(end))?.[0].length ?? 0),
  }));
  const spans = [
    ...shaped,
    ...quotedAfterName(text),
    ...SUSPECTS.flatMap((pattern) => [...text.matchAll(pattern)].map((match) => spanOf(match, 1))),
    ...[...text.matchAll(LONG_WORD)]
      .filter(([word]) => looksRandom(word))
      .map(({ 0: word, index }) => ({ start: index, end: index + word.length })),
  ];
  let [clean, done] = ['', -1];
  for (const { start, end } of spans.sort((a, b) => a.start - b.start)) {
    if (start > done) clean += `${text.slice(Math.max(done, 0), start)}***`;
    done = Math.max(done, end);
  }
  return clean + text.slice(Math.max(done, 0));
}
