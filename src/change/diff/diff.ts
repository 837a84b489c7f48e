import { groupBy } from '../../model/groups.js';
import { essence } from '../../model/sameness.js';

/** Lines replaced by others. With no lines on one side, its start is the line before the gap. */
export interface Hunk {
  oldStart: number;
  newStart: number;
  removed: string[];
  added: string[];
}

export interface FileChange {
  /** Null for an added file. */
  oldPath: string | null;
  /** Null for a deleted file. */
  path: string | null;
  hunks: Hunk[];
  /** Bulk data, whose hunks are worked out only if it has a finding. */
  isUnread?: boolean;
}

/** Its new path, or the old one of a deleted file. */
export const nameOf = (change: FileChange) => change.path ?? change.oldPath ?? '';

export const changedRows = ({ hunks }: FileChange) =>
  hunks.flatMap(({ added, removed }) => [...added, ...removed]);

/** Where a finding about the change to a file is shown. */
export const firstChangedLine = ({ path, hunks }: FileChange) =>
  path && hunks[0] ? Math.max(hunks[0].newStart, 1) : null;

export interface DiffLine {
  path: string;
  line: number;
  text: string;
}

export function addedLines(path: string | null, hunks: Hunk[]): DiffLine[] {
  if (path === null) return [];
  return hunks.flatMap(({ newStart, added }) =>
    added.map((text, index) => ({ path, line: newStart + index, text })),
  );
}

/** The difference between the base and the working tree. Paths are from the repository root. */
export class Diff {
  private readonly byOldPath = new Map<string, FileChange>();
  private readonly byPath = new Map<string, FileChange>();

  constructor(readonly files: readonly FileChange[]) {
    for (const file of files) {
      if (file.oldPath !== null) this.byOldPath.set(file.oldPath, file);
      if (file.path !== null) this.byPath.set(file.path, file);
    }
  }

  ofBaseFile = (oldPath: string): FileChange | undefined => this.byOldPath.get(oldPath);

  ofHeadFile = (path: string): FileChange | undefined => this.byPath.get(path);

  /** Every path that changed, under its old and its new name. */
  get touched(): string[] {
    return [...new Set([...this.byOldPath.keys(), ...this.byPath.keys()])];
  }

  /** Null when the file was deleted. */
  headPath(oldPath: string): string | null {
    const change = this.byOldPath.get(oldPath);
    return change ? change.path : oldPath;
  }

  /** Null when the file was added. */
  basePath(path: string): string | null {
    const change = this.byPath.get(path);
    return change ? change.oldPath : path;
  }

  /** Where a line of the base is now; null when it was changed or removed. */
  headLine(oldPath: string, line: number): number | null {
    let shift = 0;
    for (const { oldStart, removed, added } of this.byOldPath.get(oldPath)?.hunks ?? []) {
      if (removed.length === 0 ? line <= oldStart : line < oldStart) break;
      if (line < oldStart + removed.length) return null;
      shift += added.length - removed.length;
    }
    return line + shift;
  }

  /** Added lines that are not merely moved, re-indented or re-quoted copies of removed ones. */
  writtenLines(): DiffLine[] {
    const allRemoved = this.files.flatMap(({ hunks }) => hunks.flatMap(({ removed }) => removed));
    const twins = groupBy(allRemoved, essence);
    const takesTwin = ({ text }: DiffLine) => twins.get(essence(text))?.pop() !== undefined;
    const isRewritten = ({ added, removed }: Hunk) =>
      essence(added.join('')) !== essence(removed.join(''));
    return this.files
      .flatMap(({ path, hunks }) => addedLines(path, hunks.filter(isRewritten)))
      .filter((line) => !takesTwin(line));
  }
}
