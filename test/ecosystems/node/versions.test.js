import fs from 'node:fs';
import path from 'node:path';
import { commit, git, newFolder, repository } from '../../support/project.js';
import { check, places, qc, start } from '../../support/qc.js';
import { nodeSet } from '../../tools/locations.js';
import { PACKAGE_MANAGERS } from '../../tools/version-sets.js';

const inFront = (folder) => ({ PATH: [folder, process.env.PATH].join(path.delimiter) });

function project(fields, files) {
  return repository({
    '.gitignore': 'node_modules\n.yarn\n.pnp.*\n',
    'package.json': {
      name: 'sample',
      dependencies: { helper: 'file:vendor/helper' },
      scripts: { test: 'node --test' },
      ...fields,
    },
    'vendor/helper/package.json': { name: 'helper', version: '1.0.0' },
    'vendor/helper/index.js': 'module.exports = 42;',
    'a.test.js':
      "require('node:test').it('a', () => require('assert').equal(require('helper'), 42));",
    ...files,
  });
}

/** Yarn 2 and later install nothing without one. */
async function addYarnLockfile(folder, yarn) {
  const home = newFolder();
  await start(['npm', 'install', '--prefix', home, yarn], { cwd: home });
  const argv = [path.join(home, 'node_modules/.bin/yarn'), 'install', '--mode=update-lockfile'];
  const env = { YARN_ENABLE_TELEMETRY: '0' };
  expect(await start(argv, { cwd: folder, env })).toMatchObject({ code: 0 });
  commit(folder);
}

async function expectInstall(folder, manager, env) {
  const flags = ['--phases=tests', '--format=json', '--output-dir', newFolder()];
  const { stdout, stderr } = await qc(folder, flags, { YARN_ENABLE_TELEMETRY: '0', ...env });
  expect(JSON.parse(stdout)).toMatchObject({
    reasons: [],
    notices: [],
    phases: { tests: { passed: 1 } },
  });
  expect(stderr).toMatch(`install . with ${manager}`);
  expect(git(folder, 'status', '--porcelain')).toBe('');
}

test.each(PACKAGE_MANAGERS)(
  '%s %s installs a project and changes no file',
  async (name, version) => {
    const manager = name.includes('yarn') ? 'yarn' : name;
    const folder = project({ packageManager: `${manager}@${version}` });
    if (name !== manager) await addYarnLockfile(folder, `${name}@${version}`);
    await expectInstall(folder, manager);
  },
);

test('the oldest npm installs a project and changes no file', async () => {
  const bin = newFolder();
  fs.symlinkSync(path.join(nodeSet('oldest'), 'npm/bin/npm-cli.js'), path.join(bin, 'npm'));
  await expectInstall(project(), 'npm', inFront(bin));
});

test.each(['oldest', 'newest'])('every phase runs on the %s Node', async (set) => {
  const folder = repository({
    'package.json': {
      name: 'sample',
      main: 'index.js',
      bin: 'cli.js',
      scripts: { test: 'node --test' },
    },
    'index.js': ['/** Sums. */', 'exports.getSum = () => 3;', 'debugger;'],
    'cli.js': ['#!/usr/bin/env node', "if (process.argv.includes('--help')) console.log('Usage');"],
    'a.test.js': "require('node:test').it('a', () => require('./index.js').getSum());",
  });
  const result = await check(folder, [], inFront(path.join(nodeSet('builds'), set, 'bin')));
  expect(result).toMatchObject({
    complete: true,
    notices: [],
    phases: { tests: { passed: 1 }, smoke: { status: 'pass' }, ui: { passed: 1 } },
  });
  expect(places(result)).toEqual(['index.js:3 no-debugger']);
});
