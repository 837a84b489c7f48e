import path from 'node:path';
import { upFrom } from '../../../system/paths.js';
import { piecesOf, withHoles } from '../../reading/built-text.js';
import { valueOf } from '../../reading/local-values.js';
import { Trace } from '../../reading/origins.js';
import { wordSet } from '../../reading/stakes.js';
import type { Codebase, CodebaseRule, Hit, Node, SourceFile } from '../../rule.js';
import { handlerText, hit, isBody, isUnvetted, READS_BODY, VALIDATES } from './request-uses.js';
import { assignedByName, stored } from './stored-request-data.js';

const SERVES_REQUESTS =
  /\breq(uest)?\.|Request|ctx\.|gin\.|@\w+\.(route|get|post|put|patch)\(|\[From|(Path|Query)</;
const OPENS_PATH =
  /^(open|(flask\.)?send_file|([\w.]+\.)?FileResponse|os\.(remove|unlink|Open|Create|ReadFile|WriteFile|Remove|RemoveAll)|shutil\.rmtree|fs(\/promises|\.promises)?\.\w+|res\.(sendFile|download)|http\.ServeFile|(System\.IO\.)?File\.\w+|PhysicalFile|([\w.]+\.)?(Named)?File\.open|(std|tokio)\.fs\.\w+)$/;
const PATH_CALLS = wordSet(`open save send_file FileResponse remove unlink rmtree readFile
  readFileSync writeFile writeFileSync createReadStream createWriteStream unlinkSync rm sendFile
  download Open Create ReadFile WriteFile Remove RemoveAll ServeFile ReadAllText ReadAllBytes
  ReadAllTextAsync ReadAllBytesAsync OpenRead WriteAllText Delete PhysicalFile read read_to_string
  remove_file`);
const REDIRECTS = ['redirect', 'Redirect', 'HttpResponseRedirect', 'RedirectResponse'];
const FETCHES =
  /^((requests|httpx|axios|https?|reqwest)\.(get|post|Get)|(urllib\.request\.)?urlopen|fetch)$/;

/** Python's routers let no slash into `{name}` or `<name>`. */
function isPathSegment(file: SourceFile, source: Node): boolean {
  const route = file.language === 'python' ? handlerText(file, source).split('def ')[0] : '';
  return [`{${source.text}}`, `<${source.text}>`].some((slot) => route?.includes(slot));
}

function* paths(file: SourceFile): Iterable<Hit> {
  for (const call of file.callsNamed(...PATH_CALLS)) {
    const target = call.args[call.name === 'ServeFile' ? 2 : 0];
    const opens =
      call.name === 'save'
        ? file.text.includes('request.files')
        : OPENS_PATH.test(file.qualifiedName(call));
    if (!target || !opens || call.option('root')) continue;
    const trace = new Trace(file, target);
    const source = trace.steps.at(-1);
    if (source && !isPathSegment(file, source) && isUnvetted(file, call.node, target))
      yield hit(call.node, source, `chooses the path for \`${call.name}\``, 'high');
  }
}

/** Only the start of an address says where it leads. */
function* addresses(file: SourceFile): Iterable<Hit> {
  const redirects = file.callsNamed(...REDIRECTS);
  const fetches = file.callsTo(FETCHES, 'get', 'post', 'Get', 'urlopen', 'fetch');
  for (const call of [...redirects, ...fetches]) {
    const address =
      file.language === 'go' && call.name === 'Redirect' ? call.args.at(-2) : call.args[0];
    const [first] = address ? withHoles(piecesOf(file, address)).holes : [];
    if (!first || !/^(https?:\/\/)?$/.test(first.before)) continue;
    if (!isUnvetted(file, call.node, first.value)) continue;
    const level = isFromHeader(file, first.value) || fetches.includes(call) ? 'low' : 'medium';
    yield hit(call.node, first.value, `chooses the address for \`${call.name}\``, level);
  }
}

function* pages(file: SourceFile): Iterable<Hit> {
  const calls = file.callsNamed('send', 'render_template_string', 'HttpResponse', 'HTMLResponse');
  for (const { name, receiver, args, node } of calls) {
    if (!args[0] || (name === 'send' && !/^res\b/.test(receiver?.text ?? ''))) continue;
    const { text, holes } = withHoles(piecesOf(file, args[0]));
    const open = /<\w/.test(text) && holes.find(({ value }) => isUnvetted(file, node, value));
    if (open) yield hit(node, open.value, `goes into the HTML of \`${name}\``, 'high');
  }
}

/** Headers are often set by a proxy in front. */
const isFromHeader = (file: SourceFile, value: Node) =>
  new Trace(file, value).steps.some(({ text }) => /\.header/i.test(text));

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
    if (reported.has(handler) || node.closest('try_statement')) continue;
    if (!isUnvetted(file, node, value, false)) continue;
    reported.add(handler);
    if (!VALIDATES.test(handlerText(file, node))) yield hit(node, value, use, 'medium');
  }
}

interface Use {
  hit: Hit;
  /** A schema for the request would rule it out. */
  isOfShape: boolean;
}

const SCHEMA_MIDDLEWARE =
  /\b(express-openapi(-validat(or|e))?|openapi-backend|swagger-express-mw|connexion|openapi-core)\b/;

async function validatesEveryRequest(codebase: Codebase, file: string): Promise<boolean> {
  const manifests = upFrom(path.posix.dirname(file)).flatMap((folder) =>
    ['package.json', 'pyproject.toml', 'requirements.txt'].map((name) =>
      path.posix.join(folder, name),
    ),
  );
  const texts = await Promise.all(manifests.map((manifest) => codebase.read(manifest)));
  return texts.some((text) => SCHEMA_MIDDLEWARE.test(text ?? ''));
}

const asUses = (hits: Hit[], isOfShape: boolean): Use[] =>
  hits.map(({ at: { line, column }, ...rest }) => ({
    hit: { ...rest, at: { line, column } },
    isOfShape,
  }));

export const unvalidatedRequestData: CodebaseRule<Use[]> = {
  id: 'unvalidated-request-data',
  level: 'medium',
  highest: 'high',
  languages: ['python', 'javascript', 'go', 'csharp', 'rust'],
  description:
    'Data from an HTTP request that chooses a file path or goes into HTML (high), chooses a redirect or, at `low`, an address to fetch, goes into a record or a filter as it came, or, in Python, is indexed or converted so that a bad request crashes the handler. Values that a condition, a schema or a sanitiser looks at first are left alone, and so is the shape of a body where middleware checks requests against an OpenAPI description.',
  recommendation:
    'Parse the request with a schema and use only the parsed fields. Check paths and addresses against what is allowed, and answer 400 otherwise.',
  collect(file) {
    if (!SERVES_REQUESTS.test(file.text)) return undefined;
    const ofContent = [...paths(file), ...addresses(file), ...pages(file)];
    const ofShape = [
      ...(READS_BODY.test(file.text) ? stored(file) : []),
      ...(file.language === 'python' ? [...assignedByName(file), ...crashes(file)] : []),
    ];
    return [...asUses(ofContent, false), ...asUses(ofShape, true)];
  },
  async conclude(facts, codebase) {
    const hits = [];
    for (const [file, uses] of facts) {
      const isValidated = await validatesEveryRequest(codebase, file);
      const open = uses.filter(({ isOfShape }) => !(isOfShape && isValidated));
      hits.push(...open.map((use) => ({ ...use.hit, path: file })));
    }
    return hits;
  },
};
