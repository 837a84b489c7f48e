// gdUnit4 is in no package registry, and needs Godot 4, which is in none either. The real Godot 3
// runs a stand-in that takes its flags and writes its report.
import { GAME_3 } from '../../ecosystems/godot/games.js';
import { GDUNIT_RUNNER, SILENT_RUNNER } from '../../ecosystems/godot/stand-ins.js';
import { passesOneTest } from '../sample-projects.js';

const RUNNER = 'addons/gdUnit4/bin/GdUnitCmdTool.gd';
const suite = (row) => ['extends GdUnitTestSuite', 'func test_sum():', `\t${row}`];

export default {
  tool: 'gdUnit4',
  standIn: 'its runner',
  files: {
    ...GAME_3,
    'project.godot': [
      'config_version=4',
      '_global_script_classes=[ {',
      '"base": "Reference", "class": "GdUnitTestSuite", "language": "GDScript",',
      '"path": "res://addons/gdUnit4/suite.gd"',
      '} ]',
    ],
    'addons/gdUnit4/suite.gd': ['class_name GdUnitTestSuite', 'extends Reference'],
    [RUNNER]: GDUNIT_RUNNER,
    'test/sums_test.gd': suite('pass'),
  },
  clean: { verify: passesOneTest },
  faulty: {
    files: { 'test/sums_test.gd': suite('return false') },
    finds: ['test/sums_test.gd:2 test-failed'],
  },
  crashing: { files: { [RUNNER]: SILENT_RUNNER }, reason: /report is missing/ },
};
