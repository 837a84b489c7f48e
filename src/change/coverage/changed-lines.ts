import path from 'node:path';
import { coverageOfChange, isProductCode, type ChangedFile } from './diff-coverage.js';
import type { Diff, DiffLine } from '../diff/diff.js';
import type { Project, Toolbox } from '../../kit/check.js';
import { groupBy } from '../../model/groups.js';
import type { Evidence } from '../../model/outcome.js';
import { isUnder } from '../../system/paths.js';
import type { CheckRun } from '../../engine/execute.js';
import type { Plan } from '../../engine/plan.js';
import type { ProjectPlan } from '../../engine/plan-project.js';
import { unmeasuredFiles } from './unmeasured.js';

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
  for (const planned of plan.planned.filter((each) =>
    plan.projects.includes(testerOf(each, plan)),
  )) {
    const { project } = planned;
    const files = changedCode(project, written);
    const covering = runs
      .filter((run) => isUnder(run.project.path, project.path))
      .map((run) => run.evidence);
    const shared = { phase: 'tests' as const, project: project.id, seconds: 0 };
    if (covering.some(({ error }) => error)) continue;
    const isMeasured = covering.some(
      ({ coverage, partial, skipped }) => coverage ?? (partial && skipped),
    );
    const unknown = files.map((file) => file.path).filter((file) => !reported.has(file));
    const notes =
      isMeasured || minimum ? await unmeasuredFiles(testerOf(planned, plan), unknown, toolbox) : [];
    const leftOut = new Set(notes.map((note) => note.path));
    if (notes.length > 0) evidence.push({ ...shared, findings: notes });
    const { covered, total, findings } = await coverageOfChange(
      files.filter((file) => !leftOut.has(file.path)),
      reports,
    );
    if (total === 0) continue;
    if (isMeasured) {
      evidence.push({ ...shared, findings, changedLines: { covered, total } });
    } else if (minimum) {
      evidence.push({
        ...shared,
        findings: [],
        error: `diff_coverage_min ${minimum} could not be measured in ${project.id}: no test run gave a coverage report`,
      });
    }
  }
  return evidence;
}
