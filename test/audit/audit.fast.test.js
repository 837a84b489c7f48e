import fs from 'node:fs';
import path from 'node:path';
import Ajv from 'ajv';
import { auditFile } from '../../src/audit/audit-file.js';
import { audit, SWALLOWS } from '../support/audit.js';
import { newPlaces } from '../support/change.js';
import { commit, leftovers, newFolder, read, repository, write } from '../support/project.js';
import { places, qc } from '../support/qc.js';
import { ROOT } from '../tools/locations.js';

const INJECTS = [
  'def find(db, name):',
  '    return db.execute(f"SELECT * FROM users WHERE name = \'{name}\'")',
];
const PROJECT = { 'a.py': SWALLOWS, 'b.py': INJECTS };

test('findings have a category, a level and a remedy, and reach every report', async () => {
  const folder = repository({ ...PROJECT, 'run.py': 'open("ran", "w")\n' });
  const result = await audit(folder);
  expect(result).toMatchObject({ code: 0, verdict: 'PASS WITH WARNINGS', complete: true });
  expect(result.findings).toMatchObject([
    { phase: 'audit', path: 'b.py', line: 2, category: 'security', severity: 'error' },
    { phase: 'audit', path: 'a.py', line: 4, category: 'silent_fallbacks', change: null },
  ]);
  expect(leftovers(folder)).toEqual([]);
  const validate = new Ajv({ strict: false }).compile(
    JSON.parse(read(ROOT, 'docs/result.schema.json')),
  );
  expect(validate(JSON.parse(read(result.output, 'qc-audit.json')))).toBe(true);
  expect(read(result.output, 'qc-report.md')).toMatch(/Audit: PASS WITH WARNINGS[\s\S]*b\.py:2/);
  expect(read(result.output, 'qc-summary.txt')).toMatch(/^Audit: warn \(.* in 4 files/m);
  const [run] = JSON.parse(read(result.output, 'qc.sarif')).runs;
  expect(run.results).toHaveLength(2);
  expect(run.tool.driver.rules[0].help.text).toBe(result.findings[0].recommendation);
});

test("an audit leaves the gate's baseline alone, and its own reports are no files of the project", async () => {
  const folder = write(repository(PROJECT), { '.qc-baseline.json': '{"phases": {}}' });
  const runs = [await qc(folder, ['audit']), await qc(folder, ['audit'])];
  expect(runs[1].stdout).toBe(runs[0].stdout);
  expect(read(folder, '.qc-baseline.json')).toBe('{"phases": {}}');
});

test.each([
  [['--fail-on=high'], '', 1, 2],
  [['--fail-on=fail', '--categories=dead-code'], '', 0, 0],
  [['--fail-on=warning', '--categories=silent_fallbacks'], '', 1, 1],
  [[], 'audit: {fail_on: medium, categories: security}', 1, 1],
  [
    ['--fail-on=never', '--categories=security,silent_fallbacks'],
    'audit: {fail_on: medium, categories: security}',
    0,
    2,
  ],
  [['--severity=critical', '--fail-on=medium'], '', 1, 2],
  [[], 'audit: {module_loc_limit: 4}', 0, 3],
  [[], 'exclude: {files: b.py}', 0, 1],
])('%j with the config "%s" exits %i and has %i findings', async (flags, config, code, count) => {
  const result = await audit(repository({ ...PROJECT, '.qc-config.yaml': config }), flags);
  expect([result.code, result.findings.length]).toEqual([code, count]);
});

test('low findings are notes, and come only when asked for', async () => {
  const result = await audit(repository(PROJECT), ['--severity=info', '--categories=doc_gaps']);
  expect(result.findings.map(({ path: file, severity }) => `${file} ${severity}`)).toContain(
    'a.py note',
  );
  expect(read(result.output, 'qc-report.md')).toContain('a.py:1');
});

test.each([
  [['--categories=securty'], '', /no category "securty".*security/],
  [['--severity=loud'], '', /critical, high, medium/],
  [[], 'audit:\n  severty: low', /:2: .*severity/],
  [[], 'audit: {ignore_rules: nope}', /"nope", which is no rule/],
])('%j with the config %j cannot start', async (flags, config, message) => {
  const run = await qc(repository({ ...PROJECT, '.qc-config.yaml': config }), ['audit', ...flags]);
  expect([run.code, run.stderr]).toEqual([2, expect.stringMatching(message)]);
});

test('qc-ignore silences one line, with a reason, and is counted', async () => {
  const [{ rule }] = (await audit(repository({ 'b.py': INJECTS }))).findings;
  const [head, line] = INJECTS;
  const result = await audit(
    repository({
      'a.py': [
        head,
        `${line}  # qc-ignore: ${rule} -- the name is ours`,
        line.replace('return', 'other ='),
      ],
      'b.py': [head, '    # qc-ignore: security -- the name is ours', line],
      'c.py': [head, `${line}  # qc-ignore: ${rule}`],
      'd.py': [head, `${line}, "# qc-ignore: ${rule} -- in a string"`],
    }),
    ['--categories=security'],
  );
  expect(places(result)).toEqual([`a.py:3 ${rule}`, `c.py:2 ${rule}`, `d.py:2 ${rule}`]);
  expect(result.ignored).toEqual([{ rule: `qc-ignore: ${rule}`, line: null, count: 2 }]);
  expect(result.notices).toEqual([
    expect.stringContaining('c.py:2 names no rule or gives no reason'),
  ]);
});

describe('with a base', () => {
  test('moved code is old, a second copy is new, and a fix is counted', async () => {
    const folder = repository({ ...PROJECT, 'c.py': SWALLOWS });
    commit(folder, {
      'a.py': null,
      'moved/a.py': ['"""Moved."""', '', ...SWALLOWS],
      'b.py': ['def find(db):', '    return db'],
      'c.py': [...SWALLOWS, ...SWALLOWS.map((row) => row.replace('load', 'again'))],
    });
    const result = await audit(folder, ['--base=HEAD~1', '--fail-on=medium']);
    expect(newPlaces(result)).toEqual([expect.stringMatching(/^c.py:9 /)]);
    expect([result.code, result.findings.length, result.fixed]).toMatchObject([
      1,
      3,
      [{ path: 'b.py' }],
    ]);

    commit(folder, { 'notes.md': 'Notes.\n' });
    expect(await audit(folder, ['--base=HEAD~1', '--fail-on=medium'])).toMatchObject({
      code: 0,
      verdict: 'PASS',
      overall_verdict: 'FAIL',
    });
  });

  test('a finding across files is new even in a file that the change left alone', async () => {
    const folder = repository({ 'a.py': 'import b\nX = b.Y\n', 'b.py': 'Y = 1\n' });
    commit(folder, { 'b.py': 'import a\nY = a.X\n' });
    const result = await audit(folder, ['--base=HEAD~1']);
    expect(result.findings).toMatchObject([{ category: 'structural', change: 'new' }]);
  });

  test("a change cannot turn off the audit's rules for itself", async () => {
    const folder = repository({ 'ok.py': 'X = 1\n' });
    commit(folder, { 'b.py': INJECTS, '.qc-config.yaml': 'audit: {categories: dead_code}' });
    expect(newPlaces(await audit(folder, ['--base=HEAD~1']))).toHaveLength(1);
  });
});

describe('files that cannot be audited in full', () => {
  test('are skipped with a reason, or audited around the trouble', async () => {
    const result = await audit(
      repository({
        'broken.py': [...SWALLOWS, 'def (((:'],
        'wide.py': Buffer.from(`\ufeff${SWALLOWS.join('\r\n')}`, 'utf16le'),
        'bin/tool': ['#!/usr/bin/env python3', ...SWALLOWS],
        'packed.js': 'try{a()}catch(e){};'.repeat(500),
        'made.py': ['# Generated by a tool. DO NOT EDIT.', ...SWALLOWS],
        'huge.py': 'x = 1\n'.repeat(400_000),
        'deep.py': `x = ${'[\n'.repeat(50_000)}${']\n'.repeat(50_000)}`,
        'junk.go': Buffer.alloc(100),
        'vendor/a.py': SWALLOWS,
        'web/chart.js': '/*! Charts v4.1.0 | MIT */\ntry { save(); } catch (error) {}',
        'Main.java': 'class Main {}',
      }),
    );
    expect(result.findings.map(({ path: file, line }) => `${file}:${line}`)).toEqual([
      'bin/tool:5',
      'broken.py:4',
      'wide.py:4',
    ]);
    expect(result.audit.files).toMatchObject({
      audited: 4,
      other: 1,
      partly_parsed: [{ path: 'broken.py', line: 6 }],
    });
    expect(
      result.audit.files.skipped.map(({ path: file, reason }) => `${file}: ${reason}`),
    ).toEqual([
      'deep.py: nested more than 1000 deep',
      'huge.py: larger than 2 MB',
      'junk.go: binary',
      'made.py: generated',
      'packed.js: minified',
      'vendor/a.py: vendored or built',
      'web/chart.js: vendored or built',
    ]);
    expect(read(result.output, 'qc-report.md')).toContain('Not audited, minified: packed.js');
    expect(result.complete).toBe(true);
  });

  test('an excluded manifest or licence still tells whose a library is', async () => {
    const result = await audit(
      repository({
        '.qc-config.yaml': 'exclude: {files: [libs/own/pyproject.toml, libs/copy/LICENSE]}',
        'libs/own/LICENSE': 'MIT',
        'libs/own/pyproject.toml': '[project]',
        'libs/own/a.py': SWALLOWS,
        'libs/copy/LICENSE': 'MIT',
        'libs/copy/a.py': SWALLOWS,
      }),
    );
    expect(result.findings.map(({ path: file }) => file)).toEqual(['libs/own/a.py']);
    expect(result.audit.files.skipped).toEqual([
      { path: 'libs/copy/a.py', reason: 'vendored or built' },
    ]);
  });

  test('a file that cannot be read makes the audit incomplete', async () => {
    // Permissions do not stop root, so the file system is made to refuse.
    const refusal = `const { readFileSync } = fs; fs.readFileSync = (file, ...rest) => { if (/b\\.py$/.test(file)) throw new Error('EIO: i/o error, read'); return readFileSync(file, ...rest); };`;
    const preload = write(newFolder(), { 'refuse.cjs': `const fs = require('fs'); ${refusal}` });
    const result = await audit(repository(PROJECT), [], {
      NODE_OPTIONS: `--require ${path.join(preload, 'refuse.cjs')}`,
    });
    expect(result).toMatchObject({ code: 1, verdict: 'FAIL', complete: false });
    expect(result.reasons[0].message).toBe('The audit could not read b.py: EIO: i/o error');
  });

  test('a rule that breaks leaves its file unread', async () => {
    const rule = { id: 'odd', languages: ['python'], check: () => [].at(0).line };
    expect(await auditFile('a.py', 'x = 1', [rule], {})).toMatchObject({
      state: 'unread',
      reason: expect.stringContaining('the rule odd broke'),
    });
  });

  test('a tree with no code that the rules read does not simply pass', async () => {
    const result = await audit(repository({ 'Main.java': 'class Main {}' }));
    expect([result.verdict, result.reasons[0].message]).toEqual([
      'PASS WITH WARNINGS',
      expect.stringMatching(/^No code was audited/),
    ]);
  });
});

test('threads give the same result as one, in a folder that is no checkout too', async () => {
  const files = Array.from({ length: 600 }, (_, index) => [
    `p/m${index}.py`,
    [...SWALLOWS, ...INJECTS],
  ]);
  const folder = write(newFolder(), Object.fromEntries(files));
  fs.symlinkSync(ROOT, path.join(folder, 'outside'));
  const [one, three] = [await audit(folder, ['--jobs=1']), await audit(folder, ['--jobs=3'])];
  expect(one.findings).toHaveLength(1200);
  expect([three.findings, three.audit]).toEqual([one.findings, one.audit]);
});
