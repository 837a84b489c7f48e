import { constantValue, cutsIn, isCapExplained } from '../reading/caps.js';
import { LOOP_TYPES, numberValue, statementsOf } from '../reading/code.js';
import type { FileRule, Hit, Node, SourceFile } from '../rule.js';

const SMALLEST_CAP = 5;
const LARGE_CAP = 100;
const LIMIT_OPTIONS = ['limit', 'per_page', 'max_results', 'take'];
const READS = /^(get|fetch|list|find|search|query|execute|select)/i;
const COUNTER =
  /^(i|n|idx|index|\w*(count|processed|seen|page)\w*|len\(.*\)|.*\.(length|Count|(len|size)\(\)))$/i;
/** Bounds on retries, recursion, time and text protect the program; they drop no work. */
const SAFEGUARD =
  /retr(y|ies)|attempt|tries|fail|error|depth|iter|redirect|time|wait|sleep|char|byte|width|len(gth)?$|size$/i;

function capOf(file: SourceFile, bound: Node | undefined): string | undefined {
  const value = numberValue(bound) ?? constantValue(file, bound);
  if (!bound || value === undefined || value < SMALLEST_CAP || SAFEGUARD.test(bound.text))
    return undefined;
  return numberValue(bound) === undefined ? `\`${bound.text}\` (${value})` : bound.text;
}

const fixedCap = (at: Node, what: string, cap: string): Hit => ({
  at,
  message: `${what} a fixed ${cap}, which cannot be configured`,
});

const unwrapped = (node: Node | undefined) =>
  node?.type === 'parenthesized_expression' ? node.children[0] : node;

/** `if count >= 100: break` in a loop. */
function* cappedLoops(file: SourceFile): Iterable<Hit> {
  for (const stop of file.nodes('break_statement', 'break_expression')) {
    const branch = stop.closest('if_statement', 'if_expression', ...LOOP_TYPES);
    const test = branch?.type.startsWith('if') ? unwrapped(branch.child('condition')) : undefined;
    const [counter, bound] = test?.children ?? [];
    if (!branch || !counter || !bound || !COUNTER.test(counter.text)) continue;
    if (SAFEGUARD.test(counter.text.replace(/\.length$/, ''))) continue;
    if (!/^\s*(>=?|===?)\s*$/.test(file.text.slice(counter.end, bound.start))) continue;
    const cap = capOf(file, bound);
    const loop = branch.closest(...LOOP_TYPES);
    if (!cap || !loop || isCapExplained(branch) || statementsOf(loop.child('body')).length < 2)
      continue;
    const isOverItems =
      /^(for_in|foreach|for_expr)/.test(loop.type) ||
      loop.child('right') ||
      loop.children[0]?.type === 'range_clause';
    if (!isOverItems && !/page/i.test(counter.text)) continue;
    yield fixedCap(branch, 'The loop stops at', cap);
  }
}

/** `for page in range(10)` or `while (page < MAX_PAGES)`. */
function* cappedPaging(file: SourceFile): Iterable<Hit> {
  if (!file.text.includes('page') && !file.text.includes('PAGE')) return;
  for (const loop of file.nodes(...LOOP_TYPES)) {
    const body = loop.child('body');
    if (!body || !/\b(max_?)?pages?\b/i.test(file.text.slice(loop.start, body.start))) continue;
    const bound = loop.children
      .filter(({ start }) => start < body.start)
      .flatMap((part) =>
        part.find('identifier', 'integer', 'number', 'int_literal', 'integer_literal'),
      )
      .find((each) => !each.parent?.type.startsWith('slice') && capOf(file, each));
    const isCounted = /range\(|<|\.\./.test(file.text.slice(loop.start, body.start));
    const cap = isCounted && capOf(file, bound);
    if (cap && !isCapExplained(bound ?? loop)) yield fixedCap(loop, 'Paging stops at', cap);
  }
}

/** `for i in range(min(len(rows), 100))` or `i < rows.length && i < 100`. */
function* cappedCounts(file: SourceFile): Iterable<Hit> {
  for (const loop of file.nodes('for_statement', 'while_statement')) {
    const head = loop.child('condition') ?? loop.child('right');
    if (!head || !/(len\(|\.(length|Count)\b)/.test(head.text) || /page/i.test(head.text)) continue;
    const bound = head
      .find('identifier', 'integer', 'number', 'integer_literal')
      .find((each) => capOf(file, each));
    const before = file.text.slice(head.start, bound?.start ?? head.start);
    const isCap = /\bmin\(([^,]+, )?$|(&&|\band) (i|\w*count|processed) <=? $/i.test(before);
    const cap = isCap && capOf(file, bound);
    if (bound && cap && !isCapExplained(bound)) yield fixedCap(loop, 'The loop stops at', cap);
  }
}

/** A literal in a slice is for `silent-slice`. */
function* cappedSlices(file: SourceFile): Iterable<Hit> {
  for (const { node, subject, bound } of cutsIn(file)) {
    const cap = numberValue(bound) === undefined && capOf(file, bound);
    if (cap && !isCapExplained(node)) yield fixedCap(node, `\`${subject}\` is cut to`, cap);
  }
}

/** The query is one of a series, or takes the top of an order. */
const hasNextPage = (file: SourceFile, node: Node) =>
  Boolean(node.closest('while_statement', 'do_statement')) ||
  /offset|skip|next|order_?\s?by|sort|batch|\bpage\b|pagin|for await|async for/i.test(
    (file.functionAround(node)?.node ?? node).text,
  );

/** A query with a large limit and no way to the next page stands for "all of them". */
function* cappedQueries(file: SourceFile): Iterable<Hit> {
  for (const { node, target, args, receiver } of file.callsNamed('limit', 'Limit')) {
    const cap = receiver && args.length === 1 && capOf(file, args[0]);
    if (cap && !hasNextPage(file, node) && !isCapExplained(node))
      yield {
        at: target.children.at(-1) ?? node,
        message: `The query returns at most a fixed ${cap}, with no way to the rest`,
      };
  }
}

/** `list_users(limit=1000)` or `SELECT ... LIMIT 1000`, where the number stands for "all". */
function* cappedRequests(file: SourceFile): Iterable<Hit> {
  if (!/(limit|LIMIT|per_page|max_results|take)[ :=]+(\d{3}|MAX_)/.test(file.text)) return;
  for (const call of file.calls.filter(({ name }) => READS.test(name))) {
    const option = LIMIT_OPTIONS.map((name) => call.option(name)).find(Boolean);
    const inSql = /\bLIMIT (\d{3,})\b/.exec(call.args[0]?.text ?? '')?.[1];
    const isLarge = (numberValue(option) ?? constantValue(file, option) ?? 0) >= LARGE_CAP;
    const cap = inSql ?? (isLarge && capOf(file, option));
    if (cap && !hasNextPage(file, call.node) && !isCapExplained(call.node))
      yield {
        at: call.node,
        message: `\`${call.name}()\` asks for at most a fixed ${cap}, with no way to the rest`,
      };
  }
}

export const hardcodedCap: FileRule = {
  id: 'hardcoded-cap',
  level: 'low',
  languages: ['python', 'javascript', 'go', 'rust', 'csharp', 'gdscript'],
  description:
    'A loop, a query or paging that stops at a fixed number, or a list cut to a constant such as `MAX_FILES`. Caps that come from a parameter or a setting, bounds on retries, depth or text length, and caps that a comment explains are left alone.',
  recommendation: 'Take the cap from a parameter or a setting, and report when it is reached.',
  check: (file) => [
    ...cappedLoops(file),
    ...cappedCounts(file),
    ...cappedPaging(file),
    ...cappedSlices(file),
    ...cappedQueries(file),
    ...cappedRequests(file),
  ],
};
