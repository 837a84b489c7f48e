import path from 'node:path';
import { caseKey, isTestFailure, titleOf } from '../../compare/test-cases.js';
import type { Project } from '../../languages/check.js';
import type { Selection } from '../../languages/selection.js';
import { groupBy } from '../../model/groups.js';
import { RULES, type Observation, type TestCase } from '../../model/outcome.js';
import type { CheckRun } from '../execute.js';

/** Runs the new failures once more, and turns those that now pass into warnings. */
export async function retryNewFailures(
  run: CheckRun,
  again: (selection: Selection) => Promise<CheckRun>,
): Promise<CheckRun> {
  const { findings, cases } = run.evidence;
  const suspects = findings.filter(
    (found) =>
      found.change !== 'existing' &&
      (isTestFailure(found) || (!cases && found.rule === RULES.commandFailed)),
  );
  if (suspects.length === 0 || run.evidence.error) return run;
  const keys = new Set(suspects.map((found) => caseKey(found.path, found.test)));
  const tests = (cases ?? []).filter((test) => keys.has(caseKey(test.path, test.name)));
  const { evidence } = await again(selectionOf(tests, run.project));
  const outcomes = groupBy(evidence.cases ?? [], (test) => caseKey(test.path, test.name));
  const passedNow = (file: string | null, name: string | undefined) =>
    !evidence.error &&
    (cases
      ? (outcomes.get(caseKey(file, name))?.every(({ status }) => status === 'passed') ?? false)
      : evidence.findings.length === 0);

  const asFlaky = (found: Observation): Observation => ({
    ...found,
    rule: RULES.flakyTest,
    severity: 'warning',
    message: `Passed on a second try: ${found.message}`,
  });
  return {
    ...run,
    evidence: {
      ...run.evidence,
      findings: findings.map((found) =>
        suspects.includes(found) && passedNow(found.path, found.test) ? asFlaky(found) : found,
      ),
      cases: cases?.map((test) =>
        tests.includes(test) && passedNow(test.path, test.name)
          ? { ...test, status: 'passed' }
          : test,
      ),
    },
  };
}

function selectionOf(tests: TestCase[], project: Project): Selection {
  const files = tests.map((test) => test.path && path.posix.relative(project.path, test.path));
  return {
    files:
      files.length === 0 || files.includes(null)
        ? null
        : [...new Set(files.filter((file) => file !== null))],
    titles: [...new Set(tests.map(titleOf))],
    areKnownTests: true,
  };
}
