import path from 'node:path';
import { git, newFolder, repository, write } from './project.js';
import { qc } from './qc.js';

export const SHOP = {
  'pyproject.toml': '[project]\nname = "shop"\nversion = "1"\n',
  'shop.py': [
    '"""Prices."""',
    '',
    '',
    'def total(prices):',
    '    """The sum."""',
    '    return sum(prices)',
  ],
  'test_shop.py': [
    'from shop import total',
    '',
    '',
    'def test_total():',
    '    assert total([1, 2]) == 3',
  ],
};

/** No project, so that its gate is quick. */
export const notes = (files = {}) => repository({ 'notes.txt': 'old\n', ...files });

/** All that the user could see change: the files, the index and HEAD. */
export const treeState = (folder) => [
  git(folder, 'status', '--porcelain', '--ignored', '--branch'),
  git(folder, 'diff', 'HEAD'),
  git(folder, 'rev-parse', 'HEAD'),
];

/** Runs `qc work`, and checks that it left the working tree alone. */
export async function work(folder, args, env = {}) {
  const before = treeState(folder);
  const { code, stdout, stderr } = await qc(folder, ['work', '--format=json', ...args], env);
  expect(treeState(folder)).toEqual(before);
  if (code === 2) throw new Error(`qc could not start: ${stderr}`);
  return { ...JSON.parse(stdout), code, stderr };
}

export const branches = (folder) =>
  git(folder, 'branch', '--format=%(refname:short)')
    .split('\n')
    .filter((name) => name && name !== 'main');

export function addOrigin(folder) {
  const origin = newFolder();
  git(origin, 'init', '--quiet', '--bare', '--initial-branch=main');
  git(folder, 'remote', 'add', 'origin', origin);
  git(folder, 'push', '--quiet', 'origin', 'main');
  return origin;
}

/** The flag for a recipe of these steps. */
export function recipeOf(steps, fields = {}) {
  const folder = write(newFolder(), { 'mine.yaml': { name: 'mine', steps, ...fields } });
  return `--recipe=${path.join(folder, 'mine.yaml')}`;
}

export const EDIT = [
  { id: 'edit', command: 'echo {{task}} > "task-$(echo {{branch}} | cksum | tr -d " ").txt"' },
];
