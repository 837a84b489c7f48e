import path from 'node:path';
import type { CheckRun } from '../../engine/execute.js';
import type { ProjectPlan } from '../../engine/plan-project.js';
import type { Plan } from '../../engine/plan.js';
import type { Project, Toolbox } from '../../kit/check.js';
import { messageOf } from '../../model/errors.js';
import { groupBy } from '../../model/groups.js';
import { bareEvidence, noteAt, type Evidence, type Observation } from '../../model/outcome.js';
import { isUnder } from '../../system/paths.js';
import type { Diff, DiffLine } from '../diff/diff.js';
import { coverageOfChange, isProductCode, type ChangedFile } from './diff-coverage.js';

/** A project with no tests of its own is answered for by the one around it that has some. */
const testerOf = (each: ProjectPlan, { planned }: Plan) =>
  [
    each,
    ...planned
      .filter((other) => isUnder(other.project.path, each.project.path))
      .sort((a, b) => b.project.path.length - a.project.path.length),
  ].find(({ checks }) => checks.some(({ phase }) => phase === 'tests')) ?? each;

function changedCode(project: Project, written: Map<string, DiffLine[]>): ChangedFile[] {
  return project.sources
    .filter((file) => isProductCode(file, project.classify(file)))
    .map((file) => path.posix.join(project.path, file))
    .filter((file) => written.has(file))
    .map((file) => ({
      path: file,
      lines: written.get(file)?.map(({ line }) => line) ?? [],
      text: () => project.scope.read(file) ?? '',
    }));
}

/**
 * A note for each of these files, which no coverage report knows, that is missing from the reports
 * because the project's settings leave it out. Tests may well run such a file.
 */
async function unmeasuredFiles(
  { project, leftOutOfCoverage }: ProjectPlan,
  files: string[],
  toolbox: Toolbox,
): Promise<Observation[]> {
  if (files.length === 0) return [];
  try {
    const own = files.map((file) => path.posix.relative(project.path, file));
    const message =
      "Not part of diff coverage: the project's coverage settings leave this file out";
    return (await leftOutOfCoverage(own, toolbox)).map((file) =>
      noteAt({ path: path.posix.join(project.path, file) }, 'unmeasured-change', message),
    );
  } catch (error) {
    toolbox.notify(
      `The coverage settings of ${project.id} could not be read (${messageOf(error)}), so changed files that they leave out count as uncovered.`,
    );
    return [];
  }
}

/** Diff coverage, as one more piece of evidence for each project whose code changed. */
export async function changedLineEvidence(
  plan: Plan,
  runs: CheckRun[],
  diff: Diff,
  toolbox: Toolbox,
): Promise<Evidence[]> {
  const lines = diff
    .writtenLines()
    .filter((each) => !plan.scope.ignore?.droppingLine(each.path, each.line));
  const written = groupBy(lines, (line) => line.path);
  const reports = runs.flatMap(({ evidence }) => evidence.coverage ?? []);
  const reported = new Set(reports.map((report) => report.path));
  const minimum = plan.config.thresholds.diff_coverage_min;
  const evidence: Evidence[] = [];
  for (const planned of plan.planned) {
    const tester = testerOf(planned, plan);
    if (!plan.projects.includes(tester)) continue;
    const { project } = planned;
    const files = changedCode(project, written);
    const covering = runs
      .filter((run) => isUnder(run.project.path, project.path))
      .map((run) => run.evidence);
    const add = (says: Partial<Evidence>) => evidence.push(bareEvidence(project.id, 'tests', says));
    if (covering.some(({ error }) => error)) continue;
    const isMeasured = covering.some(
      ({ coverage, partial, skipped }) => coverage ?? (partial && skipped),
    );
    const unknown = files.map((file) => file.path).filter((file) => !reported.has(file));
    const notes = isMeasured || minimum ? await unmeasuredFiles(tester, unknown, toolbox) : [];
    const leftOut = new Set(notes.map((note) => note.path));
    if (notes.length > 0) add({ findings: notes });
    const { covered, total, findings } = await coverageOfChange(
      files.filter((file) => !leftOut.has(file.path)),
      reports,
    );
    if (total === 0) continue;
    const error = `diff_coverage_min ${minimum} could not be measured in ${project.id}: no test run gave a coverage report`;
    if (isMeasured) add({ findings, changedLines: { covered, total } });
    else if (minimum) add({ error });
  }
  return evidence;
}
