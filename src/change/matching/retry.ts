import path from 'node:path';
import type { CheckRun } from '../../engine/execute.js';
import { asFlaky } from '../../formats/test-run.js';
import type { Project } from '../../kit/check.js';
import { ALL_TESTS, type Selection } from '../../kit/selection.js';
import { groupBy } from '../../model/groups.js';
import { RULES, type Evidence, type Observation, type TestCase } from '../../model/outcome.js';
import { caseKey, isTestFailure, titleOf } from './test-cases.js';

/** The first run may have gone on to make what was missing, so a second would prove nothing. */
const LEFT_BY_THE_FIRST_RUN =
  /FileNotFoundError|ENOENT|no such (file|table|column)|relation .* does not exist/i;

const countRan = ({ cases = [] }: Evidence) =>
  cases.filter(({ status }) => status !== 'skipped').length;

function passedIn(retry: Evidence, hasCases: boolean) {
  const outcomes = groupBy(retry.cases ?? [], (test) => caseKey(test.path, test.name));
  return (file: string | null, name: string | undefined) =>
    !retry.error &&
    (hasCases
      ? (outcomes.get(caseKey(file, name))?.every(({ status }) => status === 'passed') ?? false)
      : retry.findings.length === 0);
}

/**
 * Turns the new failures that pass in the company in which they failed into warnings. They first run
 * alone, which settles most real failures at little cost.
 */
export async function retryNewFailures(
  run: CheckRun,
  again: (selection: Selection) => Promise<CheckRun>,
): Promise<CheckRun> {
  const { findings, cases } = run.evidence;
  const suspects = findings.filter(
    (found) =>
      found.change !== 'existing' &&
      !LEFT_BY_THE_FIRST_RUN.test(found.message) &&
      (isTestFailure(found) || (!cases && found.rule === RULES.commandFailed)),
  );
  if (suspects.length === 0 || run.evidence.error) return run;
  const keys = new Set(suspects.map((found) => caseKey(found.path, found.test)));
  const tests = (cases ?? []).filter((test) => keys.has(caseKey(test.path, test.name)));
  const alone = (await again(selectionOf(tests, run.project))).evidence;
  const passedAlone = passedIn(alone, cases !== undefined);
  const needsCompany =
    countRan(alone) < countRan(run.evidence) &&
    suspects.some((found) => passedAlone(found.path, found.test));
  const inCompany = needsCompany ? (await again(ALL_TESTS)).evidence : alone;
  const passedNow = passedIn(inCompany, cases !== undefined);

  const revised = (found: Observation): Observation => {
    if (passedNow(found.path, found.test)) return asFlaky(found);
    const note = 'It passes alone, so it depends on the order of the tests or on state they share.';
    return passedAlone(found.path, found.test) && !inCompany.error
      ? { ...found, message: `${found.message}\n${note}` }
      : found;
  };
  return {
    ...run,
    evidence: {
      ...run.evidence,
      findings: findings.map((found) => (suspects.includes(found) ? revised(found) : found)),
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
  const areAllKnown = files.length > 0 && files.every((file) => file !== null);
  return {
    files: areAllKnown ? [...new Set(files)] : null,
    titles: [...new Set(tests.map(titleOf))],
    areKnownTests: true,
  };
}
