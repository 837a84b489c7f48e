import fs from 'node:fs';
import path from 'node:path';
import { hasEnded, hasStarted, SPAWN_AND_HANG } from '../support/processes.js';
import { newFolder, nodeCommand, repository, write } from '../support/project.js';
import { check, expectNoResult, places, qc } from '../support/qc.js';

const JUNIT = `<testsuites><testsuite file="spec/cart_spec.rb">
  <testcase name="adds"/><testcase name="later"><skipped/></testcase>
  <testcase name="totals" line="3"><failure message="expected 3">spec/cart_spec.rb:5:in block</failure></testcase>
</testsuite></testsuites>`;
const PASSING = '<testsuite><testcase name="a"/></testsuite>';
const sarif = (results, run) =>
  JSON.stringify({
    runs: [
      {
        tool: { driver: { rules: [{ id: 'R1', defaultConfiguration: { level: 'error' } }] } },
        results,
        ...run,
      },
    ],
  });
const at = (uri) => [{ physicalLocation: { artifactLocation: { uri }, region: { startLine: 2 } } }];

/** A command that writes files to the scratch folder and exits. */
const writing = (files, code = 0) => [
  ...nodeCommand(
    `for (const [name, text] of ${JSON.stringify(Object.entries(files))}) fs.writeFileSync(path.join(process.argv[1], name), text); process.exit(${code})`,
  ),
  '{tmp}',
];
const configured = (config, files) => repository({ '.qc-config.yaml': config, ...files });

test('with no project and no commands, files and docs are checked', async () => {
  const result = await check(repository({ 'main.rb': 'puts 1' }));
  expect(result).toMatchObject({
    verdict: 'PASS WITH WARNINGS',
    unchecked: [{ language: 'ruby' }],
    projects: [{ path: '.', language: 'general' }],
  });
  expect(
    Object.entries(result.phases).flatMap(([name, { status }]) => (status === 'pass' ? name : [])),
  ).toEqual(['files', 'docs']);
});

test.each([
  ['lcov', 'SF:lib/cart.rb\nDA:1,1\nDA:2,0\nDA:3,4\nDA:4,1\nend_of_record\n'],
  [
    'cobertura',
    '<coverage><class filename="lib/cart.rb"><method><line number="1" hits="1"/></method><line number="1" hits="1"/><line number="2" hits="0"/><line number="3" hits="4"/><line number="4" hits="1"/></class></coverage>',
  ],
])('JUnit and %s reports give counts and coverage', async (format, coverage) => {
  const tests = {
    run: writing({ 'a.xml': JUNIT, 'b.xml': PASSING, coverage }, 1),
    junit: '{tmp}/*.xml',
    [format]: '{tmp}/coverage',
  };
  const result = await check(configured({ commands: { tests } }));
  expect(result.phases.tests).toMatchObject({
    status: 'fail',
    total: 4,
    passed: 2,
    failed: 1,
    skipped: 1,
    coverage: 75,
  });
  expect(places(result)).toEqual(['spec/cart_spec.rb:5 test-failed']);
});

test('SARIF gives findings, and a path out of the repository is not followed', async () => {
  const results = [
    { ruleId: 'R1', message: { text: 'bad' }, locations: at('lib/my%20cart.rb') },
    { ruleId: 'R2', message: { text: 'odd' }, locations: at('../../outside.rb') },
    { ruleId: 'R1', message: { text: 'excused' }, suppressions: [{}] },
  ];
  const result = await check(
    configured({
      commands: { lint: { run: writing({ out: sarif(results) }), sarif: '{tmp}/out' } },
    }),
  );
  expect(places(result)).toEqual(['lib/my cart.rb:2 R1', 'null:null R2']);
  expect(result.phases.lint).toMatchObject({ errors: 1, warnings: 1 });
});

test('a line for the shell is judged by its exit code, and replaces the built-in tool', async () => {
  const result = await check(
    configured(
      { commands: { lint: 'echo untidy && exit 3', smoke: 'exit 0' } },
      { 'app.py': 'print(missing)\n' },
    ),
    ['--phases=lint,smoke'],
  );
  expect(result.findings).toMatchObject([
    { rule: 'command-failed', message: 'commands.lint failed with exit code 3\nuntidy' },
  ]);
  expect(result.phases).toMatchObject({
    lint: { status: 'fail' },
    smoke: { status: 'pass', total: null },
  });
});

describe('what looks like a pass', () => {
  const junit = '{tmp}/a.xml';
  test.each([
    ['a program that does not exist', { run: ['no-such-program'] }, /could not be started/],
    [
      'a shell line whose program does not exist',
      { run: 'no-such-program' },
      /could not be started/,
    ],
    ['no report', { run: writing({}), junit }, /did not write/],
    [
      'a report from an earlier run',
      { run: writing({}), junit: 'old.xml' },
      /did not write old.xml/,
    ],
    ['an empty report', { run: writing({ 'a.xml': '' }), junit }, /missing or empty/],
    [
      'a report that is cut off',
      { run: writing({ 'a.xml': '<testsuite><testcase name="a"/>' }), junit },
      /no usable result/,
    ],
    ['a report of another kind', { run: writing({ 'a.xml': '<html/>' }), junit }, /not JUnit/],
    [
      'a report with no test',
      { run: writing({ 'a.xml': '<testsuites/>' }), junit },
      /holds no test/,
    ],
    [
      'a report with entities',
      {
        run: writing({
          'a.xml': '<!DOCTYPE a [<!ENTITY b "c">]><testsuite><testcase name="&b;"/></testsuite>',
        }),
        junit,
      },
      /entity/,
    ],
    [
      'a failing exit with a clean report',
      { run: writing({ 'a.xml': PASSING }, 1), junit },
      /reported no failure/,
    ],
    [
      'an exit code that is not declared',
      { run: writing({ 'a.xml': JUNIT }, 2), junit, exit_codes: [0, 1] },
      /exit code 2/,
    ],
    [
      'SARIF from a tool that did not finish',
      {
        run: writing({ out: sarif([], { invocations: [{ executionSuccessful: false }] }) }),
        sarif: '{tmp}/out',
      },
      /did not finish/,
    ],
    ['a crash', { run: nodeCommand('process.abort()') }, /crashed/],
  ])('%s', async (_, tests, reason) => {
    const result = await check(configured({ commands: { tests } }, { 'old.xml': PASSING }));
    expectNoResult(result, 'tests', reason);
    expect(result.phases.files.status).toBe('pass');
  });

  test('a report behind a link that leaves the repository', async () => {
    const outside = newFolder();
    const folder = configured({
      commands: {
        tests: {
          run: nodeCommand(`fs.writeFileSync('out/a.xml', '${PASSING}')`),
          junit: 'out/a.xml',
        },
      },
    });
    fs.symlinkSync(outside, path.join(folder, 'out'), 'junction');
    expectNoResult(await check(folder), 'tests', /did not write/);
  });
});

describe('stopping', () => {
  const hanging = nodeCommand(SPAWN_AND_HANG);

  test('fail-fast ends what still runs', async () => {
    const failOnceStarted = nodeCommand(
      "setInterval(() => fs.existsSync('pids.json') && process.exit(1), 50)",
    );
    const folder = configured({ commands: { tests: hanging, lint: failOnceStarted } });
    const result = await check(folder, ['--fail-fast']);
    expect(result).toMatchObject({
      verdict: 'FAIL',
      config: { mode: 'fail-fast' },
      phases: {
        lint: { status: 'fail' },
        tests: { status: 'skip', reason: 'stopped by fail-fast' },
      },
    });
    expect(await hasEnded(folder)).toEqual([true, true]);
  });

  test('cancelling ends every process and never passes', async () => {
    const folder = configured({ commands: { tests: hanging }, fail_on: 'never' });
    const run = qc(folder, ['--format=json']);
    await hasStarted(folder);
    run.child.kill('SIGTERM');
    expect((await run).code).not.toBe(0);
    // Windows has no signal that a process could answer.
    if (process.platform !== 'win32') expect(await hasEnded(folder)).toEqual([true, true]);
  });

  test('checks run side by side, unless --jobs says otherwise', async () => {
    const meeting = (own, other) =>
      nodeCommand(
        `fs.writeFileSync('${own}', ''); setInterval(() => fs.existsSync('${other}') && process.exit(0), 50)`,
      );
    const config = { commands: { tests: meeting('a', 'b'), lint: meeting('b', 'a') } };
    expect((await check(configured(config))).verdict).toBe('PASS');
    expectNoResult(
      await check(configured({ ...config, timeouts: { tests: 2 } }), ['--jobs=1']),
      'tests',
      /timed out/,
    );
  });
});

test("a tracked file that the project's own tests change is pointed out", async () => {
  const result = await check(
    configured({ commands: { tests: nodeCommand("fs.appendFileSync('README.md', 'more')") } }),
  );
  expect(result.notices).toEqual([expect.stringMatching(/Tracked files changed.*README.md/)]);
});

test('logs that cannot be written do not stop the run', async () => {
  const output = write(newFolder(), { 'qc-logs': 'a file in the way' });
  const result = await check(configured({ commands: { tests: nodeCommand('') } }), [
    '--output-dir',
    output,
  ]);
  expect(result).toMatchObject({
    verdict: 'PASS',
    notices: [expect.stringMatching('logs could not be written')],
  });
});
