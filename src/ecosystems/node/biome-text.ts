import type { ToolOutput } from '../../kit/adapter.js';

const DIAGNOSTIC =
  /^(?:(\S.*?)(?::(\d+):(\d+))? )?([\w/]+)(?: {2}[A-Z]+ )* ━+\n\n {2}(\S) (.*(?:\n {4}\S.*)*)/gm;
const SEVERITIES: Record<string, string | undefined> = {
  '×': 'error',
  '✖': 'error',
  '!': 'warning',
  '⚠': 'warning',
};

/** Biome before 1.7 reports for people only. Gives that in the shape of its later JSON. */
export function readBiomeText({ stdout, stderr }: ToolOutput) {
  const text = `${stdout}\n${stderr}`;
  const checked = /^Checked (\d+) file/m.exec(text)?.[1];
  if (!checked) throw new Error('it did not say how many files it checked');
  const diagnostics = [...text.matchAll(DIAGNOSTIC)]
    .map(([, file, line, column, category, mark = '', message = '']) => ({
      category,
      severity: SEVERITIES[mark] ?? 'information',
      message: message.replace(/\n +/g, '\n'),
      location: { path: file, start: line ? { line: Number(line), column: Number(column) } : null },
    }))
    // These only say that there are others, for each file and for the run.
    .filter(({ category }) => category !== 'lint');
  return {
    summary: {
      changed: 0,
      unchanged: Number(checked),
      diagnosticsNotPrinted: Number(/^Diagnostics not shown: (\d+)/m.exec(text)?.[1] ?? 0),
    },
    diagnostics,
  };
}
