import { groupBy } from '../../model/groups.js';
import { RULES, type Observation, type TestCase } from '../../model/outcome.js';
import type { Diff } from '../diff/diff.js';

export const isTestFailure = ({ rule, test }: Observation) =>
  test !== undefined && (rule === RULES.testFailed || rule === RULES.testError);

export const titleOf = ({ title, name }: TestCase) => title ?? name;

export const caseKey = (path: string | null, name: string | undefined) => `${path}\0${name}`;

/**
 * The base's test for each of the head's: the same name in the same or renamed file, else the same
 * title there, else the same title in another changed file.
 */
export function pairCases(base: TestCase[], head: TestCase[], diff: Diff): Map<TestCase, TestCase> {
  const pairs = new Map<TestCase, TestCase>();
  const taken = new Set<TestCase>();
  const now = ({ path }: TestCase, isBase: boolean) =>
    isBase && path ? diff.headPath(path) : path;
  const isChanged = ({ path }: TestCase, isBase: boolean) =>
    path !== null && (isBase ? diff.ofBaseFile(path) : diff.ofHeadFile(path)) !== undefined;
  const passes: ((test: TestCase, isBase: boolean) => string | false)[] = [
    (test, isBase) => caseKey(now(test, isBase), `${test.suite}\0${test.name}`),
    (test, isBase) => caseKey(now(test, isBase), test.name),
    // The file may be known on one side only.
    (test, isBase) => (!isBase || test.path === null) && test.name,
    (test, isBase) => (isBase || test.path === null) && test.name,
    (test, isBase) => caseKey(now(test, isBase), titleOf(test)),
    (test, isBase) => isChanged(test, isBase) && test.name,
    (test, isBase) => isChanged(test, isBase) && titleOf(test),
  ];
  for (const keyOf of passes) {
    const waiting = groupBy(
      base.filter((test) => !taken.has(test) && keyOf(test, true)),
      (test) => String(keyOf(test, true)),
    );
    for (const test of head) {
      const key = !pairs.has(test) && keyOf(test, false);
      const twin = key && waiting.get(key)?.shift();
      if (!twin) continue;
      pairs.set(test, twin);
      taken.add(twin);
    }
  }
  return pairs;
}
