import fs from 'node:fs';
import path from 'node:path';
import { judgeChange, newPlaces } from '../support/change.js';
import { hasEnded, hasStarted, SPAWN_AND_HANG } from '../support/processes.js';
import {
  commit,
  newFolder,
  nodeCommand,
  nodeRepository,
  read,
  repository,
  write,
} from '../support/project.js';
import { check, CLI, expectNoResult, places, qc, start } from '../support/qc.js';
import { runAction } from '../support/runner.js';

const withCommand = (phase, command, files) =>
  repository({ '.qc-config.yaml': { commands: { [phase]: command } }, ...files });
const FLOOD =
  "const line = Buffer.alloc(2 ** 20, 'noise\\n'); for (let n = 0; n < 200; n++) await new Promise((done) => process.stdout.write(line, done));";
const flooding = (after = '') => [process.execPath, '--input-type=module', '-e', FLOOD + after];

describe('200 MB of output', () => {
  test('goes to the log, and costs no result that is in a report', async () => {
    const report =
      "(await import('fs')).writeFileSync(process.argv[1], '<testsuite><testcase name=\"a\"/></testsuite>')";
    const result = await check(
      withCommand('tests', {
        run: [...flooding(report), '{tmp}/junit.xml'],
        junit: '{tmp}/junit.xml',
      }),
      ['--phases=tests'],
    );
    expect(result.phases.tests).toMatchObject({ status: 'pass', passed: 1 });
    const log = path.join(result.output, 'qc-logs', result.projects[0].checks[0].logs[0]);
    expect(fs.statSync(log).size).toBeGreaterThan(200 * 2 ** 20);
    fs.rmSync(log);
  });

  test('is an error where the results were in it, though its end reads as clean', async () => {
    const tools = write(newFolder(), {
      'bin/python': '',
      'flood.mjs': `${FLOOD} console.log('\\n[]');`,
    });
    write(tools, {
      'bin/ruff': `#!/bin/sh\n[ "$1" = --version ] && echo "ruff 9.9" || exec "${process.execPath}" "${tools}/flood.mjs"\n`,
    });
    fs.chmodSync(path.join(tools, 'bin/ruff'), 0o755);
    const result = await check(repository({ 'app.py': '' }), ['--phases=lint'], {
      VIRTUAL_ENV: tools,
    });
    expectNoResult(result, 'lint', /printed more than 64 MB/);
    fs.rmSync(result.output, { recursive: true });
  });
});

test('more file names than a command line holds are all checked', async () => {
  const folders = ['a', 'b', 'c', 'd'].map((letter) => letter.repeat(200)).join('/');
  const files = Object.fromEntries(
    Array.from({ length: 2700 }, (_, index) => [`${folders}/m${index}.py`, 'import os\n']),
  );
  const result = await check(
    repository({ ...files, [`${folders}/m0.py`]: 'import os\nA: int = "a"\n' }),
    ['--phases=lint,types'],
  );
  expect(result).toMatchObject({ complete: true, phases: { types: { errors: 1 } } });
  expect(result.findings.filter(({ rule }) => rule === 'F401')).toHaveLength(2700);
});

test('a test that hangs is ended with its children, and the other phases report', async () => {
  const folder = nodeRepository(
    { scripts: { test: 'node --test' } },
    {
      '.qc-config.yaml': 'timeouts: {tests: 4}',
      'a.test.js': `require('node:test')('hangs', () => { ${SPAWN_AND_HANG} });`,
    },
  );
  const result = await check(folder, ['--phases=tests,files']);
  expectNoResult(result, 'tests', /timed out after 4 s/);
  expect([result.phases.files.status, await hasEnded(folder)]).toEqual(['pass', [true, true]]);
});

test('a daemon that a finished test left behind is ended too', async () => {
  const leave = SPAWN_AND_HANG.replace("stdio: 'inherit'", "stdio: 'ignore'").replace(
    'eval(wait);',
    'child.unref();',
  );
  const folder = withCommand('tests', nodeCommand(leave));
  expect((await check(folder, ['--phases=tests'])).phases.tests.status).toBe('pass');
  expect(await hasEnded(folder)).toEqual([true, true]);
});

test('a cancelled run leaves no temporary folder, and what it had no result for is not reused', async () => {
  const folder = withCommand('tests', nodeCommand(SPAWN_AND_HANG), { 'app.py': ['A: int = "a"'] });
  const env = { TMPDIR: newFolder(), QC_CACHE_DIR: newFolder(), NODE_DISABLE_COMPILE_CACHE: '1' };
  const run = qc(folder, ['--phases=tests,types', '--jobs=1', '--output-dir', newFolder()], env);
  await hasStarted(folder);
  run.child.kill('SIGINT');
  expect([(await run).code, await hasEnded(folder), fs.readdirSync(env.TMPDIR)]).toEqual([
    1,
    [true, true],
    [],
  ]);
  expect((await check(folder, ['--phases=types'], env)).phases.types.errors).toBe(1);
});

describe('an output folder', () => {
  test('that cannot be written stops the run before any check', async () => {
    const folder = withCommand('tests', nodeCommand("require('fs').writeFileSync('ran', '')"));
    const readOnly = newFolder();
    fs.chmodSync(readOnly, 0o555);
    // Modes do not bind root, but a file in the way does.
    const output = process.getuid?.() === 0 ? path.join(folder, 'README.md/reports') : readOnly;
    expect(await qc(folder, ['--output-dir', output])).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/output folder cannot be written/),
    });
    expect(fs.existsSync(path.join(folder, 'ran'))).toBe(false);
  });

  test('that is full keeps its earlier reports whole, and the verdict is told', async () => {
    const folder = repository({});
    await qc(folder);
    const before = read(folder, '.qc-baseline.json');
    const limited = [
      'sh',
      '-c',
      'trap "" XFSZ; ulimit -f 1; exec "$@"',
      'sh',
      process.execPath,
      CLI,
    ];
    expect(await start(limited, { cwd: folder })).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/The verdict is PASS, but .* could not be written/),
    });
    expect([
      read(folder, '.qc-baseline.json'),
      fs.readdirSync(folder).filter((name) => name.endsWith('.tmp')),
    ]).toEqual([before, []]);
  });
});

test('two runs at once can share a cold tool cache', async () => {
  const [folder, env] = [
    repository({ 'app.py': ['import os'] }),
    { QC_CACHE_DIR: newFolder(), VIRTUAL_ENV: '' },
  ];
  const run = () => check(folder, ['--phases=lint'], env);
  for (const result of [...(await Promise.all([run(), run()])), await run()])
    expect(places(result)).toEqual(['app.py:1 F401']);
});

test.each([true, false])(
  'link loops and links out of the tree are not followed (in git: %s)',
  async (isGit) => {
    const outside = write(newFolder(), {
      'secret.py': 'def (',
      'secret.json': '{',
      'ruff.toml': 'unknown = 1',
    });
    const files = { 'README.md': '# A\n', 'app.py': ['"""A."""'], 'linked/secret.json': '{}' };
    const folder = isGit ? repository(files) : write(newFolder(), files);
    fs.rmSync(path.join(folder, 'linked'), { recursive: true });
    const links = {
      linked: outside,
      'out.py': path.join(outside, 'secret.py'),
      'self.py': 'self.py',
      'pyproject.toml': 'b.toml',
      'b.toml': 'pyproject.toml',
      up: '.',
    };
    for (const [name, target] of Object.entries(links))
      fs.symlinkSync(target, path.join(folder, name));
    const result = await check(folder, ['--phases=imports,types,files,docs']);
    expect([result.verdict, result.complete, places(result)]).toEqual(['PASS', true, []]);
  },
);

test('odd file names are checked, compared and reported as they are', async () => {
  const names = [
    '-rf.py',
    '@args.py',
    'with space.py',
    'quo"te\'.py',
    'line\nbreak.py',
    'tab\t.py',
    '日本語.py',
    '$(touch x).py',
    '[*].py',
    'back\\slash.py',
    'a%20b.py',
  ];
  const each = (rows) => Object.fromEntries(names.map((name) => [name, rows]));
  const result = await judgeChange(repository(each(['old'])), each(['', 'old', 'new']), [
    '--phases=lint,files',
  ]);
  expect(newPlaces(result).sort()).toEqual(names.map((name) => `${name}:3 F821`).sort());
});

test('Latin-1, UTF-16 and binary files are read for what they are', async () => {
  const wide = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');
  const noise = Buffer.from(Array.from({ length: 4096 }, (_, index) => (index * 37) % 256));
  const folder = repository({
    'README.md': wide('# Café\n\n[gone](gone.md)\n'),
    'latin.py': Buffer.from('# coding: latin-1\n"""Café."""\n', 'latin1'),
    'latin.yaml': Buffer.from('name: café\n', 'latin1'),
    'wide.json': wide('{"a": 1}'),
    'broken.json': wide('{\n"a": }'),
    'merge.txt': wide('<<<<<<< a\n1\n=======\n2\n>>>>>>> b\n'),
    'noise.json': noise,
    'noise.md': noise,
  });
  expect(places(await check(folder, ['--phases=files,docs']))).toEqual([
    'broken.json:2 syntax-error',
    'merge.txt:1 conflict-marker',
    'README.md:3 broken-link',
  ]);
});

describe('what expands without end', () => {
  const ALIASES = [
    'l0: &l0 [a, a]',
    ...Array.from({ length: 40 }, (_, n) => `l${n + 1}: &l${n + 1} [*l${n}, *l${n}]`),
  ];

  test('is refused in the config', async () => {
    expect(await qc(repository({ '.qc-config.yaml': ALIASES }))).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/without aliases/),
    });
  });

  test('is not expanded in other YAML', async () => {
    const folder = repository({
      'data.yaml': ALIASES,
      'pnpm-workspace.yaml': ALIASES,
      'package.json': { name: 'a' },
      'deep.json': '['.repeat(200_000),
    });
    expect(await check(folder, ['--phases=files'])).toMatchObject({ complete: true });
  });

  test.each([
    [
      'nested',
      `<!ENTITY e0 "a">${Array.from({ length: 30 }, (_, n) => `<!ENTITY e${n + 1} "&e${n};&e${n};">`).join('')}`,
    ],
    ['external', '<!ENTITY e30 SYSTEM "secret.txt">'],
  ])('is an error as %s XML entities in a report', async (_name, entities) => {
    const xml = `<!DOCTYPE t [${entities}]><testsuite><testcase name="a"><failure>&e30;</failure></testcase></testsuite>`;
    const folder = withCommand(
      'tests',
      { run: ['cp', 'made.xml', '{tmp}/junit.xml'], junit: '{tmp}/junit.xml' },
      { 'made.xml': xml, 'secret.txt': 'made-up-secret' },
    );
    const result = await check(folder, ['--phases=tests']);
    expectNoResult(result, 'tests', /undefined entity/);
    expect(JSON.stringify(result)).not.toContain('made-up-secret');
  });
});

test("markup, mentions and workflow commands in a test's name and message stay text", async () => {
  const hostile =
    '</details><img src=x> [a](https://example.invalid) @someone #1\n::add-mask::word\n##[error]forged';
  const folder = nodeRepository({ scripts: { test: 'node --test' } }, {});
  commit(folder, {
    'a.test.js': `require('node:test')(${JSON.stringify(hostile)}, () => { throw new Error(${JSON.stringify(hostile)}); });`,
  });
  const { summary, commands, outputs } = await runAction(folder, { inputs: { phases: 'tests' } });
  expect(commands.map(({ name, file }) => [name, file])).toEqual([
    ['error', 'a.test.js'],
    ['error', undefined],
  ]);
  const outsideCode = summary.replace(/(`{3,})text\n[\s\S]*?\1/g, '');
  expect(outsideCode).toContain('someone');
  expect(outsideCode).not.toMatch(/<img|\]\(https:\/\/example|@someone| #1/);
  expect(outputs.digest.split('\n').length).toBeLessThanOrEqual(10);
});
