import fs from 'node:fs';
import path from 'node:path';
import { startCacheService } from '../support/cache-service.js';
import { branchWith, shallowCheckout, testMerge } from '../support/change.js';
import { commit, git, newFolder, repository } from '../support/project.js';
import { runAction } from '../support/runner.js';

let cache;
beforeEach(async () => void (cache = await startCacheService()));
afterEach(() => cache.close());

/** The reusable workflow's steps, each job on a checkout of its own. */
async function runWorkflow(origin, id, event, inputs) {
  const step = (folder, more) =>
    runAction(folder, { ...event, inputs: { ...inputs, ...more }, env: cache.env });
  const plan = await step(shallowCheckout(origin, id), { command: 'plan' });
  const downloads = newFolder();
  const shards = [];
  for (const { id: number, projects } of JSON.parse(plan.outputs.shards)) {
    const more = {
      project: JSON.stringify(projects, null, 2),
      'fail-on': 'never',
      summary: false,
      'output-dir': path.join(downloads, `shard-${number}`),
    };
    shards.push(await step(shallowCheckout(origin, id), more));
  }
  return {
    plan,
    shards,
    merged: await step(repository({}), { command: 'merge', results: downloads }),
  };
}

test('a push and a pull request are planned, sharded and merged, and the base comes from the cache', async () => {
  const origin = repository({
    ...Object.fromEntries(
      ['a', 'b', 'c'].flatMap((name) => [
        [`${name}/requirements.txt`, ''],
        [`${name}/${name}.py`, [`old_${name}`]],
      ]),
    ),
  });
  const before = git(origin, 'rev-parse', 'HEAD');
  const after = commit(origin, { 'notes.txt': 'a' });
  const push = await runWorkflow(
    origin,
    after,
    { event: 'push', payload: { before, after, ref: 'refs/heads/main' } },
    { phases: 'lint' },
  );
  expect([
    push.plan.outputs['shard-count'],
    push.plan.outputs.verdict,
    push.merged.outputs.verdict,
  ]).toEqual(['3', '', 'PASS']);
  expect(push.shards.map(({ summary, commands }) => [summary, commands])).toEqual([
    ['', []],
    ['', []],
    ['', []],
  ]);

  const head = branchWith(origin, 'topic', {
    'a/a.py': ['old_a', 'new_a'],
    'b/b.py': ['old_b', 'B = 1'],
  });
  const payload = {
    pull_request: { number: 5, head: { sha: head }, base: { sha: after, ref: 'main' } },
  };
  const { plan, merged } = await runWorkflow(
    origin,
    testMerge(origin, 'topic'),
    { event: 'pull_request', payload },
    { phases: 'lint', 'changed-only': true },
  );
  expect(
    JSON.parse(plan.outputs.shards)
      .flatMap(({ projects }) => projects)
      .sort(),
  ).toEqual(['a', 'b']);
  expect(merged).toMatchObject({
    code: 1,
    outputs: { verdict: 'FAIL', passed: 'false', 'new-findings': '1' },
    result: { base: { source: 'cache' } },
  });
  expect(merged.commands[0]).toMatchObject({ name: 'error', file: 'a/a.py', line: '2' });
  expect(merged.summary).toContain('new\\_a');
});

describe('a fresh runner', () => {
  const folderOf = () => repository({ 'app.py': ['import os'] });
  const onFreshRunner = (folder, tools) => {
    fs.rmSync(tools, { recursive: true, force: true });
    // With no ruff at hand, qc provides one.
    return runAction(folder, {
      inputs: { phases: 'lint' },
      env: { ...cache.env, QC_CACHE_DIR: tools, VIRTUAL_ENV: '' },
    });
  };

  test('gets the tools and the results of the run before, and saves nothing twice', async () => {
    const [folder, tools] = [folderOf(), newFolder()];
    const [first, second] = [
      await onFreshRunner(folder, tools),
      await onFreshRunner(folder, tools),
    ];
    expect([first, second].map(({ stdout }) => /install ruff/.test(stdout))).toEqual([true, false]);
    expect(second.result).toMatchObject({
      phases: { lint: { warnings: 1 } },
      projects: [{ checks: [{ reused: true }] }],
    });
    expect(
      cache.entries.map(({ key }) => /^qc-(tools|work)/.exec(key)?.[1]).filter(Boolean),
    ).toEqual(['tools', 'work']);
  });

  test('installs again when the cache is damaged', async () => {
    const [folder, tools] = [folderOf(), newFolder()];
    await onFreshRunner(folder, tools);
    cache.fault = 'damaged';
    expect((await onFreshRunner(folder, tools)).result).toMatchObject({
      complete: true,
      phases: { lint: { warnings: 1 } },
    });
  });
});
