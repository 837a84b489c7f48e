import { passesOneTest, testedScript, WRONG_SUM } from '../sample-projects.js';

export default {
  tool: 'node --test',
  manifest: { scripts: { test: 'node --test' } },
  files: testedScript("const { it } = require('node:test'); "),
  clean: { verify: passesOneTest },
  faulty: WRONG_SUM,
  crashing: {
    files: { 'package.json': { scripts: { test: 'node --test --no-such-flag' } } },
    reason: /node broke with exit code 9/,
  },
};
