import { leftovers, nodeRepository, read } from '../../support/project.js';
import { check, places } from '../../support/qc.js';
import { nodeSet } from '../locations.js';

const project = (tools, files, set = 'oldest') => nodeRepository({ tools }, files, nodeSet(set));
const SLOPPY = ['// A comment', 'let a = 1;', 'debugger;', 'module.exports = { a:a };'];
const BROKEN = ['', 'const = 2;'];
const unique = (list) => [...new Set(list)];

const LINTERS = [
  {
    tool: 'eslint',
    version: '8.0.0',
    tools: ['eslint', 'prettier'],
    config: {
      '.eslintrc.json': { env: { es6: true }, rules: { 'no-debugger': 2, 'prefer-const': 1 } },
    },
    found: ['a b/c.js:2 prefer-const', 'a b/c.js:3 no-debugger', 'broken.js:2 syntax-error'],
    fixed: /const a = 1;[^]*\{ a: a \}/,
  },
  {
    tool: 'biome',
    version: '1.4.0',
    tools: ['@biomejs/biome'],
    config: { 'biome.json': { linter: { rules: { style: { useConst: 'warn' } } } } },
    found: [
      'a b/c.js:2 lint/style/useConst',
      'a b/c.js:3 lint/suspicious/noDebugger',
      'broken.js:2 parse',
    ],
    fixed: /const a = 1;[^]*\{ a: a \}/,
  },
  {
    tool: 'oxlint',
    version: '0.0.18',
    tools: ['oxlint'],
    found: ['a b/c.js:3 no-debugger', 'broken.js:2 syntax-error'],
    fixed: /^(?![^]*debugger)/,
  },
];

describe.each(LINTERS)('$tool $version', ({ tool, version, tools, config, found, fixed }) => {
  test('places its findings, and passes clean code', async () => {
    const folder = project(tools, { ...config, 'a b/c.js': SLOPPY, 'broken.js': BROKEN });
    const result = await check(folder, ['--phases=lint']);
    expect(result).toMatchObject({
      verdict: 'FAIL',
      complete: true,
      notices: [],
      projects: [{ tools: { [tool]: version } }],
    });
    expect(unique(places(result)).sort()).toEqual(found);
    expect(result.phases.lint.warnings).toBe(1);
    const clean = project(tools, { ...config, 'a.js': 'module.exports = 1;\n' });
    expect((await check(clean, ['--phases=lint'])).verdict).toBe('PASS');
  });

  test('fixes', async () => {
    const folder = project(tools, { ...config, 'a.js': SLOPPY });
    expect((await check(folder, ['--phases=lint', '--fix'])).complete).toBe(true);
    expect(read(folder, 'a.js')).toMatch(fixed);
  });
});

test('a Biome that cannot skip a rule leaves what an ignored rule would fix', async () => {
  const folder = project(['@biomejs/biome'], {
    '.qc-config.yaml': 'languages: {javascript: {ignore_rules: [lint/style/useConst]}}',
    'a.js': SLOPPY,
  });
  const { notices } = await check(folder, ['--phases=lint', '--fix']);
  expect(notices).toEqual([expect.stringMatching(/^biome 1.4.0 cannot spare/)]);
  expect(read(folder, 'a.js')).toMatch('let a');
});

const OPTIONS = { strict: true, types: [], skipLibCheck: true };
const WRONG = ['', "export const a: number = 'one';"];

describe.each([
  ['4.7.4', 'oldest'],
  ['7.1.2', 'newest'],
])('tsc %s', (version, set) => {
  test('finds a type error, and passes clean code', async () => {
    const config = { 'tsconfig.json': { compilerOptions: OPTIONS } };
    const folder = project(['typescript'], { ...config, 'a.ts': WRONG }, set);
    for (const run of ['cold', 'warm']) {
      const result = await check(folder, ['--phases=types'], { TS_RUN: run });
      expect(places(result)).toEqual(['a.ts:2 TS2322']);
      expect(result).toMatchObject({ complete: true, projects: [{ tools: { tsc: version } }] });
    }
    expect(leftovers(folder)).toEqual([]);
    const clean = project(['typescript'], { ...config, 'a.ts': 'export const a = 1;' }, set);
    expect((await check(clean, ['--phases=types'])).verdict).toBe('PASS');
  });

  test('follows references', async () => {
    const compilerOptions = { ...OPTIONS, composite: true };
    const files = {
      'tsconfig.json': { files: [], references: [{ path: 'app' }] },
      'app/tsconfig.json': { compilerOptions, references: [{ path: '../lib' }] },
      'app/a.ts': ["import { b } from '../lib/b';", 'export const a: string = b;'],
      'lib/tsconfig.json': { compilerOptions },
      'lib/b.ts': 'export const b = 1;',
    };
    const folder = project(['typescript'], files, set);
    const result = await check(folder, ['--phases=types']);
    expect([result.complete, places(result)]).toEqual([true, ['app/a.ts:2 TS2322']]);
    expect(leftovers(folder)).toEqual([]);
  });
});

test('vue-tsc 1.8 finds a type error in a component', async () => {
  const folder = project(['typescript', 'vue', 'vue-tsc'], {
    'tsconfig.json': {
      compilerOptions: { ...OPTIONS, target: 'esnext', moduleResolution: 'node' },
      include: ['src'],
    },
    'src/A.vue': ['<script setup lang="ts">', "const a: number = 'one';", '</script>'],
  });
  const result = await check(folder, ['--phases=types']);
  expect([result.complete, places(result)]).toEqual([true, ['src/A.vue:2 TS2322']]);
});
