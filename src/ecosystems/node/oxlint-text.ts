import { stripVTControlCharacters } from 'node:util';

const DIAGNOSTIC = /^ {2}([x×!⚠☞>]) (.*(?:\n {2}[|│] .*)*)((?:\n(?! {2}[x×!⚠☞>] ).*)*)/gm;
const PLACE = /(?:,-|╭─)\[(.+?)(?::(\d+):(\d+))?\]$/m;
/** The first row of source that a label points at. */
const LABELLED = /^ *(\d+) [|│] (?:,->|╭─▶|.*\n +[:·] )/m;

/** oxlint's JSON before 1.0 has no lines and no count of files. Gives its text in the later shape. */
export function readOxlintText(coloured: string) {
  const text = stripVTControlCharacters(coloured);
  const files = /^Finished in .* on (\d+) files?/m.exec(text)?.[1];
  const counts = /^Found (\d+) warnings? and (\d+) errors?/m.exec(text);
  if (!files || !counts) throw new Error('it did not say what it checked and found');
  const diagnostics = [...text.matchAll(DIAGNOSTIC)].map(([, mark = '', said = '', frame = '']) => {
    const [, code = 'syntax-error', message = ''] =
      /^(?:([\w-]+\([\w/-]+\)): )?(.*)/.exec(said.replace(/\n {2}[|│]/g, '')) ?? [];
    const [, filename, line, column] = PLACE.exec(frame) ?? [];
    // The earliest versions give the place where the excerpt starts.
    const labelled = LABELLED.exec(frame)?.[1] ?? line;
    return {
      code,
      severity: 'x×'.includes(mark) ? 'error' : '!⚠'.includes(mark) ? 'warning' : 'advice',
      message,
      filename,
      labels: labelled
        ? [{ span: { line: Number(labelled), column: labelled === line ? Number(column) : 1 } }]
        : [],
    };
  });
  const counted = Number(counts[1]) + Number(counts[2]);
  if (diagnostics.length < counted)
    throw new Error(`it counts ${counted} findings, but ${diagnostics.length} could be read`);
  return { number_of_files: Number(files), diagnostics };
}
