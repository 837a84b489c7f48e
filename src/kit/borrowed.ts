import type { Project } from './check.js';

const rowsOf = (dependencies: unknown) =>
  JSON.stringify(dependencies, null, 1)
    .split(/\n|\\n/)
    .map((row) => row.replace(/[\s,]/g, ''));

/** For a base that borrows the head's packages. Those that the change only added are of no concern to it. */
export function noteIfAltered(base: Project, before: unknown, now: unknown): void {
  const left = new Map<string, number>();
  for (const row of rowsOf(now)) left.set(row, (left.get(row) ?? 0) + 1);
  const isGone = (row: string) => {
    left.set(row, (left.get(row) ?? 0) - 1);
    return (left.get(row) ?? 0) < 0 && !/(\[\]|\{\})$/.test(row);
  };
  if (rowsOf(before).some(isGone)) base.noteHeadsPackages?.();
}
