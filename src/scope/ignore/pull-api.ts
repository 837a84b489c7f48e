// What a pull request wrote, from GitHub's patches. Their lines have moved since, so they are looked for.
import type { Remote } from '../../github/client.js';
import { groupBy } from '../../model/groups.js';
import type { Scope } from '../scope.js';
import type { Written } from './pull-history.js';

/** Each added line is where most of its hunk is found around it, and nowhere if it stands alone. */
function locateAdded(patch: string, text: string): number[] {
  const rows = text.split('\n').map((row, index) => ({ row, line: index + 1 }));
  const places = groupBy(rows, ({ row }) => row.trim());
  return patch.split(/^(?=@@ )/m).flatMap((hunk) => {
    const [header = '', ...body] = hunk.split('\n');
    const start = Number(/\+(\d+)/.exec(header)?.[1]);
    const kept = body
      .filter((row) => /^[ +]/.test(row))
      .map((row, index) => ({
        row: row.slice(1).trim(),
        isAdded: row.startsWith('+'),
        line: start + index,
      }))
      .filter(({ row }) => row !== '');
    const shiftsOf = ({ row, line }: (typeof kept)[number]) =>
      places.get(row)?.map((now) => now.line - line) ?? [];
    const votes = groupBy(kept.flatMap(shiftsOf), (shift) => shift);
    const support = (shift: number) => votes.get(shift)?.length ?? 0;
    return kept.flatMap((each) => {
      const [shift] = each.isAdded
        ? shiftsOf(each).sort((a, b) => support(b) - support(a) || Math.abs(a) - Math.abs(b))
        : [];
      return shift !== undefined && support(shift) >= Math.min(2, kept.length)
        ? each.line + shift
        : [];
    });
  });
}

export async function writtenByApi(
  { client, repository }: Remote,
  scope: Scope,
  number: string,
  notify: (message: string) => void,
): Promise<Written> {
  const files = await client.paginate(client.rest.pulls.listFiles, {
    ...repository,
    pull_number: Number(number),
    per_page: 100,
  });
  const written: Written = { added: new Set(), spans: new Map() };
  for (const { filename: file, status, patch, additions } of files) {
    if (status === 'added') written.added.add(file);
    if (status === 'added' || !scope.has(file)) continue;
    if (!patch && additions > 0)
      notify(
        `GitHub gives no patch of ${file} in #${number}, so its lines stay checked. Use fetch-depth: 0.`,
      );
    const lines = locateAdded(patch ?? '', scope.read(file) ?? '');
    const spans = lines.map((line) => ({ first: line, last: line }));
    if (spans.length > 0) written.spans.set(file, spans);
  }
  return written;
}
