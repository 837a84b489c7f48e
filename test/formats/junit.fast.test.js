import { foldRetries, markLoadFailures } from '../../src/formats/junit-runners.js';
import { parseJunit, parseJunitSuites } from '../../src/formats/junit.js';
import { testOutcome } from '../../src/formats/test-run.js';

const suite = (body, attributes = '') => `<testsuite ${attributes}>${body}</testsuite>`;
const suites = (...each) => `<testsuites>${each.join('')}</testsuites>`;
const passing = (name, attributes = '') => `<testcase name="${name}" ${attributes}/>`;
const failing = (name, attributes = '') =>
  `<testcase name="${name}" ${attributes}><failure message="no"/></testcase>`;
const statuses = (records) => records.map(({ status, flaky }) => (flaky ? 'flaky' : status));

test.each([
  ['status="run"', '', 'passed'],
  ['status="disabled"', '', 'skipped'],
  ['status="notrun"', '', 'skipped'],
  ['status="run" result="suppressed"', '', 'skipped'],
  ['status="FAILED"', '', 'failed'],
  ['status="errored"', '', 'error'],
  ['status="disabled"', '<failure/>', 'failed'],
  ['', '<skipped/><error/>', 'error'],
  ['', '<skipped type="todo"/><failure/>', 'skipped'],
  ['', '<skipped message="TEST_CASE tagged with !mayfail"/><failure/>', 'skipped'],
  ['status="notrun"', '<skipped message="Unable to find executable"/>', 'error'],
  ['', '<flakyFailure message="once"/>', 'flaky'],
  ['', '<failure/><rerunFailure/>', 'failed'],
  ['', '<system-err>failure</system-err>', 'passed'],
])('a case with [%s] holding [%s] is %s', (attributes, body, status) => {
  const xml = suite(`<testcase name="a" ${attributes}>${body}</testcase>`);
  expect(statuses(parseJunit(xml))).toEqual([status]);
});

test.each([
  [
    suites(suite('', 'name="b" tests="3" failures="3"'), suite(passing('a'))),
    /3 failures in the suite "b" but lists none/,
  ],
  [suite(passing('a'), 'errors="1"'), /1 failure in a suite but lists none/],
  [suite(failing('a'), 'failures="2"'), /2 failures in a suite but lists 1/],
  [`<testsuites failures="1">${suite(passing('a'))}</testsuites>`, /1 failure/],
  [suites(suite('', 'tests="3"'), suite(passing('a'))), /3 tests in a suite but lists none/],
  ['<testsuite><testcase name="a"/>', /broken or cut short/],
  [suite(passing('a')) + suite(failing('b')), /broken or cut short/],
  ['<TestRun/>', /not JUnit XML but TRX/],
  ['ok 1 - adds', /not JUnit XML, nor any XML/],
  ['<testsuite>'.repeat(100_000), /nested more than/],
])('report %# is refused', (xml, cause) => {
  expect(() => parseJunit(xml)).toThrow(cause);
});

test.each([
  ['assertions counted as tests', suite(passing('a'), 'tests="40"'), ['passed']],
  ['a failure counted as an error too', suite(failing('a'), 'failures="1" errors="1"'), ['failed']],
  ['a skipped suite', suites(suite('', 'tests="2" skipped="2"'), suite(passing('a'))), ['passed']],
  [
    'attempts counted as failures',
    suite('<testcase name="a"><flakyError/></testcase>', 'errors="1"'),
    ['flaky'],
  ],
  ['a failure in a word', suite(passing('a', 'status="fail"'), 'failures="1"'), ['failed']],
  [
    'merged reports',
    suites(suites(suite(failing('a'))), suite(suite(passing('b')))),
    ['failed', 'passed'],
  ],
  ['cases in a wrapper', suite(`<testcases>${failing('a')}</testcases>`), ['failed']],
  ['escaped control characters', suite(failing('a&#27;[31m&#x0;&#xFFFF;&#xD800;')), ['failed']],
  [
    "pytest's reruns",
    suite(passing('a') + passing('a') + failing('a'), 'name="pytest"'),
    ['failed'],
  ],
  ['two tests of one name', suite(passing('a') + failing('a'), 'tests="2"'), ['passed', 'failed']],
])('%s are read', (_, xml, expected) => {
  expect(statuses(parseJunit(xml))).toEqual(expected);
});

test('characters beyond the basic plane survive, escaped or not', () => {
  expect(parseJunit(suite(passing('😀 &#x1F600; &#xD83D;&#xDE00;')))[0].name).toBe('😀 😀 😀');
});

test.each([
  [
    'jest',
    'classname="Test suite failed to run" name="a.test.js"',
    '<error>no module</error>',
    'a.test.js: no module',
  ],
  [
    'vitest',
    'classname="a.test.ts" name="a.test.ts"',
    '<failure message="no module"/>',
    'a.test.ts: no module',
  ],
  [
    'node',
    'classname="test" name="a.test.js"',
    '<failure message="test failed"/>',
    'a.test.js: failed',
  ],
  [
    'pytest',
    'classname="" name="tests.test_a"',
    '<error message="collection failure">x\nE   ImportError: a</error>',
    'tests.test_a: ImportError: a',
  ],
  [
    'unittest',
    'classname="unittest.loader._FailedTest" name="test_a"',
    '<error message="no"/>',
    'unittest.loader._FailedTest.test_a: no',
  ],
  [
    'Gradle',
    'classname="ATest" name="initializationError"',
    '<failure message="no"/>',
    'ATest.initializationError: no',
  ],
  ['Surefire', 'classname="ATest" name=""', '<error message="no"/>', 'ATest: no'],
  [
    'gotestsum',
    'name="TestMain"',
    '<failure message="Failed">FAIL a [build failed]</failure>',
    'TestMain: FAIL a [build failed]',
  ],
  ['mocha', `name='"before all" hook'`, '<failure>no</failure>', '"before all" hook: no'],
])(
  "%s's stand-in for tests that could not start is a file that does not load",
  (_, attributes, body, message) => {
    const records = parseJunit(suite(`<testcase ${attributes}>${body}</testcase>${failing('b')}`));
    expect(testOutcome(markLoadFailures(records)).findings).toMatchObject([
      { rule: 'test-file-does-not-load', message },
      { rule: 'test-failed' },
    ]);
  },
);

test.each([
  ['failed, then passed', suite(failing('a') + passing('b') + passing('a')), ['flaky', 'passed']],
  [
    'a parent that is run for each child',
    suite(failing('a') + passing('a') + passing('a')),
    ['flaky'],
  ],
  ['passed, then failed', suite(passing('a') + failing('a')), ['passed', 'failed']],
  ['in two suites', suites(suite(failing('a')), suite(passing('a'))), ['failed', 'passed']],
  [
    'in two files',
    suite(failing('a', 'file="a"') + passing('a', 'file="b"')),
    ['failed', 'passed'],
  ],
  [
    'on two lines',
    suite(failing('a', 'line="1"') + passing('a', 'line="5"')),
    ['failed', 'passed'],
  ],
  [
    'beside a failure that the exit code hid',
    suite(failing('a') + passing('a') + failing('b')),
    ['failed', 'passed', 'failed'],
  ],
])('one name twice: %s', (_, xml, expected) => {
  expect(statuses(foldRetries(parseJunitSuites(xml)))).toEqual(expected);
});
