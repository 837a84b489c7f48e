// The audit beside ast-grep, on real code from the registries.
import fs from 'node:fs';
import path from 'node:path';
import { commit, git, write } from '../../test/support/project.js';
import { CLI, medians, peakOf, REPORT_PEAK, run } from './measure.js';
import { DOWNLOADS } from './subjects.js';

const SOURCES = {
  django: ['django/django', '.py'],
  zod: ['node_modules/zod/src', '.ts'],
  rxjs: ['node_modules/rxjs/src', '.ts'],
  eslint: ['node_modules/eslint/lib/rules', '.js'],
};
const LINES = 300_000;
const ONE_RULE = [
  'id: python\nlanguage: python\nrule: {pattern: "print($A)"}',
  ...['typescript', 'javascript'].map(
    (language) => `id: ${language}\nlanguage: ${language}\nrule: {pattern: "console.log($A)"}`,
  ),
].join('\n---\n');

function realFiles() {
  const files = {};
  let lines = 0;
  for (const [name, [source, ending]] of Object.entries(SOURCES)) {
    const folder = path.join(DOWNLOADS, source);
    for (const file of fs.readdirSync(folder, { recursive: true }).sort()) {
      if (lines >= LINES || !file.endsWith(ending) || /migrations|vendor/.test(file)) continue;
      const text = (files[path.join(name, file)] = fs.readFileSync(
        path.join(folder, file),
        'utf8',
      ));
      lines += text.split('\n').length - 1;
    }
  }
  return files;
}

function repositoryOf(folder, copies) {
  const files = realFiles();
  for (let copy = 0; copy < copies; copy++) write(path.join(folder, `copy${copy}`), files);
  git(folder, 'init', '--quiet');
  commit(folder);
  return folder;
}

/** The program itself: npm's launcher would add Node's start to its time. */
function astGrep() {
  const scope = path.join(DOWNLOADS, 'node_modules/@ast-grep');
  return path.join(
    scope,
    fs.readdirSync(scope).find((name) => name.startsWith('cli-')),
    'ast-grep',
  );
}

export function benchAudit({ at, env, rounds, report }) {
  const [once, tenTimes] = [1, 10].map((copies) => repositoryOf(at(`audit-${copies}`), copies));
  const peaks = {};
  const audit = (folder, copies, choice) => () => {
    const flags = [choice, `--output-dir=${at('reports')}`];
    const { seconds, stderr } = run(
      folder,
      [process.execPath, ...REPORT_PEAK, CLI, 'audit', ...flags],
      { env },
    );
    const { files } = JSON.parse(fs.readFileSync(at('reports/qc-audit.json'), 'utf8')).audit;
    if (files.lines < 0.99 * LINES * copies)
      throw new Error(`qc audited only ${files.lines} lines`);
    peaks[copies] = Math.max(peaks[copies] ?? 0, peakOf(stderr));
    return seconds;
  };
  const times = medians(rounds, {
    astGrep: () =>
      run(once, [astGrep(), 'scan', '--json', '--inline-rules', ONE_RULE, '.'], { env }).seconds,
    all: audit(once, 1, '--severity=info'),
    usual: audit(once, 1, '--severity=medium'),
    twoRules: audit(once, 1, '--categories=health_observability'),
    tenTimes: audit(tenTimes, 10, '--severity=info'),
  });
  report('Audit, all rules, 300,000 lines / ast-grep, one rule', times.all, times.astGrep, 2.5);
  report('The same with the default rules', times.usual, times.astGrep, 2.5);
  report('The same with two rules', times.twoRules, times.astGrep, 2.5);
  report('Audit, ten times the lines / 300,000', times.tenTimes, times.all, 10);
  report('Audit, 300,000 lines: peak memory / 500 MB', peaks[1], 500, 1, 'MB');
  report('Audit, ten times the lines: peak memory / 500 MB', peaks[10], 500, 1, 'MB');
}
