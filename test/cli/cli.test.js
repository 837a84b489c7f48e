import fs from 'node:fs';
import path from 'node:path';
import Ajv from 'ajv';
import { parse } from 'yaml';
import {
  commit,
  git,
  leftovers,
  newFolder,
  nodeCommand,
  read,
  repository,
  write,
} from '../support/project.js';
import { check, qc } from '../support/qc.js';
import { workflowCommands } from '../support/runner.js';
import { ROOT } from '../tools/locations.js';

const PYTHON = { 'app.py': '"""App."""\n', 'test_app.py': 'def test_a():\n    assert 1\n' };

test('bare qc writes four reports, which the next run compares with and does not count', async () => {
  const folder = repository(PYTHON);
  expect(await qc(folder)).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/\nPASS\n$/),
    stderr: expect.stringMatching('✔ tests: pytest'),
  });
  expect(leftovers(folder)).toEqual([
    '?? .qc-baseline.json',
    '?? qc-report.md',
    '?? qc-summary.txt',
    '?? qc.sarif',
  ]);

  fs.appendFileSync(path.join(folder, 'test_app.py'), 'def test_b():\n    assert 0\n');
  const { code, stdout } = await qc(folder, ['--quick']);
  expect(code).toBe(1);
  for (const report of [stdout, read(folder, 'qc-report.md'), read(folder, 'qc-summary.txt')])
    expect(report).toMatch('total 1 → 2 (+1)');
  expect(read(folder, 'qc-report.md')).toMatch('(test_app.py#L4)');

  const result = JSON.parse(read(folder, '.qc-baseline.json'));
  expect(result).toMatchObject({
    schema: 1,
    commit: git(folder, 'rev-parse', 'HEAD'),
    base: null,
    config: { mode: 'quick', gate: 'all' },
    phases: { files: { uncommitted: 1 } },
  });
  const validate = new Ajv().compile(JSON.parse(read(ROOT, 'docs/result.schema.json')));
  expect([validate(result), validate.errors]).toEqual([true, null]);
  expect(JSON.stringify(result)).not.toContain(process.env.QC_TEST_FOLDER);
});

test('a fingerprint survives moved lines, and two equal findings differ', async () => {
  const folder = repository({ 'app.py': 'print(1)\nprint(1)\n' });
  const fingerprints = async () =>
    (await check(folder, ['--phases=lint'])).findings.map(({ fingerprint }) => fingerprint);
  const before = await fingerprints();
  commit(folder, { 'app.py': '# moved\n\nprint(1)\nprint(1)\n' });
  expect([await fingerprints(), new Set(before).size]).toEqual([before, 2]);
});

test("Code QC's baseline gives deltas", async () => {
  const old = {
    timestamp: '2025-01-15T10:00:00Z',
    commit: 'abc1234',
    verdict: 'PASS',
    config: { mode: 'full' },
    phases: { tests: { total: 134 }, lint: {} },
  };
  const folder = repository({ ...PYTHON, '.qc-baseline.json': old });
  expect((await qc(folder, ['--phases=tests', '--format=markdown'])).stdout).toMatch(
    /total 134 → 1 \(-133\), passed 1.*abc1234/s,
  );
});

test.each(['{ cut off', '{"schema": 99, "phases": {}}'])(
  'the baseline %s is kept aside and changes no verdict',
  async (content) => {
    const folder = repository({ '.qc-baseline.json': content });
    expect(await qc(folder)).toMatchObject({ code: 0, stdout: expect.stringMatching('No deltas') });
    expect(read(folder, '.qc-baseline.json.bak')).toBe(content);
  },
);

test.each([
  ['{', [], 1],
  ['{', ['--fail-on=never'], 0],
  ['{}', [], 0],
  ['{}', ['--fail-on=warning'], 1],
])('with no README and a.json of %s, %j exits with %i', async (json, flags, code) => {
  expect((await qc(repository({ 'README.md': null, 'a.json': json }), flags)).code).toBe(code);
});

test.each([
  [['nowhere'], {}, /nowhere: no such folder/],
  [['README.md'], {}, /not a folder/],
  [
    [],
    { '.qc-config.yaml': '\nfail_fats: true' },
    /\.qc-config\.yaml:2: unknown key "fail_fats"\. Did you mean "fail_fast"/,
  ],
  [[], { '.qc-config.yaml': '', '.qc-config.yml': '' }, /Merge them/],
  [[], { '.qc-config.yaml': 'exclude: {files: "*"}' }, /excludes all of them/],
  [[], { '.qc-config.yaml': '\nprojects: [api]' }, /\.qc-config\.yaml:2: .*no folder with files/],
  [[], { 'README.md': null }, /No files to check/],
  [['--config', 'gone.yaml'], {}, /gone.yaml: no such config file/],
  [['--baseline', 'README.md'], {}, /baseline .* cannot be read/],
  [['--output-dir', 'README.md/out'], {}, /output folder cannot be written/],
  [['--project', 'api'], {}, /The projects are: \./],
  [['--phases', 'lnit'], {}, /no phase "lnit"\. Choose from: tests \(1\)/],
  [['--jobs', '0'], {}, /whole number/],
  [['--quik'], {}, /Did you mean --quick/],
])('%j with %j exits with 2', async (flags, files, message) => {
  const folder = repository(files);
  const { code, stdout, stderr } = await qc(folder, ['--format', 'json', ...flags]);
  expect([code, stderr, JSON.parse(stdout), leftovers(folder)]).toEqual([
    2,
    expect.stringMatching(message),
    { error: expect.any(String) },
    [],
  ]);
});

test.each(['text', 'json', 'markdown'])(
  "a tool's output cannot issue workflow commands through --format %s",
  async (format) => {
    const tests = {
      run: nodeCommand('console.log("::error::one\\n  ::set-output name=a::b\\nx ##[error]two")'),
      junit: 'none.xml',
    };
    const { stdout, stderr } = await qc(
      repository({ '.qc-config.yaml': { commands: { tests } }, '##[error]a.json': '{' }),
      ['--format', format],
    );
    expect(stdout).toMatch('set-output');
    expect(workflowCommands(`${stdout}\n${stderr}`)).toEqual([]);
  },
);

test('a report replaces a link in its place instead of writing through it', async () => {
  const [folder, outside] = [repository({}), write(newFolder(), { precious: 'keep' })];
  fs.symlinkSync(path.join(outside, 'precious'), path.join(folder, 'qc-report.md'));
  await qc(folder);
  expect([read(outside, 'precious'), read(folder, 'qc-report.md')]).toEqual([
    'keep',
    expect.stringMatching('PASS'),
  ]);
});

describe('qc init', () => {
  test('writes a workflow for the folder and branch, and a config that the gate accepts', async () => {
    const folder = repository({ 'api/a.txt': '' });
    git(folder, 'branch', '--move', 'trunk');
    expect((await qc(folder, ['init', 'api'])).code).toBe(0);
    const { on, permissions, jobs } = parse(read(folder, '.github/workflows/qc.yml'));
    expect([on.push.branches, permissions, jobs.qc.steps[1]]).toEqual([
      ['trunk'],
      { contents: 'read' },
      { uses: 'org/qc-action@v1', with: { 'working-directory': 'api' } },
    ]);
    expect((await check(folder, ['api'])).verdict).toBe('PASS');
  });

  test.each([
    [null, []],
    ['dist\r\n!qc.sarif', ['?? qc.sarif']],
  ])('makes git ignore the reports, once, with %j in .gitignore', async (own, left) => {
    const folder = repository({ '.gitignore': own });
    await qc(folder, ['init']);
    const written = read(folder, '.gitignore');
    expect(written.startsWith(own ? `${own}\r\n` : '#')).toBe(true);
    await qc(folder, ['init', '--force']);
    expect(read(folder, '.gitignore')).toBe(written);
    git(folder, 'add', '--all');
    await qc(folder);
    await qc(folder, ['audit']);
    expect(git(folder, 'status', '--porcelain').match(/^\?\?.*/gm) ?? []).toEqual(left);
  });

  test('overwrites only with --force, and keeps every backup', async () => {
    const folder = repository({ '.qc-config.yml': 'mine' });
    expect(JSON.parse((await qc(folder, ['init', '--format=json'])).stdout).files[1]).toEqual({
      path: '.qc-config.yml',
      action: 'kept',
    });
    await qc(folder, ['init', '--force']);
    await qc(folder, ['init', '--force']);
    expect(
      ['', '.bak', '.bak.2'].map((ending) => read(folder, `.qc-config.yml${ending}`) === 'mine'),
    ).toEqual([false, true, false]);
  });
});
