// GUT and gdUnit4 are in no package registry. The real Godot 3 runs a stand-in for GUT's runner, and
// the parsers replay GUT's real report and one written after gdUnit4's source.
import { parseGodotTests } from '../../../src/ecosystems/godot/test-framework.js';
import { interpret } from '../../../src/kit/interpret.js';
import { gdUnit } from '../../../src/tools/gdunit.js';
import { gut } from '../../../src/tools/gut.js';
import { judgeChange, newPlaces } from '../../support/change.js';
import { leftovers, newFolder, read, repository, write } from '../../support/project.js';
import { check, expectNoResult, places } from '../../support/qc.js';
import { ROOT } from '../../tools/locations.js';
import { GAME_4 } from './games.js';
import { SILENT_RUNNER, withGutTests } from './stand-ins.js';

test('the engine runs the tests in a copy, and a test that crashes does not pass', async () => {
  const folder = repository(
    withGutTests({ good: 'pass', bad: 'return false', crash: 'get("nothing").call()' }),
  );
  const result = await check(folder, ['--phases=tests']);
  expect(result.phases.tests).toMatchObject({ status: 'fail', passed: 1, failed: 1, errors: 1 });
  expect(places(result)).toEqual([
    'test/unit/test_sums.gd:4 test-failed',
    'test/unit/test_sums.gd:7 test-error',
  ]);
  expect(leftovers(folder)).toEqual([]);
});

test('a GUT older than the oldest supported is named with its version', async () => {
  const withGut = (version, runner) =>
    repository({
      ...withGutTests({ good: 'pass' }, runner),
      'addons/gut/plugin.cfg': ['[plugin]', `version="${version}"`],
    });
  expectNoResult(
    await check(withGut('6.8.3', SILENT_RUNNER), ['--phases=tests']),
    'tests',
    /GUT 6\.8\.3 is older than 7\.4\.3/,
  );
  expect((await check(withGut('7.4.3'), ['--phases=tests'])).notices).toEqual([]);
});

test('a change answers for the test it broke and the one it removed', async () => {
  const folder = repository(withGutTests({ old: 'return false', sum: 'pass', gone: 'pass' }));
  const result = await judgeChange(
    folder,
    withGutTests({ old: 'return false', sum: 'return false' }),
    ['--phases=tests'],
  );
  expect(newPlaces(result)).toEqual([
    'test/unit/test_sums.gd:4 test-failed',
    'test/unit/test_sums.gd:null tests-removed',
  ]);
});

test('with no engine of the right version, the tests are skipped with a warning and the rest runs', async () => {
  const result = await check(repository({ ...GAME_4, 'test/test_a.gd': ['extends GutTest'] }), [
    '--phases=tests,ui',
  ]);
  expect(result).toMatchObject({
    verdict: 'PASS WITH WARNINGS',
    complete: true,
    phases: { tests: { status: 'skip', reason: 'no Godot 4 is on PATH' }, ui: { status: 'pass' } },
  });
});

function replay(framework, reports, { code, stderr = '' }, sources = {}) {
  const parse = (output) =>
    parseGodotTests(output, framework, Object.keys(sources), (file) => sources[file] ?? '');
  return interpret(
    'tests',
    { ran: framework.ran, read: parse },
    { code, stdout: '', stderr },
    write(newFolder(), reports),
  );
}

test("GUT 7.4.3's report is read though it is no XML, and the script it passed over is told", () => {
  const { cases, findings } = replay(
    gut,
    { 'gut.xml': read(ROOT, 'test/captured/gut-7.4.3.xml') },
    { code: 1, stderr: read(ROOT, 'test/captured/gut-7.4.3.stderr.txt') },
    { 'test/unit/test_b.gd': '' },
  );
  expect(Object.fromEntries(cases.map(({ name, status }) => [name, status]))).toEqual({
    test_adds: 'passed',
    test_wrong: 'failed',
    test_later: 'skipped',
    test_crashes: 'skipped',
    'TestInner.test_inner': 'failed',
    '(the file)': 'error',
  });
  expect(findings[0].message).toBe('test_wrong: ["a<b & c"] expected to equal [""x""]');
  expect(findings.at(-1)).toMatchObject({
    path: 'test/unit/test_b.gd',
    line: 2,
    rule: 'test-file-does-not-load',
  });
});

test("gdUnit4's failures have their line, and orphan nodes are no failure", () => {
  const report = (body) => ({
    'reports/report_1/results.xml': `<testsuites><testsuite name="sums_test" package="test"><testcase name="test_a">${body}</testcase></testsuite></testsuites>`,
  });
  const failure =
    '<failure message="FAILED: res://test/sums_test.gd:9"><![CDATA[\nExpecting 2]]></failure>';
  expect(replay(gdUnit, report(failure), { code: 100 }).findings).toMatchObject([
    { path: 'test/sums_test.gd', line: 9, message: 'test_a: Expecting 2' },
  ]);
  expect(replay(gdUnit, report(''), { code: 101 }).cases).toMatchObject([
    { path: 'test/sums_test.gd', status: 'passed' },
  ]);
  expect(() => replay(gdUnit, {}, { code: 0 })).toThrow('report is missing');
});
