import { passesOneTest, testedScript, WRONG_SUM } from '../sample-projects.js';

export default {
  tool: 'vitest',
  manifest: { tools: ['vitest'], scripts: { test: 'vitest --globals' } },
  files: testedScript(),
  clean: { verify: passesOneTest },
  faulty: WRONG_SUM,
  crashing: {
    files: { 'vitest.config.mjs': 'throw new Error("broken config");' },
    reason: /report is missing/,
  },
};
