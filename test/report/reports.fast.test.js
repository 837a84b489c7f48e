import fc from 'fast-check';
import MarkdownIt from 'markdown-it';
import { judge } from '../../src/model/verdict.js';
import { paintFor, plain } from '../../src/report/colors.js';
import { renderDigest } from '../../src/report/digest.js';
import { codeBlock, escapeMarkdown, inertInLogs, toJson } from '../../src/report/escape.js';
import { withDelta } from '../../src/report/figures.js';
import { renderMarkdown } from '../../src/report/markdown.js';
import { liveProgress } from '../../src/report/progress.js';
import { workflowCommands } from '../support/runner.js';

const markdown = new MarkdownIt({ html: true, linkify: true });
const PIECES = [
  '@team',
  '#12',
  '<b>',
  '</details>',
  '[a](b)',
  '![a](b)',
  '`',
  '```',
  '*a*',
  '_a_',
  '~~a~~',
  '|',
  '\n',
  '\n\n',
  '    ',
  '# ',
  '1. ',
  '- ',
  '&lt;',
  '\\',
  'https://a.example',
  '::error::',
  '##[error]',
  'a',
];
const hostile = fc
  .array(fc.constantFrom(...PIECES), { maxLength: 8 })
  .map((pieces) => pieces.join(''));
const always = (holds) => fc.assert(fc.property(hostile, holds), { seed: 1, numRuns: 500 });

function report(count, message = 'Something is wrong') {
  const findings = Array.from({ length: count }, (_, index) => ({
    phase: 'lint',
    rule: 'rule',
    severity: 'error',
    path: `src/${index}.js`,
    line: 1,
    message,
    change: null,
  }));
  const evidence = ['tests', 'imports', 'lint', 'types', 'smoke', 'ui', 'files', 'docs'].map(
    (phase) => ({ phase, project: '.', seconds: 1, findings, error: `${phase}\nbroke` }),
  );
  const judgement = judge(evidence, {
    thresholds: { lint_errors_max: 0, diff_coverage_min: null },
    minCoverage: new Map(),
  });
  return {
    baseline: null,
    result: {
      ...judgement,
      findings,
      fixed: [],
      history: [],
      notices: [],
      projects: [],
      ignored: [],
      base: null,
      config: { mode: 'full', gate: 'all' },
    },
  };
}

test.each([
  [140, 134, '', '134 → 140 (+6)'],
  [79.9, 80.1, '%', '80.1% → 79.9% (-0.2)'],
  [3, 3, '', '3'],
  [3, null, '', '3'],
])('delta of %d from %p', (now, before, unit, expected) => {
  expect(withDelta(now, before, unit)).toBe(expected);
});

test('escaped text renders as text, with no mention or reference', () => {
  always((text) => {
    const html = markdown.render(escapeMarkdown(text));
    expect(html.replace(/<\/?p>/g, '')).not.toMatch(/<|@\w|#\d/);
  });
});

test('text cannot close its code block', () => {
  always(
    (text) =>
      void expect(markdown.parse(codeBlock(text), {}).map(({ type }) => type)).toEqual(['fence']),
  );
});

test('text cannot issue a workflow command, as a log line or in JSON', () => {
  always((text) => {
    expect(workflowCommands(`${inertInLogs(text)}\n${toJson({ text })}`)).toEqual([]);
    expect(JSON.parse(toJson({ text }))).toEqual({ text });
  });
});

test('a report is cut to its limit and says where the rest is', () => {
  const text = renderMarkdown(report(5000, `${'é'.repeat(200)}\nmore`), {
    maxBytes: 60_000,
    rest: 'see the artifact',
  });
  expect(Buffer.byteLength(text)).toBeLessThanOrEqual(60_000);
  expect(text).toMatch(/^## ❌ FAIL[\s\S]*\d+ more not shown here; see the artifact\./);
});

test('the digest stays within ten lines', () => {
  expect(renderDigest(report(3)).trimEnd().split('\n')).toHaveLength(10);
});

test('colour needs a terminal and no NO_COLOR', () => {
  const red = (stream, env) => paintFor(stream, env)('red', 'a');
  expect([red({ isTTY: true }, {}), red({ isTTY: true }, { NO_COLOR: '1' }), red({}, {})]).toEqual([
    '\x1b[31ma\x1b[0m',
    'a',
    'a',
  ]);
});

test('live progress erases the running rows and keeps the finished ones', () => {
  const writes = [];
  const progress = liveProgress({ write: (text) => writes.push(text), columns: 40 }, plain);
  progress.start('tests');
  progress.start('lint');
  progress.finish('tests', 'done', '3 tests');
  progress.finish('lint', 'broke', 'crashed');
  expect(writes[2].replace(/[⠀-⣿]|\d+ s/g, '')).toBe('\x1b[2F\x1b[J✔ tests (3 tests)\n lint \n');
  expect(writes[3]).toBe('\x1b[1F\x1b[J✖ lint (crashed)\n');
});
