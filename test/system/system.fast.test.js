import fs from 'node:fs';
import path from 'node:path';
import { batches } from '../../src/system/command-line.js';
import { auditedEnvironment } from '../../src/system/environment.js';
import { LogFolder } from '../../src/system/logs.js';
import { runProcess } from '../../src/system/process.js';
import { createScrub } from '../../src/system/scrub.js';
import { ToolCache } from '../../src/system/tool-cache.js';
import { hasEnded, SPAWN_AND_HANG } from '../support/processes.js';
import { newFolder, nodeCommand, read, write } from '../support/project.js';

const run = (argv, limits, cwd = newFolder()) =>
  runProcess(
    { argv, cwd },
    { seconds: 60, signal: new AbortController().signal, log: null, ...limits },
  );

test('a time limit ends the process and its children, even those in a group of their own', async () => {
  const folder = newFolder();
  const { ending } = await run(nodeCommand(SPAWN_AND_HANG), { seconds: 4 }, folder);
  expect(ending).toEqual({ kind: 'timed-out' });
  expect(await hasEnded(folder)).toEqual([true, true]);
});

test('a program that does not exist is told apart from one that fails', async () => {
  expect((await run(['no-such-program'])).ending.kind).toBe('not-started');
  expect((await run(nodeCommand('process.exit(3)'))).ending).toEqual({ kind: 'exited', code: 3 });
});

test('arguments reach the program as they are', async () => {
  const words = ['a b', '"c"', '$(d)', '; e', '*', 'ü日本'];
  const { stdout } = await run([
    ...nodeCommand('console.log(JSON.stringify(process.argv.slice(1)))'),
    ...words,
  ]);
  expect(JSON.parse(stdout)).toEqual(words);
});

test('output beyond the limit is cut at the front and marked', async () => {
  const { stdout, truncated } = await run(
    nodeCommand('process.stdout.write("x".repeat(70 * 2 ** 20) + "end")'),
  );
  expect([truncated, stdout.slice(-3), stdout.length <= 64 * 2 ** 20]).toEqual([true, 'end', true]);
});

test('logs get distinct, private files, and old ones are removed', () => {
  const folder = write(newFolder(), { '20200101_000000_000000.txt': '', 'notes.txt': '' });
  const logs = new LogFolder(folder, () => {});
  const opened = Array.from({ length: 50 }, () => logs.open());
  opened.forEach((log) => log.close());
  logs.removeOld();
  expect(fs.readdirSync(folder).sort()).toEqual([
    ...opened.map(({ name }) => name).sort(),
    'notes.txt',
  ]);
  expect(opened[0].name).toMatch(/^\d{8}_\d{6}_\d{6}\.txt$/);
  expect(fs.statSync(path.join(folder, opened[0].name)).mode & 0o777).toBe(
    process.platform === 'win32' ? 0o666 : 0o600,
  );
});

test('a log that cannot be written is reported once', () => {
  const notices = [];
  const logs = new LogFolder(
    path.join(write(newFolder(), { file: '' }), 'file', 'logs'),
    (message) => notices.push(message),
  );
  expect([logs.open(), logs.open()]).toEqual([null, null]);
  expect(notices).toEqual([expect.stringMatching('logs could not be written')]);
});

test('the token is withheld under any name', () => {
  const source = {
    INPUT_TOKEN: 'long-secret',
    COPY: 'Bearer long-secret',
    ACTIONS_RESULTS_URL: 'u',
    GITHUB_OUTPUT: 'o',
    GITHUB_SHA: 'abc',
    Path: '/bin',
  };
  expect(auditedEnvironment(source)).toEqual({
    GITHUB_SHA: 'abc',
    PATH: '/bin',
    PYTHONDONTWRITEBYTECODE: '1',
  });
});

test.each([
  ['at /srv/repo/src/a.js:1 and file:///srv/repo/b.js', 'at src/a.js:1 and b.js'],
  ['in /srv/repo, not /srv/repository/a', 'in ., not /srv/repository/a'],
  ['File "/usr/lib/python3/json/decoder.py"', 'File "…/json/decoder.py"'],
  ['GET /api/users/1', 'GET /api/users/1'],
  ['\x1b[31mred\x1b[0m\r\x07', 'red'],
  [`hunter2hunter2 ghp_${'a'.repeat(36)} postgres://me:pw@db/x`, '*** *** postgres://me:***@db/x'],
])('scrubbing %j', (text, expected) => {
  expect(
    createScrub({ '/srv/repo': '.' }, ['hunter2hunter2'])(
      text.replace('file:///srv', () => (process.platform === 'win32' ? '/srv' : 'file:///srv')),
    ),
  ).toBe(expected);
});

test('long file lists are split without losing a name', () => {
  const files = Array.from({ length: 1000 }, (_, index) => `folder/file-${index}.py`);
  const lists = batches(files, 500);
  expect(lists.flat()).toEqual(files);
  expect(Math.max(...lists.map((list) => list.join(' ').length))).toBeLessThanOrEqual(500);
});

test('the tool cache keeps a finished build and forgets a failed one', async () => {
  const folder = newFolder();
  const obtain = (build) => new ToolCache(folder).obtain({ name: 'tool', key: [1], build });
  await expect(obtain(() => Promise.reject(new Error('offline')))).rejects.toThrow('offline');
  expect(fs.readdirSync(path.join(folder, 'tools'))).toEqual([]);
  await obtain(async (target) => write(target, { file: 'first' }));
  expect(read(await obtain(async (target) => write(target, { file: 'second' })), 'file')).toBe(
    'first',
  );
});
