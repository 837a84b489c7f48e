const REACH = 12;

const depthOf = (row: string) => {
  const code = row.replace(/"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|(#|\/\/) .*/g, '');
  return (code.match(/[([]/g)?.length ?? 0) - (code.match(/[)\]]/g)?.length ?? 0);
};

const opensBlock = (row: string) => /[{:]\s*$/.test(row);

/** A line together with the others that its brackets tie it to, so it reads the same however it is wrapped. */
export function statementAt(lines: readonly string[], line: number): string {
  let start = line - 1;
  for (let at = line - 2, depth = 0; at >= Math.max(line - REACH, 0); at--) {
    if (opensBlock(lines[at] ?? '')) break;
    depth += depthOf(lines[at] ?? '');
    if (depth > 0) [start, depth] = [at, 0];
  }
  const rows: string[] = [];
  let depth = 0;
  for (const row of lines.slice(start, line + REACH)) {
    rows.push(row);
    depth += depthOf(row);
    if (start + rows.length >= line && (depth <= 0 || opensBlock(row))) break;
  }
  return rows.join('');
}
