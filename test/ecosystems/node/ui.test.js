import fs from 'node:fs';
import path from 'node:path';
import { judgeChange, newPlaces } from '../../support/change.js';
import { failures, plant, probe } from '../../support/probes.js';
import { nodeRepository, read, repository, write } from '../../support/project.js';
import { expectNoResult, places } from '../../support/qc.js';
import { NODE_MODULES } from '../../tools/locations.js';

const app = (tool, files, build = 'vite build') =>
  nodeRepository({ type: 'module', tools: ['vite', tool], scripts: { build } }, files);
const page = (entry) => ({ 'index.html': `<script type="module" src="/src/${entry}"></script>` });
const withPlugin = (line, name) => ({
  'vite.config.js': [line, `export default { plugins: [${name}()] };`],
});

const REACT = {
  ...page('main.jsx'),
  'src/main.jsx': [
    "import { createRoot } from 'react-dom/client';",
    "import { App } from './App.jsx';",
    'createRoot(document.body).render(<App />);',
  ],
  'src/App.jsx': ['export function App() {', '  return <p>Hello</p>;', '}'],
};
const VUE = {
  ...page('main.js'),
  ...withPlugin("import vue from '@vitejs/plugin-vue';", 'vue'),
  'src/main.js': [
    "import { createApp } from 'vue';",
    "import App from './App.vue';",
    "createApp(App).mount('body');",
  ],
  'src/App.vue': ['<template>', '  <p>Hello</p>', '  <b>there</b>', '</template>'],
};
const SVELTE = {
  ...page('main.js'),
  ...withPlugin("import { svelte } from '@sveltejs/vite-plugin-svelte';", 'svelte'),
  'src/main.js': ["import App from './App.svelte';", 'console.log(App);'],
  'src/App.svelte': ['<p>Hello</p>', '{#if true}<b>there</b>{/if}'],
};

test.each([
  ['react', REACT, ['src/App.jsx', '</p>', '</b>']],
  ['react', REACT, ['src/main.jsx', './App.jsx', './Ap.jsx']],
  ['react', REACT, ['src/main.jsx', 'react-dom/client', 'not-installed']],
  ['vue', VUE, ['src/App.vue', '<b>there</b>', '<b>there']],
  ['svelte', SVELTE, ['src/App.svelte', '{/if}', '{/each}']],
])('a %s front end builds, and fails at a defect (%#)', async (tool, files, defect) => {
  expect(await probe(app(tool, files), 'ui')).toMatchObject({
    verdict: 'PASS',
    phases: { ui: { passed: 1 } },
  });
  const planted = plant(files, ...defect);
  const result = await probe(app(tool, planted.files), 'ui');
  expect([result.verdict, places(result)]).toEqual(['FAIL', [`${planted.place} build-failed`]]);
});

test("a build does not touch the user's own output", async () => {
  const folder = write(app('react', { ...REACT, '.gitignore': 'node_modules\ndist\n' }), {
    'dist/index.html': 'mine',
  });
  expect((await probe(folder, 'ui')).verdict).toBe('PASS');
  expect(read(folder, 'dist/index.html')).toBe('mine');
});

test('a build that writes nothing is no pass', async () => {
  expectNoResult(await probe(app('react', REACT, 'echo done'), 'ui'), 'ui', /wrote no file/);
});

test('a build that was broken before warns; one that the change broke fails', async () => {
  const { files: broken, place } = plant(REACT, 'src/App.jsx', '</p>', '</b>');
  const moved = { 'src/App.jsx': ['// Moved down', ...broken['src/App.jsx']] };
  expect((await judgeChange(app('react', broken), moved, ['--phases=ui'])).verdict).toBe(
    'PASS WITH WARNINGS',
  );
  const result = await judgeChange(app('react', REACT), broken, ['--phases=ui']);
  expect([result.verdict, newPlaces(result)]).toEqual(['FAIL', [`${place} build-failed`]]);
});

const program = (tool, rows) =>
  nodeRepository({ type: 'module', tools: [tool], bin: { kit: 'cli.js' } }, { 'cli.js': rows });

const PROGRAMS = {
  commander: [
    "import { program } from 'commander';",
    "program.command('build <folder>').alias('b').description('Builds it');",
    "const user = program.command('user');",
    "user.command('add').addHelpText('after', () => 'More');",
    'program.parse();',
  ],
  yargs: [
    "import yargs from 'yargs';",
    "yargs(process.argv.slice(2)).scriptName('kit').command('build <folder>', 'Builds it')",
    "  .command('user', 'Users', (user) =>",
    "    user.command('add', 'Adds one', (add) => add.epilog('More')))",
    '  .parse();',
  ],
};

test.each(Object.keys(PROGRAMS))(
  'each subcommand of a %s program must show its help',
  async (tool) => {
    expect((await probe(program(tool, PROGRAMS[tool]), 'ui')).phases.ui).toMatchObject({
      status: 'pass',
      passed: 4,
    });
    const { files, place } = plant({ 'cli.js': PROGRAMS[tool] }, 'cli.js', "'More'", 'more');
    expect(failures(await probe(program(tool, files['cli.js']), 'ui'))).toEqual([
      `${place} kit user add --help failed: ReferenceError: more is not defined`,
    ]);
  },
);

test("cac's subcommands are found", async () => {
  const rows = [
    "import { cac } from 'cac';",
    "const cli = cac('kit');",
    "cli.command('[root]', 'Serves');",
    "cli.command('build [root]', 'Builds');",
    'cli.help().parse();',
  ];
  expect((await probe(program('cac', rows), 'ui')).phases.ui).toMatchObject({
    status: 'pass',
    passed: 2,
  });
});

test('a workspace package that the front end needs is built first, in the copy', async () => {
  const folder = repository({
    '.gitignore': 'node_modules\ndist\n',
    'package.json': { workspaces: ['web', 'kit'] },
    'kit/package.json': {
      name: 'kit',
      main: 'dist/index.js',
      scripts: { build: 'node build.cjs' },
    },
    'kit/build.cjs':
      "fs = require('fs'); fs.mkdirSync('dist'); fs.writeFileSync('dist/index.js', 'export const a = 1;');",
    'web/package.json': {
      dependencies: { kit: '*', react: '*', vite: '*' },
      scripts: { build: 'vite build' },
    },
    'web/index.html': page('main.js')['index.html'],
    'web/src/main.js': "import { a } from 'kit'; console.log(a);",
  });
  fs.mkdirSync(path.join(folder, 'node_modules'));
  for (const name of ['.bin', 'react', 'vite'])
    fs.symlinkSync(
      path.join(NODE_MODULES, name),
      path.join(folder, 'node_modules', name),
      'junction',
    );
  fs.symlinkSync(path.join(folder, 'kit'), path.join(folder, 'node_modules/kit'), 'junction');
  expect(await probe(folder, 'ui')).toMatchObject({
    verdict: 'PASS',
    phases: { ui: { passed: 1 } },
  });
});
