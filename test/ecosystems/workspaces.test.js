import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { judgeChange } from '../support/change.js';
import { commit, git, leftovers, newFolder, repository } from '../support/project.js';
import { places, qc, testEnvironment } from '../support/qc.js';
import { pythonIn, VENV } from '../tools/locations.js';

async function selected(files, changed) {
  const folder = repository(files);
  git(folder, 'switch', '--quiet', '--create', 'topic');
  commit(folder, { [changed]: `${files[changed]}\n` });
  const { stdout } = await qc(folder, ['plan', '--format=json', '--changed-only', '--base=main']);
  return JSON.parse(stdout).projects.map((project) => project.path);
}

const goModule = (name, ...rows) => ({
  [`${name}/go.mod`]: `module example.invalid/${name}\n\ngo 1.21\n`,
  [`${name}/${name}.go`]: [`package ${name}`, '', ...rows, ''].join('\n'),
});
const GO_WORKSPACE = {
  'go.work': 'go 1.21\n\nuse (\n\t./core\n\t./app\n\t./other\n)\n',
  ...goModule('core', 'const Size = 1'),
  ...goModule('app', 'import "example.invalid/core"', '', 'var Size int = core.Size'),
  ...goModule('other', 'const A = 1'),
};

test.each([
  [
    'a tsconfig alias, and on through a package name',
    {
      'tsconfig.base.json': { compilerOptions: { paths: { '@libs/*': ['libs/*/src'] } } },
      ...Object.fromEntries(
        ['libs/core', 'libs/other', 'ui', 'app'].map((name) => [
          `${name}/package.json`,
          { name: path.basename(name) },
        ]),
      ),
      'libs/core/src/index.ts': 'export {};',
      'ui/index.ts': "import '@libs/core';",
      'app/index.ts': "import 'ui/button';",
    },
    'libs/core/src/index.ts',
    ['app', 'ui', 'libs/core'],
  ],
  [
    'a Python import that no manifest declares',
    {
      ...Object.fromEntries(
        ['core', 'app', 'other'].map((name) => [`${name}/requirements.txt`, '']),
      ),
      'core/sums/__init__.py': '',
      'app/main.py': 'import os, sums.more',
      'other/main.py': '',
    },
    'core/sums/__init__.py',
    ['app', 'core'],
  ],
  [
    'a namespace that two Python projects share',
    {
      'one/requirements.txt': '',
      'two/requirements.txt': '',
      'one/src/acme/one/__init__.py': '',
      'two/src/acme/two/__init__.py': 'from acme import one',
    },
    'one/src/acme/one/__init__.py',
    ['one', 'two'],
  ],
  ['a Go workspace', GO_WORKSPACE, 'core/core.go', ['app', 'core']],
])('changed-only follows %s', async (_name, files, changed, expected) => {
  expect(await selected(files, changed)).toEqual(expected);
});

test('in a Go workspace, a change that breaks another module is caught there', async () => {
  const result = await judgeChange(
    repository(GO_WORKSPACE),
    goModule('core', 'const Size = "big"'),
    ['--changed-only', '--phases=types'],
  );
  expect(places(result)).toEqual(['app/app.go:5 compile']);
});

test('in a Cargo workspace, only the changed crate and those that need it are tested', async () => {
  const crate = (name, needs = '') => ({
    [`${name}/Cargo.toml`]: [
      '[package]',
      `name = "${name}"`,
      'version = "0.1.0"',
      'edition = "2021"',
      '[dependencies]',
      needs,
    ],
    [`${name}/src/lib.rs`]: ['#[test]', `fn ${name}_works() {}`],
  });
  const folder = repository({
    'Cargo.toml': ['[workspace]', 'members = ["base", "app", "other"]', 'resolver = "2"'],
    ...crate('base'),
    ...crate('app', 'base = { path = "../base" }'),
    ...crate('other'),
  });
  const result = await judgeChange(
    folder,
    { 'base/src/lib.rs': ['#[test]', 'fn base_works() {}', '', 'pub fn added() {}'] },
    ['--changed-only', '--phases=tests,lint,types'],
  );
  expect(result).toMatchObject({ verdict: 'PASS', phases: { tests: { passed: 2 } } });
});

test('one install serves a uv workspace, with what each member needs', async () => {
  const member = (name, extra) => ({
    [`${name}/pyproject.toml`]: [
      '[project]',
      `name = "${name}"`,
      'version = "1"',
      'requires-python = ">=3.10"',
      ...extra,
      '[tool.uv]',
      'package = false',
    ],
    [`${name}/${name}.py`]: ['import six'],
  });
  const folder = repository({
    'pyproject.toml': ['[tool.uv.workspace]', 'members = ["one", "two"]'],
    ...member('one', ['dependencies = ["six"]']),
    ...member('two', ['[dependency-groups]', 'test = ["six"]']),
  });
  const [tools, options] = [newFolder(), { cwd: folder, env: testEnvironment(), stdio: 'pipe' }];
  execFileSync(pythonIn(VENV), ['-m', 'pip', 'install', '--target', tools, 'uv'], options);
  execFileSync(path.join(tools, 'bin/uv'), ['lock', '--no-index'], options);
  commit(folder);
  const { stdout, stderr } = await qc(folder, [
    '--phases=imports',
    '--format=json',
    '--output-dir',
    newFolder(),
  ]);
  expect(JSON.parse(stdout).phases.imports).toMatchObject({ status: 'pass', total: 2 });
  expect(stderr.match(/✔ install \S+ with uv/g)).toEqual(['✔ install . with uv']);
  expect(leftovers(folder)).toEqual([]);
});
