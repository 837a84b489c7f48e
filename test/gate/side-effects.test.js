import fs from 'node:fs';
import path from 'node:path';
import { judgeChange, newPlaces } from '../support/change.js';
import { hasEnded } from '../support/processes.js';
import { nodeCommand, read, repository, write } from '../support/project.js';
import { check, expectNoResult } from '../support/qc.js';

const withTests = (command, files = {}, config = {}) =>
  repository({ '.qc-config.yaml': { commands: { tests: command }, ...config }, ...files });
const changedFiles = ({ notices }) =>
  notices.flatMap((text) => /^Tracked files changed.*ran: (.*)\. Look/.exec(text)?.[1] ?? []);

describe('a tracked file that a check changes is named', () => {
  const FILES = { 'a.txt': 'old\n', 'b.txt': 'old\n' };
  const MINE = { 'a.txt': 'mine\n', 'b.txt': 'mine\n' };

  test.each([
    ['overwrites an edit', "fs.writeFileSync('a.txt', 'lost\\n')", MINE, ['a.txt']],
    ['takes an edit back', "fs.writeFileSync('a.txt', 'old\\n')", MINE, ['a.txt']],
    ['deletes it', "fs.rmSync('a.txt')", {}, ['a.txt']],
    ['but not if it writes the same', "fs.writeFileSync('a.txt', 'mine\\n')", MINE, []],
  ])('%s', async (_, source, edits, expected) => {
    const folder = write(withTests(nodeCommand(source), FILES), edits);
    expect(changedFiles(await check(folder, ['--phases=tests']))).toEqual(expected);
  });

  test('outside the audited folder', async () => {
    const tests = nodeCommand("fs.writeFileSync('../a.txt', '')");
    const folder = repository({ ...FILES, 'app/.qc-config.yaml': { commands: { tests } } });
    expect(changedFiles(await check(folder, ['app', '--phases=tests']))).toEqual(['a.txt']);
  });

  test('under --fix, whose own changes are not', async () => {
    const files = { ...FILES, 'app.py': 'A=1\n' };
    const folder = withTests(nodeCommand("fs.writeFileSync('a.txt', '')"), files);
    const result = await check(folder, ['--fix', '--phases=tests,lint']);
    expect([changedFiles(result), read(folder, 'app.py')]).toEqual([['a.txt'], 'A = 1\n']);
  });
});

describe("a script's variables", () => {
  const PASSES = "require('node:test')('passes', () => {});\n";

  test('hold no token', async () => {
    const token = 'made-up-token-0123';
    const test = 'node note.cjs $GITHUB_TOKEN ${INPUT_TOKEN} $COPY $PLAIN && node --test';
    const folder = repository({
      'package.json': { scripts: { test } },
      'note.cjs': "require('fs').writeFileSync('seen', JSON.stringify(process.argv.slice(2)));\n",
      'a.test.js': PASSES,
    });
    const env = { GITHUB_TOKEN: token, INPUT_TOKEN: token, COPY: `x:${token}`, PLAIN: 'a b' };
    expect((await check(folder, ['--phases=tests'], env)).phases.tests.passed).toBe(1);
    expect(JSON.parse(read(folder, 'seen'))).toEqual(['a', 'b']);
  });

  test('do not lead from the base to the head', async () => {
    const folder = repository({
      'package.json': { scripts: { test: 'DATA="$PWD/data.txt" node --test' } },
      'data.txt': 'good',
      'a.test.js': [
        "require('node:test')('reads', () => {",
        "  require('assert').equal(require('fs').readFileSync(process.env.DATA, 'utf8'), 'good');",
        '});',
      ],
    });
    const flags = ['--phases=tests'];
    const result = await judgeChange(folder, { 'data.txt': 'bad' }, flags, { PWD: folder });
    expect(newPlaces(result)).toEqual(['a.test.js:2 test-failed']);
  });
});

test('a daemon with a session and an environment of its own ends with the run', async () => {
  const folder = withTests(
    nodeCommand(`
      const settings = { detached: true, stdio: 'ignore', env: {} };
      const child = child_process.spawn(process.execPath, ['-e', 'setTimeout(() => {}, 90000)'], settings);
      fs.writeFileSync('pids.json', JSON.stringify([child.pid]));
      child.unref();`),
  );
  expect((await check(folder, ['--phases=tests'])).phases.tests.status).toBe('pass');
  expect(await hasEnded(folder)).toEqual([true]);
});

test.each(['./missing', './plain.sh', './orphan.sh'])(
  '%s, which cannot be started, is no failed test',
  async (program) => {
    const folder = withTests([program], { 'plain.sh': 'true\n', 'orphan.sh': '#!/no/such\n' });
    fs.chmodSync(path.join(folder, 'orphan.sh'), 0o755);
    expectNoResult(await check(folder, ['--phases=tests']), 'tests', /could not be started/);
  },
);
