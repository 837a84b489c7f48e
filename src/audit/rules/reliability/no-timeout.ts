import { placeOf } from '../../reading/code.js';
import { isBrowserCode } from '../../reading/stakes.js';
import type { Call, FileRule, Hit, Node, SourceFile } from '../../rule.js';
import { byLanguage } from '../../rule.js';

const VERBS = ['get', 'post', 'put', 'patch', 'delete', 'head', 'options', 'request'];

function hit(file: SourceFile, at: Node, what: string, isSure = true): Hit {
  const message = `\`${what}\`${placeOf(file, at)} has no timeout, so a stalled server blocks it`;
  return { at, message, level: isSure ? undefined : 'low' };
}

/** By function, the position of its `timeout` parameter. */
const PYTHON_POSITIONS: Record<string, number> = {
  'urllib.request.urlopen': 2,
  'urllib2.urlopen': 2,
  'socket.create_connection': 1,
  'http.client.HTTPConnection': 2,
  'http.client.HTTPSConnection': 9,
  'smtplib.SMTP': 3,
  'smtplib.SMTP_SSL': 9,
  'ftplib.FTP': 4,
};
const PYTHON_NAMES = Object.keys(PYTHON_POSITIONS).map((name) => name.replace(/.*\./, ''));

/** The variables that hold a plain `requests.Session`. */
function sessionsOf(file: SourceFile): string[] {
  if (file.text.includes('.mount(') && /timeout.*adapter/i.test(file.text)) return [];
  return file
    .callsTo(/^requests\.[sS]ession$/, 'Session', 'session')
    .flatMap(
      ({ node: { parent } }) => (parent?.child('left') ?? parent?.child('alias'))?.text ?? [],
    );
}

function* python(file: SourceFile): Iterable<Hit> {
  if (!/requests|urllib|socket|http\.client|smtplib|ftplib|httpx/.test(file.text)) return;
  if (file.text.includes('setdefaulttimeout')) return;
  const sessions = sessionsOf(file);
  const hasRequests = file.imports.some(({ module }) => module === 'requests');
  for (const call of file.callsNamed(...VERBS, ...PYTHON_NAMES, 'Client', 'AsyncClient')) {
    const name = file.qualifiedName(call);
    const isRequests =
      (hasRequests && /^requests\.\w+$/.test(name)) || sessions.includes(call.receiver?.text ?? '');
    const timeout = call.option('timeout');
    // httpx has a default timeout, so only turning it off counts.
    const isTurnedOff = name.startsWith('httpx.') && timeout !== undefined;
    const position = isRequests || isTurnedOff ? Infinity : PYTHON_POSITIONS[name];
    if (position === undefined || call.args.some(({ type }) => type.endsWith('splat'))) continue;
    const given = call.args.filter(({ type }) => type !== 'keyword_argument').length;
    if (timeout ? timeout.type === 'none' : given <= position)
      yield hit(file, call.node, call.callee);
  }
}

const SCRIPT_CLIENT = /^((node-|globalThis\.|window\.)?fetch|axios(\.\w+)?|https?\.(get|request))$/;

/** Options that are passed in, or spread in, may hold a timeout. */
function mayHoldTimeout(options: Node | undefined): boolean {
  if (!options) return false;
  if (options.type !== 'object') return true;
  return options.children.some(
    ({ type, text }) => type === 'spread_element' || /^(signal|timeout|cancelToken)/.test(text),
  );
}

/** The variables that hold an axios instance with no timeout. */
const axiosInstances = (file: SourceFile) =>
  file
    .callsNamed('create')
    .filter((call) => file.qualifiedName(call) === 'axios.create' && !mayHoldTimeout(call.args[0]))
    .flatMap(({ node }) => node.parent?.child('name')?.text ?? []);

function* javascript(file: SourceFile): Iterable<Hit> {
  const { text } = file;
  if (!/fetch\(|axios|['":]https?['"]/.test(text)) return;
  if (/defaults\.timeout|Promise\.race|\.setTimeout\(|setGlobalDispatcher/.test(text)) return;
  // A browser ends a stalled request by itself, and its user can reload.
  const isServer = !isBrowserCode(file);
  const instances = axiosInstances(file);
  for (const call of file.callsNamed('fetch', 'axios', ...VERBS)) {
    const isInstance = instances.includes(call.receiver?.text ?? '');
    const name = isInstance ? `axios.${call.name}` : file.qualifiedName(call);
    const [first, second, third] = call.args;
    if (!first || !SCRIPT_CLIENT.test(name)) continue;
    if (name === 'fetch' && file.functionsNamed(name).some(({ owner }) => !owner)) continue;
    if (name.startsWith('http') && !/['":]https?['"]/.test(text)) continue;
    const isConfigFirst =
      first.type === 'object' || /^(config|options|opts|req|request)$/i.test(first.text);
    const options = isConfigFirst ? first : /\.(post|put|patch)$/.test(name) ? third : second;
    if (!options?.type.includes('function') && mayHoldTimeout(options)) continue;
    const isOwnOrigin =
      /^["'`]\.?\//.test(first.text) || (!isServer && first.text.startsWith('`${'));
    if ((isInstance && isServer) || !isOwnOrigin) yield hit(file, call.node, call.callee, isServer);
  }
}

function* go(file: SourceFile): Iterable<Hit> {
  if (!file.text.includes('"net') || /DefaultClient\.Timeout = |Deadline\(/.test(file.text)) return;
  const hasContext = /WithTimeout|WithContext/.test(file.text);
  const isSetLater = file.text.includes('.Timeout = ');
  for (const call of file.callsNamed('Get', 'Post', 'PostForm', 'Head', 'Do'))
    if (/^http\.(DefaultClient\.)?\w+$/.test(call.callee) && !(call.name === 'Do' && hasContext))
      yield hit(file, call.node, call.callee);
  for (const node of hasContext || isSetLater ? [] : file.nodes('composite_literal'))
    if (node.child('type')?.text === 'http.Client' && !/Timeout|Transport/.test(node.text))
      yield hit(file, node, 'http.Client');
}

function rust(file: SourceFile): Hit[] {
  // The blocking client has a default timeout.
  if (!file.text.includes('reqwest') || /timeout|blocking/.test(file.text)) return [];
  const isImported = /use reqwest::(\{[^}]*)?\bClient\b/.test(file.text);
  return file
    .callsNamed('get', 'new')
    .filter(
      ({ callee }) =>
        /^reqwest\.(get|Client\.new)$/.test(callee) || (isImported && callee === 'Client.new'),
    )
    .map(({ node, target }) => hit(file, node, target.text));
}

function csharp(file: SourceFile): Hit[] {
  if (!file.text.includes('InfiniteTimeSpan')) return [];
  if (/CancelAfter|CancellationTokenSource/.test(file.text)) return [];
  return file
    .nodes('assignment_expression')
    .filter(({ text }) => /^([\w.]*[cC]lient\.)?Timeout = [\w.]*InfiniteTimeSpan$/.test(text))
    .map((node) => hit(file, node, 'HttpClient'));
}

const MAY_BOUND_CURL =
  /^(--(max-time|connect-timeout|speed-time|config|version|help)|-[a-zA-Z]*[mKV]\d*$)|^"?\$\{?\w*(opt|arg|flag|param|@)/i;

const isBoundedCurl = ({ args, node }: Call) =>
  args.length === 0 ||
  args.some(({ text }) => MAY_BOUND_CURL.test(text)) ||
  node.text.includes('[@]');

/** Low: a person or a CI job's own limit usually ends a script that hangs. */
const shell = (file: SourceFile) =>
  file
    .callsNamed('curl')
    .filter((call) => !isBoundedCurl(call))
    .map(({ node }) => hit(file, node, 'curl', false));

function gdscript(file: SourceFile): Hit[] {
  if (!file.text.includes('HTTPRequest.new') || file.text.includes('timeout')) return [];
  return file
    .callsNamed('new')
    .filter(({ callee }) => callee === 'HTTPRequest.new')
    .map(({ node }) => hit(file, node, 'HTTPRequest'));
}

export const noTimeout: FileRule = {
  id: 'no-timeout',
  level: 'medium',
  description:
    "A network call that can wait without limit: `requests`, `urlopen`, `fetch`, `axios`, Go's default client, `reqwest`, Godot's `HTTPRequest`, `httpx` or an `HttpClient` with its timeout turned off. Browser code and `curl` are low. Clients with a short default timeout, and calls whose options come from elsewhere, are left alone.",
  recommendation:
    'Pass a timeout: `timeout=10`, `signal: AbortSignal.timeout(10_000)`, `Timeout:` on the client, or `--max-time`.',
  ...byLanguage({ python, javascript, go, rust, csharp, shell, gdscript }),
};
