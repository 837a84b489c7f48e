import {
  breaks,
  fallsShortAt,
  isFullyCovered,
  TESTED_PYTHON,
  wantsFullCoverage,
} from '../sample-projects.js';

export default {
  tool: 'pytest-cov',
  runsWithin: 'pytest',
  files: { ...TESTED_PYTHON, ...wantsFullCoverage('python') },
  clean: { verify: isFullyCovered },
  faulty: {
    files: { 'calc/more.py': ['def unused():', '    return 1'] },
    verify: fallsShortAt(50),
  },
  crashing: {
    files: { 'pytest.ini': ['[pytest]', 'addopts = --cov-context=nonsense'] },
    verify: breaks('tests', /refused its options/, /--cov-context/),
  },
};
