import type { Level } from '../../../model/audit.js';
import type { Call } from '../../../syntax/calls.js';
import type { SourceFile } from '../../../syntax/source-file.js';
import type { Node } from '../../../syntax/tree.js';
import { piecesOf, withHoles } from '../../reading/built-text.js';
import { valueOf } from '../../reading/local-values.js';
import { nameOf, Trace } from '../../reading/origins.js';
import { isChecked } from '../../reading/value-checks.js';
import type { FileRule, Hit } from '../../rule.js';

const SERVES_REQUESTS =
  /\breq(uest)?\.|Request|ctx\.|gin\.|@\w+\.(route|get|post)\(|\[From|(Path|Query)</;
const WHOLE_BODY =
  /^(await )?(self\.|flask\.|ctx\.)?(req|request)\.(body|json|get_json|form|data|POST)(\.(to_)?dict)?(\([^()]*\))?$/;
const READS_BODY = /\breq(uest)?\.(body|json|get_json|form|data|POST)\b/;
const VALIDATES =
  /valid|schema|serializer|celebrate|\b(zod|joi|yup)\b|safeParse|\.parse\(|saniti[sz]|require_?fields/i;
const STORES = [
  'create',
  'update',
  'insert',
  'insertOne',
  'insert_one',
  'updateOne',
  'update_one',
  'findByIdAndUpdate',
  'findOneAndUpdate',
  'assign',
  'save',
];
const OPENS_PATH =
  /^(open|(flask\.)?send_file|([\w.]+\.)?FileResponse|os\.(remove|unlink|Open|Create|ReadFile|WriteFile|Remove|RemoveAll)|shutil\.rmtree|fs(\/promises|\.promises)?\.\w+|res\.(sendFile|download)|http\.ServeFile|(System\.IO\.)?File\.\w+|PhysicalFile|([\w.]+\.)?(Named)?File\.open|(std|tokio)\.fs\.\w+)$/;
const PATH_CALLS =
  'open send_file FileResponse remove unlink rmtree readFile readFileSync writeFile writeFileSync createReadStream createWriteStream unlinkSync rm sendFile download Open Create ReadFile WriteFile Remove RemoveAll ServeFile ReadAllText ReadAllBytes ReadAllTextAsync ReadAllBytesAsync OpenRead WriteAllText Delete PhysicalFile read read_to_string remove_file'.split(
    ' ',
  );
const FETCHES =
  /^((requests|httpx|axios|https?|reqwest)\.(get|post|Get)|(urllib\.request\.)?urlopen|fetch)$/;

const hit = (at: Node, value: Node, use: string, level: Level): Hit => ({
  at,
  level,
  message: `Request data (${nameOf(value)}) ${use} without a check`,
});

function isUnvetted(file: SourceFile, use: Node, value: Node, strictly = true): boolean {
  const trace = new Trace(file, value);
  return trace.origin === 'request' && !isChecked(file, use, trace, strictly);
}

/** With its decorators, or the route call that lists its middleware. */
function handlerText(file: SourceFile, node: Node): string {
  const handler = file.functionAround(node)?.node;
  const isWrapped = /^(decorated_definition|arguments)$/.test(handler?.parent?.type ?? '');
  return (isWrapped ? handler?.parent : handler)?.text ?? '';
}

/** Python's routers let no slash into `{name}` or `<name>`. */
function isPathSegment(file: SourceFile, source: Node): boolean {
  const route = file.language === 'python' ? handlerText(file, source).split('def ')[0] : '';
  return [`{${source.text}}`, `<${source.text}>`].some((slot) => route?.includes(slot));
}

function* paths(file: SourceFile): Iterable<Hit> {
  for (const call of file.callsNamed(...PATH_CALLS)) {
    const path = call.args[call.name === 'ServeFile' ? 2 : 0];
    if (!path || !OPENS_PATH.test(file.qualifiedName(call)) || call.option('root')) continue;
    const trace = new Trace(file, path);
    const source = trace.steps.at(-1);
    if (source && !isPathSegment(file, source) && isUnvetted(file, call.node, path))
      yield hit(call.node, source, `chooses the path for \`${call.name}\``, 'high');
  }
}

/** Only the start of an address says where it leads. */
function* addresses(file: SourceFile): Iterable<Hit> {
  const redirects = file.callsNamed(
    'redirect',
    'Redirect',
    'HttpResponseRedirect',
    'RedirectResponse',
  );
  const fetches = file
    .callsNamed('get', 'post', 'Get', 'urlopen', 'fetch')
    .filter((call) => FETCHES.test(file.qualifiedName(call)));
  for (const call of [...redirects, ...fetches]) {
    const address =
      file.language === 'go' && call.name === 'Redirect' ? call.args.at(-2) : call.args[0];
    const [first] = address ? withHoles(piecesOf(file, address)).holes : [];
    if (first && /^(https?:\/\/)?$/.test(first.before) && isUnvetted(file, call.node, first.value))
      yield hit(
        call.node,
        first.value,
        `chooses the address for \`${call.name}\``,
        isFromHeader(file, first.value) ? 'low' : 'medium',
      );
  }
}

/** Headers are often set by a proxy in front. */
const isFromHeader = (file: SourceFile, value: Node) =>
  new Trace(file, value).steps.some(({ text }) => /\.header/i.test(text));

const isBody = (file: SourceFile, node: Node) => WHOLE_BODY.test(valueOf(file, node).text);

/** The arguments, what they spread, and the values in an object of options. */
function handedOver({ args }: Call): readonly Node[] {
  const open = (node: Node, left: number): Node[] =>
    left > 0 &&
    /^(object|dictionary|pair|keyword_argument|spread_element|dictionary_splat)$/.test(node.type)
      ? node.children
          .filter(({ field }) => !/^(key|name)$/.test(field))
          .flatMap((child) => open(child, left - 1))
      : [node];
  return args.flatMap((arg) => open(arg, 4));
}

function* stored(file: SourceFile): Iterable<Hit> {
  const models = file.calls.filter(
    ({ name, node }) =>
      /^[A-Z][a-z]/.test(name) &&
      !/(Form|Error|Response|Params|In|Create|Request|Date|Number|String|Boolean|Id)$/.test(name) &&
      /^(call|new_expression)$/.test(node.type),
  );
  for (const call of [...file.callsNamed(...STORES), ...models]) {
    if (/hash|hmac|cipher/i.test(call.receiver?.text ?? '')) continue;
    const values = handedOver(call);
    const isPythonModel = file.language === 'python' && models.includes(call);
    const body = values.find(
      (value) =>
        isBody(file, value) && (!isPythonModel || value.parent?.type === 'dictionary_splat'),
    );
    const field =
      file.language === 'javascript'
        ? values.find((value) => isBodyField(file, call, value))
        : undefined;
    const value = body ?? field;
    if (!value || VALIDATES.test(handlerText(file, call.node))) continue;
    if (body && isUnvetted(file, call.node, body))
      yield hit(call.node, body, `is handed whole to \`${call.name}\``, 'medium');
    else if (!body && isUnvetted(file, call.node, value, false))
      yield hit(
        call.node,
        value,
        `is stored by \`${call.name}\``,
        /\bif\b/.test(handlerText(file, call.node)) ? 'low' : 'medium',
      );
  }
}

function isBodyField(file: SourceFile, { name }: Call, value: Node): boolean {
  if (name === 'assign' || !/identifier|^member/.test(value.type)) return false;
  return new Trace(file, value).steps.some(({ text }) => /^(req|request)\.body\b/.test(text));
}

/** `body["name"]` and `int(query)` answer a bad request with a crash. One for each handler. */
function* crashes(file: SourceFile): Iterable<Hit> {
  const keyed = (READS_BODY.test(file.text) ? file.nodes('subscript') : []).flatMap((node) => {
    const [holder, key] = node.children;
    const isRead = node.field !== 'left' && key?.type === 'string';
    return isRead && holder && isBody(file, holder) && !/\.form\b/.test(valueOf(file, holder).text)
      ? { node, value: holder, use: 'is indexed' }
      : [];
  });
  const converted = file
    .callsNamed('int', 'float')
    .flatMap(({ node, name, args: [value] }) =>
      value ? { node, value, use: `is converted by \`${name}\`` } : [],
    );
  const reported = new Set<unknown>();
  for (const { node, value, use } of [...keyed, ...converted]) {
    const handler = file.functionAround(node);
    if (
      reported.has(handler) ||
      node.closest('try_statement') ||
      !isUnvetted(file, node, value, false)
    )
      continue;
    reported.add(handler);
    if (!VALIDATES.test(handlerText(file, node))) yield hit(node, value, use, 'medium');
  }
}

export const unvalidatedRequestData: FileRule = {
  id: 'unvalidated-request-data',
  level: 'medium',
  highest: 'high',
  languages: ['python', 'javascript', 'go', 'csharp', 'rust'],
  description:
    'Data from an HTTP request that chooses a file path (high), a redirect or an address to fetch, is stored as it came, or, in Python, is indexed or converted so that a bad request crashes the handler. Values that a condition, a schema or a sanitiser looks at first are left alone.',
  recommendation:
    'Parse the request with a schema and use only the parsed fields. Check paths and addresses against what is allowed, and answer 400 otherwise.',
  *check(file) {
    if (!SERVES_REQUESTS.test(file.text)) return;
    yield* paths(file);
    yield* addresses(file);
    if (READS_BODY.test(file.text)) yield* stored(file);
    if (file.language === 'python') yield* crashes(file);
  },
};
