import { read } from '../../support/project.js';
import { expectNoResult } from '../../support/qc.js';

const UNTIDY = "NAMES = [ 'a' ]\n";

export default {
  tool: 'black',
  runsWithin: 'ruff',
  flags: ['--fix'],
  // Any other formatter would change the quotes.
  files: {
    'pyproject.toml': ['[tool.black]', 'skip-string-normalization = true'],
    'app.py': "NAMES = ['a']\n",
  },
  clean: {},
  faulty: {
    files: { 'app.py': UNTIDY },
    verify: (_, folder) => expect(read(folder, 'app.py')).toBe("NAMES = ['a']\n"),
  },
  crashing: {
    files: { 'pyproject.toml': ['[tool.black]', 'line-length = "wide"'], 'app.py': UNTIDY },
    verify(result, folder) {
      expectNoResult(result, 'lint', /black broke with exit code 2/);
      expect(read(folder, 'app.py')).toBe(UNTIDY);
    },
  },
};
