import { audit, SWALLOWS } from '../support/audit.js';
import { judgeChange, newPlaces } from '../support/change.js';
import { commit, git, newFolder, read, repository } from '../support/project.js';
import { check, qc } from '../support/qc.js';
import { runAction } from '../support/runner.js';

const FILES = ['--phases=files'];
const gated = (gate, files = {}) =>
  repository({ 'a.py': SWALLOWS, '.qc-config.yaml': `audit: {gate: ${gate}}`, ...files });

test.each([
  ['off', 'PASS', 0, undefined],
  ['warn', 'PASS WITH WARNINGS', 1, 'warn'],
  ['fail', 'FAIL', 1, 'fail'],
])('audit.gate: %s gives %s', async (gate, verdict, count, status) => {
  const result = await check(gated(gate), FILES);
  expect([result.verdict, result.findings.length, result.audit?.status]).toEqual([
    verdict,
    count,
    status,
  ]);
  expect(/\| Audit \|/.test(read(result.output, 'qc-report.md'))).toBe(gate !== 'off');
});

test('old findings block no change, a new one does, and the guard sees it silenced', async () => {
  const folder = gated('fail');
  expect(await judgeChange(folder, { 'a.py': ['', ...SWALLOWS] }, FILES)).toMatchObject({
    verdict: 'PASS',
    overall_verdict: 'FAIL',
  });
  const added = await judgeChange(folder, { 'b.py': SWALLOWS }, FILES);
  expect([added.verdict, newPlaces(added, 'audit')]).toEqual([
    'FAIL',
    [expect.stringMatching(/^b.py:4/)],
  ]);
  const silenced = SWALLOWS.with(3, `${SWALLOWS[3]}  # qc-ignore: silent_fallbacks -- fine`);
  expect(newPlaces(await judgeChange(folder, { 'b.py': silenced }, FILES))).toEqual([
    'b.py:4 suppression-added',
  ]);
});

test('of several shards one audits, and the merge keeps its verdict', async () => {
  const project = (name) => ({
    [`${name}/pyproject.toml`]: `[project]\nname = "${name}"\n`,
    [`${name}/m.py`]: SWALLOWS,
  });
  const folder = gated('fail', { ...project('x'), ...project('y') });
  const whole = await check(folder, FILES);
  const parts = [];
  for (const { path } of whole.projects)
    parts.push(await check(folder, [...FILES, `--project=${path}`]));
  expect(parts.filter((part) => part.audit)).toHaveLength(1);
  const merge = await qc(newFolder(), [
    'merge',
    '--format=json',
    ...parts.map(({ output }) => output),
  ]);
  const { verdict, reasons, findings, audit: summary } = whole;
  expect(JSON.parse(merge.stdout)).toMatchObject({ verdict, reasons, findings, audit: summary });
  expect([merge.code, findings.length]).toEqual([1, 3]);
});

test('.qaignore applies to the audit, by its first match, and is accounted for', async () => {
  const result = await audit(
    repository({
      '.qaignore': [
        '!path: old/kept.py',
        'path: old/',
        'fn: lib.load',
        'text: SCRATCH',
        'path: nothing',
      ],
      'old/a.py': SWALLOWS,
      'old/kept.py': SWALLOWS,
      'lib.py': [...SWALLOWS, ...SWALLOWS.map((row) => row.replace('load', 'live'))],
      'try.py': ['NAME = "SCRATCH"', ...SWALLOWS],
    }),
  );
  expect(result.findings.map(({ path, line }) => `${path}:${line}`)).toEqual([
    'lib.py:9',
    'old/kept.py:4',
  ]);
  const dropping = result.ignored.filter(({ line }) => line > 1);
  expect(dropping.map(({ line, count }) => [line, count])).toEqual([
    [2, 1],
    [3, 1],
    [4, 1],
    [5, 0],
  ]);
  expect(read(result.output, 'qc-report.md')).toMatch(/path: nothing/);
});

test('the Action audits: outputs, summary and annotations, only new ones on a push', async () => {
  const folder = repository({ 'a.py': SWALLOWS });
  const whole = await runAction(folder, { inputs: { command: 'audit' }, event: 'schedule' });
  expect(whole).toMatchObject({ code: 0, outputs: { passed: 'true', 'audit-findings': '1' } });
  expect(whole.summary).toContain('/a.py#L4');

  const before = git(folder, 'rev-parse', 'HEAD');
  commit(folder, { 'b.py': SWALLOWS });
  const inputs = { command: 'audit', 'fail-on': 'medium', categories: 'silent_fallbacks' };
  const push = await runAction(folder, {
    inputs,
    event: 'push',
    payload: { before, ref: 'refs/heads/main' },
  });
  expect(push).toMatchObject({ code: 1, outputs: { verdict: 'FAIL', 'new-findings': '1' } });
  expect(push.commands.filter(({ file }) => file)).toMatchObject([{ file: 'b.py', line: '4' }]);
});
