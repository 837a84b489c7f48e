// Tools that a repository configures once, for projects of any language.
import { judgeChange, newPlaces } from '../support/change.js';
import { nodeRepository, repository } from '../support/project.js';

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
