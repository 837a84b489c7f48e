import { scriptedAgent } from '../support/agent.js';
import { commit, git, read, repository } from '../support/project.js';
import { check } from '../support/qc.js';

const PYTHON = {
  'pyproject.toml': '[project]\nname = "shop"\nversion = "1"\n',
  'shop.py': [
    '__all__ = ["send_order"]',
    'def send_order(post, order):',
    '    return post(order["total"])',
  ],
};
const NODE = {
  'package.json': JSON.stringify({ name: 'shop', type: 'module', exports: './shop.js' }),
  'shop.js': 'export const sendOrder = (post, order) => post(order.total);\n',
};
const TESTS = {
  py: [
    'import subprocess',
    'from shop import send_order',
    'def smoke_test_sends(): assert send_order(abs, {"total": 3}) == 3',
    'def smoke_test_empty(): send_order(abs, {})',
    'def smoke_test_program(): subprocess.run(["true"])',
  ],
  mjs: [
    'import { execSync } from "node:child_process";',
    'import { sendOrder } from "../../shop.js";',
    'export const smoke_test_sends = () => sendOrder(Math.abs, { total: 3 }) === 3;',
    'export const smoke_test_empty = () => sendOrder(Math.abs);',
    'export const smoke_test_program = () => execSync("true");',
  ],
};
const writing = (ending) =>
  scriptedAgent(({ code }) => ({ code }), { code: TESTS[ending].join('\n') });
const smoke = (folder, agent, ...flags) =>
  check(folder, ['--phases=smoke', `--agent=${agent.command}`, ...flags]);

test.each([
  ['py', PYTHON],
  ['mjs', NODE],
])("an agent's %s tests run under the guard, and are saved", async (ending, files) => {
  const [folder, agent] = [repository(files), writing(ending)];
  const result = await smoke(folder, agent);
  const saved = `qc-smoke/smoke_shop.${ending}`;
  expect(result).toMatchObject({ verdict: 'PASS WITH WARNINGS', phases: { smoke: { failed: 1 } } });
  expect(
    result.findings.map(({ message }) => message).filter((text) => text.includes(saved)),
  ).toEqual([
    expect.stringMatching(/^smoke_test_empty\(\) in .* failed: (KeyError|TypeError)/),
    expect.stringMatching(/^Skipped smoke_test_program\(\) .* starts/),
  ]);
  expect(agent.calls()).toMatchObject([
    { task: 'smoke', prompt: expect.stringMatching(/Skipped send_?order[^]*total/i) },
  ]);
  expect(read(result.output, saved)).toBe(TESTS[ending].join('\n'));
  expect(git(folder, 'status', '--porcelain')).toBe('');
});

test.each([
  ['nothing', '', 'gave no answer'],
  ['no tests', { code: 'x = 1' }, 'no smoke_test_ function'],
  ['a comment', { code: '# smoke_test_later' }, 'nothing to run'],
])('an agent that answers %s makes the result incomplete', async (_name, reply, reason) => {
  const result = await smoke(
    repository(PYTHON),
    scriptedAgent(({ reply }) => reply, { reply }),
  );
  expect(result).toMatchObject({
    code: 1,
    complete: false,
    phases: { smoke: { reason: expect.stringContaining(reason) } },
  });
});

test('where a change is judged, the agent is asked only about changed files', async () => {
  const [folder, agent] = [repository(PYTHON), writing('py')];
  commit(folder, { 'notes.txt': 'x' });
  const { notices } = await smoke(folder, agent, '--base=HEAD~1');
  expect([agent.calls(), notices]).toEqual([
    [],
    expect.arrayContaining([expect.stringContaining('was not needed')]),
  ]);
});
