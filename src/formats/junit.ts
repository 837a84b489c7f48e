import { groupBy, sumOf } from '../model/groups.js';
import { hasFailed } from '../model/outcome.js';
import { plural } from '../model/words.js';
import type { TestRecord } from './test-run.js';
import { rootOf, type Element } from './xml.js';

export interface JunitCase extends TestRecord {
  /** Names that may stand for its file, the likeliest first. None depends on how the test ended. */
  origins: string[];
  /** Its failures after the first; linters put all of a file's findings in one case. */
  further: Pick<TestRecord, 'message' | 'trace'>[];
}

const PROBLEMS = ['failure', 'error'];
// Surefire's and nextest's notes of earlier attempts: the test passed in the end, or never did.
const FLAKES = ['flakyFailure', 'flakyError'];
const ATTEMPTS = [...PROBLEMS, ...FLAKES, 'rerunFailure', 'rerunError'];

const STATUS_WORDS: [RegExp, TestRecord['status']][] = [
  [/^fail(ed|ure)?$/i, 'failed'],
  [/^(error(ed)?|aborted|broken|crashed|time(d[ _-]?)?out)$/i, 'error'],
  [/^(skip(ped)?|disabled|not[ _-]?run|ignored|pending|suppressed|untested|todo)$/i, 'skipped'],
];

// CTest fails for these, but lists them as skipped.
const CTEST_NOT_STARTED =
  /^(Unable to find executable|Required Files Missing|Fixture dependency failed)$/;

/** Every case as listed, by the suite element that holds it. */
export function parseJunitSuites(xml: string): JunitCase[][] {
  return suitesOf(rootOf(xml, 'JUnit XML', 'testsuites', 'testsuite'), [], null);
}

export function parseJunit(xml: string): JunitCase[] {
  return parseJunitSuites(xml).flat();
}

const named = ({ children }: Element, names: string[]) =>
  children.filter(({ name }) => names.includes(name));

const countBelow = ({ children }: Element, names: string[]): number =>
  sumOf(children, (each) => Number(names.includes(each.name)) + countBelow(each, names));

function suitesOf(suite: Element, outer: string[], outerFile: string | null): JunitCase[][] {
  const { name, file: ownFile, filepath } = suite.attributes;
  const file = [ownFile, filepath].find(Boolean) ?? outerFile;
  const names = suite.name === 'testsuite' && name ? [...outer, name] : outer;
  const inner = suite.children
    .filter((child) => child.children.length > 0 || child.name === 'testsuite')
    .filter((child) => child.name !== 'testcase' && !PROBLEMS.includes(child.name))
    .flatMap((child) => suitesOf(child, names, file));
  requireListed(suite);
  const cases = named(suite, ['testcase']).map((element) => caseOf(element, names, file));
  const ofSuite = named(suite, PROBLEMS).map((problem): JunitCase => ({
    ...caseOf({ ...suite, children: [problem] }, names, file),
    status: 'error',
    fileBroken: true,
  }));
  return [[...withoutReruns(cases, suite), ...ofSuite], ...inner].filter((each) => each.length > 0);
}

/** Producers count in many ways, so only a count that no listed case can account for is refused. */
function requireListed(suite: Element): void {
  const count = (key: string) => Number(suite.attributes[key]) || 0;
  const refuse = (claim: string, listed: number) => {
    const where = suite.attributes.name ? `the suite "${suite.attributes.name}"` : 'a suite';
    throw new Error(`its JUnit report counts ${claim} in ${where} but lists ${listed || 'none'}`);
  };
  // gotestsum counts each line of stderr as an error of the whole report.
  const errors = suite.name === 'testsuite' ? count('errors') : 0;
  // Some count a failure as an error too.
  const failures = Math.max(count('failures'), errors);
  if (failures > 0) {
    const listed = countBelow(suite, ATTEMPTS) + failedByWord(suite);
    if (listed < failures) refuse(plural(failures, 'failure'), listed);
  }
  const ran = count('tests') - count('skipped') - count('skips') - count('disabled');
  if (ran > 0 && countBelow(suite, ['testcase', ...PROBLEMS]) === 0) refuse(plural(ran, 'test'), 0);
}

function failedByWord(element: Element): number {
  if (element.name !== 'testcase') return sumOf(element.children, failedByWord);
  const status = statusByWord(element) ?? 'passed';
  return Number(countBelow(element, PROBLEMS) === 0 && hasFailed({ status }));
}

/** pytest-rerunfailures lists each failed attempt as an empty case, which would pass for a pass. */
function withoutReruns(cases: JunitCase[], { attributes }: Element): JunitCase[] {
  const byName = groupBy(cases, ({ name }) => name);
  if (attributes.name !== 'pytest' && Number(attributes.tests) !== byName.size) return cases;
  return cases.filter((test) => test.status !== 'passed' || byName.get(test.name)?.at(-1) === test);
}

function statusByWord({ attributes: { status = '', result = '' } }: Element) {
  return STATUS_WORDS.find(([word]) => word.test(status) || word.test(result))?.[1];
}

function statusOf(test: Element): TestRecord['status'] {
  const [skip] = named(test, ['skipped']);
  // node --test and Catch2 list the failure of a test that is allowed to fail.
  if (skip?.attributes.type === 'todo' || skip?.attributes.message?.includes('!mayfail'))
    return 'skipped';
  if (CTEST_NOT_STARTED.test(skip?.attributes.message ?? '')) return 'error';
  if (named(test, ['failure']).length > 0) return 'failed';
  if (named(test, ['error']).length > 0) return 'error';
  return skip ? 'skipped' : (statusByWord(test) ?? 'passed');
}

function describe(problem: Element): Pick<TestRecord, 'message' | 'trace'> {
  const trace = [problem, ...named(problem, ['stackTrace'])].map(({ text }) => text).join('');
  const { message, type } = problem.attributes;
  return { message: message ?? (trace.trim() ? undefined : type), trace };
}

function caseOf(test: Element, suites: string[], file: string | null): JunitCase {
  const { name, classname, file: ownFile, line = '' } = test.attributes;
  const status = statusOf(test);
  const problems = [...named(test, ['failure']), ...named(test, ['error'])].map(describe);
  const [flake] = status === 'passed' ? named(test, FLAKES).map(describe) : [];
  return {
    name: [classname, name].filter(Boolean).join('.'),
    title: name,
    suite: suites.join(' > ') || undefined,
    path: [ownFile].find(Boolean) ?? file,
    origins: [classname, ...suites.toReversed(), name].filter((each) => each !== undefined),
    line: /^\d+$/.test(line) ? Number(line) : null,
    status,
    ...(flake
      ? { ...flake, flaky: true }
      : (problems[0] ?? named(test, ['skipped']).map(describe)[0])),
    faults: problems.length,
    further: problems.slice(1),
  };
}
