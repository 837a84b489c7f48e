import {
  breaks,
  fallsShortAt,
  isFullyCovered,
  TESTED_PYTHON,
  wantsFullCoverage,
} from '../sample-projects.js';

export default {
  tool: 'coverage',
  runsWithin: 'pytest',
  files: {
    ...TESTED_PYTHON,
    ...wantsFullCoverage('python'),
    '.coveragerc': ['[run]', 'branch = true', 'source = calc'],
  },
  clean: { verify: isFullyCovered },
  // Every line runs, so only its own setting to count branches shows the gap.
  faulty: {
    files: {
      'calc/__init__.py': ['def add(a, b):', '    if b:', '        a += b', '    return a'],
    },
    verify: fallsShortAt(83.33),
  },
  crashing: {
    files: { '.coveragerc': ['[run]', 'plugins = absent_plugin'] },
    verify: breaks('tests', /pytest/, /absent_plugin/),
  },
};
