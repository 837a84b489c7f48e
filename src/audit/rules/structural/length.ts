import { LINE, lineKinds } from '../../reading/line-kinds.js';
import type { FileRule, FunctionInfo, SourceFile } from '../../rule.js';
import { CODE_LANGUAGES, FUNCTION_TYPES, labelOf } from '../../rule.js';

const FUNCTION_LINES = 50;
const HIGH_MODULE_LINES = 500;
const HIGH_MODULE_RATIO = 5 / 3;
const NO_LOGIC_FILE = /\.d\.[cm]?ts$|(^|\/)migrations?\//i;

/** The lines of code, if they are too many and it is logic that makes them so. */
function excessOf(kinds: Uint8Array, limit: number): number | undefined {
  let [logic, data] = [0, 0];
  for (const kind of kinds) {
    if (kind === LINE.logic) logic++;
    else if (kind === LINE.data) data++;
  }
  return logic + data > limit && (logic > limit || logic > 2 * data) ? logic + data : undefined;
}

export const longModule: FileRule = {
  id: 'long-module',
  level: 'medium',
  highest: 'high',
  languages: CODE_LANGUAGES,
  description:
    'A file with more lines of code than `module_loc_limit` (300); `high` over 500, or over 5/3 of a raised limit. Blank lines, comments, docstrings and inline tests do not count. Migrations, and files that are long only because much of them is data or markup, are left alone.',
  recommendation: 'Split the file by responsibility, so that each part has one job.',
  *check(file, { module_loc_limit: limit }) {
    if (file.tree.lineCount <= limit || NO_LOGIC_FILE.test(file.path)) return;
    const lines = excessOf(lineKinds(file), limit);
    if (lines === undefined) return;
    yield {
      at: { line: 1 },
      level: lines > Math.max(HIGH_MODULE_LINES, limit * HIGH_MODULE_RATIO) ? 'high' : 'medium',
      message: `The file has ${lines} lines of code; the limit is ${limit}`,
    };
  },
};

const spansMany = ({ node }: FunctionInfo) => node.endLine - node.line >= FUNCTION_LINES;

/** Inner functions that are named, or long enough to be judged alone, weigh no more than data. */
function kindsWithin(file: SourceFile, { node }: FunctionInfo, apart: ReadonlySet<unknown>) {
  const kinds = lineKinds(file).slice(node.line, node.endLine + 1);
  for (const inner of node.find(...FUNCTION_TYPES[file.language])) {
    if (inner === node || !apart.has(inner)) continue;
    const last = inner.endLine - node.line;
    for (let at = inner.line - node.line; at <= last; at++)
      if (kinds[at] === LINE.logic) kinds[at] = LINE.data;
  }
  return kinds;
}

export const longFunction: FileRule = {
  id: 'long-function',
  level: 'medium',
  languages: CODE_LANGUAGES,
  description: `A function with more than ${FUNCTION_LINES} lines of code, not counting blank lines, comments and docstrings. Migrations, and functions that are long only because much of them is data, markup or other functions, are left alone.`,
  recommendation: 'Move each step into a function whose name says what it does.',
  *check(file) {
    const long = file.functions.filter(spansMany);
    if (long.length === 0 || NO_LOGIC_FILE.test(file.path)) return;
    const named = file.functions.filter(({ name }) => name);
    const apart = new Set([...long, ...named].map(({ node }) => node));
    for (const info of long) {
      const lines = excessOf(kindsWithin(file, info, apart), FUNCTION_LINES);
      if (lines === undefined) continue;
      yield {
        at: info.at,
        message: `${labelOf(info)} has ${lines} lines of code; the limit is ${FUNCTION_LINES}`,
      };
    }
  },
};
