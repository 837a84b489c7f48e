// Scripts that play the runners of GUT and gdUnit4 on Godot 3. A test fails by returning a boolean.
import { GAME_3 } from './games.js';

const GUT_RUNNER = String.raw`extends SceneTree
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
export const gutSuite = (tests) => [
  EXTENDS,
  ...Object.entries(tests).flatMap(([name, row]) => [`func test_${name}():`, `\t${row}`]),
];
export const withGutTests = (tests, runner = GUT_RUNNER) => ({
  ...GAME_3,
  'addons/gut/gut_cmdln.gd': runner,
  'addons/gut/test.gd': 'extends Reference\n',
  'test/unit/test_sums.gd': gutSuite(tests),
});

export const GDUNIT_RUNNER = String.raw`extends SceneTree
func _init():
	var words = Array(OS.get_cmdline_args())
	var folder = words[words.find("-a") + 1]
	var reports = words[words.find("-rd") + 1] + "/report_1"
	var failed = typeof(load(folder + "/sums_test.gd").new().test_sum()) == TYPE_BOOL
	var failure = '<failure message="FAILED">wrong sum</failure>' if failed else ""
	var suite = '<testsuite name="sums_test" package="%s">' % folder.trim_prefix("res://")
	Directory.new().make_dir_recursive(reports)
	var output = File.new()
	output.open(reports + "/results.xml", File.WRITE)
	output.store_string('<testsuites>%s<testcase name="test_sum">%s</testcase></testsuite></testsuites>' % [suite, failure])
	output.close()
	quit(100 if failed else 0)
`;

/** It exits with 0 and writes no report. */
export const SILENT_RUNNER = 'extends SceneTree\nfunc _init():\n\tquit(0)\n';
