import { givesReason, stringValue } from '../../reading/code.js';
import {
  alternativeTo,
  calledReads,
  destructuredReads,
  type Read,
} from '../../reading/environment.js';
import { stepsOf } from '../../reading/handlers.js';
import { mentions } from '../../reading/reactions.js';
import type { FileRule, Level, Node, SourceFile } from '../../rule.js';
import { classify, wordsOf } from '../../rule.js';

/** A read of an environment variable that has a fallback. */
interface Defaulted {
  at: Node;
  name: string | undefined;
  fallback: string | undefined;
}

const SECRET =
  /(^| )(secret|password|passwd|pass|token|salt|credentials|(api|secret|private|access|signing|encryption|jwt|app|auth|master|session|admin|service|license|stripe|openai|sendgrid) key|apikey)$/;
const BACKEND =
  /(^| )(database|db|postgres|postgresql|mysql|mongo|mongodb|redis|broker|amqp|rabbitmq) (url|uri|dsn)$|connection string$/;
/** An empty one does not turn a feature off: it signs with a key that anyone knows. */
const SIGNS = /(jwt|session|cookie|signing) (secret|key)$|^(\w+ )?encryption key$|^secret key$/;
const HOLDS_NO_RECORDS = /redis|broker|amqp|rabbitmq/;
/** Self-hosted programs are meant to run on one. */
const BUILT_IN_DATABASE = /^(file|sqlite[\w+]*):(?!.*\b(dev|test|local|memory)\b)/;
const DEVELOPMENT_SETTINGS = /(^|[/._-])(dev|development|local)\.\w+$/;
const NOT_A_CREDENTIAL =
  /^(max|min|use|is|has|enable|disable|require|allow|show|skip|no) |\b(test|testing|public|per)\b/;
const SCRIPT_READ = /^(?:process|import\.meta|Bun)\.env(?:\.|\[['"])(\w+)(?:['"]\])?$/;

/** A string, even as `"x".to_string()` or `|_| "x".into()`. */
function literalOf(node: Node | undefined): string | undefined {
  const isRust =
    node &&
    /^(closure|call)_expression$/.test(node.type) &&
    /^(\|_\w*\| *)?(String::from\(|")/.test(node.text);
  return stringValue(isRust ? node.find('string_literal')[0] : node);
}

/** `read.unwrap_or("x")`, or Go's `if value == "" { value = "x" }`. */
function fallbackAfter(read: Node): Node | undefined {
  const { parent } = read;
  if (!parent) return undefined;
  if (/^unwrap_or(_else)?$/.test(parent.child('field')?.text ?? ''))
    return parent.parent?.child('arguments')?.children[0];
  if (parent.type !== 'expression_list') return undefined;
  const [variable, test] = [parent.previous?.text, parent.parent?.next];
  const body = test?.child('condition')?.text === `${variable} == ""` && test.child('consequence');
  const step = body ? stepsOf(body)[0] : undefined;
  return step?.child('left')?.text === variable ? step?.child('right')?.children[0] : undefined;
}

/** `process.env.NAME || 'x'`. */
function operandReads(file: SourceFile): Read[] {
  return file.nodes('binary_expression').flatMap(({ children: [node] }) => {
    const name = node && alternativeTo(node) && SCRIPT_READ.exec(node.text)?.[1];
    return name ? { node, name } : [];
  });
}

function shellReads(file: SourceFile): Defaulted[] {
  return file.nodes('expansion').flatMap((at) => {
    const [, name, fallback] = /^\$\{([A-Z_]+):?[-=]["']?([^$`"']+)["']?\}$/.exec(at.text) ?? [];
    return name ? { at, name, fallback } : [];
  });
}

function defaultedReads(file: SourceFile): Defaulted[] {
  if (file.language === 'shell') return shellReads(file);
  if (!/getenv|environ|\.env\b|env::var/i.test(file.text)) return [];
  const isScript = file.language === 'javascript';
  const reads = isScript ? [...operandReads(file), ...destructuredReads(file)] : calledReads(file);
  return reads.map(({ node: at, name, fallback = alternativeTo(at) ?? fallbackAfter(at) }) => ({
    at,
    name,
    fallback: (isScript ? stringValue : literalOf)(fallback),
  }));
}

const SAYS_NO_KEY =
  /^(not?[-_ ]?(used|needed|required|key)|unused|empty|demo_key|n\/a|.*placeholder)$/i;
const SAYS_OPTIONAL = /optional|not (needed|required|used)|unused|ignored|dummy|any value/i;

/** Clients of a server that needs no key still insist on one, so they are given a stand-in. */
function isStandIn(file: SourceFile, { at, name = '', fallback = '' }: Defaulted): boolean {
  if (!/API_?KEY|TOKEN/i.test(name)) return false;
  if (SAYS_NO_KEY.test(fallback)) return true;
  const nearby = [-3, -2, -1, 1, 2, 3].map((step) =>
    file.tree.lineText(Math.max(at.line + step, 1)),
  );
  const isArgument = at.closest('arguments', 'argument_list') !== undefined;
  return isArgument && /base_?url|api_base/i.test(nearby.join());
}

function signsWithNothing(file: SourceFile, { at }: Defaulted, words: string): boolean {
  if (!SIGNS.test(words)) return false;
  const holder = at.closest('assignment', 'variable_declarator');
  const variable = (holder?.child('left') ?? holder?.child('name'))?.text;
  const isTested = (test: Node) => mentions(test.child('condition')?.text ?? '', variable ?? '');
  return variable !== undefined && !file.nodes('if_statement').some(isTested);
}

function levelOf(path: string, words: string, fallback: string): Level {
  if (classify(path).is('tooling') || DEVELOPMENT_SETTINGS.test(path)) return 'low';
  if (SECRET.test(words)) return 'high';
  return HOLDS_NO_RECORDS.test(words) || BUILT_IN_DATABASE.test(fallback) ? 'low' : 'medium';
}

export const configDefault: FileRule = {
  id: 'required-config-default',
  level: 'medium',
  highest: 'high',
  languages: ['python', 'javascript', 'shell', 'go', 'rust', 'csharp'],
  description:
    'An environment variable for a secret (high), a database (medium) or a broker (low) that falls back to a fixed value, so a deployment that forgets it starts anyway. It is `low` in tooling and development settings, and for a database in a local file. Settings such as ports and log levels are left alone, and so are empty defaults, except for a signing key that is never tested.',
  recommendation:
    'Fail at start-up when the variable is missing, and keep development values in an `.env` file.',
  *check(file) {
    for (const read of defaultedReads(file)) {
      const { at, name = '', fallback } = read;
      const words = wordsOf(name).join(' ');
      if (fallback === undefined || (fallback === '' && !signsWithNothing(file, read, words)))
        continue;
      if (/^(true|false|none|null|no|yes|off|\d\d?|\/.*)$/i.test(fallback)) continue;
      if (NOT_A_CREDENTIAL.test(words) || !(SECRET.test(words) || BACKEND.test(words))) continue;
      const comments = file.tree.commentsOn(at.line - 1, at.line).filter(givesReason);
      if (isStandIn(file, read) || comments.some(({ text }) => SAYS_OPTIONAL.test(text))) continue;
      yield {
        at,
        message: `\`${name}\` falls back to a fixed value, which hides that it is not set`,
        level: levelOf(file.path, words, fallback),
      };
    }
  },
};
