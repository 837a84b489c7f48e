// GUT is in no package registry. The real Godot 3 runs a stand-in for its runner.
import { gutSuite, SILENT_RUNNER, withGutTests } from '../../ecosystems/godot/stand-ins.js';
import { passesOneTest } from '../sample-projects.js';

export default {
  tool: 'GUT',
  standIn: 'its runner',
  files: withGutTests({ sum: 'pass' }),
  clean: { verify: passesOneTest },
  faulty: {
    files: { 'test/unit/test_sums.gd': gutSuite({ sum: 'return false' }) },
    finds: ['test/unit/test_sums.gd:2 test-failed'],
  },
  crashing: { files: { 'addons/gut/gut_cmdln.gd': SILENT_RUNNER }, reason: /report is missing/ },
};
