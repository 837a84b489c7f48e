import fs from 'node:fs';
import path from 'node:path';
import { escapeRegExp } from '../system/scrub.js';

/** Which tests to run. A runner may run more; the tests it leaves out in these files show as skipped. */
export interface Selection {
  /** From the project folder; null for all. */
  files: string[] | null;
  /** Null for all. */
  titles: string[] | null;
  /** Whether each of the files is known to be one that the runner takes for a test. */
  areKnownTests: boolean;
}

export const ALL_TESTS: Selection = { files: null, titles: null, areKnownTests: false };

// Beyond this a command line overflows on Windows; running more tests is always safe.
const LONGEST_ARGUMENTS = 12_000;

const fits = (words: string[]) => words.join(' ').length <= LONGEST_ARGUMENTS;

/** For the helpers that select inside the runner. */
export function selectionVariables(
  selection: Selection | undefined,
  scratch: string,
): { QC_SELECTION?: string } {
  if (!selection) return {};
  const file = path.join(scratch, 'selection.json');
  fs.writeFileSync(file, JSON.stringify(selection));
  return { QC_SELECTION: file };
}

export function selectedFiles(selection: Selection | undefined): string[] {
  return selection?.files && fits(selection.files) ? selection.files : [];
}

/** The flag by which JavaScript runners pick tests. They match it against the title with its suites. */
export function titlePattern(selection: Selection | undefined): string[] {
  const titles = selection?.titles?.map(escapeRegExp);
  if (!titles || !fits(titles)) return [];
  return [`--testNamePattern=${titles.length > 0 ? `(${titles.join('|')})$` : '(?!)'}`];
}
