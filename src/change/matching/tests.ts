import path from 'node:path';
import { isToolConfig } from '../../declared/tool-configs.js';
import type { CheckRun } from '../../engine/execute.js';
import { ALL_TESTS, type Selection } from '../../kit/selection.js';
import { groupBy } from '../../model/groups.js';
import {
  hasFailed,
  isProblem,
  RULES,
  type Observation,
  type TestCase,
} from '../../model/outcome.js';
import { classify, isTest } from '../../scope/classify.js';
import { isUnder } from '../../system/paths.js';
import { causeKey, SOMETHING_MISSING, wholeKey } from '../base/doubts.js';
import type { BaseCheck } from '../base/side.js';
import type { Entry } from '../base/snapshot.js';
import type { Diff } from '../diff/diff.js';
import type { Pairing } from './marking.js';
import { caseKey, isTestFailure, pairCases, titleOf } from './test-cases.js';

const NUMBERED = /[[-][a-z_]+\d+[\]-]|#\d+$|\[\d+\]$/i;

const isTestCode = (file: string) => isTest(file) && classify(file).language !== null;

export interface BaseTests {
  entry: Entry;
  /** The base's tests that the change could have removed or turned off. */
  exposed: TestCase[];
}

/** Which of the base's tests the change could have touched; all of them when it `isWide`. */
function exposureOf(base: BaseCheck, run: CheckRun | undefined, diff: Diff) {
  const cases = run?.evidence.cases ?? [];
  const inProject = (file: string | null): file is string =>
    file !== null && isUnder(base.path, file);
  const changed = diff.files.map(({ oldPath }) => oldPath).filter(inProject);
  const ranAtHead = new Set(cases.flatMap((test) => (test.path && diff.basePath(test.path)) ?? []));
  const changedTests = changed.filter(
    (file) =>
      ranAtHead.has(file) ||
      // Rust keeps tests beside the code.
      file.endsWith('.rs') ||
      isTestCode(path.posix.relative(base.path, file)),
  );
  const settingChanged = diff.touched.some(
    (file) =>
      (isToolConfig(file) || /(^|\/)conftest\.py$/.test(file)) &&
      (inProject(file) || isUnder(path.posix.dirname(file), base.path)),
  );
  // Tests that run from built files cannot be told by the names of their sources.
  const runsBuiltFiles = cases.some(
    (test) => test.path !== null && !run?.project.scope.has(test.path),
  );
  const isWide =
    !run ||
    Boolean(run.evidence.skipped && !run.evidence.partial) ||
    (settingChanged && !run.evidence.partial) ||
    (runsBuiltFiles && changedTests.length > 0);
  return { ranAtHead, changedTests, isWide };
}

/**
 * A test may fail alone and pass in company, so only the base's whole suite can excuse a failure.
 * Without one, the base just lists the tests that the change could have removed or turned off.
 */
export async function runBaseTests(
  base: BaseCheck,
  run: CheckRun | undefined,
  diff: Diff,
  needsCoverage: boolean,
): Promise<BaseTests | null> {
  const { cases = [], findings = [] } = run?.evidence ?? {};
  const { ranAtHead, changedTests, isWide } = exposureOf(base, run, diff);
  const isExposed = (file: string | null) =>
    isWide || (file !== null && changedTests.includes(file));
  const hasFailures = findings.some((found) => isProblem(found) && found.rule !== RULES.flakyTest);
  const isCounted = !run || run.evidence.cases !== undefined || run.record.tool !== base.tool;
  if (!needsCoverage && !hasFailures && !(isCounted && (isWide || changedTests.length > 0)))
    return null;

  const skippedNow = cases.filter(
    (test) => test.status === 'skipped' && isExposed(test.path && diff.basePath(test.path)),
  );
  const listing: Selection = {
    files: isWide ? null : changedTests.map((file) => path.posix.relative(base.path, file)),
    titles: [...new Set(skippedNow.map(titleOf))],
    areKnownTests: !isWide && changedTests.every((file) => ranAtHead.has(file)),
  };
  const entry = await base.result(needsCoverage ? undefined : hasFailures ? ALL_TESTS : listing);
  return {
    entry,
    exposed: entry.error ? [] : (entry.cases ?? []).filter((test) => isExposed(test.path)),
  };
}

/** `own` are the base's results for this run's check; a test with a file may have come from the others. */
export function pairFailures(
  own: Entry[],
  all: Entry[],
  { evidence: { cases = [], findings } }: CheckRun,
  diff: Diff,
): Pairing {
  const mayBeHere = <T extends { path: string | null }>(items: (entry: Entry) => T[]) => [
    ...own.flatMap(items),
    ...all
      .filter((entry) => !own.includes(entry))
      .flatMap((entry) => items(entry).filter((item) => item.path !== null)),
  ];
  const baseCases = mayBeHere((entry) => entry.cases ?? []);
  const baseFailures = groupBy(
    mayBeHere((entry) => entry.findings.filter(isTestFailure)),
    (found) => caseKey(found.path, found.test),
  );
  const failureOf = (test: TestCase) => baseFailures.get(caseKey(test.path, test.name))?.[0];
  const pairs = pairCases(baseCases, cases, diff);
  const paired = new Set(pairs.values());
  const vanished = baseCases.filter((test) => !paired.has(test) && hasFailed(test));
  const failing = groupBy(cases.filter(hasFailed), (test) => caseKey(test.path, test.name));

  const result: Pairing = { old: new Map(), surelyNew: new Set() };
  for (const found of findings.filter(isTestFailure)) {
    const test = failing.get(caseKey(found.path, found.test))?.shift();
    const isSameCause = (before?: Observation) => before && causeKey(before) === causeKey(found);
    const isInSameFile = ({ path: file }: TestCase) => (file && diff.headPath(file)) === found.path;
    const twin = test && pairs.get(test);
    if (twin?.status === 'passed') result.surelyNew.add(found);
    // Renamed: a failing test is gone from the same file, and failed in the same way.
    const at = twin
      ? -1
      : vanished.findIndex((gone) => isInSameFile(gone) && isSameCause(failureOf(gone)));
    const earlier = twin ?? (at === -1 ? undefined : vanished.splice(at, 1)[0]);
    const before = earlier && hasFailed(earlier) ? failureOf(earlier) : undefined;
    if (!before || (test?.faults ?? 1) > (earlier?.faults ?? 1)) continue;
    // Where cases are only numbered, an edit to their list may have given the number to another.
    const mayBeAnother = NUMBERED.test(found.test ?? '') && diff.ofHeadFile(found.path ?? '');
    if (mayBeAnother && wholeKey(before) !== wholeKey(found)) continue;
    const isSameTest = earlier?.name === found.test && earlier && isInSameFile(earlier);
    const onlyLackedSomething =
      SOMETHING_MISSING.test(before.message) && !SOMETHING_MISSING.test(found.message);
    if (isSameCause(before) || (isSameTest && !onlyLackedSomething)) result.old.set(found, before);
  }
  return result;
}

/** The base's failures whose tests pass now. */
export function mendedFailures(entries: Entry[], runs: CheckRun[], diff: Diff): Observation[] {
  const passed = runs
    .flatMap(({ evidence }) => evidence.cases ?? [])
    .filter(({ status }) => status === 'passed');
  const passing = new Set(passed.map((test) => caseKey(test.path, test.name)));
  return entries
    .flatMap(({ findings }) => findings.filter(isTestFailure))
    .filter(({ path: file, test }) => passing.has(caseKey(file && diff.headPath(file), test)));
}
