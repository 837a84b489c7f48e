import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import spawn from 'cross-spawn';
import { commit, newFolder, read, repository } from '../support/project.js';
import { testEnvironment } from '../support/qc.js';
import { ROOT } from '../tools/locations.js';

function run(cwd, program, ...args) {
  const { status, stdout, stderr } = spawn.sync(program, args, {
    cwd,
    encoding: 'utf8',
    env: testEnvironment({ npm_config_cache: newFolder() }),
  });
  expect({ status, stderr }).toMatchObject({ status: 0 });
  return stdout.trim();
}

function tarball() {
  const folder = newFolder();
  return path.join(folder, run(ROOT, 'npm', 'pack', '--silent', '--pack-destination', folder));
}

function gitUrl() {
  const clone = repository({});
  for (const name of ['package.json', 'package-lock.json', '.gitignore', 'action.yml', 'dist']) {
    fs.cpSync(path.join(ROOT, name), path.join(clone, name), { recursive: true });
  }
  commit(clone);
  return `git+${pathToFileURL(clone).href}`;
}

test.each([
  ['npm pack', tarball],
  ['a git URL', gitUrl],
])('qc works when installed from %s', (_, source) => {
  const prefix = newFolder();
  run(prefix, 'npm', 'install', '--global', '--prefix', prefix, source());
  const qc = path.join(prefix, process.platform === 'win32' ? 'qc.cmd' : 'bin/qc');
  const project = repository({ 'app.py': '"""App."""\n' });
  expect(run(project, qc, '--version')).toBe(JSON.parse(read(ROOT, 'package.json')).version);
  expect(JSON.parse(run(project, qc, '--phases=imports,docs', '--format=json'))).toMatchObject({
    verdict: 'PASS',
    phases: { imports: { total: 1 } },
  });
});
