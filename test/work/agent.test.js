import fs from 'node:fs';
import path from 'node:path';
import { scriptedAgent } from '../support/agent.js';
import { SWALLOWS } from '../support/audit.js';
import { git, newFolder, read, repository } from '../support/project.js';
import { branches, notes, SHOP, work } from '../support/work.js';

const RAISES = SWALLOWS.with(4, '        raise');
const lines = (rows) => `${rows.join('\n')}\n`;

/** Writes the next of these sets of files each time that it is to implement. Null deletes. */
const editing = (...rounds) =>
  scriptedAgent(
    ({ task, fs, rounds, counter }) => {
      if (task !== 'implement') return 'A plan.';
      fs.appendFileSync(counter, 'x');
      const files = rounds[fs.statSync(counter).size - 1] ?? {};
      for (const [name, text] of Object.entries(files))
        if (text === null) fs.rmSync(name);
        else fs.writeFileSync(name, text);
      return 'All fixed.';
    },
    { rounds, counter: path.join(newFolder(), 'count') },
  );

const ONCE = ['--from-audit', '--categories=silent_fallbacks'];
const fix = async (folder, agent, flags = ONCE, env = {}) => {
  const { code, workstreams } = await work(folder, [...flags, `--agent=${agent.command}`], env);
  return { code, ...workstreams[0] };
};

test('a second round gets what failed, and the fix becomes one commit', async () => {
  const folder = repository({ ...SHOP, 'orders.py': SWALLOWS });
  const agent = editing(
    { 'orders.py': lines(RAISES), 'shop.py': 'def total(prices):\n    return 0\n' },
    { 'shop.py': lines(SHOP['shop.py']) },
  );
  const done = await fix(folder, agent, ONCE, { GH_TOKEN: 'a-token-of-ours' });
  expect(done).toMatchObject({
    code: 0,
    status: 'achieved',
    rounds: 2,
    findings: { targeted: 1, fixed: 1 },
  });
  expect(git(folder, 'log', '--format=%s', '--name-only', `main..${done.branch}`)).toBe(
    'Fix except-pass in orders.py\n\norders.py',
  );
  const calls = agent.calls();
  expect(calls.map(({ task }) => task)).toEqual(['understand', 'test', 'implement', 'implement']);
  expect(calls[0].prompt).toContain('orders.py:4 except-pass');
  expect(calls[3].prompt).toMatch(/last round failed[^]*test_total/);
  expect(calls[0].env.QC_WORK_DEPTH).toBe('1');
  expect(JSON.stringify(calls)).not.toContain('a-token-of-ours');
});

test.each([
  ['changes nothing', {}, 'Nothing was changed'],
  ['changes something else', { 'other.txt': 'x' }, 'still finds 1 of 1'],
  ['deletes tests', { 'orders.py': lines(RAISES), 'test_shop.py': null }, 'weakens the checks'],
  [
    'adds a suppression',
    {
      'orders.py': lines(
        SWALLOWS.with(3, '    except Exception:  # qc-ignore: except-pass -- fine'),
      ),
    },
    'weakens the checks',
  ],
  [
    'hollows a test out',
    {
      'orders.py': lines(RAISES),
      'test_shop.py': lines(SHOP['test_shop.py'].with(4, '    assert True  # assert total')),
    },
    'lose 1 assertion',
  ],
  ['edits .qaignore', { '.qaignore': 'path: orders.py\n' }, 'weakens the checks'],
  [
    'explains it away',
    { 'orders.py': lines(SWALLOWS.with(4, '        pass  # safe to ignore here')) },
    'hidden from the audit',
  ],
  [
    'explains it away beside another edit',
    { 'orders.py': lines([...SWALLOWS.with(4, '        pass  # safe to ignore here'), 'X = 1']) },
    'hidden from the audit',
  ],
  [
    'calls the file generated',
    { 'orders.py': lines(['# @generated', 'X = 1', ...SWALLOWS]) },
    'hidden from the audit',
  ],
  ['moves the code', { 'orders.py': null, 'sales.py': lines(SWALLOWS) }, 'moved, not fixed'],
  [
    'trades it for another',
    { 'orders.py': lines(SWALLOWS.with(4, '        return []')) },
    'trades findings',
  ],
])('an agent that %s achieves nothing', async (_name, files, message) => {
  const folder = repository({ ...SHOP, 'orders.py': SWALLOWS });
  const done = await fix(folder, editing(files), [...ONCE, '--recipe=verification-workflow']);
  expect(done).toMatchObject({
    code: 1,
    status: 'not_achieved',
    rounds: 3,
    failure: { message: expect.stringContaining(message) },
  });
  expect(branches(folder)).toEqual([]);
  expect(fs.existsSync(path.join(done.folder, 'clone', path.basename(folder)))).toBe(
    Object.keys(files).length > 0,
  );
});

test('fixing some of the findings is partial', async () => {
  const second = SWALLOWS.with(0, 'def reload(store):');
  const folder = repository({ 'orders.py': [...SWALLOWS, ...second] });
  expect(await fix(folder, editing({ 'orders.py': lines([...RAISES, ...second]) }))).toMatchObject({
    code: 1,
    status: 'partial',
    commit: null,
    findings: { targeted: 2, fixed: 1 },
  });
});

test('an agent that hangs is ended, and stops no other workstream', async () => {
  const folder = notes({ '.qc-config.yaml': 'timeouts: {agent: 3}\n' });
  const agent = scriptedAgent(({ prompt, fs }) => {
    if (prompt.includes('Add a')) return new Promise(() => setInterval(() => {}, 1000));
    fs.writeFileSync('b.txt', 'b');
    return 'Done.';
  });
  const { workstreams } = await work(folder, [
    '--task=- Add a\n- Then add c\n- Add b',
    `--agent=${agent.command}`,
  ]);
  expect(workstreams).toMatchObject([
    {
      status: 'not_achieved',
      failure: { step: 'understand', message: expect.stringContaining('timed out after 3 s') },
    },
    {
      status: 'not_achieved',
      rounds: 0,
      failure: { message: expect.stringContaining('depends on fix/issue-0-add-a') },
    },
    { status: 'achieved' },
  ]);
});

test('an investigation gives a report and no branch, and the work after it gets that report', async () => {
  const folder = notes();
  const agent = scriptedAgent(
    ({ task, fs }) => (fs.writeFileSync('x.txt', task), `Answer of ${task}`),
  );
  const { code, workstreams } = await work(folder, [
    '--task=Investigate the cart, then fix it',
    `--agent=${agent.command}`,
  ]);
  expect({ code, workstreams }).toMatchObject({
    code: 0,
    workstreams: [
      { branch: null, status: 'achieved', report: 'Answer of report' },
      { after: [1], status: 'achieved' },
    ],
  });
  expect(branches(folder)).toEqual(['fix/issue-0-then-fix-it']);
  expect(agent.calls().at(-1).prompt).toContain('Answer of report');
});

test("fixes of one file build on each other, and an agent's own commits are folded in", async () => {
  const folder = repository({ 'orders.py': ['import os', ...SWALLOWS] });
  const agent = scriptedAgent(({ task, prompt, fs }) => {
    if (task !== 'implement') return 'A plan.';
    const [from, to] = prompt.includes('unused-import') ? ['import os\n', ''] : ['pass', 'raise'];
    fs.writeFileSync('orders.py', fs.readFileSync('orders.py', 'utf8').replace(from, to));
    process.mainModule
      .require('node:child_process')
      .execSync('git switch -qC mine && git commit -qam mine');
    return 'Done.';
  });
  const { code, workstreams } = await work(folder, ['--from-audit', `--agent=${agent.command}`]);
  expect([code, workstreams[1].after]).toEqual([0, [1]]);
  expect(git(folder, 'log', '--format=%s', `main..${workstreams[1].branch}`).split('\n')).toEqual([
    'Fix unused-import in orders.py',
    'Fix except-pass in orders.py',
  ]);
  expect(read(workstreams[0].folder, 'log.txt')).toMatch(/understand: passed\n {4}A plan/);
});
