// What the benchmark runs on: real packages from the registries, and generated repositories.
import fs from 'node:fs';
import path from 'node:path';
import { commit, git, write } from '../../test/support/project.js';
import { INSTALLED, NODE_MODULES, pythonIn, SYSTEM_PYTHON } from '../../test/tools/locations.js';
import { run } from './measure.js';

export const DOWNLOADS = path.join(INSTALLED, 'bench');
export const VENV = path.join(DOWNLOADS, 'venv');
const CLICK = 'click==8.5.1';
const DJANGO = 'django==5.2.7';
const NODE_PACKAGES = [
  'rxjs@7.8.2',
  '@ast-grep/cli@0.51.3',
  'zod@4.1.12',
  'typescript-eslint@8.76.0',
  'eslint@10.17.0',
  'typescript@6.0.3',
  'vitest@5.1.2',
  '@vitest/coverage-v8@5.1.2',
  '@types/node@26.6.12',
];
const PYTHON_PACKAGES = [
  '-r',
  path.join(NODE_MODULES, '../requirements.txt'),
  'prek==0.6.1',
  'flit_core==3.12.0',
];

/** The same tools and the same work as qc's: tests with coverage, lint and types, with no cache. */
export const TOOLS = {
  python: [
    'pytest -q -p no:cacheprovider --cov',
    'ruff check --no-cache --no-fix --exit-zero .',
    'mypy --cache-dir=$(mktemp -d -p "$SCRATCH")',
  ],
  typescript: [
    'vitest run --coverage --coverage.reportsDirectory="$SCRATCH/coverage"',
    'eslint .',
    'tsc --noEmit',
  ],
};

export function install() {
  const stamp = path.join(DOWNLOADS, 'pins.json');
  const pins = JSON.stringify([CLICK, DJANGO, NODE_PACKAGES, PYTHON_PACKAGES]);
  if (fs.existsSync(stamp) && fs.readFileSync(stamp, 'utf8') === pins) return;
  fs.rmSync(DOWNLOADS, { recursive: true, force: true });
  write(DOWNLOADS, { 'package.json': {} });
  run(DOWNLOADS, ['npm', 'install', '--ignore-scripts', ...NODE_PACKAGES]);
  run(DOWNLOADS, [SYSTEM_PYTHON, '-m', 'venv', VENV]);
  const pip = [pythonIn(VENV), '-m', 'pip'];
  run(DOWNLOADS, [...pip, 'install', ...PYTHON_PACKAGES, CLICK]);
  run(DOWNLOADS, [
    ...pip,
    'download',
    '--no-deps',
    '--no-binary=:all:',
    '--no-build-isolation',
    CLICK,
  ]);
  run(DOWNLOADS, [...pip, 'install', '--no-deps', '--no-compile', '--target=django', DJANGO]);
  fs.writeFileSync(stamp, pins);
}

export const BIN_FOLDERS = [path.join(VENV, 'bin'), path.join(DOWNLOADS, 'node_modules/.bin')];

function asRepository(folder, files) {
  write(folder, { 'README.md': '# Sample\n', '.gitignore': 'node_modules\n', ...files });
  fs.symlinkSync(path.join(DOWNLOADS, 'node_modules'), path.join(folder, 'node_modules'));
  git(folder, 'init', '--quiet', '--initial-branch=main');
  commit(folder);
  return folder;
}

const typescriptSettings = (name) => ({
  'package.json': {
    name,
    type: 'module',
    scripts: { test: 'vitest run' },
    devDependencies: { vitest: '*', '@vitest/coverage-v8': '*', eslint: '*', typescript: '*' },
  },
  'tsconfig.json': {
    compilerOptions: {
      strict: true,
      skipLibCheck: true,
      module: 'nodenext',
      target: 'es2022',
      types: ['node'],
    },
    include: ['src'],
    exclude: ['**/*.test.ts'],
  },
  'eslint.config.js': [
    "import typescript from 'typescript-eslint';",
    'const asWarnings = (rules = {}) => Object.fromEntries(Object.entries(rules).map(([name, level]) => [name, level === "off" ? level : "warn"]));',
    'export default typescript.configs.recommended.map((config) => ({ ...config, rules: asWarnings(config.rules) }));',
  ],
});

export function click(folder) {
  fs.mkdirSync(folder);
  const archive = path.join(DOWNLOADS, `${CLICK.replace('==', '-')}.tar.gz`);
  run(folder, ['tar', '--extract', '--strip-components=1', '--file', archive]);
  return {
    folder: asRepository(folder, {}),
    language: 'python',
    edited: 'src/click/utils.py',
    edit: '\n\nADDED = 1\n',
  };
}

/** The package ships the source and tests of its version 3, but no settings. */
export function zod(folder) {
  fs.cpSync(path.join(DOWNLOADS, 'node_modules/zod/src/v3'), path.join(folder, 'src'), {
    recursive: true,
    filter: (file) => !/benchmarks|language-server/.test(file),
  });
  const alias = "{ 'zod/v3': new URL('src/index.ts', import.meta.url).pathname }";
  const files = {
    ...typescriptSettings('three'),
    'vitest.config.js': `export default { resolve: { alias: ${alias} } };\n`,
  };
  return {
    folder: asRepository(folder, files),
    language: 'typescript',
    edited: 'src/errors.ts',
    edit: '\nexport const added = 1;\n',
  };
}

const range = (count) => Array.from({ length: count }, (_, index) => index);

function pythonPackage(name) {
  const modules = range(20).flatMap((module) => [
    [
      `src/${name}/m${module}.py`,
      range(20).flatMap((n) => [
        `def f${n}(items: list[int]) -> int:`,
        `    return sum(item * ${n} for item in items)`,
        '',
        '',
      ]),
    ],
    [
      `tests/test_m${module}.py`,
      [
        `from ${name} import m${module}`,
        ...range(20).flatMap((n) => [
          '',
          '',
          `def test_f${n}():`,
          `    assert m${module}.f${n}([1, 2]) == ${3 * n}`,
        ]),
      ],
    ],
  ]);
  return {
    'pyproject.toml': [
      '[project]',
      `name = "${name}"`,
      'version = "1"',
      '[tool.ruff]',
      'lint.select = ["E", "F"]',
      '[tool.mypy]',
      'files = ["src"]',
      '[tool.coverage.run]',
      'source = ["src"]',
    ],
    [`src/${name}/__init__.py`]: '',
    ...Object.fromEntries(modules),
  };
}

function typescriptPackage(name) {
  const modules = range(5).flatMap((module) => [
    [
      `src/m${module}.ts`,
      range(80).map(
        (n) =>
          `export const f${n} = (items: number[]): number => items.reduce((sum, item) => sum + item * ${n}, 0);`,
      ),
    ],
    [
      `src/m${module}.test.ts`,
      [
        "import { expect, test } from 'vitest';",
        `import * as m from './m${module}.js';`,
        ...range(80).map((n) => `test('f${n}', () => expect(m.f${n}([1, 2])).toBe(${3 * n}));`),
      ],
    ],
  ]);
  return { ...typescriptSettings(name), ...Object.fromEntries(modules) };
}

/** Five Python and five TypeScript packages, each with 400 functions and 400 tests. */
export function monorepo(folder) {
  const packages = range(10).map((index) => ({
    name: `pack${index}`,
    language: index % 2 ? 'typescript' : 'python',
  }));
  for (const { name, language } of packages)
    write(
      path.join(folder, name),
      (language === 'python' ? pythonPackage : typescriptPackage)(name),
    );
  return { folder: asRepository(folder, {}), packages };
}

/** Each file has two lint findings. */
export function manyFiles(folder, count) {
  const files = range(count).map((index) => [
    `app/part${Math.floor(index / 100)}/m${index}.py`,
    `"""Module ${index}."""\n\nimport os\nimport sys\n`,
  ]);
  return asRepository(folder, {
    'pyproject.toml': '[project]\nname = "app"\n',
    ...Object.fromEntries(files),
  });
}

export const bare = (folder) => asRepository(folder, {});
