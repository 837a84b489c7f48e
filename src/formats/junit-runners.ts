import { groupBy } from '../model/groups.js';
import { hasFailed } from '../model/outcome.js';
import type { JunitCase } from './junit.js';

const JEST_LOAD_FAILURE = 'Test suite failed to run.';
const SCRIPT = /^\S+\.[cm]?[jt]sx?$/;

/** JUnit has no word for a file that does not load, so each runner makes up a test for it. */
const LOAD_FAILURES: Record<string, (test: JunitCase) => boolean> = {
  jest: ({ name }) => name.startsWith(JEST_LOAD_FAILURE),
  vitest: ({ name, title = '' }) => SCRIPT.test(title) && name === `${title}.${title}`,
  node: ({ title = '', message }) => SCRIPT.test(title) && message === 'test failed',
  mocha: ({ name }) => /"before (all|each)" hook/.test(name),
  pytest: ({ message }) => message === 'collection failure',
  unittest: ({ name }) => name.startsWith('unittest.loader._FailedTest.'),
  junit: ({ title }) => !title || title === 'initializationError' || title === 'classMethod',
  go: ({ title, trace }) =>
    /\[(build|setup) failed\]/.test(title === 'TestMain' ? `${trace}` : `${title}`),
};

/** One such case stands for any number of tests that did not run, so no failure rate excuses it. */
export function markLoadFailures(cases: JunitCase[]): JunitCase[] {
  // jest-junit lists such a file twice.
  const isEcho = (test: JunitCase, at: number) =>
    test.name.startsWith(JEST_LOAD_FAILURE) && test.name === cases[at - 1]?.name;
  return cases.filter((test, at) => !isEcho(test, at)).map(markLoadFailure);
}

function markLoadFailure(test: JunitCase): JunitCase {
  const isBroken =
    hasFailed(test) && (test.fileBroken ?? Object.values(LOAD_FAILURES).some((is) => is(test)));
  if (!isBroken) return test;
  const exception = [...(test.trace ?? '').matchAll(/^E {3}(\S.*)$/gm)].at(-1)?.[1];
  const isVague = !test.message || /^(Failed|test failed)$/.test(test.message);
  const cause = exception ?? (isVague ? test.trace : test.message) ?? '';
  const subject = SCRIPT.test(test.title ?? '') ? test.title : test.name || 'A test with no name';
  return { ...test, fileBroken: true, message: `${subject}: ${cause.trim() || 'failed'}` };
}

/**
 * For a runner that exited with 0: a test that one suite lists first as failed and last as passed
 * was retried. Any other failure shows that the exit code vouches for nothing, and then all stand,
 * as they may be different tests of one name.
 */
export function foldRetries(suites: JunitCase[][]): JunitCase[] {
  const groups = suites.flatMap((suite) => [
    ...groupBy(suite, ({ name, path, line }) => JSON.stringify([name, path, line])).values(),
  ]);
  const wasRetried = ([first, ...later]: JunitCase[]) =>
    first !== undefined && hasFailed(first) && later.at(-1)?.status === 'passed';
  if (groups.some((group) => group.some(hasFailed) && !wasRetried(group))) return suites.flat();
  return groups.flatMap((group) =>
    wasRetried(group)
      ? group.slice(0, 1).map((first) => ({ ...first, status: 'passed' as const, flaky: true }))
      : group,
  );
}
