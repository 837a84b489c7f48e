import { wordSet } from '../../reading/stakes.js';
import type { Call, FileRule, FunctionInfo, Node, SourceFile } from '../../rule.js';
import { wordsOf } from '../../rule.js';

const LOADERS = wordSet(`all fetchall find findMany findAll getMany query Find Query
  QueryContext ToList ToListAsync ToArrayAsync fetch_all load select`);
const BOUNDED =
  /limit|pagina|per_?page|page_?size|\bpage\b|\btake\b|\bTOP\b|\.slice\(|\[[\w +*]*:[\w +*]+\]/i;
const FILTERED = /where|filter|\bfind\(\s*\{\s*[^\s}]|group.?by|distinct|count\(/i;
const ROUTED =
  /^\s*(@\w+\.(route|get)\(\s*["'](?!.*methods=\[["']POST["']\])|@api_view|@Get\(|\[HttpGet|#\[get\()/m;
const TAKES_REQUEST =
  /^_?req(uest)?\b.*, res\b|^(self, )?request\b|http\.ResponseWriter|gin\.Context|echo\.Context/;
/** Tables of a few rows by their nature. */
const SMALL_TABLE =
  /categor|brand|types?\b|roles?\b|setting|config|countr|language|currenc|provider|periodic|schedule/i;
/** Only a name tells that a table grows with use. */
const GROWING_TABLE =
  /\b(user|customer|order|product|item|article|comment|message|event|log|activit|transaction|payment|invoice|record|entr|todo|note|ticket|book|photo|document|post)(s|y|ies)?\b/;
/** A handler with such a name works through the rows and does not list them. */
const ACTS = /^(update|delete|remove|create|add|set|batch|generate|sync|import|reset|send)( |$)/;

function isEndpoint({ node, name, parameters }: FunctionInfo): boolean {
  if (ACTS.test(wordsOf(name).join(' '))) return false;
  const { parent, previous } = node;
  // Django hands the request to many hooks that are no views.
  const mayBeHook = parameters[0]?.text === 'self' && parameters[1]?.text === 'request';
  if (mayBeHook && !/^(get|list)$/.test(name) && parent?.type !== 'decorated_definition')
    return false;
  const list = parameters.map(({ text }) => text).join(', ');
  if (/^(arguments|argument)$/.test(parent?.type ?? '')) {
    const route =
      parent?.closest('call_expression', 'invocation_expression')?.children[0]?.text ?? '';
    if (/\.(get|MapGet)$/.test(route)) return true;
    if (/\.(post|put|patch|delete|use)$/.test(route)) return false;
  }
  const mark = previous && /^(decorator|attribute_item)$/.test(previous.type) ? previous.text : '';
  const marks = parent?.type === 'decorated_definition' ? parent.text : `${mark}\n${node.text}`;
  return name === 'GET' || ROUTED.test(marks.slice(0, 400)) || TAKES_REQUEST.test(list);
}

/** The text that says what is loaded, if the call loads rows from a database. */
function queryOf(call: Call, handler: Node, language: string): string | undefined {
  const { name, args, node } = call;
  const receiver = call.receiver?.text ?? '';
  const textIf = (loadsRows: boolean, whole = node) => (loadsRows ? whole.text : undefined);
  // The statement was built, and run, further up.
  if (name === 'fetchall' || (name === 'all' && /scalars|execute\(/.test(receiver)))
    return handler.text;
  if (/^(query|Query|QueryContext|fetch_all)$/.test(name) || (name === 'all' && args.length > 0))
    return textIf(/["'`]\s*select\s/i.test(node.text));
  if (name === 'all') {
    const statement = node.closest('expression_statement', 'return_statement');
    return textIf(/query|objects|select/.test(receiver), statement);
  }
  if (name === 'find') {
    const takesFilters = args.every(({ type }) => /^(object|dictionary)$/.test(type));
    return textIf(takesFilters && /^[A-Z][a-z]|\bdb\b|[cC]ollection|[rR]epo/.test(receiver));
  }
  if (name === 'select')
    return textIf(/^(knex|db)\(/.test(receiver), node.closest('await_expression'));
  if (name === 'load') return textIf(language === 'rust');
  if (name === 'Find') return textIf(/db/i.test(receiver) && args.length === 1);
  if (name.startsWith('To')) return textIf(/^_?\w*(context|db)\w*\s*\./i.test(receiver));
  return textIf(args.every(({ type }) => type === 'object'));
}

/** The rows go into a response of data, as against a page, a count or a job. */
function answersWithData(file: SourceFile, { text, parent }: Node): boolean {
  if (file.language !== 'python') return true;
  // With no decorator, taking a request does not make it a view.
  const isView = parent?.type === 'decorated_definition' || /Response\(|jsonify\(/.test(text);
  return isView && !/\b(render(_template)?|redirect|TemplateResponse)\(/.test(text);
}

export const unboundedListEndpoint: FileRule = {
  id: 'unbounded-list-endpoint',
  level: 'medium',
  languages: ['python', 'javascript', 'go', 'csharp', 'rust'],
  description:
    'An HTTP handler that loads every row of a table, with no limit or paging anywhere in it. It ranks low unless the name is that of a table that grows, such as users or orders, and so do filtered queries and rendered pages; tables that are small by nature, such as roles or settings, and handlers that change the rows are left alone.',
  recommendation:
    'Page the results: take a limit with a default and a maximum, and an offset or cursor.',
  *check(file) {
    const settled = new Set<FunctionInfo>();
    for (const call of file.callsNamed(...LOADERS)) {
      const handler = call.receiver && file.functionAround(call.node);
      if (!handler || settled.has(handler)) continue;
      const query = queryOf(call, handler.node, file.language);
      if (query === undefined) continue;
      settled.add(handler);
      if (!isEndpoint(handler) || BOUNDED.test(handler.node.text)) continue;
      if (/\bid\s*=|\.(first|count|delete|get)\(/.test(query) && !query.includes('\n')) continue;
      const tables = query.replace(/\bselect\s[^]{1,500}?\sfrom\s/i, '');
      if (SMALL_TABLE.test(tables) || /\bin: |\bwhere: \{\s*id\b|\.in_\(|__in=/.test(query))
        continue;
      const isSure =
        GROWING_TABLE.test(wordsOf(tables.replace(/order.?by[^]*/i, '')).join(' ')) &&
        !FILTERED.test(query) &&
        answersWithData(file, handler.node);
      const subject = handler.name ? `The endpoint \`${handler.name}\`` : 'The endpoint';
      yield {
        at: call.node,
        level: isSure ? 'medium' : 'low',
        message: `${subject} loads rows with \`${call.name}\` and no limit`,
      };
    }
  },
};
