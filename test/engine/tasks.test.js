import { repository } from '../support/project.js';
import { check, qc } from '../support/qc.js';

describe('the graph of tasks', () => {
  const files = {
    '.qc-config.yaml': ['commands:', '  docs:', '    run: echo fine'],
    'pyproject.toml': [
      '[project]',
      'name = "a"',
      'version = "1"',
      'dependencies = ["no-such-package"]',
      '[tool.ruff]',
    ],
    '.flake8': '[flake8]\n',
    'a.py': 'A = 1\n',
    'test_a.py': 'def test_a():\n    assert 1\n',
  };

  test('gives each task its needs and the line that asks for it', async () => {
    const { stdout } = await qc(repository(files), [
      'plan',
      '--format=json',
      '--phases=lint,types,docs',
    ]);
    const rows = JSON.parse(stdout).tasks.map(({ id, needs, origin }) => [
      id,
      needs,
      origin && `${origin.file}:${origin.line}`,
    ]);
    const install = 'install python .';
    expect(rows.slice(0, 4)).toEqual([
      [install, [], 'pyproject.toml:1'],
      ['lint ruff .', [], 'pyproject.toml:5'],
      ['lint flake8 .', [install], '.flake8:1'],
      ['types mypy .', [install], null],
    ]);
    expect(rows.at(-1)).toEqual(['docs commands.docs .', [install], '.qc-config.yaml:3']);
  });

  test('a failed install is told once, and stops only the checks that need it', async () => {
    const { projects, reasons } = await check(repository(files), ['--phases=tests,lint,types']);
    expect(
      Object.fromEntries(
        projects[0].checks.map((each) => [each.tool, each.blocked_by ?? each.status]),
      ),
    ).toEqual({
      pytest: 'install python .',
      mypy: 'install python .',
      flake8: 'install python .',
      ruff: 'ran',
    });
    expect(reasons.filter(({ message }) => /Installing/.test(message))).toHaveLength(1);
  });
});
