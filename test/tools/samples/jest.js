import { passesOneTest, testedScript, WRONG_SUM } from '../sample-projects.js';

export default {
  tool: 'jest',
  manifest: { tools: ['jest'], scripts: { test: 'jest' } },
  files: testedScript(),
  clean: { verify: passesOneTest },
  faulty: WRONG_SUM,
  crashing: {
    files: { 'jest.config.js': 'throw new Error("broken config");' },
    reason: /report is missing/,
  },
};
