import { leftovers, nodeRepository } from '../support/project.js';
import { check, expectNoResult, places } from '../support/qc.js';

const MISTYPED = ['', "export const count: number = 'one';"];
const tsconfig = (compilerOptions = {}, rest = { include: ['src'] }) => ({
  compilerOptions: { types: [], lib: ['es5'], skipLibCheck: true, ...compilerOptions },
  ...rest,
});

async function types(files, manifest = {}) {
  const folder = nodeRepository({ tools: ['typescript'], ...manifest }, files);
  const result = await check(folder, ['--phases=types']);
  expect(leftovers(folder)).toEqual([]);
  return result;
}

test('reports errors and writes nothing, though the config would emit', async () => {
  const result = await types({
    'src/a (1).ts': MISTYPED,
    'tsconfig.json': tsconfig({
      composite: true,
      emitDeclarationOnly: true,
      outDir: 'lib',
      pretty: true,
    }),
  });
  expect(result.findings).toMatchObject([
    { path: 'src/a (1).ts', line: 2, column: 14, rule: 'TS2322' },
  ]);
  expect(result.projects[0].tools).toEqual({ tsc: '6.0.3' });
});

test("a second run, served by tsc's own cache, still has the error", async () => {
  const folder = nodeRepository(
    { tools: ['typescript'] },
    { 'src/a.ts': MISTYPED, 'tsconfig.json': tsconfig() },
  );
  await check(folder, ['--phases=types']);
  expect(places(await check(folder, ['--phases=types']))).toEqual(['src/a.ts:2 TS2322']);
});

test('a solution-style config is followed to the code, and a shared error counts once', async () => {
  const result = await types({
    'src/a.ts': MISTYPED,
    'tsconfig.json': {
      files: [],
      references: [{ path: './tsconfig.app.json' }, { path: './tsconfig.test.json' }],
    },
    'tsconfig.app.json': tsconfig({ noEmit: true }),
    'tsconfig.test.json': tsconfig({ noEmit: true }),
  });
  expect(places(result)).toEqual(['src/a.ts:2 TS2322']);
});

test('chained references are built outside the tree', async () => {
  const result = await types({
    'tsconfig.json': { files: [], references: [{ path: 'app' }] },
    'core/tsconfig.json': tsconfig({ composite: true, outDir: 'lib' }),
    'core/src/index.ts': 'export const name = "core";',
    'app/tsconfig.json': tsconfig(
      { composite: true, outDir: 'lib' },
      { include: ['src'], references: [{ path: '../core' }] },
    ),
    'app/src/index.ts': [
      'import { name } from "../../core/src/index";',
      'export const count: number = name;',
    ],
  });
  expect(places(result)).toEqual(['app/src/index.ts:2 TS2322']);
});

test('the config that the typecheck script names is the one checked', async () => {
  const files = {
    'src/a.ts': MISTYPED,
    'other/b.ts': MISTYPED,
    'tsconfig.json': tsconfig({}, {}),
    'tsconfig.build.json': tsconfig(),
  };
  expect(
    places(await types(files, { scripts: { typecheck: 'tsc -p tsconfig.build.json --noEmit' } })),
  ).toEqual(['src/a.ts:2 TS2322']);
});

test.each([
  ['no inputs', tsconfig({}, { include: ['nowhere'] })],
  ['an unknown option', tsconfig({ nonsense: true })],
])('a config with %s is no result, whatever the maximum', async (_, config) => {
  const result = await types({
    'src/a.ts': MISTYPED,
    'tsconfig.json': config,
    '.qc-config.yaml': 'thresholds: {type_errors_max: 99}',
  });
  expectNoResult(result, 'types', /could not check the code/);
});

test('when the config that it extends is missing, only that is reported', async () => {
  const result = await types({
    'src/a.ts': MISTYPED,
    'tsconfig.json': { ...tsconfig(), extends: './generated.json' },
  });
  expect(expectNoResult(result, 'types', /could not check/).output).toMatch(
    /^TS5083: .*generated.json/,
  );
  expect(result.findings.map(({ rule }) => rule)).toEqual(['TS5083']);
});

test('strict_mode follows extends', async () => {
  const run = (strict) =>
    types({
      'src/a.ts': 'export {};',
      'base.json': tsconfig({ strict }),
      'tsconfig.json': { extends: './base.json' },
      '.qc-config.yaml': 'languages: {typescript: {strict_mode: true}}',
    });
  expect((await run(true)).verdict).toBe('PASS');
  expect(await run(false)).toMatchObject({
    verdict: 'FAIL',
    phases: { types: { errors: 0 } },
    findings: [{ rule: 'strict-mode', path: 'tsconfig.json' }],
  });
});

describe('Vue', () => {
  const files = {
    'src/App.vue': [
      '<script setup lang="ts">',
      "const count: number = 'one';",
      '</script>',
      '<template>{{ count }}</template>',
    ],
    'src/main.ts': "export { default } from './App.vue';",
    'tsconfig.json': tsconfig({
      lib: ['esnext', 'dom'],
      module: 'esnext',
      moduleResolution: 'bundler',
    }),
  };

  test('plain tsc is not blamed for what it cannot read', async () => {
    expect((await types(files)).phases.types).toMatchObject({
      status: 'skip',
      reason: expect.stringMatching('vue-tsc'),
    });
  });
});
