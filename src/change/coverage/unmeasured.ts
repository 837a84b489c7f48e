import path from 'node:path';
import type { ProjectPlan } from '../../engine/plan-project.js';
import type { Toolbox } from '../../kit/check.js';
import { messageOf } from '../../model/errors.js';
import type { Observation } from '../../model/outcome.js';

/**
 * A note for each of these files, which no coverage report knows, that is missing from the reports
 * because the project's settings leave it out. Tests may well run such a file.
 */
export async function unmeasuredFiles(
  { project, leftOutOfCoverage }: ProjectPlan,
  files: string[],
  toolbox: Toolbox,
): Promise<Observation[]> {
  if (files.length === 0) return [];
  try {
    const own = files.map((file) => path.posix.relative(project.path, file));
    return (await leftOutOfCoverage(own, toolbox)).map((file) => ({
      rule: 'unmeasured-change',
      severity: 'note',
      path: path.posix.join(project.path, file),
      message: "Not part of diff coverage: the project's coverage settings leave this file out",
    }));
  } catch (error) {
    toolbox.notify(
      `The coverage settings of ${project.id} could not be read (${messageOf(error)}), so changed files that they leave out count as uncovered.`,
    );
    return [];
  }
}
