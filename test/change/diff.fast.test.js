import path from 'node:path';
import { readDiff } from '../../src/change/diff/read.js';
import { judgeChange, newPlaces } from '../support/change.js';
import { commit, git, newFolder, repository, write } from '../support/project.js';

const diffOf = (folder, base) => readDiff(folder, base, () => true, newFolder());

test.each([
  ['no edit', {}, []],
  ['an edited file', { 'rates.py': 'RATE = 2\n' }, ['lib']],
  ['a file that was never added', { 'extra.py': 'MORE = 1\n' }, ['lib']],
])('a submodule with %s', async (_, edits, touched) => {
  const folder = repository({});
  const library = repository({ 'rates.py': 'RATE = 1\n' });
  git(folder, '-c', 'protocol.file.allow=always', 'submodule', 'add', '--quiet', library, 'lib');
  git(folder, 'config', 'diff.submodule', 'diff');
  git(folder, 'config', 'submodule.lib.ignore', 'all');
  git(folder, 'add', '--force', 'lib');
  const base = commit(folder);
  write(path.join(folder, 'lib'), edits);
  expect((await diffOf(folder, base)).touched).toEqual(touched);
});

const rows = (count, text) => Array.from({ length: count }, (_, row) => `${text}${row} = ${row}`);

test('the lines of bulk data are left unread, and those of code are read at any size', async () => {
  const files = (last) => ({
    'dump "a".sql': [...rows(80_000, 'a'), last],
    'big and b/a.py': [...rows(80_000, 'b'), last],
    'small.txt': [last],
  });
  const folder = repository(files('x = 1'));
  write(folder, files('x = 2'));
  const diff = await diffOf(folder, 'HEAD');
  expect(diff.touched).toHaveLength(3);
  expect(diff.writtenLines()).toEqual([
    { path: 'big and b/a.py', line: 80_001, text: 'x = 2' },
    { path: 'small.txt', line: 1, text: 'x = 2' },
  ]);
});

test('many small data files are bulk too, beside which a renamed file keeps its lines', async () => {
  const code = rows(20, 'a');
  const folder = repository({ 'old.py': code });
  const names = Array.from({ length: 900 }, (_, at) => `data/${'long'.repeat(40)}${at}.json`);
  write(folder, Object.fromEntries(names.map((name) => [name, '1\n'.repeat(10_000)])));
  write(folder, { 'old.py': null, 'new.py': [...code, 'x = 2'] });
  const diff = await diffOf(folder, 'HEAD');
  expect(diff.files.filter(({ isUnread }) => isUnread).length).toBeGreaterThan(750);
  expect(diff.ofBaseFile('old.py')).toMatchObject({
    path: 'new.py',
    hunks: [{ added: ['x = 2'] }],
  });
});

test('an old finding in bulk data stays old when its line moves and changes', async () => {
  const valid = rows(80_000, 'key');
  const conflict = (name) => [`<<<<<<< ${name}`, '1', '=======', '2', '>>>>>>> b'];
  const folder = repository({
    'a.toml': [...valid, 'a = ?'],
    'a.csv': ['id', ...conflict('a'), ...valid],
  });
  const moved = {
    'a.toml': ['first = 1', ...valid, 'b = ?'],
    'a.csv': ['0', 'id', ...conflict('c'), ...valid],
  };
  expect(await judgeChange(folder, moved, ['--phases=files'])).toMatchObject({
    verdict: 'PASS',
    overall_verdict: 'FAIL',
  });
  const more = { 'a.csv': [...moved['a.csv'], '3', ...conflict('d')] };
  expect(newPlaces(await judgeChange(folder, more, ['--phases=files']))).toEqual([
    'a.csv:80009 conflict-marker',
  ]);
});
