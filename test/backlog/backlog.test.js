import { audit, SWALLOWS } from '../support/audit.js';
import { commit, git, read, repository } from '../support/project.js';
import { runAction } from '../support/runner.js';
import { trackerPerTest } from '../support/tracker/index.js';

let tracker;
trackerPerTest((fresh) => (tracker = fresh));

const NO_TIMEOUT = ['import requests', 'def fetch(url):', '    return requests.get(url)'];
const file = (folder, flags = [], env = {}) =>
  audit(folder, ['--file-issues', ...flags], { ...tracker.env, ...env });
const states = () =>
  tracker.issues.map(({ number, title, state }) => `${number} ${state} ${title}`);
const comments = (number) =>
  tracker.items[number - 1].comments.map(({ body }) => body.split('\n')[1]);
const planned = (master) => [...master.body.matchAll(/^- (#\d+) /gm)].map(([, number]) => number);

test('three audits: first findings, a fix merged and lines moved, a regression', async () => {
  const folder = repository({ 'orders.py': [...SWALLOWS, ...SWALLOWS], 'net.py': NO_TIMEOUT });
  const first = await file(folder);
  expect(first).toMatchObject({ code: 0, complete: true, backlog: { master: { number: 3 } } });
  const all = [
    '1 open Audit: no-timeout in net.py',
    '2 open Audit: except-pass in orders.py',
    '3 open Audit: the plan',
  ];
  expect(states()).toEqual(all);
  const [net, orders, master] = tracker.issues;
  expect(net.labels).toEqual(['qc-audit', 'severity:medium', 'category:reliability']);
  expect(net.body).toMatch(
    /net\.py#L3[^]*requests\.get\(url\)[^]*Recommendation[^]*Files:[^]*Keywords:/,
  );
  expect(orders.body.match(/#L\d+/g)).toEqual(['#L4', '#L9']);
  expect(planned(master)).toEqual(['#1', '#2']);
  const written = tracker.writes.length;
  await file(folder);
  expect(tracker.writes).toHaveLength(written);

  const fixed = commit(folder, {
    'net.py': NO_TIMEOUT.with(2, '    return requests.get(url, timeout=5)'),
    'orders.py': ['', '', ...SWALLOWS, ...SWALLOWS],
  });
  tracker.addMerged({
    title: 'Reliability: a timeout for requests.get in fetch of net',
    body: 'See #1',
    files: [{ filename: 'net.py' }],
  });
  orders.body = `Mine above\r\n${orders.body.replaceAll('\n', '\r\n')}\r\nMine below`;
  const second = await file(folder);
  expect(second.issues.map(({ number, action }) => `${number} ${action}`)).toEqual([
    '2 update',
    '1 close',
  ]);
  expect(states()).toEqual(all.with(0, all[0].replace('open', 'closed')));
  expect(net.state_reason).toBe('completed');
  expect(comments(1)).toEqual([
    `The audit no longer finds this at ${fixed}. The merged #4 matches it with a score of 100.`,
  ]);
  expect(comments(4)).toEqual([expect.stringContaining('audit issue #1')]);
  expect(orders.body).toMatch(/^Mine above\n[^]*#L6[^]*#L11[^]*\nMine below$/);
  expect(planned(master)).toEqual(['#2']);

  const regressed = commit(folder, { 'net.py': NO_TIMEOUT });
  await file(folder);
  expect(states()).toEqual(all);
  expect(comments(1)[1]).toContain(`finds this at ${regressed}`);
  expect([comments(2), net.labels.length, planned(master)]).toEqual([[], 3, ['#1', '#2']]);
});

test('an issue closed as not planned stays closed, and a renamed file keeps its issue', async () => {
  const folder = repository({ 'orders.py': SWALLOWS, 'net.py': NO_TIMEOUT });
  await file(folder);
  Object.assign(tracker.issues[0], { state: 'closed', state_reason: 'not_planned' });
  git(folder, 'mv', 'orders.py', 'sales.py');
  git(folder, 'mv', 'net.py', 'web.py');
  commit(folder);
  await file(folder);
  expect(states()).toEqual([
    '1 closed Audit: no-timeout in net.py',
    '2 open Audit: except-pass in sales.py',
    '3 open Audit: the plan',
  ]);
});

test.each([
  ['other categories', (folder) => file(folder, ['--categories=security'])],
  ['a higher severity', (folder) => file(folder, ['--severity=critical'])],
  [
    'only a change',
    (folder) => (commit(folder, { 'orders.py': '' }), file(folder, ['--base=HEAD~1'])),
  ],
  [
    'another branch',
    (folder) => (
      git(folder, 'switch', '-c', 'topic'),
      commit(folder, { 'orders.py': '' }),
      file(folder)
    ),
  ],
  [
    'a file that is skipped',
    (folder) => (commit(folder, { 'orders.py': ['# @generated', ...SWALLOWS] }), file(folder)),
  ],
])('an audit of %s closes nothing', async (_name, again) => {
  const folder = repository({ 'orders.py': SWALLOWS });
  await file(folder);
  await again(folder);
  expect(tracker.issues.map(({ state }) => state)).toEqual(['open', 'open']);
});

describe('a merged pull request that matches a live finding', () => {
  const files = [{ filename: 'net.py' }];
  const whole = {
    title: 'reliability: timeout for requests.get in fetch of net',
    body: 'Fixes #1',
    files,
  };
  test.each([
    ['100, since the rule still fires', whole, 1, {}, 100],
    ['80 without the reference: #1 is not #12', { ...whole, body: 'Fixes #12' }, 1, {}, 80],
    ['70 without the keywords', { ...whole, title: 'reliability' }, 1, {}, 70],
    ['60 without the file', { ...whole, files: [] }, 1, {}, undefined],
    ['60 with a lower threshold', { ...whole, files: [] }, 1, { AUDIT_TAG_THRESHOLD: '60' }, 60],
    ['nothing after 31 days', whole, 31, {}, undefined],
    ['100 after 31 days of 40', whole, 31, { AUDIT_PR_SCAN_DAYS: '40' }, 100],
    ['nothing with validation off', whole, 1, { AUDIT_ENABLE_VALIDATION: 'false' }, undefined],
  ])('closes nothing, and scores %s', async (_name, pull, daysAgo, env, score) => {
    const folder = repository({ 'net.py': NO_TIMEOUT });
    await file(folder);
    tracker.addMerged(pull, daysAgo);
    const { issues } = await file(folder, [], env);
    await file(folder, [], env);
    const [{ state, labels }] = tracker.issues;
    expect([issues[0].score, state, labels.includes('needs-verification')]).toEqual([
      score,
      'open',
      Boolean(score),
    ]);
    expect([comments(1).length, comments(3).length]).toEqual(score ? [1, 1] : [0, 0]);
  });
});

test('the cap files the most urgent first, and later runs file the rest', async () => {
  const injection = [
    'import os',
    'from flask import request',
    'def run():',
    '    os.system("ls " + request.args["folder"])',
  ];
  const folder = repository({ 'a.py': SWALLOWS, 'b.py': SWALLOWS, 'z.py': injection });
  const first = await file(folder, ['--max-issues=1']);
  expect(states()).toEqual(['1 open Audit: shell-injection in z.py', '2 open Audit: the plan']);
  expect(read(first.output, 'qc-report.md')).toMatch(
    new RegExp(`${first.backlog.deferred} left for later runs`),
  );
  expect((await file(folder)).backlog.deferred).toBe(0);
  expect(tracker.issues).toHaveLength(2 + first.backlog.deferred);
});

test('a dry run needs no token, and with one it writes nothing', async () => {
  const folder = repository({ 'net.py': NO_TIMEOUT });
  const { issues } = await audit(folder, ['--file-issues', '--dry-run']);
  expect(issues).toMatchObject([
    {
      id: expect.stringMatching(/^\w+$/),
      title: 'Audit: no-timeout in net.py',
      body: expect.stringContaining('requests.get'),
      labels: expect.arrayContaining(['qc-audit']),
    },
  ]);
  expect((await file(folder, ['--dry-run'])).issues[0].id).toBe(issues[0].id);
  expect(tracker.writes).toEqual([]);
  await expect(audit(folder, ['--file-issues'])).rejects.toThrow('needs a token');
});

test('an issue that the first release filed is known by its id', async () => {
  tracker.addIssue({ body: '<!-- qc-audit id=c876031bc91aab5f -->\n<!-- qc-audit end -->' });
  const { issues } = await file(repository({ 'net.py': NO_TIMEOUT }));
  expect(issues).toMatchObject([{ number: 1, action: 'update' }]);
});

test('the Action files issues with its own token', async () => {
  const run = await runAction(repository({ 'net.py': NO_TIMEOUT }), {
    inputs: { command: 'audit', 'file-issues': true },
    event: 'schedule',
    env: { GITHUB_API_URL: tracker.env.GITHUB_API_URL },
  });
  expect(run).toMatchObject({
    code: 0,
    outputs: { 'issues-filed': '1', 'issues-closed': '0', 'master-issue': '2' },
  });
  expect(run.summary).toContain('Issues: 1 filed');
});
