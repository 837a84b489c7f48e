// Tools that a repository configures once, for projects of any language.
import path from 'node:path';
import { actionlint } from '../../src/tools/actionlint.js';
import { judgeChange, newPlaces } from '../support/change.js';
import { nodeRepository, repository } from '../support/project.js';
import { check, places } from '../support/qc.js';
import { goProgramsOf } from '../tools/locations.js';

const PLUGIN = 'flake8-print==5.0.0';
const LINT = ['--phases=lint'];
const MODES = [[[]], [['--changed-only']]];

describe('Prettier', () => {
  const manifest = { tools: ['prettier'], scripts: { lint: 'prettier --check api' } };
  const files = {
    '.prettierignore': 'api/kept.md\n',
    'api/pyproject.toml': '[tool.ruff]\n',
    'api/a.py': 'A = 1\n',
    'api/old.md': '* one\n\ntext\n\n* two\n',
  };

  test.each(MODES)(
    "follows the root's script and ignore file into another project %j",
    async (mode) => {
      const change = { 'api/new.md': '* one\n', 'api/kept.md': '* one\n', 'other.md': '* one\n' };
      const result = await judgeChange(nodeRepository(manifest, files), change, [...LINT, ...mode]);
      expect(newPlaces(result)).toEqual(['api/new.md:1 unformatted']);
    },
  );

  test('takes a file that stays unformatted at another line for old debt', async () => {
    const change = { 'api/old.md': '- one\n\ntext\n\n* two\n' };
    expect(await judgeChange(nodeRepository(manifest, files), change, LINT)).toMatchObject({
      verdict: 'PASS',
      findings: [{ path: 'api/old.md', line: 5, change: 'existing' }],
    });
  });
});

describe('ShellCheck', () => {
  const files = {
    'a.py': 'A = 1\n',
    'lib.sh': ['# shellcheck shell=sh', 'export name=a'],
    'run.sh': ['#!/bin/sh', '. ./lib.sh', 'echo "$name"'],
  };

  test.each(MODES)('finds what a change breaks in an untouched script %j', async (mode) => {
    const change = { 'lib.sh': ['# shellcheck shell=sh', 'export other=a'] };
    const folder = repository({ ...files, '.shellcheckrc': '' });
    expect(newPlaces(await judgeChange(folder, change, [...LINT, ...mode]))).toEqual([
      'run.sh:3 SC2154',
    ]);
  });

  test('where it is not configured, neither it nor its comments count', async () => {
    const change = {
      'run.sh': ['#!/bin/sh', '# shellcheck disable=SC2034', 'echo $1'],
      '.editorconfig': 'root = true\n',
    };
    expect((await judgeChange(repository(files), change, LINT)).findings).toEqual([]);
  });
});

test('changed-only checks every file when a file that a config extends has changed', async () => {
  const folder = repository({
    'ruff.toml': 'extend = "rules/shared.toml"\n',
    'rules/shared.toml': 'lint.select = ["E9"]\n',
    'a.py': 'import os\n',
  });
  const change = { 'rules/shared.toml': 'lint.select = ["F"]\n' };
  const result = await judgeChange(folder, change, [...LINT, '--changed-only']);
  expect(newPlaces(result, 'lint')).toEqual(['a.py:1 F401']);
});

describe("Prettier's scripts", () => {
  const UNTIDY = {
    'src/a.md': '* a\n',
    'src/deep/b.md': '* a\n',
    'docs/c.md': '* a\n',
    'vendor/d.md': '* a\n',
  };

  test.each([
    [
      { lint: 'prettier -c src/deep', ci: 'prettier -l docs', format: 'prettier -w .' },
      ['docs/c.md', 'src/deep/b.md'],
    ],
    [
      {
        'format:a': 'prettier -w src/deep',
        'format:b': 'prettier -w docs',
        build: 'prettier -w src',
      },
      ['docs/c.md', 'src/deep/b.md'],
    ],
    [{ lint: 'prettier -c src/**/*.md' }, ['src/deep/b.md']],
    [{ lint: 'prettier -c "src/**/*.md" "!src/deep"' }, ['src/a.md']],
    [{ lint: 'prettier -c docs gone' }, ['docs/c.md', 'package.json']],
    [{}, ['docs/c.md', 'src/a.md', 'src/deep/b.md', 'vendor/d.md']],
  ])('%j checks %j', async (scripts, files) => {
    const folder = nodeRepository(
      { tools: ['prettier'], scripts },
      { '.prettierrc': '{}\n', ...UNTIDY },
    );
    expect((await check(folder, LINT)).findings.map((found) => found.path).sort()).toEqual(files);
  });

  test("a member's script does not narrow the root's", async () => {
    const folder = nodeRepository(
      { tools: ['prettier'], workspaces: ['a'], scripts: { lint: 'prettier --check a' } },
      {
        'a/package.json': { name: 'a', scripts: { lint: 'prettier -c src' } },
        'a/src/b.md': '* a\n',
        'a/c.md': '* a\n',
      },
    );
    expect(places(await check(folder, LINT))).toEqual([
      'a/c.md:1 unformatted',
      'a/src/b.md:1 unformatted',
    ]);
  });

  test('changed-only follows a config that is a program to what it loads', async () => {
    const style = (semi) => ({
      'style/ours.cjs': `module.exports = { semi: ${semi} }${semi ? ';' : ''}\n`,
    });
    const folder = nodeRepository(
      { tools: ['prettier'], scripts: { lint: 'prettier -c a.js' } },
      {
        'prettier.config.cjs': 'module.exports = require("./style/ours.cjs");\n',
        'a.js': 'export {};\n',
        ...style(true),
      },
    );
    expect(
      newPlaces(await judgeChange(folder, style(false), [...LINT, '--changed-only']), 'lint'),
    ).toEqual(['a.js:1 unformatted']);
  });
});

describe('flake8', () => {
  const own = ({ findings }) =>
    places({ findings: findings.filter(({ tool }) => tool === 'flake8') });

  test.each([
    ['requirements-dev.txt', `flake8\n${PLUGIN}\n`],
    [
      'tox.ini',
      ['[tox]', 'envlist = flake8-strict', '[testenv]', 'deps =', `    flake8-strict: ${PLUGIN}`],
    ],
    [
      '.pre-commit-config.yaml',
      [
        'repos:',
        '- repo: local',
        '  hooks:',
        '  - id: flake8',
        `    additional_dependencies: [${PLUGIN}]`,
      ],
    ],
  ])("loads the plugins that the root's %s lists", async (file, text) => {
    const folder = repository({
      '.flake8': '[flake8]\n',
      [file]: text,
      'p/pyproject.toml': '[project]\nname = "p"\n',
      'p/a.py': 'print(1)\n',
    });
    expect(own(await check(folder, LINT))).toEqual(['p/a.py:1 T201']);
  });

  test('checks vendored code, and Python in a project of another language', async () => {
    const folder = repository({
      '.flake8': '[flake8]\n',
      'package.json': {},
      'scripts/a.py': 'A=1\n',
      'vendor/b.py': 'B=1\n',
    });
    expect(own(await check(folder, LINT))).toEqual(['scripts/a.py:1 E225', 'vendor/b.py:1 E225']);
  });

  test('--fix does not format code against its rules', async () => {
    const folder = repository({
      '.flake8': '[flake8]\n',
      'a.py': `A = max(\n    "${'a'.repeat(70)}", 1\n)\n`,
    });
    expect((await check(folder, [...LINT, '--fix'])).verdict).toBe('PASS');
  });
});

test('changed-only checks the workflows when a local action in another project changes', async () => {
  const action = (input) => ({
    'act/action.yml': [
      'name: a',
      'description: a',
      `inputs: { ${input}: { description: a } }`,
      'runs: { using: composite, steps: [] }',
    ],
  });
  const folder = repository({
    '.github/actionlint.yaml': '{}\n',
    '.github/workflows/a.yml': [
      'on: push',
      'jobs:',
      '  a:',
      '    runs-on: ubuntu-latest',
      '    steps:',
      '      - uses: ./act',
      '        with: { old: 1 }',
    ],
    'act/package.json': { name: 'act' },
    ...action('old'),
  });
  const PATH = goProgramsOf(actionlint.versions.newest) + path.delimiter + process.env.PATH;
  const result = await judgeChange(folder, action('other'), [...LINT, '--changed-only'], { PATH });
  expect(newPlaces(result)).toEqual(['.github/workflows/a.yml:7 action']);
});
