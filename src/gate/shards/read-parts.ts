import fs from 'node:fs';
import path from 'node:path';
import { messageOf, UsageError } from '../../model/errors.js';
import { groupBy } from '../../model/groups.js';
import { OUTPUT_FILES } from '../../model/output-names.js';
import type { Part } from '../../model/part.js';
import type { Notify } from '../../model/progress.js';
import { resultSchema, type Result } from '../../model/result.js';
import { firstLine, listSome } from '../../model/words.js';
import { entriesIn, readText } from '../../system/files.js';

export interface PartialResult extends Result {
  part: Part;
  folder: string;
}

const holdsResult = (folder: string) => fs.existsSync(path.join(folder, OUTPUT_FILES.result));

/** A folder that has no result stands for the folders in it, as downloaded artifacts lie. */
export function resultFolders(given: string[]): string[] {
  const folders = given.flatMap((folder) => {
    const entries = holdsResult(folder) ? [] : entriesIn(folder);
    const inside = entries.map(({ name }) => path.join(folder, name)).filter(holdsResult);
    return inside.length > 0 ? inside : folder;
  });
  return [...new Set(folders)];
}

function readResult(folder: string, notify: Notify): Result | null {
  try {
    const text = readText(path.join(folder, OUTPUT_FILES.result));
    if (text === null) throw new Error(`there is no ${OUTPUT_FILES.result}`);
    const { data } = resultSchema.safeParse(JSON.parse(text));
    if (!data) throw new Error('it is no result of this version of qc');
    return data;
  } catch (error) {
    notify(`The folder ${path.basename(folder)} gave no result: ${firstLine(messageOf(error))}.`);
    return null;
  }
}

/** A result that is missing or damaged only leaves its projects unchecked. Results that do not belong together stop the merge. */
export function readParts(folders: string[], notify: Notify): [PartialResult, ...PartialResult[]] {
  const parts = folders.flatMap((folder): PartialResult[] => {
    const result = readResult(folder, notify);
    if (!result) return [];
    if (!result.part)
      throw new UsageError(
        `The result in ${path.basename(folder)} is of a whole run. Merge only runs that were made with --project.`,
      );
    return [{ ...result, part: result.part, folder }];
  });
  const [first, ...others] = parts;
  if (!first)
    throw new UsageError(
      `No result can be read in ${listSome(folders.map((folder) => path.basename(folder)))}. Name the output folders of "qc check --project".`,
    );

  const named = (...some: PartialResult[]) =>
    some.map(({ folder }) => path.basename(folder)).join(' and ');
  for (const other of others) {
    const difference =
      (other.commit !== first.commit && 'commits') ||
      (other.base?.commit !== first.base?.commit && 'bases') ||
      (other.part.setting !== first.part.setting && 'flags, configs or versions of qc');
    if (difference)
      throw new UsageError(
        `The results in ${named(first, other)} are of different ${difference}. Run every project the same way, then merge.`,
      );
  }
  const runs = parts.flatMap((part) =>
    [...new Set(part.projects.map((project) => project.path))].map((folder) => ({ folder, part })),
  );
  const twice = [...groupBy(runs, ({ folder }) => folder)].find(([, same]) => same.length > 1);
  if (twice)
    throw new UsageError(
      `The project ${twice[0]} has a result in both ${named(...twice[1].map(({ part }) => part))}. Leave one out.`,
    );
  return [first, ...others];
}
