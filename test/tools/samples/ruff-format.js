import { read } from '../../support/project.js';
import { expectNoResult } from '../../support/qc.js';

const UNTIDY = 'NAMES = [ "a" ]\n';

export default {
  tool: 'ruff format',
  flags: ['--fix'],
  // No other formatter reads this setting.
  files: { 'ruff.toml': 'format.quote-style = "single"\n', 'app.py': "NAMES = ['a']\n" },
  clean: {},
  faulty: {
    files: { 'app.py': UNTIDY },
    verify: (_, folder) => expect(read(folder, 'app.py')).toBe("NAMES = ['a']\n"),
  },
  crashing: {
    files: { 'ruff.toml': 'format.quote-style = "curly"\n', 'app.py': UNTIDY },
    verify(result, folder) {
      expectNoResult(result, 'lint', /ruff broke with exit code 2/);
      expect(read(folder, 'app.py')).toBe(UNTIDY);
    },
  },
};
