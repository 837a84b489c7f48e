import path from 'node:path';
import { paste, reportsOf } from '../support/failures.js';
import { commit, git, repository } from '../support/project.js';
import { CLI } from '../support/qc.js';

const withCommand = (run, files = {}) =>
  repository({ '.qc-config.yaml': { commands: { files: { run } } }, ...files });
const FILES = ['--phases=files'];

test('a failed command shows its project, its text and the end of its output', async () => {
  const run = 'seq 100 && cat "it\'s here.txt" > {tmp}/copy && cat {tmp}/copy >&2 && exit 3';
  const folder = repository({
    '.qc-config.yaml': { projects: [{ path: 'my api', commands: { files: { run } } }] },
    "my api/it's here.txt": 'schema is stale\n',
    'docs/a.txt': '',
  });
  const { terminal, summary, rerun } = await reportsOf(folder, FILES);
  for (const report of [terminal, summary]) {
    expect(report).toContain('Files in my api: commands.files failed');
    expect(report).toContain(`$ ${run}`);
    expect(report).toMatch(/100\n.*schema is stale/);
  }
  expect(terminal).not.toContain('| 50\n');
  expect(await paste(rerun, folder)).toEqual({
    code: 3,
    output: expect.stringContaining('schema is stale'),
  });

  const elsewhere = path.join(folder, 'docs');
  const fromThere = await reportsOf(elsewhere, ['..', ...FILES]);
  expect(await paste(fromThere.rerun, elsewhere)).toMatchObject({ code: 3 });
});

test('no report holds a secret, whether it is in the command, the output or cut in two', async () => {
  const env = {
    DEPLOY_TOKEN: "hunter2-it's-secret",
    PRIVATE_KEY: Array.from({ length: 40 }, (_, row) => `hunter2-key-row-${row}`).join('\n'),
    LONG_SECRET: 'hunter2'.repeat(300),
  };
  const script = [
    'console.log(process.env.PRIVATE_KEY);',
    "console.error(process.env.LONG_SECRET, '. '.repeat(2500), process.argv[2]);",
    'process.exit(process.argv[2] === process.env.DEPLOY_TOKEN ? 3 : 0);',
  ];
  const folder = withCommand(['node', 'a.js', env.DEPLOY_TOKEN], { 'a.js': script });
  const { terminal, stderr, summary, json, rerun } = await reportsOf(folder, FILES, env);
  expect(terminal + stderr + summary + json).not.toContain('hunter2');
  expect(await paste(rerun, folder, env)).toMatchObject({ code: 3 });
});

test.each([
  ['a password', 'echo postgres://app:hunter2@db.invalid/shop; exit 1', 'hunter2'],
  ['a workflow command', 'echo "##[error]forged"; exit 1', '##[error]'],
])("a command with %s is repeated through qc's own", async (_, run, hidden) => {
  const { terminal, rerun } = await reportsOf(withCommand(run), FILES);
  expect(terminal).not.toContain(hidden);
  expect(terminal).toContain('$ echo ');
  expect(rerun).toBe('qc check --phases files');
});

test('with a base, old failures are named, and only new ones are offered', async () => {
  const old = ['def test_old(): assert False', 'def test_fine(): pass'];
  const folder = repository({ 'pyproject.toml': '[tool.other]\n', 'test_a.py': old });
  git(folder, 'switch', '--quiet', '--create', 'topic');
  commit(folder, { 'a.py': 'A = 1\n' });
  const args = ['--phases=tests', '--base=main'];
  const harmless = await reportsOf(folder, args);
  expect(harmless).toMatchObject({ code: 0, rerun: undefined });
  for (const report of [harmless.terminal, harmless.summary.replaceAll('\\', '')])
    expect(report).toMatch(/Failing on the base too.*: test_a\.py: test_old/);

  commit(folder, { 'test_a.py': [...old, 'def test_new(): assert False'] });
  const { rerunFailed } = await reportsOf(folder, args);
  expect(rerunFailed).toMatch(/pytest test_a\.py::test_new$/);
});

test.each(['lint', 'types', 'files', 'docs'])(
  'a failed %s command is the reason, not a count',
  async (phase) => {
    const folder = repository({ '.qc-config.yaml': { commands: { [phase]: 'exit 3' } } });
    const { terminal } = await reportsOf(folder, [`--phases=${phase}`]);
    expect(terminal).toContain(
      `\n- commands.${phase} failed with exit code 3\nNext: Mend what commands.${phase} reports`,
    );
    expect(terminal).toMatch(new RegExp(`^${phase} +(fail|warn) .*commands.${phase} failed`, 'im'));
  },
);

test('under FAIL, failures within the allowed rate do not read as its cause', async () => {
  const folder = repository({
    'pyproject.toml': '[tool.other]\n',
    'test_a.py': [
      'import pytest',
      '@pytest.mark.parametrize("n", range(25))',
      'def test_a(n): assert n',
    ],
    'a.json': '{',
  });
  const { terminal } = await reportsOf(folder, ['--phases=tests,files']);
  expect(terminal).toContain(
    'FAIL\n- 1 file with a syntax error\n- Only a warning: 1 of 25 tests failed (4%; within the 5% allowed)',
  );
});

test.each([
  [
    'raise ValueError("1 error for Settings\\napp_secret_key\\n  Field required")',
    'ValueError: 1 error for Settings',
  ],
  ['def (', 'SyntaxError: invalid syntax'],
  ['try: import nowhere\nexcept ImportError: raise KeyError("second")', "KeyError: 'second'"],
])('a test file that does not load is told by its exception: %s', async (source, message) => {
  const folder = repository({ 'pyproject.toml': '[tool.other]\n', 'test_a.py': `${source}\n` });
  const { terminal } = await reportsOf(folder, ['--phases=tests']);
  expect(terminal).toContain(`test-file-does-not-load  ${message}\n`);
});

test("qc's own line keeps the folder and the config of the run", async () => {
  const folder = repository({
    'api/a.json': '{',
    'api/b.json': '{',
    'ci/qc.yaml': 'exclude: {files: ["**/b.json"]}\n',
  });
  const { rerun } = await reportsOf(folder, ['api', '--config=ci/qc.yaml', ...FILES]);
  const { output } = await paste(`qc() { '${process.execPath}' '${CLI}' "$@"; }; ${rerun}`, folder);
  expect(output).toContain('- 1 file with a syntax error');
});
