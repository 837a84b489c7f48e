import { nodeRepository } from '../../support/project.js';
import { check, places } from '../../support/qc.js';

test('relative imports must resolve', async () => {
  const folder = nodeRepository(
    {},
    {
      '.gitignore': 'node_modules\ngenerated/\n',
      'index.js': [
        "require('./lib'); require('./data'); require('left-pad'); // require('./comment')",
        "require('./gone');",
        "require('./gone-too');",
      ],
      'lib/index.js': [
        "try { require('./optional'); } catch {}",
        "require('../generated/schema');",
      ],
      'data.json': {},
      'native.mjs': "export * from './lib/index';",
      'examples/a.js': "import('./gone.js');",
    },
  );
  const result = await check(folder, ['--phases=imports']);
  expect(result.phases.imports).toEqual({
    status: 'fail',
    total: 4,
    failed: 3,
    critical_failed: 2,
    optional_failed: 1,
  });
  expect(places(result)).toEqual([
    'index.js:2 critical-import',
    'index.js:3 critical-import',
    'native.mjs:1 critical-import',
    'examples/a.js:1 optional-import',
  ]);
});

test('a bundler lets imports leave out the ending', async () => {
  const folder = nodeRepository(
    { type: 'module', tools: ['vitest'] },
    { 'a.js': "import './b'; import './c.svg?url';", 'b.jsx': '', 'c.svg': '' },
  );
  expect((await check(folder, ['--phases=imports'])).verdict).toBe('PASS');
});

test('syntax errors, and doc comments where they are required', async () => {
  const folder = nodeRepository(
    {},
    {
      'bad.ts': '\nconst a: = 1;',
      'api.ts': [
        '/** Adds. */',
        'export function add(a: 1): 1;',
        'export function add(a: number) { return a; }',
        'export const sub = () => 1;',
        'export class Cart {}',
        'function own() {}',
      ],
      '.qc-config.yaml': 'docs: {require: functions}',
    },
  );
  expect(places(await check(folder, ['--phases=files,docs']))).toEqual([
    'bad.ts:2 syntax-error',
    'api.ts:4 missing-docstring',
  ]);
});

test("a `require` of the file's own making is not followed, unless it starts from the file", async () => {
  const made = (place) =>
    `import { createRequire } from 'module'; const require = createRequire(${place}); require('./gone');`;
  const folder = nodeRepository(
    {},
    {
      'amd.js': "define(function (require) { require('./gone'); });",
      'elsewhere.mjs': made('process.cwd()'),
      'here.mjs': made('import.meta.url'),
    },
  );
  expect(places(await check(folder, ['--phases=imports']))).toEqual(['here.mjs:1 critical-import']);
});
