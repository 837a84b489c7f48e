import { groupBy } from '../../model/groups.js';
import { noteAt, type FileCoverage, type Observation } from '../../model/outcome.js';
import { listSome } from '../../model/words.js';
import type { FileClass } from '../../scope/classify.js';
import { isScript } from '../../syntax/endings.js';
import { isComponent, kindByName } from '../../syntax/languages.js';

/** No coverage tool that qc reads is expected to measure these. */
const UNMEASURED = /\.(ipynb|astro|h|hh|hpp|sh|bash|zsh|ps1|psm1|tf|pyx|pxd)$/;

/** Code that tests are expected to run. */
export const isProductCode = (path: string, file: FileClass) =>
  file.kind === 'source' && !file.is('setting', 'support') && !UNMEASURED.test(path);

export interface ChangedFile {
  path: string;
  lines: number[];
  text(): string;
}

/** How many changed executable lines ran. A file that no report knows was loaded by no test. */
export async function coverageOfChange(files: ChangedFile[], reports: FileCoverage[]) {
  const byPath = groupBy(reports, ({ path }) => path);
  const result = { covered: 0, total: 0, findings: [] as Observation[] };
  for (const file of files) {
    const known = byPath.get(file.path);
    const ran = new Set(known?.flatMap((report) => report.ran));
    const executable = known
      ? new Set([...ran, ...known.flatMap((report) => report.missed)])
      : await executableLines(file.path, file.text());
    const changed = await statementsOn(file, executable);
    const missed = changed.filter((line) => !ran.has(line));
    result.total += changed.length;
    result.covered += changed.length - missed.length;
    if (missed.length === 0) continue;
    const message = `Changed lines that no test runs: ${listSome(missed.map(String), 20)}${known ? '' : ' (no test loads this file)'}`;
    result.findings.push(noteAt({ path: file.path, line: missed[0] }, 'uncovered-change', message));
  }
  return result;
}

/** Where one statement ends and others begin. */
const HOLDS_STATEMENTS =
  /^(module|program|source_file|(statement_)?block|class_body|statement_list)$|_clause$/;
const IN_EXPRESSIONS = /^(for_in|if)_clause$/;

/** The executable lines that the changed ones belong to. Most tools know a statement by its first line alone. */
async function statementsOn(file: ChangedFile, executable: Set<number>): Promise<number[]> {
  const grammar = kindByName(file.path)?.grammar;
  const direct = file.lines.filter((line) => executable.has(line));
  if (direct.length === file.lines.length || !grammar || isComponent(file.path)) return direct;
  const text = file.text();
  const rows = text.split('\n');
  const parse = await (await import('../../syntax/tree-sitter.js')).parserFor(grammar);
  const lines = parse(text, (root) =>
    file.lines.flatMap((line) => {
      if (executable.has(line)) return line;
      const column = rows[line - 1]?.search(/[^\s()[\]{},;]/) ?? -1;
      let node = column === -1 ? null : root.descendantForPosition({ row: line - 1, column });
      for (; node && node.type !== 'comment'; node = node.parent) {
        if (HOLDS_STATEMENTS.test(node.type) && !IN_EXPRESSIONS.test(node.type)) break;
        if (executable.has(node.startPosition.row + 1)) return node.startPosition.row + 1;
      }
      return [];
    }),
  );
  return [...new Set(lines)].sort((a, b) => a - b);
}

async function executableLines(file: string, text: string): Promise<Set<number>> {
  const lines = new Set<number>();
  if (isScript(file)) {
    const { parseScript, visitNodes } = await import('../../syntax/javascript.js');
    const parsed = parseScript(file, text);
    if (parsed.ok) {
      visitNodes(parsed.tree.program, (node) => {
        const runs =
          /Statement$|^(Variable|ExportDefault)Declaration$/.test(node.type) &&
          !/^(Block|Empty)/.test(node.type);
        if (runs && node.loc && !('declare' in node && node.declare))
          lines.add(node.loc.start.line);
      });
      return lines;
    }
  }
  const code = text.replace(/"""[\s\S]*?"""|'''[\s\S]*?'''|^\s*\/\*[\s\S]*?\*\//gm, (comment) =>
    comment.replace(/[^\n]/g, ''),
  );
  code
    .split('\n')
    .forEach((row, index) => /^\s*(?!#|\/\/|--|end$)\S*\w/.test(row) && lines.add(index + 1));
  return lines;
}
