import {
  fromToolkit,
  isUnparsable,
  onEachFile,
  type FileRun,
} from '../ecosystems/godot/gdtoolkit.js';
import { inFocus, readOwn } from '../kit/project-files.js';
import { defineTool } from '../kit/tool.js';
import { errorAt, RULES, warningAt, type Observation } from '../model/outcome.js';
import { firstLine } from '../model/words.js';

export const gdparse = defineTool({
  name: 'gdparse',
  phase: 'files',
  about: 'In every Godot project.',
  from: fromToolkit('gdparse'),
  reads: /\.gd$/,
  plan: ({ project, sources }) => ({
    reason: 'GDScript files must parse',
    args: () => [],
    ran: [0],
    async run(run, context) {
      const { scriptFacts } = await import('../ecosystems/godot/script-facts.js');
      const facts = await scriptFacts(project, context);
      const accepted = new Set(facts.filter(({ parses }) => parses).map(({ file }) => file));
      const findingOf = (each: FileRun) =>
        syntaxFinding(each, accepted.has(each.file), readOwn(project, each.file) ?? '') ?? [];
      return run(
        onEachFile(inFocus(project, sources), (runs) => ({ findings: runs.flatMap(findingOf) })),
      );
    },
  }),
});

/** gdparse lags behind the engine, so a second grammar gets a say, except on indentation, where that is lax. */
export function syntaxFinding(
  run: FileRun,
  otherGrammarAccepts: boolean,
  text: string,
): Observation | null {
  const { file, code, output, crash } = run;
  if (code === 0) return null;
  if (!isUnparsable(run))
    throw new Error(`${file}: ${crash ?? (firstLine(output) || 'it printed nothing')}`);
  const rows = text.split('\n');
  const [, written, column] = /at line (\d+),? col(?:umn)? (\d+)/.exec(output) ?? [];
  const token = /Token\('?(\w+)'?, (['"])(.*?)\2\)/.exec(output);
  const isIndentation = /dent/i.test(crash ?? token?.[1] ?? '');
  const line = Math.min(Number(written), rows.length) || (crash ? unevenDedent(rows) : null);
  const row = rows[(line ?? 0) - 1] ?? '';
  const isKnownGap =
    (token?.[1] === 'EQUAL' && /["']\s*=[^=]/.test(row)) || (isIndentation && /^\s*#/.test(row));
  const unexpected = isIndentation
    ? 'indentation'
    : token?.[1] === '_NL'
      ? 'end of line'
      : token?.[3]
        ? `"${token[3]}"`
        : 'text';
  // gdparse puts a wrong indentation at the line break before it.
  const place =
    isIndentation && written
      ? {
          path: file,
          line:
            rows.findIndex((each, index) => index >= Number(written) && /^\s*[^\s#]/.test(each)) +
              1 || line,
        }
      : { path: file, line, column: Number(column) || null };
  if (isKnownGap || (otherGrammarAccepts && !isIndentation && token?.[1] !== '_NL')) {
    const doubt = `gdparse stops here (unexpected ${unexpected}), though the engine may accept it`;
    return warningAt(place, RULES.notChecked, doubt);
  }
  const message = crash?.startsWith('Unicode') ? 'It is not UTF-8' : `Unexpected ${unexpected}`;
  return errorAt(place, RULES.syntaxError, message);
}

/** gdparse crashes on a line that goes back to a depth no block has, and does not say which. */
function unevenDedent(rows: string[]): number | null {
  const depths = [0];
  let openBrackets = 0;
  for (const [index, row] of rows.entries()) {
    const code = row.replace(/"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|#.*/g, '""');
    const depth = row.replaceAll('\t', '    ').search(/\S/);
    if (openBrackets === 0 && /^\s*[^\s#]/.test(row)) {
      if (depth > (depths.at(-1) ?? 0)) depths.push(depth);
      else if (depths.includes(depth)) depths.length = depths.indexOf(depth) + 1;
      else return index + 1;
    }
    openBrackets += code.split(/[([{]/).length - code.split(/[)\]}]/).length;
  }
  return null;
}
