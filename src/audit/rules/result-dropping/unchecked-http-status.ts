import {
  handlersOver,
  holderOf,
  isExcused,
  labelOf,
  memberOn,
  resultOf,
  usesIn,
  usesOf,
} from '../../reading/results.js';
import type { Call, FileRule, Hit, Node, SourceFile } from '../../rule.js';

const VERBS = ['get', 'post', 'put', 'patch', 'delete', 'request'];
const PYTHON_CLIENTS = ['Session', 'session', 'Client', 'AsyncClient', 'ClientSession'];
const CSHARP_VERBS = ['Get', 'Post', 'Put', 'Patch', 'Delete', 'Send', 'PostAsJson', 'PutAsJson'];
const BODY =
  /^(json|text|content|blob|arrayBuffer|bytes|body|read|iter_\w+|raw|Body|Content|Dispose)$/;
/** Many APIs repeat the outcome in the body. */
const VERDICT_IN_BODY =
  /(\.|[[(]["']|\b(if|const) \W{1,2})(errors?|errcode|success|ok|status|status_?code|code)\b(?![(:])|\b(error|success) \} =/i;
const LOCAL_ADDRESS = /^["'`](data|blob):|^\w*((data|blob|object)_?ur[il]|base64\w*|data)$/i;
/** In characters. */
const LOOK_AHEAD = 800;
/** An error page fails to parse, and the chain then answers with a default. */
const FALLS_BACK = /\.catch\([^]{0,200}?(\breturn\b|=> (\(\{|\[|null|false))/;
const CURL_CHECKS = /^(-[a-zA-Z]*[fwI]|--(fail|write-out|head$))/;
const DISCARDED_OR_VERIFIED = /^.*(\/dev\/null|\|\| true)|gzip -t|sha\d*sum|--verify/;
const OPTIONS_ELSEWHERE = /^"?\$\{?\w*(@|opt|arg|flag)/i;

function pythonRequests(file: SourceFile): Call[] {
  if (!file.imports.some(({ module }) => /^(requests|httpx|aiohttp)$/.test(module))) return [];
  if (/raise_for_status ?=|\b(event_)?hooks\b/.test(file.text)) return [];
  const clients = file
    .callsTo(/^(requests|httpx|aiohttp)\./, ...PYTHON_CLIENTS)
    .map(({ node }) => holderOf(node)?.text ?? node.text);
  return file
    .callsNamed(...VERBS)
    .filter(
      (call) =>
        clients.includes(call.receiver?.text ?? '') ||
        (call.node.parent?.type === 'as_pattern' && /session$/.test(call.receiver?.text ?? '')) ||
        /^(requests|httpx)\.\w+$/.test(file.qualifiedName(call)),
    );
}

function requestsIn(file: SourceFile): Call[] {
  switch (file.language) {
    case 'python':
      return pythonRequests(file);
    case 'go':
      if (!file.text.includes('"net/http"')) return [];
      return file
        .callsNamed('Get', 'Post', 'PostForm', 'Do')
        .filter(({ callee }) => /^http\.\w+$|(^c|http|Default)C?lient\.\w+$/.test(callee));
    case 'rust':
      if (!file.text.includes('reqwest')) return [];
      return file
        .callsNamed('get', 'send')
        .filter(
          ({ callee }) =>
            /^reqwest\.(blocking\.)?get$|\.(get|post|put|patch|delete)\(.*\.send$/.test(callee) &&
            !callee.includes('error_for_status'),
        );
    case 'csharp':
      if (!file.text.includes('HttpClient')) return [];
      return file
        .callsNamed(...CSHARP_VERBS.map((verb) => `${verb}Async`))
        .filter(({ receiver }) => /^_?client$|http(client)?$/i.test(receiver?.text ?? ''));
    default:
      if (file.functionsNamed('fetch').length > 0) return [];
      return file
        .callsTo(/^((window|globalThis)\.|(node|cross)-|undici\.)?fetch$/, 'fetch')
        .filter(({ args }) => args.length > 0);
  }
}

/** The uses of the response; undefined if the request is not waited for here. */
function responseUses(file: SourceFile, { node }: Call): Node[] | undefined {
  if (memberOn(node) === 'then') {
    const handler = node.parent?.next?.children[0];
    const parameter = file.functions.find((each) => each.node === handler)?.parameters[0];
    const name = parameter?.child('pattern') ?? parameter;
    if (!handler || name?.type !== 'identifier') return undefined;
    return usesIn(file, handler, name.text).filter((use) => use !== name);
  }
  const result = resultOf(node);
  if (result === node && /^(javascript|csharp)$/.test(file.language)) return undefined;
  return usesOf(file, result);
}

const chainOf = (node: Node): Node =>
  memberOn(node) && node.parent?.parent ? chainOf(node.parent.parent) : node;

/** A GET whose answer is not wanted mostly asks whether the server is up. */
const isPing = ({ name, args }: Call) =>
  /^get/i.test(name) || (name === 'fetch' && args.length === 1);

/** Nobody needs the answer, or an error page fails to parse and a handler takes over. */
function isBestEffort(file: SourceFile, call: Call, uses: Node[]): boolean {
  if (call.option('keepalive') || /telemetry|analytics|beacon/i.test(file.path)) return true;
  if (uses.length === 0) return isPing(call);
  return (
    file.textAfter(call.node, LOOK_AHEAD).includes('.json()') &&
    handlersOver(file, call.node).some(({ text }) => !/\b(throw|raise)\b/.test(text))
  );
}

function* inCode(file: SourceFile): Iterable<Hit> {
  for (const call of requestsIn(file)) {
    const uses = responseUses(file, call);
    if (!uses?.every((use) => BODY.test(memberOn(use) ?? ''))) continue;
    if (isExcused(file, call) || LOCAL_ADDRESS.test(call.args[0]?.text ?? '')) continue;
    const isJudgedByBody =
      VERDICT_IN_BODY.test(file.textAfter(call.node, LOOK_AHEAD)) ||
      FALLS_BACK.test(chainOf(call.node).text);
    if (uses.length > 0 && isJudgedByBody) continue;
    yield {
      at: call.node,
      message: `The status of the response to ${labelOf(call)} is never checked, so an HTTP error passes for success`,
      level: isBestEffort(file, call, uses) ? 'low' : 'medium',
    };
  }
}

/** A download that is saved or piped on. One captured in a variable is mostly inspected next. */
function* inShell(file: SourceFile): Iterable<Hit> {
  for (const { node, args } of file.callsNamed('curl')) {
    const words = args.map(({ text }) => text);
    if (words.some((word) => CURL_CHECKS.test(word) || OPTIONS_ELSEWHERE.test(word))) continue;
    const isSaved = words.some((word) => /^(-[a-zA-Z]*[oO]|--output|--remote-name)$/.test(word));
    const isRun =
      node.parent?.type === 'pipeline' &&
      /^(sudo .*)?((ba|z)?sh|tar)\b/.test(node.next?.text ?? '');
    const isRedirected = node.field === 'body' && /^>/.test(node.next?.text ?? '');
    if (!isSaved && !isRun && !isRedirected) continue;
    const rest = file.text.slice(node.start, node.end + 300).replaceAll('\\\n', '');
    if (!DISCARDED_OR_VERIFIED.test(rest))
      yield {
        at: node,
        message: '`curl` without `--fail` takes an HTTP error page for the download',
      };
  }
}

/** Godot hands `request_completed` the result, the status, the headers and the body. */
function* inGodot(file: SourceFile): Iterable<Hit> {
  if (!/request_completed/.test(file.text)) return;
  for (const { node, name, parameters, body } of file.functions) {
    const [, status = '', , content = ''] = parameters.map(({ text }) => /\w+/.exec(text)?.[0]);
    if (!body || !/code|status/.test(status) || !content.includes('body')) continue;
    // Decoding an image fails by itself on an error page.
    if (body.text.includes('_from_buffer(')) continue;
    if (usesIn(file, body, status).length === 0 && usesIn(file, body, content).length > 0)
      yield {
        at: node,
        message: `\`${name}\` reads the body of a response without checking \`${status}\``,
      };
  }
}

export const uncheckedHttpStatus: FileRule = {
  id: 'unchecked-http-status',
  level: 'medium',
  languages: ['python', 'javascript', 'shell', 'go', 'rust', 'csharp', 'gdscript'],
  description:
    'An HTTP response that is dropped, or whose body is read, with no look at its status, from a client that does not raise on 4xx and 5xx; also a `curl` download without `--fail`. Responses that are returned or passed on, bodies that are checked for an error field, and promise chains that end in a default are left alone. Pings, telemetry and JSON that is parsed under a handler are `low`.',
  recommendation:
    'Check the status before using the body: `raise_for_status()`, `response.ok`, `StatusCode`, `error_for_status()`, `EnsureSuccessStatusCode()` or `curl --fail`.',
  check(file) {
    if (file.language === 'shell') return inShell(file);
    return file.language === 'gdscript' ? inGodot(file) : inCode(file);
  },
};
