import { nodeSet } from '../locations.js';
import {
  breaks,
  fallsShortAt,
  isFullyCovered,
  testedScript,
  wantsFullCoverage,
} from '../sample-projects.js';

export default {
  tool: 'nyc',
  runsWithin: 'mocha',
  manifest: { tools: ['mocha', 'nyc'], scripts: { test: 'nyc mocha' } },
  modules: nodeSet('newest'),
  files: {
    ...testedScript(),
    ...wantsFullCoverage('javascript'),
    'nyc.config.js': 'module.exports = { all: true };\n',
  },
  clean: { verify: isFullyCovered },
  // No test loads it, so it counts only by the config above, which c8 does not read.
  faulty: { files: { 'unused.js': 'exports.one = 1;\n' }, verify: fallsShortAt(50) },
  crashing: {
    files: { 'nyc.config.js': 'throw new Error("broken config");' },
    verify: breaks('tests', /report is missing/, /broken config/),
  },
};
