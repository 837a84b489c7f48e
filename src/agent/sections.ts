import path from 'node:path';
import { sumOf } from '../model/groups.js';

export interface Section {
  name: string;
  files: string[];
}

const LINES_PER_SECTION = 3000;

/** Neighbouring files in shares of about equal length, cut between folders where that is near. */
export function splitIntoSections(
  files: readonly { path: string; lines: number }[],
  most: number,
): Section[] {
  const total = sumOf(files, ({ lines }) => lines);
  const share = total / Math.min(most, Math.ceil(total / LINES_PER_SECTION));
  const groups: string[][] = [];
  let done = 0;
  for (const { path: file, lines } of files) {
    const isNewFolder =
      path.posix.dirname(file) !== path.posix.dirname(groups.at(-1)?.at(-1) ?? '');
    const isFull = done >= share * (groups.length - (isNewFolder ? 0.25 : 0));
    if (groups.length === 0 || (isFull && groups.length < most)) groups.push([]);
    groups.at(-1)?.push(file);
    done += lines;
  }
  return groups.map((own, index) => ({
    name: `section ${index + 1} of ${groups.length}`,
    files: own,
  }));
}
