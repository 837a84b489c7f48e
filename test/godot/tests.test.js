// GUT and gdUnit4 are in no package registry. The real Godot 3 runs a stand-in for GUT's runner, and
// the parsers replay GUT's real report and one written after gdUnit4's source.
import { parseGodotTests } from '../../src/ecosystems/godot/test-framework.js';
import { interpret } from '../../src/kit/interpret.js';
import { gdUnit } from '../../src/tools/gdunit.js';
import { gut } from '../../src/tools/gut.js';
import { judgeChange, newPlaces } from '../support/change.js';
import { leftovers, newFolder, read, repository, write } from '../support/project.js';
import { check, expectNoResult, places } from '../support/qc.js';
import { ROOT } from '../tools/locations.js';
import { GAME_3, GAME_4 } from './games.js';

const RUNNER = String.raw`extends SceneTree
func _init():
	var options = {}
	for word in OS.get_cmdline_args():
		options[word.split("=")[0]] = word.split("=")[-1]
	var file = options["-gdir"] + "/test_sums.gd"
	var suite = load(file).new()
	var xml = "<testsuites>\n"
	var code = 0
	for method in suite.get_method_list():
		if method.name.begins_with("test_"):
			var status = "fail" if typeof(suite.call(method.name)) == TYPE_BOOL else "pass"
			code = 1 if status == "fail" else code
			xml += '<testcase name="%s" status="%s" classname="%s" >\n</testcase>\n' % [method.name, status, file]
	var output = File.new()
	for name in ["res://written_by_the_run.txt", options["-gjunit_xml_file"]]:
		output.open(name, File.WRITE)
		output.store_string(xml + "</testsuites>")
		output.close()
	quit(code)
`;
const EXTENDS = 'extends "res://addons/gut/test.gd"';
const suite = (tests) => [
  EXTENDS,
  ...Object.entries(tests).flatMap(([name, row]) => [`func test_${name}():`, `\t${row}`]),
];
const withTests = (tests, runner = RUNNER) => ({
  ...GAME_3,
  'addons/gut/gut_cmdln.gd': runner,
  'addons/gut/test.gd': 'extends Reference\n',
  'test/unit/test_sums.gd': suite(tests),
});

test('the engine runs the tests in a copy, and a test that crashes does not pass', async () => {
  const folder = repository(
    withTests({ good: 'pass', bad: 'return false', crash: 'get("nothing").call()' }),
  );
  const result = await check(folder, ['--phases=tests']);
  expect(result.phases.tests).toMatchObject({ status: 'fail', passed: 1, failed: 1, errors: 1 });
  expect(places(result)).toEqual([
    'test/unit/test_sums.gd:4 test-failed',
    'test/unit/test_sums.gd:7 test-error',
  ]);
  expect(leftovers(folder)).toEqual([]);
});

test('a run that exits with 0 and writes no report is no pass', async () => {
  const folder = repository(
    withTests({ good: 'pass' }, 'extends SceneTree\nfunc _init():\n\tquit(0)\n'),
  );
  expectNoResult(await check(folder, ['--phases=tests']), 'tests', /report is missing/);
});

test('a GUT older than the oldest supported is named with its version', async () => {
  const withGut = (version, runner) =>
    repository({
      ...withTests({ good: 'pass' }, runner),
      'addons/gut/plugin.cfg': ['[plugin]', `version="${version}"`],
    });
  const silent = 'extends SceneTree\nfunc _init():\n\tquit(0)\n';
  expectNoResult(
    await check(withGut('6.8.3', silent), ['--phases=tests']),
    'tests',
    /GUT 6\.8\.3 is older than 7\.4\.3/,
  );
  expect((await check(withGut('7.4.3'), ['--phases=tests'])).notices).toEqual([]);
});

test('a change answers for the test it broke and the one it removed', async () => {
  const folder = repository(withTests({ old: 'return false', sum: 'pass', gone: 'pass' }));
  const result = await judgeChange(
    folder,
    withTests({ old: 'return false', sum: 'return false' }),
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
