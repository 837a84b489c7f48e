import { passesOneTest, testedScript, WRONG_SUM } from '../sample-projects.js';

export default {
  tool: 'mocha',
  manifest: { tools: ['mocha', 'c8'], scripts: { test: 'mocha' } },
  files: testedScript(),
  clean: { verify: passesOneTest },
  faulty: WRONG_SUM,
  crashing: {
    files: { '.mocharc.js': 'throw new Error("broken config");' },
    reason: /report is missing/,
  },
};
