import type { FileLanguage, FileRule, FunctionInfo, Node, SourceFile } from '../../rule.js';
import { classOf, commentsAbove, docstringOf, labelOf, marksOf } from '../../rule.js';

/** Each has the parameter's name as its first group. */
const TAGS: Partial<Record<FileLanguage, RegExp>> = {
  python: /^\s*[:@]param (?:[^:\n]* )?(?!\d)(\w+):/,
  javascript: /^[\s/*]*@(?:param|arg|argument) +(?:\{.*?\} +\[?|\[?)([\w$]+)(?=[\s\]=]|$)/,
  csharp: /<param name="(\w+)"/,
  gdscript: /^#+[ \t-]*(?:\[param |@param )(\w+)(?![\w.])/,
};
const HEADING = /^[\s/#]*(Args|Arguments|Parameters):?\s*$/;
const ENTRY = /^\s*(\w+) ?(?:\(.*\))? ?:(?!\/)|^\/\/\/ *[*-] +`(\w+)`/;
const NO_NAME =
  /^(None|Returns?|Raises|Yields|Notes?|Examples?|A|an|the|string|boolean|[A-Z][a-z]+)$/;
const HAS_DOCS = /param|@arg|Args|Arguments|Parameters/;
const PLAIN_DECORATORS =
  /^(@(staticmethod|classmethod|[\w.]*(abstractmethod|cache|retry|\w+_required|contextmanager|route|get|post|put|delete))\b.*\n?)*$/;

interface Row {
  text: string;
  line: number;
}

const rowsOf = ({ text, line }: Node): Row[] =>
  text
    .trimEnd()
    .split('\n')
    .map((row, index) => ({ text: row, line: line + index }));
const indentOf = ({ text }: Row) => text.search(/\S/);

/** The entries under a heading in Google's, NumPy's or rustdoc's style. */
function sectionRows(rows: Row[]): Row[] {
  const start = rows.findIndex(({ text }) => HEADING.test(text));
  const heading = rows[start];
  if (!heading) return [];
  const rest = rows.slice(start + 1).filter(({ text }) => text.trim());
  const isRule = (row: Row | undefined) => /^\s*-{3,}$/.test(row?.text ?? '');
  const isUnderlined = isRule(rest[0]);
  const entries = rest.slice(isUnderlined ? 1 : 0);
  const end = entries.findIndex((row, index) => {
    if (row.text.startsWith('///')) return /^\/\/\/ *#/.test(row.text);
    return isUnderlined ? isRule(entries[index + 1]) : indentOf(row) <= indentOf(heading);
  });
  const depth = entries[0] && indentOf(entries[0]);
  return entries.slice(0, end === -1 ? undefined : end).filter((row) => indentOf(row) === depth);
}

function documentedIn(docs: Node[], language: FileLanguage): Row[] {
  const rows = docs.flatMap(rowsOf);
  const named = (among: Row[], pattern: RegExp | undefined) =>
    among.flatMap(({ text, line }) => {
      const [, first, second] = pattern?.exec(text) ?? [];
      const name = first ?? second;
      return name && !NO_NAME.test(name) ? { text: name, line } : [];
    });
  const hasSections = language === 'python' || language === 'rust';
  return [...named(rows, TAGS[language]), ...(hasSections ? named(sectionRows(rows), ENTRY) : [])];
}

function docsOf({ language }: SourceFile, info: FunctionInfo): Node[] {
  if (language === 'python') {
    const ofClass = info.name === '__init__' ? classOf(info)?.child('body') : undefined;
    return [docstringOf(info.body), docstringOf(ofClass)].filter((each) => each !== undefined);
  }
  const comments = commentsAbove(info.node);
  if (language !== 'javascript') return comments;
  return comments
    .slice(-1)
    .filter(({ text }) => !/@(callback|typedef|overload|event|name)\b/.test(text));
}

/** It takes parameters that its signature does not name. */
function isOpenEnded({ language }: SourceFile, { parameters, body, node }: FunctionInfo): boolean {
  if (language === 'python')
    return (
      parameters.some(({ text }) => /^\*./.test(text)) || !PLAIN_DECORATORS.test(marksOf(node))
    );
  if (language !== 'javascript') return false;
  return (
    parameters.some(({ text }) => /^([{[.]|_+\b)/.test(text)) ||
    /\barguments\b/.test(body?.text ?? '')
  );
}

const bare = (name: string) => name.replace(/^_+/, '');

export const staleParameterDoc: FileRule = {
  id: 'stale-parameter-doc',
  level: 'medium',
  languages: ['python', 'javascript', 'rust', 'csharp', 'gdscript'],
  description:
    'Docs that describe a parameter which the function does not have, in Sphinx, Google, NumPy, JSDoc, rustdoc, XML or Godot style. Functions that take `**kwargs`, rest or destructured parameters are left alone.',
  recommendation: 'Rename or remove the entry, so that the docs match the signature.',
  *check(file) {
    // A template's docs list what its user may add.
    if (!HAS_DOCS.test(file.text) || /(^|\/)templates\//.test(file.path)) return;
    for (const info of file.functions) {
      const docs = info.name ? docsOf(file, info) : [];
      if (!docs.some(({ text }) => HAS_DOCS.test(text)) || isOpenEnded(file, info)) continue;
      const words = new Set(
        info.parameters.flatMap(({ text }) => text.match(/[\w$]+/g) ?? []).map(bare),
      );
      const gone = documentedIn(docs, file.language).filter(({ text }) => !words.has(bare(text)));
      if (!gone[0]) continue;
      const names = [...new Set(gone.map(({ text }) => text))].join(', ');
      yield {
        at: { line: gone[0].line },
        message: `The docs of ${labelOf(info)} describe ${names}, which it does not take`,
      };
    }
  },
};
