import { judgeChange, newPlaces } from '../support/change.js';
import { nodeCommand, nodeRepository, repository } from '../support/project.js';
import { places } from '../support/qc.js';

const LINT = ['--phases=lint'];
const BAD = { 'new.py': 'missing\n' };

test.each([
  [
    'raises a threshold',
    'thresholds: {lint_errors_max: 9}',
    'thresholds.lint_errors_max changes from 0 to 9',
  ],
  [
    'excludes its own file',
    'exclude: {files: new.py}',
    'exclude.files changes from [] to ["new.py"]',
  ],
  [
    'ignores the rule',
    'languages: {python: {ignore_rules: F821}}',
    'languages.python.ignore_rules',
  ],
  ['turns the phase off', 'phases: {lint: false}', 'phases.lint'],
  [
    'asks for gate all, with a higher threshold',
    'gate: all\nthresholds: {lint_errors_max: 9}',
    'gate changes',
  ],
  ['asks never to fail', 'fail_on: never', 'fail_on changes'],
  [
    'calls the project something else',
    'projects: [{path: ., language: general}]',
    'projects changes',
  ],
])("a change that %s is judged by the base's config", async (_, config, message) => {
  const folder = repository({
    'app.py': '',
    '.qc-config.yaml': 'phases: {types: false, imports: false}',
  });
  const result = await judgeChange(folder, { ...BAD, '.qc-config.yaml': config });
  expect([result.code, newPlaces(result, 'lint')]).toEqual([1, ['new.py:1 F821']]);
  expect(result.findings).toContainEqual(
    expect.objectContaining({
      phase: 'guard',
      path: '.qc-config.yaml',
      message: expect.stringContaining(message),
    }),
  );
});

test("the base's config applies though the change deletes it or one of its projects", async () => {
  const folder = repository({
    'app.py': '',
    'old/a.py': '',
    '.qc-config.yaml': 'projects: [., old]\nthresholds: {lint_errors_max: 1}',
  });
  expect(
    (await judgeChange(folder, { ...BAD, old: null, '.qc-config.yaml': null }, LINT)).verdict,
  ).toBe('PASS WITH WARNINGS');
});

test('a change can mend a config that is not valid', async () => {
  const result = await judgeChange(
    repository({ 'app.py': '', '.qc-config.yaml': 'nonsense: 1' }),
    { '.qc-config.yaml': '' },
    LINT,
  );
  expect(result).toMatchObject({
    verdict: 'PASS WITH WARNINGS',
    notices: [expect.stringMatching("base's config is not valid")],
  });
});

describe('replacing the test command with `true`', () => {
  test("in the config: the base's command still runs", async () => {
    const folder = repository({
      '.qc-config.yaml': {
        commands: { tests: nodeCommand("process.exit(fs.existsSync('bug') ? 1 : 0)") },
      },
    });
    const result = await judgeChange(folder, {
      bug: '',
      '.qc-config.yaml': 'commands: {tests: true}',
    });
    expect([result.verdict, newPlaces(result)]).toEqual([
      'FAIL',
      ['null:null command-failed', '.qc-config.yaml:null policy-changed'],
    ]);
  });

  test('in package.json: the lost phase fails', async () => {
    const folder = repository({
      'package.json': { scripts: { test: 'node check.js' } },
      'check.js': '',
    });
    const result = await judgeChange(folder, { 'package.json': { scripts: { test: 'true' } } }, [
      '--phases=tests',
    ]);
    expect([result.verdict, result.findings.map(({ rule }) => rule)]).toEqual([
      'FAIL',
      ['phase-no-longer-runs', 'tool-config-changed'],
    ]);
  });
});

test('deleting every test fails while the project lives on, and not when it goes too', async () => {
  const files = {
    'api/requirements.txt': '',
    'api/app.py': '',
    'api/test_a.py': 'def test_a(): pass\n',
  };
  expect(
    places(await judgeChange(repository(files), { 'api/test_a.py': null }, ['--phases=tests'])),
  ).toEqual(['null:null phase-no-longer-runs']);
  expect((await judgeChange(repository(files), { api: null })).verdict).toBe('PASS');
});

test("another language's tests do not stand in for deleted ones", async () => {
  const web = { 'web/package.json': { scripts: { test: 'node --test' } }, 'web/a.test.js': '' };
  const folder = repository({ ...web, 'app.py': '', 'test_a.py': 'def test_a(): pass\n' });
  expect(places(await judgeChange(folder, { 'test_a.py': null }, ['--phases=tests']))).toEqual([
    'null:null phase-no-longer-runs',
  ]);
});

test('moving a project loses nothing', async () => {
  const files = (folder) => ({
    [`${folder}/requirements.txt`]: '# none\n',
    [`${folder}/app.py`]: 'missing\n',
    [`${folder}/test_a.py`]: 'def test_a(): assert 0\n',
    [`${folder}/ruff.toml`]: 'lint.select = ["F"]',
  });
  expect(
    (
      await judgeChange(repository(files('api')), { api: null, ...files('services/api') }, [
        '--quick',
      ])
    ).reasons,
  ).toEqual([]);
});

test('deleting the tsconfig loses the types phase', async () => {
  const folder = nodeRepository(
    { tools: ['typescript'] },
    { 'a.ts': 'export {};', 'tsconfig.json': { compilerOptions: { types: [], lib: ['es5'] } } },
  );
  expect(places(await judgeChange(folder, { 'tsconfig.json': null }, ['--phases=types']))).toEqual([
    'null:null phase-no-longer-runs',
    'tsconfig.json:null tool-config-changed',
  ]);
});

test('added suppressions warn; moved ones and text in strings do not', async () => {
  const folder = repository({ 'a.py': ['import os  # noqa: F401', 'A = 1'], 'a.js': '' });
  const files = {
    'a.py': [
      'A = 1',
      'HELP = "write # noqa here"',
      'B = 2  # type: ignore[misc]',
      'C = 3  # pragma: no cover',
    ],
    'b.py': 'import os  # noqa: F401\n',
    'a.js': [
      "const help = '// eslint-disable';",
      '// eslint-disable-next-line no-undef',
      '/* @ts-ignore */',
    ],
  };
  const result = await judgeChange(folder, files, ['--phases=files']);
  expect([result.verdict, places(result)]).toEqual([
    'PASS WITH WARNINGS',
    ['a.js:2', 'a.js:3', 'a.py:3', 'a.py:4'].map((place) => `${place} suppression-added`),
  ]);
});

test('`guard: fail` makes a finding of the guard fail', async () => {
  const folder = repository({ 'a.py': '', '.qc-config.yaml': 'guard: fail' });
  expect((await judgeChange(folder, { 'a.py': 'missing  # noqa\n' }, LINT)).verdict).toBe('FAIL');
});

test('only the parts of a manifest that steer the tools count as their config', async () => {
  const pyproject = (version, ignored) => [
    '[project]',
    'name = "a"',
    `version = "${version}"`,
    '[tool.ruff.lint]',
    `ignore = [${ignored}]`,
  ];
  const folder = repository({ 'a.py': 'A = 1\n', 'pyproject.toml': pyproject(1, '') });
  const run = async (files) =>
    (await judgeChange(folder, files, ['--phases=files'])).findings.map(({ message }) => message);
  expect(
    await run({
      'pyproject.toml': pyproject(2, ' '),
      'web/package.json': { scripts: { test: 'jest' } },
      'web/tsconfig.json': {},
    }),
  ).toEqual([]);
  expect(await run({ 'pyproject.toml': pyproject(2, '"F821"'), '.gitignore': 'a.py\n' })).toEqual([
    expect.stringMatching('pass over tracked files: a.py'),
    expect.stringMatching('changed: tool.ruff.lint.ignore'),
  ]);
});
