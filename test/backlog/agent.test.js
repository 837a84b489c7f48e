import { scriptedAgent } from '../support/agent.js';
import { audit } from '../support/audit.js';
import { commit, leftovers, read, repository } from '../support/project.js';
import { startTracker } from '../support/tracker/index.js';

const SOURCE = Array.from({ length: 30 }, (_, index) => `price_${index + 1} = cost - tax`);
const shop = (files) => repository({ 'shop.py': SOURCE, ...files });
const claim = (line, level = 'medium', rest = {}) => ({
  ...{ path: 'shop.py', line, level, category: 'reliability' },
  ...{ message: 'The tax is subtracted', evidence: SOURCE[line - 1], recommendation: 'Add it' },
  ...rest,
});

/** Proposes `cycles[n]` in each cycle; the validators named in `against` vote no. */
const reviewer = (cycles, against = []) =>
  scriptedAgent(
    ({ task, prompt, fs, cycles, against }) => {
      fs.writeFileSync('scribble.txt', '');
      if (task === 'review')
        return { findings: cycles[/This is cycle (\d)/.exec(prompt)[1] - 1] ?? [] };
      const claims = JSON.parse(/^\[.*/m.exec(prompt)[0]);
      const votes = claims.map(({ id }) => ({ id, confirmed: !against.includes(task.slice(5)) }));
      return `Here you are:\n\`\`\`json\n${JSON.stringify({ votes })}\n\`\`\`\n`;
    },
    { cycles, against },
  );
const review = (folder, agent, flags = [], env = {}) =>
  audit(folder, ['--agent', agent.command, ...flags], env);

test('a finding is placed where its evidence is; the agent sees no token and changes no file', async () => {
  const [folder, agent] = [shop(), reviewer([[claim(7, 'high', { line: 2 })]])];
  const result = await review(folder, agent, [], {
    GITHUB_TOKEN: 'token-of-ours',
    COPY: 'token-of-ours',
  });
  expect(result.findings).toMatchObject([
    { tool: 'agent', path: 'shop.py', line: 7, level: 'high' },
  ]);
  expect(
    agent
      .calls()
      .map(({ task }) => task)
      .sort()
      .join(' '),
  ).toBe('review review review vote-analyzer vote-architect vote-reviewer');
  expect(JSON.stringify(agent.calls())).not.toContain('token-of-ours');
  expect(leftovers(folder)).toEqual([]);
  expect(read(result.output, 'qc-report.md')).toMatch(/An agent .* 1 confirmed/);
  expect(read((await audit(folder)).output, 'qc-report.md')).toContain('No agent took part');
});

test.each([
  [['analyzer'], 2, 1],
  [['analyzer', 'architect'], 2, 0],
  [['analyzer'], 3, 0],
])(
  'with %j against and a threshold of %i, %i is confirmed',
  async (against, threshold, confirmed) => {
    const folder = shop({ '.qc-config.yaml': `audit: {validation_threshold: ${threshold}}` });
    const result = await review(folder, reviewer([[claim(1)]], against));
    expect(result).toMatchObject({
      complete: true,
      audit: { agent: { confirmed, rejected: 1 - confirmed } },
    });
    expect(result.findings).toHaveLength(confirmed);
  },
);

test.each([
  ['three medium findings', [[], [], [1, 2, 3].map((line) => claim(line))], 3],
  ['four medium findings', [[], [], [1, 2, 3, 4].map((line) => claim(line))], 4],
  ['a high finding that is known', [[claim(1, 'high')], [], [claim(1, 'high')]], 3],
  ['ever more high findings', [1, 2, 3, 4, 5, 6, 7].map((line) => [claim(line, 'high')]), 6],
])('after %s there are so many cycles, each with its own brief', async (_name, cycles, count) => {
  const agent = reviewer(cycles);
  expect((await review(shop(), agent)).audit.agent.cycles).toBe(count);
  const briefs = agent
    .calls()
    .flatMap(({ task, prompt }) => (task === 'review' ? prompt.split('\n')[1] : []));
  expect(new Set(briefs).size).toBe(count);
});

test('sections cover every file once, and are reviewed at the same time', async () => {
  const files = ['a/x.py', 'b/x.py', 'c/x.py'];
  const folder = repository(
    Object.fromEntries(files.map((file) => [file, Array(2900).fill('x = 1')])),
  );
  // None answers until all three have started.
  const agent = scriptedAgent(async ({ fs, prompt }) => {
    const cycle = `cycle-${/This is cycle (\d)/.exec(prompt)[1]}`;
    fs.appendFileSync(cycle, '.');
    while (fs.readFileSync(cycle).length < 3)
      await new Promise((resolve) => setTimeout(resolve, 20));
    return { findings: [] };
  });
  expect(await review(folder, agent)).toMatchObject({
    complete: true,
    audit: { agent: { sections: 3, calls: 9 } },
  });
  expect(
    agent
      .calls()
      .slice(0, 3)
      .flatMap(({ prompt }) => prompt.match(/^\w\/x\.py$/gm))
      .sort(),
  ).toEqual(files);
});

test('invented files and quotations are dropped, and counted', async () => {
  const invented = [
    { path: 'ghost.py' },
    { path: '../shop.py' },
    { evidence: 'price_1 = cost + tax' },
  ];
  const result = await review(shop(), reviewer([invented.map((rest) => claim(1, 'high', rest))]));
  expect([result.findings, result.audit.agent.unfounded]).toEqual([[], 3]);
  expect(result.notices.join()).toMatch(/Dropped 3 findings/);
});

test.each([
  ['hangs', () => new Promise((resolve) => setTimeout(resolve, 100_000)), /timed out/],
  ['says nothing', () => '', /gave no answer/],
  ['answers malformed JSON', () => '{"findings": [', /is no JSON/],
  ['answers in another shape', () => ({ findings: [{ path: 1 }] }), /wrong shape/],
  ['crashes', () => process.exit(3), /exit code 3/],
  [
    'casts no vote',
    ({ task, found }) => (task === 'review' ? { findings: [found] } : { votes: [] }),
    /exactly one vote/,
  ],
])(
  "an agent that %s makes the audit incomplete, keeps the rules' findings, and closes nothing",
  async (_name, answer, message) => {
    const folder = shop({
      '.qc-config.yaml': 'timeouts: {agent: 3}',
      'a.sh': '#!/bin/bash\nrm -r "$1" || true\n',
      'net.py': 'import requests\nx = requests.get(u).raise_for_status()\n',
    });
    const tracker = await startTracker();
    const before = await audit(folder, ['--file-issues'], tracker.env);
    commit(folder, {
      'a.sh': null,
      'net.py': null,
      'web.py': 'import requests\nrequests.post(url).raise_for_status()\n',
    });
    const result = await review(
      folder,
      scriptedAgent(answer, { found: claim(1) }),
      ['--file-issues'],
      tracker.env,
    );
    await tracker.close();
    expect(result).toMatchObject({ code: 1, complete: false, findings: [{ rule: 'no-timeout' }] });
    expect(result.reasons[0].message).toMatch(message);
    expect(tracker.issues.filter(({ state }) => state === 'open')).toHaveLength(
      before.issues.length + 2,
    );
  },
);

test('a budget that does not cover the least cycles is an error', async () => {
  const agent = reviewer([]);
  const result = await review(shop({ '.qc-config.yaml': 'audit: {max_agent_calls: 5}' }), agent);
  expect([result.complete, agent.calls().length]).toEqual([false, 2]);
  expect(result.reasons[0].message).toMatch(/Raise audit.max_agent_calls/);
});

test("an agent's issue outlasts audits without one, until a pull request scores 90", async () => {
  const [folder, tracker] = [shop(), await startTracker()];
  await review(folder, reviewer([[claim(1)]]), ['--file-issues'], tracker.env);
  await audit(folder, ['--file-issues'], tracker.env);
  expect(tracker.issues[0].state).toBe('open');
  tracker.addMerged({ title: 'Mend the shop', body: 'For #1', files: [{ filename: 'shop.py' }] });
  const { issues } = await audit(folder, ['--file-issues'], tracker.env);
  await tracker.close();
  expect([issues[0].score, tracker.issues[0].state]).toEqual([90, 'closed']);
});

test('the config cannot name an agent, and a missing one stops the run', async () => {
  await expect(audit(shop({ '.qc-config.yaml': 'audit: {agent: x}' }))).rejects.toThrow(
    'unknown key',
  );
  await expect(audit(shop(), ['--agent=no-such-program'])).rejects.toThrow('cannot be started');
});
