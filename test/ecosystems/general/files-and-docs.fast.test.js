import fs from 'node:fs';
import path from 'node:path';
import { newFolder, repository, write } from '../../support/project.js';
import { check, expectNoResult, places } from '../../support/qc.js';

const CONFLICT = [`${'<'.repeat(7)} HEAD`, 'a', '='.repeat(7), 'b', `${'>'.repeat(7)} topic`];

test('broken data and conflicts fail; fixtures, vendored, ignored and linked files do not count', async () => {
  const folder = repository({
    'a.json': '{',
    'b.txt': ['', ...CONFLICT],
    'wide.json': Buffer.from('\ufeff{"a": 1}', 'utf16le'),
    'image.dat': Buffer.from([0, 0, 0, 0, 255]),
    'test/fixtures/a.json': '{',
    'vendor/a.json': '{',
    '.gitignore': 'local.json\nlink\n',
  });
  write(folder, { 'local.json': '{', 'new.txt': '', 'node_modules/a/a.json': '{' });
  fs.symlinkSync(write(newFolder(), { 'a.json': '{' }), path.join(folder, 'link'), 'junction');
  const result = await check(folder, ['--phases=files']);
  expect(result.phases.files).toEqual({
    status: 'fail',
    syntax_errors: 1,
    conflict_markers: 1,
    uncommitted: 1,
  });
  expect(places(result)).toEqual(['a.json:1 syntax-error', 'b.txt:2 conflict-marker']);
});

test('a folder that is no checkout honours its .gitignore files', async () => {
  const folder = write(newFolder(), {
    '.gitignore': '*.json\n',
    'a.json': '{',
    'sub/.gitignore': '!b.json\n',
    'sub/b.json': '{',
  });
  const result = await check(folder, ['--phases=files']);
  expect([result.commit, result.phases.files.uncommitted, places(result)]).toEqual([
    null,
    null,
    ['sub/b.json:1 syntax-error'],
  ]);
});

test.each([
  [null, 'missing-readme'],
  [' \n', 'empty-readme'],
])('a README of %j warns', async (content, rule) => {
  const result = await check(repository({ 'README.md': content, 'a.txt': '' }));
  expect(result).toMatchObject({ verdict: 'PASS WITH WARNINGS', code: 0, findings: [{ rule }] });
});

test('docs must not link to or name files that are gone, nor leave a TODO in finished work', async () => {
  const result = await check(
    repository({
      'README.md': [
        '[ok](docs/my%20guide.md#top) [web](https://a.example/b.md) [anchor](#a) [issues](../../issues) [page](/guide/)',
        '[gone](docs/gone.md) and `[code](gone.md)`',
        '',
        'See CONTRIBUTING.md, and the [CHANGELOG.md](https://a.example/log) of our library.',
        '```',
        '[example](gone.md)',
        '```',
      ],
      'docs/my guide.md': [
        'Status: complete',
        '',
        'TODO: write this',
        '',
        '![built](../out/a.png) [route](./other)',
      ],
      'docs/plan.md': ['Once the migration is complete, tidy up.', '', 'TODO: migrate'],
      '.gitignore': 'out/\n',
    }),
  );
  expect(places(result)).toEqual([
    'README.md:2 broken-link',
    'README.md:4 missing-file',
    'docs/my guide.md:3 todo-in-finished-doc',
  ]);
});

test("checks in qc's own process keep to the time limit too", async () => {
  const result = await check(repository({ '.qc-config.yaml': 'timeouts: {files: 0.000001}' }));
  expectNoResult(result, 'files', /timed out/);
});

test('a reference to an object is no link to a file', async () => {
  const links = [
    '[a](pkg.func) [b](shop.Cart.total) [c](os.path)',
    '[d](setup.py)',
    '[e](guide.md)',
    '[f](data/a.parquet)',
  ];
  expect(places(await check(repository({ 'docs/api.md': links }), ['--phases=docs']))).toEqual(
    [2, 3, 4].map((line) => `docs/api.md:${line} broken-link`),
  );
});
