import fs from 'node:fs';
import path from 'node:path';
import { SWALLOWS } from '../support/audit.js';
import { git, newFolder, nodeRepository, read, repository, write } from '../support/project.js';
import { branches, SHOP, work } from '../support/work.js';

const UNUSED = { ...SHOP, 'shop.py': ['import os', ...SHOP['shop.py']] };

test('Python: the fixable findings go, the rest is listed, and uncommitted work stays out', async () => {
  const folder = repository({
    ...UNUSED,
    'jobs/orders.py': ['import sys', ...SWALLOWS],
    '.gitignore': 'built.py\n',
  });
  write(folder, { 'shop.py': 'broken(', 'draft.py': 'import json\n', 'built.py': 'X = 1\n' });
  const output = newFolder();
  const result = await work(folder, ['--from-audit', `--output-dir=${output}`]);
  expect(result).toMatchObject({ code: 0, agent: null, cycles: [{ fixed: 2, not_fixed: 0 }] });
  expect(branches(folder)).toEqual([
    'fix/issue-0-fix-unused-import',
    'fix/issue-0-fix-unused-import-in-jobs',
  ]);
  expect(git(folder, 'diff', '--numstat', 'main', branches(folder)[0])).toBe('0\t1\tshop.py');
  expect(result.remaining).toContainEqual(
    expect.objectContaining({ rule: 'except-pass', reason: expect.stringContaining('--agent') }),
  );
  expect(result.cycles[0].findings).toBe(2 + result.remaining.length);
  expect(read(output, 'REPORT.md')).toMatch(
    /2 of 2 workstreams achieved[^]*uncommitted[^]*except-pass/,
  );
  expect(read(result.workstreams[0].folder, 'log.txt')).toMatch(
    /remove-imports: passed[^]*tests: pytest: done/,
  );
});

test("TypeScript: where the removal breaks a rule of ESLint's, its fixer mends that", async () => {
  const folder = nodeRepository(
    { type: 'module', scripts: { test: 'vitest run' }, tools: ['vitest', 'eslint', 'typescript'] },
    {
      'eslint.config.js':
        "export default [{ files: ['**/*.ts'], rules: { 'no-multiple-empty-lines': ['error', { max: 1 }] } }];\n",
      'src/sum.ts': [
        '// Sums.',
        '',
        "import { half } from './half.js';",
        '',
        'export const sum = (a = 0, b = 0) => a + b;',
      ],
      'src/half.ts': 'export const half = (a = 0) => a / 2;\n',
      'src/sum.test.ts': [
        "import { expect, test } from 'vitest';",
        "import { sum } from './sum.js';",
        "test('sum', () => expect(sum(1, 2)).toBe(3));",
      ],
    },
  );
  const { code, workstreams } = await work(folder, ['--from-audit']);
  expect({ code, workstreams }).toMatchObject({
    code: 0,
    workstreams: [{ status: 'achieved', rounds: 2 }],
  });
  expect(git(folder, 'diff', '--numstat', 'main', workstreams[0].branch)).toBe('0\t2\tsrc/sum.ts');
});

test("a removal that breaks a test gets no branch, though the user's own tree is on the search path", async () => {
  const folder = repository({
    'pyproject.toml': SHOP['pyproject.toml'],
    'lib/shop.py': ['import json'],
    'test_shop.py': ['import shop', 'def test_json():', '    assert getattr(shop, "js" + "on")'],
  });
  const { code, workstreams } = await work(folder, ['--from-audit'], {
    PYTHONPATH: path.join(fs.realpathSync(folder), 'lib'),
  });
  expect({ code, workstreams }).toMatchObject({
    code: 1,
    workstreams: [
      {
        status: 'not_achieved',
        commit: null,
        failure: { step: 'gate', output: expect.stringContaining('test_json') },
      },
    ],
  });
  expect(branches(folder)).toEqual([]);
});

test("a task about lint gets ruff's fixes, and any other needs an agent", async () => {
  const folder = repository(UNUSED);
  const { code, workstreams } = await work(folder, [
    '--task=- Fix the lint warnings\n- Add a cart',
  ]);
  expect({ code, workstreams }).toMatchObject({
    code: 1,
    workstreams: [
      { status: 'achieved' },
      { status: 'not_achieved', failure: { message: expect.stringContaining('--agent') } },
    ],
  });
  expect(git(folder, 'show', `${workstreams[0].branch}:shop.py`)).not.toContain('import os');
});

test('--until-clean takes what an earlier fix uncovers, and accounts for each finding', async () => {
  const folder = repository({
    'a/base.py': 'import json\n',
    'a/user.py': 'from base import json\n',
    'b/other.py': 'import os\n',
  });
  const { code, cycles, workstreams } = await work(folder, [
    '--until-clean',
    '--categories=dead_code',
  ]);
  expect([code, cycles.map(Object.values)]).toEqual([
    0,
    [
      [2, 2, 0, 0],
      [1, 1, 0, 0],
      [0, 0, 0, 0],
    ],
  ]);
  expect(
    git(folder, 'diff', '--name-only', 'main', workstreams[2].branch).split('\n'),
  ).toHaveLength(3);
});
