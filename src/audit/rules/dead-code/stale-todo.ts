import { phrasesIn } from '../../reading/prose.js';
import { CODE_LANGUAGES, groupBy, roleAt, type CodebaseRule } from '../../rule.js';
import { stubsIn } from './stub-function.js';

interface Todo {
  line: number;
  /** The whole line, trimmed: history knows it by that. */
  row: string;
  marker: string;
}

const STALE_DAYS = 180;
const MARKERS = 'TODO|FIXME|XXX|HACK';
const HAS_MARKER = new RegExp(MARKERS);
const LEADING_MARKER = new RegExp(
  `(?<=(?:^|[#/*"])[ \\t@]{0,40})(?:${MARKERS})\\b(?![.-]\\w)`,
  'gm',
);
const TRACKED = /https?:\/\/|#\d+|\b[A-Z]{2,}-\d+/;
/** These more often explain the code than ask for work. */
const REMARK = /XXX|HACK/;
const SHOWN_WORDS = 8;
const PLAIN_WORD = /^([\p{L}'`_-]{1,18}(\(\))?|v?\d{1,2}\.\d{1,2})[,.?]?$/u;

/** Its first words, up to one that is no plain word and so might be a secret. */
function gistOf({ row, marker }: Todo): string {
  const rest = row.slice(row.indexOf(marker) + marker.length).replace(/^(\([^)]*\))?[\s:-]*/, '');
  const words = rest.split(/\s+/);
  const odd = words.findIndex((word) => !PLAIN_WORD.test(word));
  const shown = words.slice(0, Math.min(SHOWN_WORDS, odd === -1 ? words.length : odd));
  return shown.length > 0 ? `: ${shown.join(' ')}${shown.length < words.length ? ' …' : ''}` : '';
}

export const staleTodo: CodebaseRule<Todo[]> = {
  id: 'stale-todo',
  level: 'medium',
  languages: CODE_LANGUAGES,
  description: `A TODO, FIXME, XXX or HACK comment that git shows unchanged for ${STALE_DAYS} days. An XXX, a HACK or one that links to an issue is \`low\`. A clone without that much history yields none.`,
  recommendation: 'Do it, move it to the issue tracker, or delete the comment.',
  collect(file) {
    if (!HAS_MARKER.test(file.text)) return undefined;
    const isInStub = (line: number) =>
      stubsIn(file).some(({ node }) => node.line <= line && line <= node.endLine);
    const rowAt = (line: number) => file.tree.lineText(line).trim();
    return phrasesIn(file, LEADING_MARKER)
      .filter(({ at: { line } }) => roleAt(file, line) === 'product' && !isInStub(line))
      .map(({ at: { line }, text }) => ({ line, marker: text, row: rowAt(line) }));
  },
  async conclude(facts, codebase) {
    const oldRows = (await codebase.linesDaysAgo(STALE_DAYS, MARKERS)) ?? [];
    const old = groupBy(oldRows, (row) => row.trim());
    const todos = [...facts].flatMap(([path, own]) => own.map((todo) => ({ ...todo, path })));
    // Where a line has gained copies, nothing tells the old ones from the new.
    return [...groupBy(todos, ({ row }) => row)]
      .flatMap(([row, copies]) => (copies.length <= (old.get(row)?.length ?? 0) ? copies : []))
      .map((todo) => ({
        path: todo.path,
        at: { line: todo.line },
        level: TRACKED.test(todo.row) || REMARK.test(todo.marker) ? 'low' : 'medium',
        message: `${todo.marker} is over ${STALE_DAYS} days old${gistOf(todo)}`,
      }));
  },
};
