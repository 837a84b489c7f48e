import path from 'node:path';
import { judgeChange } from '../../support/change.js';
import { leftovers, nodeRepository } from '../../support/project.js';
import { check, places } from '../../support/qc.js';
import { NODE_MODULES, nodeSet } from '../locations.js';

const SOURCE = ['exports.add = (a, b) => a + b;', 'exports.unused = () => {', '  return 1;', '};'];
const REQUIRES = "const assert = require('assert'); const { add } = require('../calc.js');";
const IMPORTS = "import assert from 'assert'; import { add } from '../calc.js';";
const PASSING = "it('adds', () => assert.equal(add(1, 2), 3));";
const FAILING = ["it('fails', () => {", '  assert.equal(add(1, 1), 3);', '});'];

const vitest = (version, modules) => ({
  tool: 'vitest',
  version,
  modules,
  script: 'vitest --globals',
  header: IMPORTS,
});
const VITESTS = [
  vitest('0.34.0', nodeSet('oldest')),
  vitest('1.2.2', nodeSet('vitest-1')),
  vitest('3.2.7', nodeSet('vitest-3')),
];
const nodeTest = (version, set) => ({
  tool: 'node',
  version,
  script: 'node --test',
  header: `const { it } = require('node:test'); ${REQUIRES}`,
  env: {
    PATH: [path.join(nodeSet('builds'), set, 'bin'), process.env.PATH].join(path.delimiter),
  },
});
const RUNNERS = [
  { tool: 'jest', version: '27.0.0', script: 'jest' },
  ...VITESTS,
  { tool: 'mocha', version: '8.4.0', script: 'c8 mocha' },
  { tool: 'mocha', version: '8.4.0', script: 'nyc mocha' },
  { tool: 'mocha', version: '12.0.3', script: 'nyc mocha', modules: nodeSet('newest') },
  nodeTest('18.19.0', 'oldest'),
  nodeTest('26.15.1', 'newest'),
];

function project({ script, header = REQUIRES, modules = nodeSet('oldest') }, tests, files) {
  const all = { 'calc.js': SOURCE, 'test/calc.test.js': [header, ...tests], ...files };
  return nodeRepository({ scripts: { test: script } }, all, modules);
}

describe.each(RUNNERS)('$script, $tool $version', (runner) => {
  test('counts outcomes, points at the failure and measures coverage', async () => {
    const folder = project(runner, [PASSING, ...FAILING, "it.skip('later', () => {});"]);
    const result = await check(folder, ['--phases=tests'], runner.env);
    expect(result).toMatchObject({
      complete: true,
      notices: [],
      phases: { tests: { passed: 1, failed: 1, errors: 0, skipped: 1 } },
      projects: [{ tools: { [runner.tool]: runner.version } }],
    });
    expect(result.phases.tests.coverage).toBeGreaterThan(40);
    expect(result.phases.tests.coverage).toBeLessThan(100);
    expect(places(result)).toEqual(['test/calc.test.js:4 test-failed']);
    expect(leftovers(folder)).toEqual([]);
  });

  test('tells a new failure from an old one', async () => {
    const result = await judgeChange(
      project(runner, [PASSING, ...FAILING]),
      { 'calc.js': SOURCE.with(0, 'exports.add = (a, b) => a * b;') },
      ['--phases=tests'],
      runner.env,
    );
    expect(result).toMatchObject({ verdict: 'FAIL', complete: true });
    const failures = result.findings.filter(({ rule }) => rule === 'test-failed');
    expect(failures.map(({ line, change }) => [line, change]).sort()).toEqual([
      [2, 'new'],
      [4, 'existing'],
    ]);
  });
});

describe.each([...VITESTS, vitest('5.1.2', NODE_MODULES)])('vitest $version', (runner) => {
  test('neither rewrites its config nor fails on its thresholds', async () => {
    const limits = 'lines: 1, functions: 100';
    const coverage = runner.version.startsWith('0.')
      ? `${limits}, thresholdAutoUpdate: true`
      : `thresholds: { ${limits}, autoUpdate: true }`;
    const config = `import { defineConfig } from 'vitest/config';
      export default defineConfig({ test: { coverage: { enabled: true, ${coverage} } } });`;
    const folder = project(runner, [PASSING], { 'vitest.config.mjs': config });
    expect((await check(folder, ['--phases=tests'])).verdict).toBe('PASS');
    expect(leftovers(folder)).toEqual([]);
  });

  test('reports an error outside of any test', async () => {
    const folder = project(runner, [
      "it('a', async () => { Promise.reject(new Error('lost'));",
      '  await new Promise((done) => setTimeout(done, 20)); });',
    ]);
    expect(await check(folder, ['--phases=tests'])).toMatchObject({
      complete: true,
      findings: [{ rule: 'command-failed', message: expect.stringMatching('lost') }],
    });
  });
});

test.each([RUNNERS[0], ...VITESTS])(
  '$tool $version runs only the tests that a change reaches',
  async (runner) => {
    const folder = project(runner, [PASSING], { 'test/other.test.js': "it('other', () => {});" });
    const change = { 'calc.js': SOURCE.with(0, 'exports.add = (a, b) => b + a;') };
    expect(await judgeChange(folder, change, ['--phases=tests', '--changed-only'])).toMatchObject({
      verdict: 'PASS',
      phases: { tests: { total: 1, diff_coverage: 100 } },
    });
  },
);
