import {
  breaks,
  fallsShortAt,
  isFullyCovered,
  testedScript,
  wantsFullCoverage,
} from '../sample-projects.js';

export default {
  tool: 'c8',
  runsWithin: 'mocha',
  manifest: { tools: ['mocha', 'c8'], scripts: { test: 'c8 mocha' } },
  files: { ...testedScript(), ...wantsFullCoverage('javascript'), '.c8rc.json': { all: true } },
  clean: { verify: isFullyCovered },
  // No test loads it, so it counts only by the setting above.
  faulty: { files: { 'unused.js': 'exports.one = 1;\n' }, verify: fallsShortAt(50) },
  crashing: {
    files: { '.c8rc.json': '{ "all": ' },
    verify: breaks('tests', /report is missing/, /Unexpected end of JSON/),
  },
};
