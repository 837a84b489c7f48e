import fs from 'node:fs';
import { leftovers, newFolder, repository } from '../support/project.js';
import { check, places, qc } from '../support/qc.js';

const MIXED = {
  'api/pyproject.toml': ['[project]', 'name = "api"', 'dependencies = ["flask"]'],
  'api/app.py': '',
  'api/docs/requirements.txt': 'sphinx\n',
  'api/docs/conf.py': '',
  'web/package.json': { scripts: { test: 'vitest --dom' }, devDependencies: { vitest: '*' } },
  'web/pnpm-lock.yaml': "lockfileVersion: '9.0'\n",
  'web/tsconfig.json': {},
  'web/src/a.ts': '',
  'web/src/esm/package.json': { type: 'module' },
  'web/test/fixtures/app/package.json': { name: 'fixture' },
  'vendor/lib/go.mod': '',
  'cli/project.godot': '',
  'cli/bad.json': '{',
};

const plan = async (folder, ...flags) =>
  JSON.parse((await qc(folder, ['plan', '--format=json', ...flags])).stdout);

test('finds each project once, says why, and runs and installs nothing', async () => {
  const [folder, cache] = [repository(MIXED), newFolder()];
  const { stdout, code } = await qc(folder, ['plan', '--format=json'], { QC_CACHE_DIR: cache });
  const { projects, passed_over } = JSON.parse(stdout);
  expect(projects.map(({ path, language, files }) => [path, language, files])).toEqual([
    ['.', 'general', 2],
    ['api', 'python', 4],
    ['cli', 'gdscript', 2],
    ['web', 'typescript', 6],
  ]);
  expect(passed_over.map(({ path }) => path).sort()).toEqual([
    'api/docs/requirements.txt',
    'vendor/lib/go.mod',
    'web/src/esm/package.json',
    'web/test/fixtures/app/package.json',
  ]);
  expect(projects[3].environment.install).toEqual(['pnpm install --frozen-lockfile']);
  expect(projects[3].checks[0]).toMatchObject({
    phase: 'tests',
    reason: 'from scripts.test',
    commands: [expect.stringMatching(/^vitest run --dom /)],
  });
  expect([code, leftovers(folder), fs.readdirSync(cache)]).toEqual([0, [], []]);
});

test('the text form shows the same', async () => {
  expect((await qc(repository(MIXED), ['plan', 'api'])).stdout).toMatch(
    /api is a python project.*has pyproject.toml.*\$ pip install flask.*lint +ruff/s,
  );
});

test('configured projects take the place of detection', async () => {
  const folder = repository({
    ...MIXED,
    '.qc-config.yaml': {
      projects: ['api', { path: 'web/', language: 'general', commands: { tests: 'make test' } }],
    },
  });
  const { projects } = await plan(folder, '--phases=tests');
  expect(
    projects.map(({ path, language, checks }) => [
      path,
      language,
      checks.flatMap(({ commands }) => commands),
    ]),
  ).toEqual([
    ['.', 'general', []],
    ['api', 'python', []],
    ['web', 'general', ['make test']],
  ]);
});

test('one folder can hold two projects', async () => {
  const { projects } = await plan(
    repository({ 'package.json': {}, 'a.js': '', 'requirements.txt': '', 'a.py': '' }),
    '--phases=lint',
  );
  expect(projects.map(({ language, checks }) => [language, checks[0].tool])).toEqual([
    ['javascript', 'eslint'],
    ['python', 'ruff'],
  ]);
});

test.each([
  [[], 'phases: {docs: off}', 'imports lint types files'],
  [['--quick'], '', 'lint types files'],
  [[], 'quick_mode: yes', 'lint types files'],
  [['--no-quick'], 'quick_mode: yes', 'imports lint types files docs'],
  [['--phases', '3.5, Docs'], 'phases: {docs: off}', 'types docs'],
])('flags %j with config %j run %s', async (flags, config, phases) => {
  const { projects } = await plan(
    repository({ 'app.py': 'A = 1\n', '.qc-config.yaml': config }),
    ...flags,
  );
  expect([...new Set(projects[0].checks.map(({ phase }) => phase))].join(' ')).toBe(phases);
});

test.each([[['--project', './cli/']], [['cli']]])(
  '%j checks one project, with paths from the repository root',
  async (flags) => {
    const result = await check(repository(MIXED), flags);
    expect([result.projects.map(({ path }) => path), places(result)]).toEqual([
      ['cli'],
      ['cli/bad.json:1 syntax-error'],
    ]);
  },
);
