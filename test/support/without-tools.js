// The jest environment of *.fast.test.js. It hides the outside tools, so that a test which needs one
// fails on every machine, and not only on a fresh one.
import fs from 'node:fs';
import path from 'node:path';
import { TestEnvironment } from 'jest-environment-node';
import which from 'which';
import { newFolder } from './project.js';

/** Beside Node and git: the shell, and what git's own scripts and qc's process runner start. */
const BASICS = 'sh bash env ps cat cp mv rm mkdir sleep sed grep tr wc uname basename dirname';

function barePath() {
  const programs = [process.execPath, which.sync('git')];
  // There each has a folder of its own, and a link takes special rights.
  if (process.platform === 'win32') return programs.map(path.dirname).join(path.delimiter);
  const folder = newFolder();
  const basics = BASICS.split(' ').flatMap((name) => which.sync(name, { nothrow: true }) ?? []);
  for (const program of [...programs, ...basics])
    fs.symlinkSync(program, path.join(folder, path.basename(program)));
  return folder;
}

export default class WithoutTools extends TestEnvironment {
  #fullPath;

  constructor(...args) {
    const fullPath = process.env.PATH;
    // The test gets a copy of the variables, and a process that is given none gets these.
    Object.assign(process.env, { PATH: barePath(), QC_TEST_HIDES_TOOLS: '1' });
    super(...args);
    this.#fullPath = fullPath;
  }

  async teardown() {
    process.env.PATH = this.#fullPath;
    delete process.env.QC_TEST_HIDES_TOOLS;
    await super.teardown();
  }
}
