import fs from 'node:fs';
import path from 'node:path';
import { balance } from '../../src/gate/shards/balance.js';
import { commit, git, newFolder, nodeRepository, repository, write } from '../support/project.js';
import { check, qc } from '../support/qc.js';

const python = (name, files) =>
  Object.fromEntries(
    Object.entries({ 'pyproject.toml': '', ...files }).map(([file, text]) => [
      `${name}/${file}`,
      text,
    ]),
  );
const passing = (count) => Array.from({ length: count }, (_, index) => `def test_${index}(): pass`);

const MIXED = {
  '.qc-config.yaml':
    'thresholds: {lint_warnings_max: 2}\nlanguages: {python: {ignore_rules: I001}}',
  ...python('api', {
    'api.py': ['import os', 'import sys', 'def get():', '    return 1'],
    'test_api.py': ['import api', 'def test_wrong(): raise ValueError(api.get())'],
  }),
  ...python('jobs', {
    'jobs.py': ['import re'],
    'test_jobs.py': ['import jobs as jobs', ...passing(30)],
  }),
  'web/package.json': { scripts: { test: 'node --test' } },
  'web/sum.js': 'exports.sum = (a, b) => a + b;\n',
  'web/sum.test.js': "require('node:test')('adds', () => require('./sum.js').sum(1, 2));\n",
  'cli/go.mod': 'module example.invalid/cli\n\ngo 1.21\n',
  'cli/main.go': 'package main\n\nfunc  main() {}\n',
};

const json = async (folder, args) => {
  const { code, stdout } = await qc(folder, [...args, '--format=json']);
  return { ...JSON.parse(stdout), code };
};
const merge = (folders, ...flags) => json(newFolder(), ['merge', ...folders, ...flags]);

async function runShards(folder, flags = []) {
  const { projects } = await json(folder, ['plan', ...flags]);
  const outputs = [];
  for (const project of projects)
    outputs.push((await check(folder, [...flags, '--project', project.path])).output);
  return outputs;
}

/** All that does not depend on when or where it ran. */
function substance({
  code,
  verdict,
  overall_verdict,
  complete,
  reasons,
  phases,
  projects,
  findings,
  fixed,
  ignored,
  base,
  config,
}) {
  const timeless = (each) => ({ ...each, tests: { ...each.tests, duration: null } });
  const perProject = projects.map(({ path: folder, phases: own, tools }) => ({
    folder,
    tools,
    phases: timeless(own),
  }));
  return {
    code,
    verdict,
    overall_verdict,
    complete,
    reasons,
    phases: timeless(phases),
    perProject,
    findings,
    fixed,
    ignored,
    base,
    config,
  };
}

describe('a mixed repository', () => {
  let folder, outputs;
  beforeAll(async () => {
    folder = nodeRepository({}, { ...MIXED, 'package.json': null });
    outputs = await runShards(folder);
  });

  test('merged in any order equals a single run, with thresholds on the sums', async () => {
    const [single, merged] = [await check(folder), await merge(outputs.toReversed())];
    expect(substance(merged)).toEqual(substance(single));
    expect(merged.reasons.map(({ level, message }) => `${level} ${message}`)).toEqual(
      expect.arrayContaining([
        expect.stringMatching(/^warn 1 of 32 tests failed/),
        expect.stringMatching(/^warn \d lint warnings/),
      ]),
    );
    expect(merged.part).toBeUndefined();
  });

  test.each([
    ['left out', () => outputs.slice(0, -1)],
    ['missing', () => outputs.with(-1, path.join(newFolder(), 'gone'))],
    [
      'cut off',
      () => outputs.with(-1, write(newFolder(), { '.qc-baseline.json': '{"schema": 1, "pro' })),
    ],
  ])('with a result %s is incomplete', async (_name, folders) => {
    const merged = await merge(folders());
    expect(merged).toMatchObject({ code: 1, verdict: 'FAIL', complete: false });
    expect(merged.reasons[0].message).toBe('The project web was planned, but has no result');
  });

  test('writes all four reports, and honours --fail-on', async () => {
    const target = newFolder();
    expect((await merge(outputs, '--output-dir', target, '--fail-on=warning')).code).toBe(1);
    expect(fs.readdirSync(target).sort()).toEqual([
      '.qc-baseline.json',
      'qc-report.md',
      'qc-summary.txt',
      'qc.sarif',
    ]);
  });

  test('refuses results that do not belong together, naming why', async () => {
    const other = async (...flags) => (await check(folder, ['--phases=files', ...flags])).output;
    const copy = newFolder();
    fs.cpSync(outputs[1], copy, { recursive: true });
    for (const [folders, message] of [
      [[outputs[0], await other('--project=api')], /different flags/],
      [[outputs[1], copy], /has a result in both/],
      [[await other()], /of a whole run/],
      [[newFolder()], /No result can be read/],
    ])
      expect(await merge(folders)).toEqual({ code: 2, error: expect.stringMatching(message) });
  });
});

test('a change merges to the same too: code that moves between projects is neither new nor fixed', async () => {
  const debt = ['def parse(text):', '    return missing_name(text)'];
  const folder = repository({
    ...python('a', {
      'a.py': ['"""A."""', ...debt],
      'old.py': ['import os', 'VALUE = 12345'],
      'mended.py': ['import re'],
    }),
    ...python('b', { 'b.py': ['"""B."""'] }),
    'gone/package.json': { scripts: { test: 'node -e 0' } },
    'gone/index.js': '',
  });
  git(folder, 'switch', '--quiet', '--create', 'topic');
  commit(folder, {
    'a/a.py': ['"""A."""'],
    'a/old.py': null,
    'a/mended.py': '',
    'b/b.py': ['"""B."""', ...debt],
    'b/old.py': ['import os', 'VALUE = 12345'],
    'b/new.py': ['import sys  # noqa: E501'],
    'gone/package.json': null,
    '.qc-config.yaml': 'guard: fail',
  });
  const flags = ['--base=main', '--phases=lint'];
  const [single, merged] = [
    await check(folder, flags),
    await merge(await runShards(folder, flags)),
  ];
  expect(substance(merged)).toEqual(substance(single));
  expect(merged.fixed.map(({ path: file }) => file)).toEqual(['a/mended.py']);
  expect(
    merged.findings.filter(({ change }) => change === 'existing').map(({ path: file }) => file),
  ).toEqual(['b/b.py', 'b/old.py', 'b/old.py']);
  expect(merged.findings.map(({ rule }) => rule)).toContain('phase-no-longer-runs');
  expect((await json(folder, ['plan', ...flags])).shards).toMatchObject([
    { projects: ['.', 'a', 'b'] },
  ]);
});

describe('shards', () => {
  const manyProjects = (count) =>
    repository(
      Object.assign(
        {},
        ...Array.from({ length: count }, (_, index) => python(`p${index}`, { 'a.py': '' })),
      ),
    );

  test('are never more than 256, and hold each project once', async () => {
    const { shards, projects } = await json(manyProjects(300), ['plan']);
    expect(shards).toHaveLength(256);
    expect(shards.flatMap((shard) => shard.projects).sort()).toEqual(
      projects.map((project) => project.path).sort(),
    );
  });

  test('are balanced by what each project took before', async () => {
    const took = Object.entries({ p0: 60, p1: 30, p2: 20, p3: 10 }).map(([folder, duration]) => ({
      path: folder,
      checks: [{ duration }],
    }));
    const folder = write(manyProjects(4), { '.qc-baseline.json': { phases: {}, projects: took } });
    const { shards } = await json(folder, ['plan']);
    expect(shards.map(({ projects }) => projects.filter((name) => name !== '.'))).toEqual([
      ['p0'],
      ['p1', 'p2', 'p3'],
    ]);
    expect((await json(folder, ['plan', '--shards=1'])).shards).toHaveLength(1);
    expect(await json(folder, ['plan', '--shards=257'])).toMatchObject({ code: 2 });
  });

  test('of nothing are none', () => {
    expect(balance([], 256)).toEqual([]);
  });
});
