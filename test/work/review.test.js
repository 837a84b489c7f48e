import { scriptedAgent } from '../support/agent.js';
import { audit } from '../support/audit.js';
import { git, repository } from '../support/project.js';
import { trackerPerTest } from '../support/tracker/index.js';
import { work } from '../support/work.js';

let tracker;
trackerPerTest((fresh) => (tracker = fresh));

const PRICES = { 'prices.py': ['def gross(net, tax):', '    return net - tax'] };

/** Finds the wrong sign, and replaces `from` with `to` when it is to implement. */
const reviewer = (from, to) =>
  scriptedAgent(
    ({ task, fs, from, to }) => {
      const source = fs.readFileSync('prices.py', 'utf8');
      const evidence = 'return net - tax';
      const finding = {
        path: 'prices.py',
        line: 2,
        category: 'reliability',
        level: 'high',
        evidence,
        message: 'The tax is subtracted',
        recommendation: 'Add it',
      };
      if (task === 'review') return { findings: source.includes(evidence) ? [finding] : [] };
      if (task.startsWith('vote')) return { votes: [{ id: 1, confirmed: true }] };
      if (task === 'implement') fs.writeFileSync('prices.py', source.replace(from, to));
      return 'Done.';
    },
    { from, to },
  );

test('--until-clean --review fixes what the agent confirms, and reviews the result', async () => {
  const folder = repository(PRICES);
  const { code, cycles, workstreams } = await work(folder, [
    '--until-clean',
    '--review',
    `--agent=${reviewer('-', '+').command}`,
  ]);
  expect([code, cycles.map(({ findings, fixed }) => [findings, fixed])]).toEqual([
    0,
    [
      [1, 1],
      [0, 0],
    ],
  ]);
  expect(git(folder, 'show', `${workstreams[0].branch}:prices.py`)).toContain('net + tax');
});

test.each([
  ['changes the quoted code', '-', '+', 'achieved'],
  ['changes other code', 'gross', 'total', 'not_achieved'],
  ['only comments on it', '- tax', '- tax  # meant', 'not_achieved'],
])("a review's open issue, with an agent that %s", async (_name, from, to, status) => {
  const [folder, agent] = [repository(PRICES), reviewer(from, to)];
  await audit(folder, ['--file-issues', `--agent=${agent.command}`], tracker.env);
  const { workstreams } = await work(
    folder,
    ['--from-audit', `--agent=${agent.command}`],
    tracker.env,
  );
  expect(workstreams).toMatchObject([{ issue: 1, status }]);
  expect(agent.calls().at(-1).prompt).toContain('The tax is subtracted');
});
