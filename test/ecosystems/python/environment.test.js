import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { TOOLS as REGISTRY } from '../../../src/tools/all.js';
import { leftovers, newFolder, repository } from '../../support/project.js';
import { check, expectNoResult, qc } from '../../support/qc.js';
import { pythonIn, VENV, WHEELS } from '../../tools/locations.js';

const pinOf = (tool) => REGISTRY.find(({ name }) => name === tool).from.packages[0].pin;

const SIX = 'six-1.17.0-py2.py3-none-any.whl';
const SIX_URL = pathToFileURL(path.join(WHEELS, SIX)).href;
const BUILD = [
  '[build-system]',
  'requires = ["setuptools"]',
  'build-backend = "setuptools.build_meta"',
];
const project = (...dependencies) => [
  '[project]',
  'name = "shop"',
  'version = "1.2"',
  'requires-python = ">=3.9"',
  `dependencies = ${JSON.stringify(dependencies)}`,
];
const CODE = {
  'src/shop/__init__.py': ['"""Shop."""', 'import six', 'IS_MODERN = six.PY3'],
  'tests/test_shop.py': ['import shop', 'def test_modern():', '    assert shop.IS_MODERN'],
};

function bareVenv(folder = newFolder()) {
  execFileSync(pythonIn(VENV), ['-m', 'venv', '--without-pip', folder]);
  return folder;
}

/** A machine with Python and nothing else, whatever this one has installed. */
const bareMachine = () => ({
  VIRTUAL_ENV: '',
  PATH: [path.dirname(pythonIn(bareVenv())), process.env.PATH].join(path.delimiter),
});

test('installs the project outside the tree and provides the pinned tools', async () => {
  const version = [
    'from importlib.metadata import version',
    'def test_installed():',
    '    assert version("shop") == "1.2"',
  ];
  const folder = repository({
    ...CODE,
    'tests/test_version.py': version,
    'pyproject.toml': [...BUILD, ...project('six')],
  });
  const env = bareMachine();
  const result = await check(folder, [], env);
  expect(result).toMatchObject({
    verdict: 'PASS',
    phases: { tests: { passed: 2, coverage: 100 }, imports: { total: 3 }, types: { errors: 0 } },
  });
  expect(result.projects[0].tools).toMatchObject({
    pytest: pinOf('pytest'),
    mypy: pinOf('mypy'),
  });
  expect(leftovers(folder)).toEqual([]);
  expect((await qc(folder, ['--output-dir', newFolder()], env)).stderr).not.toMatch('install');
});

test('install: never installs nothing and names what is missing', async () => {
  const cache = newFolder();
  const result = await check(
    repository({ ...CODE, 'requirements.txt': 'six\n' }),
    ['--install=never'],
    { ...bareMachine(), QC_CACHE_DIR: cache },
  );
  expect(expectNoResult(result, 'tests', /not installed: six/).remedy).toMatch(
    'set install to auto',
  );
  expect(result.phases.files.status).toBe('pass');
  expect(fs.existsSync(path.join(cache, 'tools'))).toBe(false);
});

test('a missing pytest is no pass', async () => {
  const result = await check(
    repository({ 'test_a.py': 'def test_a(): pass\n' }),
    ['--install=never', '--phases=tests'],
    bareMachine(),
  );
  expectNoResult(result, 'tests', /pytest is needed but is not installed/);
});

test("the project's .venv is used, and is left as it was", async () => {
  const folder = repository({
    '.gitignore': '.venv\n',
    'app.py': '',
    'test_a.py': ['import sys', 'def test_a():', '    assert sys.prefix.endswith(".venv")'],
  });
  const listing = () => fs.readdirSync(path.join(folder, '.venv'), { recursive: true });
  bareVenv(path.join(folder, '.venv'));
  const before = listing();
  expect((await check(folder, ['--phases=tests'], { VIRTUAL_ENV: '' })).phases.tests).toMatchObject(
    { status: 'pass', passed: 1 },
  );
  expect(listing()).toEqual(before);
});

test('an environment with the wrong version of a dependency is not used, and a failed install spares lint', async () => {
  const result = await check(repository({ ...CODE, 'requirements.txt': 'pytest==0.0.404\n' }), [
    '--quick',
  ]);
  expect(
    expectNoResult(result, 'tests', /Installing the dependencies of . with pip failed/).output,
  ).toMatch('pytest==0.0.404');
  expect(result.notices).toEqual([
    expect.stringMatching('the active virtualenv lacks pytest==0.0.404'),
  ]);
  expect(result.reasons).toHaveLength(1);
  expect(result.phases.lint.status).toBe('pass');
});

test('development tools that do not install do not stop the tests', async () => {
  const groups = ['[dependency-groups]', 'test = ["six"]', 'dev = ["no-such-package"]'];
  const result = await check(
    repository({ ...CODE, 'pyproject.toml': [...project(), ...groups] }),
    ['--phases=tests'],
    bareMachine(),
  );
  expect(result.phases.tests.passed).toBe(1);
  expect(result.notices).toContainEqual(
    expect.stringMatching(/without its development tools.*no-such-package/),
  );
});

test('a Python that is too old is named', async () => {
  const result = await check(
    repository({ ...CODE, 'pyproject.toml': ['[project]', 'requires-python = ">=3.99"'] }),
    ['--phases=tests'],
  );
  expect(expectNoResult(result, 'tests', /needs Python >=3.99/).remedy).toMatch('setup-python');
});

test('the ruff version in the pre-commit hooks is the one asked for', async () => {
  const hooks = [
    'repos:',
    '  - repo: https://example.invalid/astral-sh/ruff-pre-commit',
    '    rev: 0123abc  # frozen: v0.0.404',
  ];
  const result = await check(
    repository({ 'app.py': '', '.pre-commit-config.yaml': hooks }),
    ['--phases=lint'],
    bareMachine(),
  );
  expect(expectNoResult(result, 'lint', /Installing ruff failed/).output).toMatch('ruff==0.0.404');
});

const sixHash = () =>
  createHash('sha256')
    .update(fs.readFileSync(path.join(WHEELS, SIX)))
    .digest('hex');

test.each([
  [
    'uv',
    () => ({
      'pyproject.toml': project('six'),
      'uv.lock': [
        'version = 1',
        'requires-python = ">=3.9"',
        ...[
          '[[package]]',
          'name = "shop"',
          'version = "1.2"',
          'source = { virtual = "." }',
          'dependencies = [{ name = "six" }]',
        ],
        ...[
          '[[package]]',
          'name = "six"',
          'version = "1.17.0"',
          `source = { path = ${JSON.stringify(path.join(WHEELS, SIX))} }`,
        ],
        `wheels = [{ filename = "${SIX}", hash = "sha256:${sixHash()}" }]`,
      ],
    }),
  ],
  [
    'poetry',
    () => ({
      'pyproject.toml': [
        '[tool.poetry]',
        'package-mode = false',
        '[tool.poetry.dependencies]',
        'python = "^3.9"',
        `six = { path = ${JSON.stringify(fs.realpathSync(path.join(WHEELS, SIX)))} }`,
      ],
    }),
  ],
  [
    'pdm',
    () => ({
      'pyproject.toml': [...project(`six @ ${SIX_URL}`), '[tool.pdm]', 'distribution = false'],
      'pdm.lock': [
        ...[
          '[metadata]',
          'groups = ["default"]',
          'strategy = ["inherit_metadata"]',
          'lock_version = "4.5.0"',
        ],
        ...['[[metadata.targets]]', 'requires_python = ">=3.9"'],
        ...[
          '[[package]]',
          'name = "six"',
          'version = "1.17.0"',
          `url = "${SIX_URL}"`,
          'groups = ["default"]',
        ],
      ],
    }),
  ],
])('%s installs its own projects and leaves nothing behind', async (installer, files) => {
  const folder = repository({ ...CODE, ...files() });
  const { stdout, stderr } = await qc(folder, [
    '--phases=tests',
    '--format=json',
    '--output-dir',
    newFolder(),
  ]);
  expect(JSON.parse(stdout)).toMatchObject({ reasons: [], phases: { tests: { passed: 1 } } });
  expect(stderr).toMatch(`install . with ${installer}`);
  expect(leftovers(folder)).toEqual([]);
});

test('a Django project is imported and tested with its settings', async () => {
  const folder = repository({
    'requirements.txt': 'django\n',
    'manage.py': ['import os', 'os.environ.setdefault("DJANGO_SETTINGS_MODULE", "shop.settings")'],
    'shop/__init__.py': '',
    'shop/settings.py': [
      'INSTALLED_APPS = ["shop"]',
      'DATABASES = {"default": {"ENGINE": "django.db.backends.sqlite3", "NAME": "db.sqlite3"}}',
    ],
    'shop/models.py': ['from django.db import models', 'class Item(models.Model): pass'],
    'shop/tests.py': [
      'from django.test import TestCase',
      'from .models import Item',
      'class Items(TestCase):',
      '    def test_none(self): assert Item.objects.count() == 0',
    ],
  });
  const result = await check(folder, ['--phases=tests,imports']);
  expect(result).toMatchObject({
    verdict: 'PASS',
    phases: { tests: { passed: 1 }, imports: { total: 4 } },
  });
  expect(leftovers(folder)).toEqual([]);
});
