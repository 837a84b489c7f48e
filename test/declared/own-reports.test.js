import path from 'node:path';
import { judgeChange, newPlaces } from '../support/change.js';
import { nodeCommand, nodeRepository, repository, write } from '../support/project.js';
import { check, expectNoResult, places } from '../support/qc.js';
import { INSTALLED, NODE_MODULES } from '../tools/locations.js';

const TESTS = ['--phases=tests'];
const suite = (body, name = 's') => `<testsuite name="${name}">${body}</testsuite>`;
const passing = (name) => `<testcase name="${name}"/>`;
const failing = (name) => `<testcase name="${name}"><failure message="no"/></testcase>`;
const lcov = (files) =>
  Object.entries(files)
    .map(
      ([file, hits]) =>
        `SF:${file}\n${hits.map((count, at) => `DA:${at + 1},${count}\n`).join('')}end_of_record\n`,
    )
    .join('');

/** A project whose command copies the files of `canned/` to `{tmp}`, so a change can alter its reports. */
function reporting(keys, canned, { files, code = 0, phase = 'tests' } = {}) {
  const copy = `fs.cpSync('canned', process.argv[1], { recursive: true }); process.exit(${code})`;
  return repository({
    '.qc-config.yaml': { commands: { [phase]: { run: [...nodeCommand(copy), '{tmp}'], ...keys } } },
    ...Object.fromEntries(Object.entries(canned).map(([name, text]) => [`canned/${name}`, text])),
    ...files,
  });
}
const junit = '{tmp}/*.xml';

describe("pytest's own reports", () => {
  const project = (flags, files) =>
    repository({
      '.gitignore': '__pycache__\n.coverage\n',
      '.qc-config.yaml': {
        thresholds: { diff_coverage_min: 100 },
        commands: {
          tests: {
            run: `python -B -m pytest -p no:cacheprovider --junitxml={tmp}/a.xml --cov-report=xml:{tmp}/cov ${flags}`,
            junit,
            cobertura: '{tmp}/cov',
          },
        },
      },
      'requirements.txt': '',
      '.coveragerc': '[run]\ndata_file = ${QC_CACHE_DIR}/coverage-data\n',
      'shop/__init__.py': '',
      'shop/cart.py': 'def total():\n    return 1\n',
      'tests/test_cart.py': [
        'from shop.cart import total',
        'class TestTotal:',
        '    def test_positive(self):',
        '        assert total() > 0',
        'def test_old():',
        '    assert False',
      ],
      ...files,
    });

  test('an old failure is excused, a new one is placed, and changed lines count as run', async () => {
    const folder = project('--cov=shop');
    const harmless = await judgeChange(
      folder,
      { 'shop/cart.py': 'def total():\n    return 2\n' },
      TESTS,
    );
    expect(harmless).toMatchObject({
      code: 0,
      phases: { tests: { failed: 1, diff_coverage: 100 } },
    });
    const broken = await judgeChange(
      folder,
      { 'shop/cart.py': 'def total():\n    return 0\n' },
      TESTS,
    );
    expect(broken.verdict).toBe('FAIL');
    expect(newPlaces(broken)).toEqual(['tests/test_cart.py:4 test-failed']);
  });

  test('files of one name in two source folders are told apart', async () => {
    const folder = project('--cov=shop --cov=admin', {
      'admin/__init__.py': '',
      'admin/cart.py': 'def total():\n    return 1\n',
    });
    const change = 'def total():\n    return 2\n';
    const result = await judgeChange(
      folder,
      { 'shop/cart.py': change, 'admin/cart.py': change },
      TESTS,
    );
    expect(result.phases.tests.diff_coverage).toBe(50);
    expect(result.findings.filter(({ rule }) => rule === 'uncovered-change')).toMatchObject([
      { path: 'admin/cart.py' },
    ]);
  });
});

describe("jest-junit's report", () => {
  const reporter = path.join(INSTALLED, 'reporters/node_modules/jest-junit');
  const project = () =>
    nodeRepository(
      {
        jest: { reporters: ['default', [reporter, { outputFile: 'junit.xml' }]] },
      },
      {
        '.gitignore': 'node_modules\njunit.xml\n',
        '.qc-config.yaml': {
          commands: {
            tests: {
              run: [process.execPath, path.join(NODE_MODULES, 'jest/bin/jest.js'), '-i'],
              junit: 'junit.xml',
            },
          },
        },
        'a.test.js': "test('old', () => { throw Error('no'); });\n",
        'b.test.js': "test('fine', () => {});\n",
      },
    );

  test('a file that stops loading is not hidden behind an old failure', async () => {
    const folder = write(project(), { 'junit.xml': '' });
    expect((await judgeChange(folder, { 'c.js': '' }, TESTS)).code).toBe(0);
    const change = { 'b.test.js': "require('./gone');\ntest('fine', () => {});\n" };
    const result = await judgeChange(folder, change, TESTS);
    expect(result.verdict).toBe('FAIL');
    expect(newPlaces(result, 'tests')).toEqual(['b.test.js:1 test-file-does-not-load']);
    const unreported = await check(folder, TESTS, { JEST_JUNIT_REPORT_TEST_SUITE_ERRORS: 'false' });
    expectNoResult(unreported, 'tests', /leaves out a test file/);
  });
});

describe('JUnit', () => {
  test('an old failure with no file is excused, wherever its namesake is listed', async () => {
    const [old, other] = [suite(failing('a'), 'old'), suite(passing('a'), 'other')];
    const report = (...suites) => `<testsuites>${suites.join('')}</testsuites>`;
    const folder = reporting({ junit }, { 'a.xml': report(old, other) }, { code: 1 });
    expect((await judgeChange(folder, { 'canned/a.xml': report(other, old) }, TESTS)).code).toBe(0);
    const swapped = report(suite(failing('a'), 'other'), suite(passing('a'), 'old'));
    expect((await judgeChange(folder, { 'canned/a.xml': swapped }, TESTS)).verdict).toBe('FAIL');
  });

  test.each([
    ['classname="com.shop.CartTest$Totals"', 'src/test/java/com/shop/CartTest.java'],
    ['classname="spec.cart_spec"', 'spec/cart_spec.rb'],
    ['classname="web\\cart.test.js"', 'web/cart.test.js'],
    ['file="/in/a/container/web/cart.test.js"', 'web/cart.test.js'],
    ['classname="cart"', null],
    ['classname="TwinTest"', null],
  ])('%s is in %s', async (attributes, file) => {
    const names = [
      'src/test/java/com/shop/CartTest.java',
      'spec/cart_spec.rb',
      'web/cart.test.js',
      'cart.rb',
      'a/TwinTest.kt',
      'b/TwinTest.kt',
    ];
    const files = Object.fromEntries(names.map((name) => [name, '']));
    const report = suite(`<testcase name="a" ${attributes}><failure/></testcase>`);
    const { findings } = await check(reporting({ junit }, { 'a.xml': report }, { files }), TESTS);
    expect(findings).toMatchObject([{ path: file, rule: 'test-failed' }]);
  });

  test('a file that does not load fails beside any number of passes', async () => {
    const passes = Array.from({ length: 51 }, (_, at) => passing(`t${at}`)).join('');
    const broken =
      '<testcase classname="Test suite failed to run" name="a.test.js"><error>no</error></testcase>';
    const result = await check(
      reporting({ junit }, { 'a.xml': suite(passes + broken) }, { code: 1 }),
      TESTS,
    );
    expect(result).toMatchObject({ verdict: 'FAIL', complete: true });
  });

  test('a test that its runner retried is flaky only if the runner passed', async () => {
    const canned = { 'a.xml': suite(failing('a') + passing('a')) };
    expect(await judgeChange(reporting({ junit }, canned), { 'a.txt': '' }, TESTS)).toMatchObject({
      verdict: 'PASS WITH WARNINGS',
      phases: { tests: { total: 1, passed: 1, flaky: 1 } },
    });
    expect((await check(reporting({ junit }, canned, { code: 1 }), TESTS)).verdict).toBe('FAIL');
    const masked = reporting({ junit, run: 'cp canned/a.xml {tmp} && false || true' }, canned);
    expect((await check(masked, TESTS)).verdict).toBe('FAIL');
  });

  test('a flaky test does not explain a failing exit', async () => {
    const canned = { 'a.xml': suite('<testcase name="a"><flakyFailure/></testcase>') };
    expectNoResult(
      await check(reporting({ junit }, canned, { code: 1 }), TESTS),
      'tests',
      /reported no failure/,
    );
  });

  test('a report that the run did not rewrite is named', async () => {
    const run = nodeCommand(`fs.writeFileSync('reports/a.xml', '${suite(passing('a'))}')`);
    const folder = write(reporting({ run, junit: 'reports/*.xml' }, {}), {
      'reports/a.xml': suite(passing('a')),
      'reports/b.xml': suite(passing('b')),
    });
    const result = await check(folder, TESTS);
    expect(result).toMatchObject({
      verdict: 'PASS WITH WARNINGS',
      phases: { tests: { total: 1 } },
    });
    expect(JSON.stringify(result.reasons)).toMatch('did not rewrite reports/b.xml,');
  });

  test('of several reports, the one that cannot be read is named', async () => {
    const canned = { 'a.xml': suite(passing('a')), 'b.xml': '<testsuite tests="3" failures="3"/>' };
    expectNoResult(
      await check(reporting({ junit }, canned), TESTS),
      'tests',
      /\{tmp\}\/b.xml: .*3 failures/,
    );
  });

  test("each of a linter's failures in one case is a finding", async () => {
    const report = suite(
      '<testcase name="a"><failure message="one"/><failure message="two"/></testcase>',
    );
    const folder = reporting({ junit }, { 'a.xml': report }, { phase: 'lint', code: 1 });
    expect((await check(folder, ['--phases=lint'])).phases.lint.errors).toBe(2);
  });
});

describe('SARIF', () => {
  const sarif = '{tmp}/out';
  const log = (...artifacts) => ({
    runs: [
      {
        tool: { driver: {} },
        originalUriBaseIds: { LIB: { uri: 'lib/' }, BOX: { uri: 'file:///in/a/container/lib/' } },
        results: artifacts.map((artifactLocation, at) => ({
          ruleId: `R${at}`,
          level: 'error',
          message: { text: 'bad' },
          locations: [{ physicalLocation: { artifactLocation, region: { startLine: at + 1 } } }],
        })),
      },
    ],
  });

  test('paths are found through their bases, and from other machines', async () => {
    const out = log(
      { uri: 'a.c', uriBaseId: 'LIB' },
      { uri: 'a.c', uriBaseId: 'BOX' },
      { uri: 'file:///C:/build/lib/a.c' },
      { uri: 'file://builder/share/lib/a.c' },
      { uri: 'https://example.invalid/lib/a.c' },
      { uri: 'file:///usr/include/none/a.c' },
    );
    const folder = reporting(
      { sarif },
      { out },
      { phase: 'lint', files: { 'lib/a.c': '', 'a.c': '' } },
    );
    expect(places(await check(folder, ['--phases=lint'])).sort()).toEqual([
      ...[0, 1, 2, 3].map((at) => `lib/a.c:${at + 1} R${at}`),
      'null:null R4',
      'null:null R5',
    ]);
  });

  test('an error fails the tests phase too', async () => {
    const result = await check(
      reporting({ sarif }, { out: log({ uri: 'a.c' }) }, { code: 1 }),
      TESTS,
    );
    expect(result).toMatchObject({ verdict: 'FAIL', complete: true });
  });
});

describe('coverage', () => {
  const files = { 'pkg/a.go': 'package a\nvar A = 1\n' };
  const change = { 'pkg/a.go': 'package a\nvar A = 2\n' };

  test.each([
    'example.com/shop/pkg/a.go',
    '/in/a/container/pkg/a.go',
    'C:\\build\\pkg\\a.go',
    'a.go',
  ])('%s is the file that changed', async (name) => {
    const folder = reporting({ lcov: '{tmp}/out' }, { out: lcov({ [name]: [1, 1] }) }, { files });
    expect((await judgeChange(folder, change, TESTS)).phases.tests.diff_coverage).toBe(100);
  });

  test("a dependency's file is not taken for ours", async () => {
    const out = lcov({ 'pkg/a.go': [0, 0], '/opt/other/pkg/a.go': [1, 1] });
    const result = await check(reporting({ lcov: '{tmp}/out' }, { out }, { files }), TESTS);
    expect(result.phases.tests.coverage).toBe(0);
  });

  test('shards add up', async () => {
    const canned = {
      'a.info': lcov({ 'pkg/a.go': [1, 0] }),
      'b.info': lcov({ './pkg/a.go': [0, 1] }),
    };
    const result = await check(reporting({ lcov: '{tmp}/*.info' }, canned, { files }), TESTS);
    expect(result.phases.tests.coverage).toBe(100);
  });

  test.each([
    ['cobertura', '<coverage><project/></coverage>', /Clover/],
    ['lcov', lcov({ '/elsewhere/b.go': [1] }), /only files outside the repository/],
    [
      'cobertura',
      '<coverage><sources><source>pkg</source><source>lib</source></sources><class filename="a.go"><line number="1" hits="1"/></class></coverage>',
      /whether a.go is lib\/a.go or pkg\/a.go/,
    ],
  ])('a %s report that cannot be used is refused: %#', async (format, out, cause) => {
    const folder = reporting(
      { [format]: '{tmp}/out' },
      { out },
      { files: { ...files, 'lib/a.go': 'package a\n' } },
    );
    expectNoResult(await check(folder, TESTS), 'tests', cause);
  });
});
