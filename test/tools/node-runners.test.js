import path from 'node:path';
import { leftovers, newFolder, nodeRepository } from '../support/project.js';
import { check, expectNoResult, places } from '../support/qc.js';
import { nodeBinary } from './locations.js';

const SOURCE = ['exports.add = (a, b) => a + b;', 'exports.unused = () => {', '  return 1;', '};'];
const onNode = (major) => ({
  PATH: [path.dirname(nodeBinary(major)), process.env.PATH].join(path.delimiter),
});

const RUNNERS = [
  { name: 'jest', tools: ['jest'], script: 'jest', coverage: 66.67 },
  {
    name: 'vitest',
    tools: ['vitest'],
    script: 'vitest --globals',
    coverage: 66.67,
    header: "import assert from 'assert'; import { add } from '../calc.js';",
  },
  {
    name: 'mocha',
    tools: ['mocha', 'c8'],
    script: 'mocha --bail --reporter dot test/*.js',
    coverage: 75,
  },
  {
    name: 'node 20',
    script: 'node --test',
    coverage: 75,
    env: onNode(20),
    prelude: "const { it } = require('node:test');",
  },
  {
    name: 'node 24',
    script: 'node --test',
    coverage: 75,
    env: onNode(24),
    prelude: "const { it } = require('node:test');",
  },
];

async function runTests({ tools, script, env, scripts }, files) {
  const folder = nodeRepository(
    { tools, scripts: { test: script, ...scripts } },
    { 'calc.js': SOURCE, ...files },
  );
  const result = await check(folder, ['--phases=tests'], env);
  expect(leftovers(folder)).toEqual([]);
  return result;
}

describe.each(RUNNERS)('$name', (runner) => {
  const header =
    runner.header ??
    `${runner.prelude ?? ''} const assert = require('assert'); const { add } = require('../calc.js');`;
  const passing = [header, "it('adds', () => assert.equal(add(1, 2), 3));"];

  test('counts each outcome, points at the failing line, and measures coverage though a test fails', async () => {
    const failing = [
      "it('fails', () => {",
      '  console.log("{ not json");',
      '  assert.equal(add(1, 1), 3);',
      '});',
      "it.skip('later', () => {});",
    ];
    const result = await runTests(runner, { 'test/calc.test.js': [...passing, ...failing] });
    expect(result.phases.tests).toMatchObject({
      status: 'fail',
      total: 3,
      passed: 1,
      failed: 1,
      errors: 0,
      skipped: 1,
      coverage: runner.coverage,
    });
    expect(places(result)).toEqual(['test/calc.test.js:5 test-failed']);
  });

  test('a file that does not load fails at any rate', async () => {
    const files = {
      'test/calc.test.js': passing,
      'test/bad.test.js': ['', "throw new Error('cannot load:\\nsecret_key');"],
    };
    const result = await runTests(runner, {
      ...files,
      '.qc-config.yaml': 'thresholds: {test_failure_rate: 1}',
    });
    expect(result.verdict).toBe('FAIL');
    expect(result.findings).toMatchObject([
      {
        path: 'test/bad.test.js',
        rule: 'test-file-does-not-load',
        message: expect.stringMatching(/cannot load:\s+secret_key/),
      },
    ]);
  });

  test('no tests is a skip, not a pass', async () => {
    expect((await runTests(runner, {})).phases.tests).toMatchObject({
      status: 'skip',
      reason: 'no tests found',
      coverage: null,
    });
  });
});

const [JEST, VITEST, MOCHA, ...NODES] = RUNNERS;

describe.each(NODES)('$name', (runner) => {
  const wait = 'await new Promise((done) => setTimeout(done, 200));';
  test.each([
    ['at once', ["it('a', () => process.exit(0));"]],
    [
      'after other tests passed',
      ["it('a', () => {});", `it('b', async () => { ${wait} process.exit(0); });`],
    ],
  ])('a test that exits with 0 %s is no pass', async (_, tests) => {
    const result = await runTests(runner, {
      'a.test.js': [runner.prelude, ...tests, "it('z', () => { throw new Error(); });"],
    });
    expect(result).toMatchObject({
      verdict: 'FAIL',
      findings: [{ path: 'a.test.js', message: expect.stringMatching('exited before') }],
    });
  });
});

test.each([JEST, MOCHA])('$name: a test that exits with 0 mid-run is no pass', async (runner) => {
  expectNoResult(
    await runTests(runner, { 'test/a.test.js': "it('a', () => process.exit(0));" }),
    'tests',
    /report is missing/,
  );
});

test("jest: the project's thresholds, snapshots and coverage folder leave gate and tree alone", async () => {
  const config = { collectCoverage: true, coverageThreshold: { global: { lines: 100 } }, bail: 1 };
  const result = await runTests(
    { ...JEST, script: 'jest --watch --coverage -u' },
    {
      'jest.config.json': config,
      'a.test.js': "it('a', () => expect(require('./calc.js').add(1, 1)).toBe(2));",
    },
  );
  expect(result).toMatchObject({ verdict: 'PASS', phases: { tests: { coverage: 66.67 } } });
});

test("vitest: the project's thresholds neither fail the gate nor rewrite its config", async () => {
  const result = await runTests(VITEST, {
    'vitest.config.mjs':
      'export default { test: { coverage: { thresholds: { lines: 100, functions: 1, autoUpdate: true } } } };',
    'a.test.js': "import { add } from './calc.js'; it('a', () => expect(add(1, 1)).toBe(2));",
  });
  expect(result.verdict).toBe('PASS');
});

test('vitest: an unhandled error fails the run though every test passes', async () => {
  const result = await runTests(VITEST, {
    'a.test.js': [
      "it('a', async () => {",
      "  Promise.reject(new Error('lost'));",
      '  await new Promise((done) => setTimeout(done, 20));',
      '});',
    ],
  });
  expect(result).toMatchObject({
    verdict: 'FAIL',
    findings: [{ path: 'a.test.js', line: 2, message: expect.stringMatching('lost') }],
  });
});

test('mocha: the tests that a failed hook kept from running count as errors', async () => {
  const suite = [
    "describe('db', () => {",
    "  before(() => { throw new Error('no database'); });",
    "  it('a', () => {}); it('b', () => {});",
    '});',
  ];
  const result = await runTests(MOCHA, { 'test/a.js': suite });
  expect([result.phases.tests.errors, places(result)[0]]).toEqual([2, 'test/a.js:2 test-error']);
});

test.each([127, 256])('mocha: %i failures are a count, not a crash or a pass', async (count) => {
  const result = await runTests(MOCHA, {
    'test/a.js': `for (let n = 0; n < ${count}; n++) it('t' + n, () => { throw new Error('no'); });`,
  });
  expect(result).toMatchObject({ complete: true, phases: { tests: { failed: count } } });
});

test("the script's build step and variables apply, and its lint step is left to the lint phase", async () => {
  const scripts = { pretest: 'node build.js', unit: 'cross-env MODE=unit mocha' };
  const result = await runTests(
    {
      ...MOCHA,
      script: 'eslint . && npm run unit || true',
      scripts,
      env: { BUILT: path.join(newFolder(), 'built') },
    },
    {
      'build.js': "require('fs').writeFileSync(process.env.BUILT, 'unit');",
      'test/a.js':
        "it('a', () => require('assert').equal(require('fs').readFileSync(process.env.BUILT, 'utf8'), process.env.MODE));",
    },
  );
  expect(result).toMatchObject({ verdict: 'PASS', phases: { tests: { passed: 1 } } });
});

test('any other test script is judged by its exit code, with no counts', async () => {
  const run = (source) => runTests({ script: 'node check.js' }, { 'check.js': source });
  expect((await run('')).phases.tests).toMatchObject({
    status: 'pass',
    total: null,
    coverage: null,
  });
  expect(await run('throw new Error("wrong sum")')).toMatchObject({
    verdict: 'FAIL',
    findings: [{ message: expect.stringMatching('wrong sum') }],
  });
});

test.each(['echo "Error: no test specified" && exit 1', 'exit 0'])(
  'the script %s is no test',
  async (script) => {
    expect((await runTests({ script }, {})).phases.tests.status).toBe('skip');
  },
);

test('with no script, test files that import node:test are run', async () => {
  expect(
    (await runTests({}, { 'a.test.js': "require('node:test').it('a', () => {});" })).phases.tests
      .passed,
  ).toBe(1);
});
