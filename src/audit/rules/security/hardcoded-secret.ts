import {
  mayHoldShapedSecret,
  shapedSecretsIn,
  URL_PASSWORD,
} from '../../../system/secret-shapes.js';
import { stringValue } from '../../reading/code.js';
import type { FileRule, Hit, Level, SourceFile } from '../../rule.js';
import { CODE_LANGUAGES, perFile, roleAt, roleOfPath, wordsOf } from '../../rule.js';

const NAME_END =
  /(?:pass(?:word|wd|phrase)?|pwd|secret|token|key)(?=["'\]]{0,2} {0,20}!?[:=]|" value=)/gi;
const ASSIGNED =
  /["'\]]{0,2} *(?:: *&?(?:'static )?(?:str|[sS]tring) *=|:=|[!=]==?|[:=]|value=) *(?:[b@]?(["'`])([^\s"'`]{6,200})\1(?! *[+%.])|([^\s"'`]{6,200}) *(?:#.*)?$)/my;
const SECRET_NAME =
  /(^| )(password|passwd|passphrase|pwd|secret|apikey|token|(db|smtp|mail|admin|user|root|ftp) pass|(api|secret|private|access|signing|encryption|master|auth|license|app|jwt|hmac|aes|client|consumer|service|subscription|stripe|sendgrid|openai) key)$/;
const NOT_SECRET_NAME =
  /\b(public|publishable|example|sample|dummy|fake|mock|test|demo|placeholder|invalid|wrong|cancel\w*|page|next|csrf|hash\w*|label|msg|err\w*|show|forgot|reset|change|confirm|existing|(web)?site|widget|not)\b/;
const PLACEHOLDER =
  /example|sample|dummy|fake|placeholder|change.?(me|this|it)|replace|your|redacted|xxxx|[-_]xxx|\*\*\*|\.\.\.|…|^my[-_](?!super)|[-_]here$|todo|(.)\2{5}/i;
const REFERENCE =
  /^[$%@<[({!&*#/~\\]|\$[{(]|\{\w*\}|\{\{|\\\d|%[s(]|:\/\/|^(ENC\[|arn:|0x[\da-f]{40}$)|\.(pem|key|json|txt|ya?ml|\w*html)$/i;
const LOCAL_HOST =
  /^(|localhost|127\.0\.0\.1|0\.0\.0\.0|host\.docker\.internal|(.*\.)?(example|domain|host|test)(\.\w+)?)$/;
const NOT_FOR_REAL =
  /(^|[/._-])(example|sample|template|dist|test|testing|e2e|ci|dev|development|local|localhost|locales?|i18n|lang|translations?|seeds?|contrib|postman|collection)([/._-]|$)/i;
/** In a header, a connection string or a command line; the first group that matches is the secret. */
const EMBEDDED =
  /(?:Bearer|uthorization["']?[:,] ?["']?Basic) ([\w.+/=-]{16,})["'`]|; ?(?:[pP]assword|P[wW][dD])=([^\s;"'`]{6,})[;"']|mysql(?:dump)? [^\n|;]{0,80}? -p'?([^\s"']{6,})|sshpass -p ?["']?([^\s"']{6,})/g;
/** Plain words that stand for a field or a state. */
const LABEL =
  /pass|pwd|secret|token|key|auth|login|field|string|text|hidden|mask|none|null|undefined|unknown|empty|default|required|optional|missing|prompt|(ed|ing|tion)$/;
/** Their API keys are sent to every visitor; their other secrets are not. */
const BROWSER_SERVICE = /appId|algolia|docsearch|indexName|authDomain|amplitude|mixpanel|posthog/i;
const SAYS_DEFAULT = /default passwords?\b|_default_secret/i;
/** Passwords here are those of throwaway containers. */
const CI_FOLDER = /^\.(github|devcontainer|circleci|ci)\//;

/** How often it turns between lower case, upper case and digits, which words seldom do. */
function looksRandom(value: string): boolean {
  const turns =
    value.match(/[a-z](?=\d)|\d(?=[a-z])|[a-z](?=[A-Z][A-Z\d])|[A-Z](?=\d)|\d(?=[A-Z])/g) ?? [];
  return value.length >= 12 && /\d/.test(value) && turns.length >= Math.max(4, value.length / 8);
}

/** Undefined for what reads as a name, a label or a stand-in. */
function levelOfValue(value: string, name: string): Level | undefined {
  if (PLACEHOLDER.test(value) || REFERENCE.test(value) || /[^ -~]/.test(value)) return undefined;
  if (looksRandom(value)) return 'high';
  // The name under which the secret is stored.
  if (name.includes(' ') && wordsOf(value).join(' ').startsWith(name)) return undefined;
  const isPassword = /pass|pwd|secret/.test(name);
  const isMixed = /[a-z]/i.test(value) && /\d\d|\d$|[a-z]\d[a-z]|\w[!@#$]/i.test(value);
  if (isMixed && !/[()[\]|,;]/.test(value) && (isPassword || value.length >= 12)) return 'medium';
  if (/^(my[-_]?)?(super|top|very)[-_]?secret|^mysecret/i.test(value)) return 'medium';
  return isPassword && /^(admin|postgres|qwerty|letmein|\d{6,})$/.test(value) ? 'low' : undefined;
}

/** The lines of comments and docstrings, but for a comment that follows code. */
const proseLines = perFile(({ tree }) => {
  const docstrings = tree
    .ofType('string')
    .filter(({ parent }) => parent?.type === 'expression_statement');
  const lines = new Set<number>();
  for (const { line, endLine, column } of [...tree.comments, ...docstrings]) {
    const followsCode = /\S/.test(tree.lineText(line).slice(0, column - 1));
    for (let each = followsCode ? line + 1 : line; each <= endLine; each++) lines.add(each);
  }
  return lines;
});

/** In prose, or under a key such as `example`. */
function isIllustration(file: SourceFile, offset: number): boolean {
  const before = file.text.slice(Math.max(0, offset - 200), offset);
  if (/\b(examples?|placeholder)["']? *[:=]|(^|\n)[ \t]*(#|\/\/).*$/i.test(before)) return true;
  return proseLines(file).has(file.tree.lineAt(offset));
}

/** `password = "swordfish"` in code. After a colon, a plain word is more often a label. */
function isPlainPassword(value: string, name: string, assignment: string): boolean {
  return (
    /(password|passwd|passphrase)$/.test(name) &&
    /^\W{0,2} *:?= *["']/.test(assignment) &&
    /^[a-z]+$/.test(value) &&
    !LABEL.test(value) &&
    !PLACEHOLDER.test(value)
  );
}

function isPublic(text: string, offset: number, name: string): boolean {
  const near = text.slice(Math.max(0, offset - 200), offset + 200);
  return /^(api ?key|token)$/.test(name) ? BROWSER_SERVICE.test(near) : SAYS_DEFAULT.test(near);
}

/** What may be a secret, at an offset in the text. It is none without a level. */
interface Suspect extends Omit<Hit, 'at'> {
  index: number;
}

function* namedSecrets(file: SourceFile): Iterable<Suspect> {
  const { text, language } = file;
  const allowsBare =
    language === 'shell' || (language === 'data' && !/\.(tf|json)$/.test(file.path));
  for (const { 0: ending, index } of text.matchAll(NAME_END)) {
    ASSIGNED.lastIndex = index + ending.length;
    const match = ASSIGNED.exec(text);
    const value = match?.[2] ?? (allowsBare ? match?.[3] : undefined);
    if (!value) continue;
    const name = (/[\w-]*$/.exec(text.slice(Math.max(0, index - 40), index))?.[0] ?? '') + ending;
    const words = wordsOf(name).join(' ');
    if (!SECRET_NAME.test(words) || NOT_SECRET_NAME.test(words)) continue;
    const isPlain = language !== 'data' && isPlainPassword(value, words, match?.[0] ?? '');
    const level = isPlain ? 'medium' : levelOfValue(value, words);
    // In settings and scripts, words are mostly a default that the operator is to replace.
    const isDoubtful = (allowsBare && level !== 'high') || isPublic(text, index, words);
    const message = `\`${name}\` has its secret written in the file`;
    yield { index, level: level && isDoubtful ? 'low' : level, message };
  }
}

function* urlSecrets({ text, language }: SourceFile): Iterable<Suspect> {
  const message = 'A URL holds a password that is written in the file';
  for (const { 1: password = '', 2: host = '', index } of text.matchAll(URL_PASSWORD)) {
    const level = levelOfValue(password.replace(/%[\dA-F]{2}/g, '_'), 'password');
    // In settings, such as a Compose file, the host is mostly a container beside it.
    const isLocal = LOCAL_HOST.test(host) || language === 'data';
    yield { index, level: isLocal && level === 'medium' ? 'low' : level, message };
  }
}

const embeddedSecrets = ({ text }: SourceFile): Suspect[] =>
  [...text.matchAll(EMBEDDED)].map((match) => ({
    index: match.index,
    level: levelOfValue(match.slice(1).find(Boolean) ?? '', 'password'),
    message: 'A header, connection string or command holds a secret that is written in the file',
  }));

function* signingKeys(file: SourceFile): Iterable<Hit> {
  if (!file.text.includes('jwt.')) return;
  for (const { callee, args, node } of file.callsNamed('sign', 'verify', 'encode', 'decode'))
    if (callee.startsWith('jwt.') && stringValue(args[1]))
      yield { at: node, message: `The key for \`${callee}\` is written in the file` };
}

function guessedSecrets(file: SourceFile): Hit[] {
  if (file.language === 'markdown' || roleOfPath(file.path) !== 'product') return [];
  if (CI_FOLDER.test(file.path) || /openapi|swagger/i.test(file.path)) return [];
  const written = [...embeddedSecrets(file), ...urlSecrets(file), ...namedSecrets(file)]
    .filter(({ level, index }) => level && !isIllustration(file, index))
    .map(({ index, ...hit }) => ({ ...hit, at: { line: file.tree.lineAt(index) } }));
  const found: Hit[] = [...signingKeys(file), ...written];
  const hits = [...new Map(found.map((hit) => [hit.at.line, hit])).values()].filter(
    ({ at }) => roleAt(file, at.line) === 'product',
  );
  if (!NOT_FOR_REAL.test(file.path)) return hits;
  return hits.filter(({ level }) => level === 'high').map((hit) => ({ ...hit, level: 'low' }));
}

/** In YAML or indented JSON, the line or one of its ancestors has the key `example`. */
function isApiExample({ language, tree }: SourceFile, line: number): boolean {
  if (language !== 'data') return false;
  for (let indent = Infinity; line > 0 && indent > 0; line--) {
    const text = tree.lineText(line);
    const own = text.search(/\S/);
    if (own === -1 || own >= indent) continue;
    if (/^[\s-]*"?examples?"?:/.test(text)) return true;
    indent = own;
  }
  return false;
}

async function withShapedSecrets(file: SourceFile, guessed: Hit[]): Promise<Hit[]> {
  const { text, tree, path } = file;
  // A scanner keeps a sample beside each of its patterns.
  const isScanner = /\b(gh\w_|xox\w-|sk_live_|AKIA|npm_)\[[\w-]+\]/.test(text);
  const byLine = new Map(guessed.map((hit) => [hit.at.line, hit]));
  for (const { kind, start, end } of await shapedSecretsIn(text)) {
    const line = tree.lineAt(start);
    const isKeyFile = kind === 'private key';
    const value = text.slice(start, end);
    if (!isKeyFile && (PLACEHOLDER.test(value) || /[$<{]/.test(value))) continue;
    // Tests make up tokens and keys, and a browser's Google key is public by design.
    const role = roleAt(file, line);
    const isDoubtful =
      role === 'tests' ||
      isScanner ||
      kind === 'Google API key' ||
      (kind === 'Slack token' && (file.language === 'markdown' || isIllustration(file, start))) ||
      (isKeyFile && (role === 'example' || NOT_FOR_REAL.test(path) || isApiExample(file, line)));
    if (isKeyFile && role === 'tests') continue;
    const level = isDoubtful ? (byLine.get(line)?.level ?? 'low') : 'critical';
    byLine.set(line, { at: { line }, level, message: `A secret is written in the file: ${kind}` });
  }
  return [...byLine.values()];
}

export const hardcodedSecret: FileRule = {
  id: 'hardcoded-secret',
  level: 'high',
  highest: 'critical',
  languages: [...CODE_LANGUAGES, 'markdown', 'data'],
  where: 'everywhere',
  description:
    'A token or private key of a known shape (critical), a secret in a URL, header, connection string or JWT call, or a literal assigned to or compared with a name such as `password` or `api_key`. Placeholders, references to variables, labels, and sample values in comments and API descriptions are left alone. Passwords that do not look random in settings files and scripts, Slack tokens in prose, announced default passwords, and keys of services for browsers are `low`. In tests, examples and Markdown only known shapes count; in tests, tokens rank low and private keys are left alone.',
  recommendation:
    'Revoke the secret, since it stays in the history, and read its successor from the environment or a secret store.',
  check(file) {
    const guessed = guessedSecrets(file);
    return mayHoldShapedSecret(file.text) ? withShapedSecrets(file, guessed) : guessed;
  },
};
