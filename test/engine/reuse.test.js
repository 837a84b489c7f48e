import fs from 'node:fs';
import path from 'node:path';
import { judgeChange } from '../support/change.js';
import { commit, git, newFolder, nodeRepository, repository, write } from '../support/project.js';
import { check, places, qc } from '../support/qc.js';
import { VENV } from '../tools/locations.js';

const reused = ({ projects }) =>
  projects.flatMap(({ path: folder, checks }) =>
    checks.filter((each) => each.reused).map(({ tool }) => `${folder} ${tool}`),
  );

/** Runs lint and types with a cache of its own. */
function rerunner(folder, env = {}) {
  const own = { QC_CACHE_DIR: newFolder(), ...env };
  return Object.assign(
    (flags = [], more = {}) =>
      check(folder, ['--phases=lint,types', ...flags], { ...own, ...more }),
    { env: own },
  );
}

/** A ruff of any version, in an environment of its own, that finds nothing. */
function standInRuff(version) {
  const folder = write(newFolder(), {
    'bin/python': '',
    'bin/ruff': `#!/bin/sh\n[ "$1" = --version ] && echo "ruff ${version}" || echo "[]"\n`,
  });
  fs.chmodSync(path.join(folder, 'bin/ruff'), 0o755);
  return folder;
}

test('a second run gives the same result without the tools, and says so', async () => {
  const folder = repository({ 'app.py': ['import os', 'A: int = "a"'] });
  const run = rerunner(folder);
  const [first, second] = [await run(), await run()];
  expect([reused(first), reused(second).sort()]).toEqual([[], ['. mypy', '. ruff']]);
  expect(second).toMatchObject({ verdict: 'FAIL', phases: first.phases, findings: first.findings });
  expect(second.projects[0].checks.flatMap(({ commands }) => commands)).toEqual([]);
  expect(
    (await qc(folder, ['--phases=lint', '--output-dir', newFolder()], run.env)).stdout,
  ).toMatch(/Lint .* reused/);
  expect(reused(await run(['--no-cache']))).toEqual([]);
});

describe('what ruff found is not reused after a change to', () => {
  const FILES = {
    'app.py': ['import os'],
    '.gitignore': 'generated.py\n',
    'uv.lock': 'version = 1\n',
  };
  const hidden = (folder) => {
    git(folder, 'update-index', '--assume-unchanged', 'app.py');
    write(folder, { 'app.py': ['import re'] });
  };
  test.each([
    ['a committed file', (folder) => commit(folder, { 'app.py': ['import re'] })],
    ['an uncommitted file', (folder) => write(folder, { 'app.py': ['import re'] })],
    ['a file that git was told not to look at', hidden],
    ['an untracked file', (folder) => write(folder, { 'more.py': '' })],
    ['ignored, generated code', (folder) => write(folder, { 'generated.py': '' })],
    ["the tool's config", (folder) => write(folder, { 'ruff.toml': 'line-length = 90' })],
    [
      "qc's config",
      (folder) =>
        write(folder, {
          '.git/info/exclude': '.qc-config.yaml',
          '.qc-config.yaml': 'languages: {python: {ignore_rules: F401}}',
        }),
    ],
    ['the lockfile', (folder) => write(folder, { 'uv.lock': 'version = 2\n' })],
    ["a variable of the tool's", () => ({ RUFF_NO_CACHE: 'true' })],
  ])('%s', async (_name, change) => {
    const folder = repository(FILES);
    const run = rerunner(folder);
    await run(['--phases=lint']);
    expect(reused(await run(['--phases=lint']))).toEqual(['. ruff']);
    const env = change(folder);
    expect(reused(await run(['--phases=lint'], typeof env === 'object' ? env : {}))).toEqual([]);
  });

  test("the tool's version", async () => {
    const run = rerunner(repository(FILES));
    const withRuff = async (version) =>
      reused(await run(['--phases=lint'], { VIRTUAL_ENV: standInRuff(version) }));
    expect([await withRuff('1.0.0'), await withRuff('1.0.0'), await withRuff('1.0.1')]).toEqual([
      [],
      ['. ruff'],
      [],
    ]);
  });
});

test('installing a package makes mypy run again, and code from outside the repository always does', async () => {
  const user = newFolder();
  const site = path.join(user, 'extra-packages');
  const folder = repository({ 'app.py': ['A = 1'], '.gitignore': 'local-packages\n' });
  const run = rerunner(write(folder, { 'local-packages/a-1.dist-info/RECORD': 'a' }), {
    PYTHONPATH: path.join(folder, 'local-packages'),
    VIRTUAL_ENV: VENV,
  });
  const types = async (env) => reused(await run(['--phases=types'], env));
  expect([await types(), await types()]).toEqual([[], ['. mypy']]);
  write(folder, { 'local-packages/a-1.dist-info/RECORD': 'b' });
  expect([
    await types(),
    await types({ PYTHONPATH: site }),
    await types({ PYTHONPATH: site }),
  ]).toEqual([[], [], []]);
});

test('in a monorepo, a change reaches the packages that import it, declared or not, and no other', async () => {
  const pack = (name, source) => ({
    [`${name}/package.json`]: { name, devDependencies: { typescript: '*' } },
    [`${name}/tsconfig.json`]: { compilerOptions: { types: [] } },
    [`${name}/index.ts`]: source,
  });
  const folder = nodeRepository(
    {},
    {
      ...pack('core', 'export const size = 1;'),
      ...pack('app', "import { size } from '../core/index';\nexport const twice: number = size;"),
      ...pack('other', 'export {};'),
    },
  );
  const run = rerunner(folder);
  await run(['--phases=types']);
  write(folder, { 'core/index.ts': "export const size = 'big';", 'README.md': '# Changed\n' });
  const result = await run(['--phases=types']);
  expect([reused(result), places(result)]).toEqual([['other tsc'], ['app/index.ts:2 TS2322']]);
});

test('an edit in a submodule, or in generated code under a name for reports, makes mypy run again', async () => {
  const folder = repository({
    '.gitignore': 'logs/\n',
    'app.py': [
      'from library import a',
      'from logs import b',
      'A: int = a.VALUE',
      'B: int = b.VALUE',
    ],
  });
  const library = repository({ '__init__.py': '', 'a.py': 'VALUE = 1\n' });
  git(
    folder,
    '-c',
    'protocol.file.allow=always',
    'submodule',
    '--quiet',
    'add',
    library,
    'library',
  );
  commit(folder, { 'logs/__init__.py': '', 'logs/b.py': 'VALUE = 1\n' });
  const run = rerunner(folder);
  const errors = async () => (await run(['--phases=types'])).phases.types.errors;
  expect(await errors()).toBe(0);
  write(folder, { 'library/a.py': 'VALUE = ""\n' });
  expect(await errors()).toBe(1);
  write(folder, { 'logs/b.py': 'VALUE = ""\n' });
  expect(await errors()).toBe(2);
});

test('a damaged entry, and a check that broke, are not reused', async () => {
  const run = rerunner(repository({ 'app.py': ['import os'] }));
  await run(['--phases=lint']);
  const results = path.join(run.env.QC_CACHE_DIR, 'results');
  write(
    results,
    Object.fromEntries(fs.readdirSync(results).map((name) => [name, '{"outcome": {}}'])),
  );
  expect(await run(['--phases=lint'])).toMatchObject({
    phases: { lint: { warnings: 1 } },
    notices: [expect.stringMatching(/ran again/)],
  });

  const broken = rerunner(repository({ 'app.py': '', 'ruff.toml': 'unknown-key = 1' }));
  await broken(['--phases=lint']);
  expect((await broken(['--phases=lint'])).phases.lint.status).toBe('error');
});

test('nothing is kept of files that changed while the tool read them', async () => {
  const edit = [
    process.execPath,
    '-e',
    "setTimeout(() => require('fs').writeFileSync('app.py', ''), 1500)",
  ];
  const folder = repository({
    'app.py': ['import os'],
    '.qc-config.yaml': { commands: { tests: edit } },
  });
  const run = rerunner(folder);
  await run(['--phases=tests,lint']);
  git(folder, 'checkout', '--', 'app.py');
  expect(reused(await run(['--phases=lint']))).toEqual([]);
});

test("an untouched package's old findings need no run on the base", async () => {
  const folder = repository({
    'a/pyproject.toml': '',
    'a/a.py': ['import os'],
    'b/pyproject.toml': '',
    'b/b.py': '',
  });
  await judgeChange(folder, { 'b/b.py': ['B = 1'] }, ['--phases=files']);
  const { stderr, code } = await qc(folder, [
    '--base=main',
    '--phases=lint',
    '--no-cache',
    '--output-dir',
    newFolder(),
  ]);
  expect([code, stderr]).toEqual([
    0,
    expect.stringMatching(/lint on the base: ruff in a \(1 finding, reused\)/),
  ]);
});
