import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { GAME_3, GAME_4 } from '../../ecosystems/godot/games.js';
import { judgeChange } from '../../support/change.js';
import { commit, leftovers, newFolder, read, repository } from '../../support/project.js';
import { check, expectNoResult, places, qc, start } from '../../support/qc.js';
import { nodeSet, pythonIn, pythonSet, VERSION_WHEELS } from '../locations.js';
import { PYTHONS, TOO_OLD_PYTHON } from '../version-sets.js';

const on = (...sets) => ({
  VIRTUAL_ENV: pythonSet(sets[0]),
  PATH: [...sets.map((set) => path.dirname(pythonIn(pythonSet(set)))), process.env.PATH].join(
    path.delimiter,
  ),
  PIP_FIND_LINKS: VERSION_WHEELS,
});

const CALC = [
  '"""Sums."""',
  'import os',
  'def add(a: int, b: int) -> int:',
  '    return a + b',
  'def name() -> str:',
  '    return 1',
];
const FILES = {
  'calc/__init__.py': CALC,
  'tests/test_calc.py': [
    'from calc import add',
    '',
    '',
    'def test_add():',
    '    assert add(1, 2) == 3',
    'def test_old():',
    '    assert add(1, 1) == 3',
  ],
};
const FOUND = [
  'calc/__init__.py:2 F401',
  'calc/__init__.py:6 return-value',
  'tests/test_calc.py:7 test-failed',
];
const found = (result) =>
  places(result)
    .filter((place) => !place.endsWith('I001'))
    .sort();

describe.each([
  ...PYTHONS.map((version) => [`qc's pins on Python ${version}`, version, {}]),
  ['the oldest tools', 'oldest', { pytest: '6.2.5', ruff: '0.1.0', mypy: '1.0.0' }],
])('%s', (_, set, tools) => {
  test('run every phase', async () => {
    const folder = repository({
      ...FILES,
      'calc/cli.py': [
        '"""Starts."""',
        'import argparse',
        'def main() -> None:',
        '    argparse.ArgumentParser().parse_args()',
      ],
    });
    const result = await check(folder, [], on(set));
    expect(result).toMatchObject({
      complete: true,
      notices: [],
      projects: [{ tools }],
      phases: {
        tests: { passed: 1, failed: 1, coverage: 50 },
        imports: { status: 'pass' },
        ui: { passed: 1 },
      },
    });
    expect(found(result)).toEqual(FOUND);
    expect(leftovers(folder)).toEqual([]);
  });

  test('fix, with black', async () => {
    const folder = repository({
      'pyproject.toml': '[tool.black]\nline-length = 80\n',
      'a.py': 'import os\nx=1\n',
    });
    expect((await check(folder, ['--phases=lint', '--fix'], on(set))).verdict).toBe('PASS');
    expect(read(folder, 'a.py').trim()).toBe('x = 1');
  });
});

test('the oldest pytest tells a new failure from an old one', async () => {
  const change = { 'calc/__init__.py': CALC.with(3, '    return a * b') };
  const result = await judgeChange(repository(FILES), change, ['--phases=tests'], on('oldest'));
  expect(result.findings.map(({ line, change: age }) => [line, age]).sort()).toEqual([
    [5, 'new'],
    [7, 'existing'],
  ]);
  expect(result.phases.tests.diff_coverage).toBe(100);
});

test("the oldest pytest-cov follows the project's options and writes nothing to its tree", async () => {
  const folder = repository({
    ...FILES,
    'pytest.ini': '[pytest]\naddopts = --cov=calc --cov-report=xml --cov-fail-under=100\n',
  });
  expect((await check(folder, ['--phases=tests'], on('oldest'))).phases.tests.coverage).toBe(80);
  expect(leftovers(folder)).toEqual([]);
});

test('the oldest pytest gets a pytest-cov that runs under it', async () => {
  const folder = repository({ ...FILES, 'requirements-dev.txt': 'pytest==6.2.5\n' });
  expect(await check(folder, ['--phases=tests'], on('3.9'))).toMatchObject({
    phases: { tests: { coverage: 80 } },
    projects: [{ tools: { pytest: '6.2.5' } }],
  });
});

test('the oldest pyright finds a type error', async () => {
  const folder = repository({
    ...FILES,
    'pyrightconfig.json': { include: ['calc'] },
    '.gitignore': 'node_modules\n',
  });
  fs.symlinkSync(nodeSet('oldest'), path.join(folder, 'node_modules'), 'junction');
  const result = await check(folder, ['--phases=types'], on('oldest'));
  expect(result.projects[0].tools.pyright).toBe('1.1.338');
  expect(places(result)).toEqual(['calc/__init__.py:6 reportGeneralTypeIssues']);
});

describe('ruff', () => {
  const pinned = (version, files) =>
    repository({
      'requirements-dev.txt': `ruff==${version}\n`,
      'a.py': 'import os\nx=1\n',
      ...files,
    });

  test.each([
    ['0.1.0', 'oldest'],
    ['0.4.0', '3.9'],
  ])('%s lints and fixes for a Python that came after it', async (version, set) => {
    const folder = pinned(version, {
      'pyproject.toml': '[project]\nname = "a"\nrequires-python = ">=3.13"\n',
    });
    const result = await check(folder, ['--phases=lint'], on(set));
    expect([result.projects[0].tools.ruff, found(result)]).toEqual([version, ['a.py:1 F401']]);
    await check(folder, ['--phases=lint', '--fix'], on(set));
    expect(read(folder, 'a.py').trim()).toBe('x = 1');
  });

  test('one that is too old but works is named in a notice', async () => {
    const result = await check(pinned('0.0.270'), ['--phases=lint'], on('3.9'));
    expect(found(result)).toEqual(['a.py:1 F401']);
    expect(result.notices).toEqual([expect.stringMatching(/^ruff 0.0.270 is older than 0.1.0/)]);
  });

  test('one that is too old to work is named in the error', async () => {
    const result = await check(pinned('0.0.200'), ['--phases=lint'], on('3.9'));
    const { remedy } = expectNoResult(result, 'lint', /ruff 0.0.200 is older than 0.1.0/);
    expect(remedy).toMatch('Upgrade ruff to 0.1.0');
  });
});

test('a Python that is too old is named', async () => {
  const result = await check(repository(FILES), ['--phases=tests'], on(TOO_OLD_PYTHON));
  expectNoResult(result, 'tests', /Python 3\.8\.\d+ is older than 3\.9/);
});

test.each([
  ['4.2.0', GAME_4, 'oldest'],
  ['3.5.0', { ...GAME_3, 'requirements.txt': 'gdtoolkit==3.5.0\n' }, '3.9'],
  ['4.5.0', GAME_4, PYTHONS.at(-1)],
])('gdtoolkit %s lints, formats and parses', async (version, game, set) => {
  const folder = repository({
    ...game,
    'sloppy.gd': 'extends Node\nvar BadName=1\n',
    'broken.gd': 'func (:\n',
  });
  const result = await check(folder, ['--phases=lint,files'], on(set));
  expect(result).toMatchObject({
    complete: true,
    notices: [],
    projects: [{ tools: { gdlint: version } }],
  });
  expect(places(result).sort()).toEqual([
    'broken.gd:1 syntax-error',
    'sloppy.gd:2 class-variable-name',
    'sloppy.gd:null unformatted',
  ]);
});

describe.each([
  ['uv', 'oldest', '[tool.uv]\npackage = false'],
  ['poetry', 'poetry', ''],
  ['pdm', 'pdm', ''],
])('the oldest %s', (installer, set, extra) => {
  test('installs from its own lockfile', async () => {
    const six = path.join(fs.realpathSync(VERSION_WHEELS), 'six-1.17.0-py2.py3-none-any.whl');
    const manifest =
      installer === 'poetry'
        ? `[tool.poetry]\nname = "shop"\nversion = "1"\ndescription = ""\nauthors = []\n[tool.poetry.dependencies]\npython = "^3.9"\nsix = { path = ${JSON.stringify(six)} }\n`
        : `[project]\nversion = "1"\nname = "shop"\nrequires-python = ">=3.9"\ndependencies = ["six @ ${pathToFileURL(six).href}"]\n${extra}\n`;
    const folder = repository({
      'pyproject.toml': manifest,
      'shop/__init__.py': 'import six\n',
      '.gitignore': '.pdm-python\n',
    });
    const env = { ...on('3.9', set), PDM_CHECK_UPDATE: 'false', XDG_CACHE_HOME: newFolder() };
    const program = path.join(path.dirname(pythonIn(pythonSet(set))), installer);
    expect(await start([program, 'lock'], { cwd: folder, env })).toMatchObject({ code: 0 });
    commit(folder);
    const before = leftovers(folder);
    const { stdout, stderr } = await qc(
      folder,
      ['--phases=imports', '--format=json', '--output-dir', newFolder()],
      env,
    );
    expect(stderr).toMatch(`install . with ${installer}`);
    expect(JSON.parse(stdout)).toMatchObject({
      verdict: 'PASS',
      phases: { imports: { status: 'pass' } },
    });
    expect(leftovers(folder).filter((line) => !before.includes(line))).toEqual([]);
  });
});

test("a uv that is too old is named, and does not get to fill the project's folder", async () => {
  const target = newFolder();
  const pip = [pythonIn(pythonSet('3.9')), '-m', 'pip', 'install', '--target', target, 'uv==0.4.0'];
  await start(pip, { env: on('3.9') });
  const folder = repository({
    'pyproject.toml': '[project]\nname = "shop"\nversion = "1"\n[tool.uv]\npackage = false\n',
    'uv.lock':
      'version = 1\nrequires-python = ">=3.9"\n[[package]]\nname = "shop"\nversion = "1"\nsource = { virtual = "." }\n',
    'shop/__init__.py': 'A = 1\n',
  });
  const PATH = [path.join(target, 'bin'), process.env.PATH].join(path.delimiter);
  expect(await check(folder, ['--phases=imports'], { PATH, VIRTUAL_ENV: '' })).toMatchObject({
    verdict: 'PASS',
    notices: [expect.stringMatching(/^uv 0.4.0 is older than 0.4.4/)],
  });
  expect(leftovers(folder)).toEqual([]);
});
