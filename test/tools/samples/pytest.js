import { passesOneTest, TESTED_PYTHON } from '../sample-projects.js';

export default {
  tool: 'pytest',
  files: TESTED_PYTHON,
  clean: { verify: passesOneTest },
  faulty: {
    files: { 'calc/__init__.py': ['def add(a, b):', '    return a - b'] },
    finds: ['tests/test_calc.py:3 test-failed'],
  },
  crashing: {
    files: { 'conftest.py': 'def pytest_collection_modifyitems(): raise OSError\n' },
    reason: /exit code 3/,
  },
};
