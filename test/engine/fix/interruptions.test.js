// QC_RUNS sets the number of interruptions, and QC_CLI another build to try them on.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { git, newFolder, read, write } from '../../support/project.js';
import { CLI, testEnvironment } from '../../support/qc.js';
import { FIXERS } from './fixers.js';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGKILL'];
const NAMES = Object.keys(FIXERS);
const RUNS = Number(process.env.QC_RUNS ?? NAMES.length);

function startFix(folder) {
  const args = ['check', '--fix', '--phases=lint', '--output-dir', newFolder()];
  const child = spawn(process.execPath, [process.env.QC_CLI ?? CLI, ...args], {
    cwd: folder,
    env: testEnvironment({ TMPDIR: newFolder() }),
    stdio: 'ignore',
    detached: true,
  });
  return { child, ended: once(child, 'exit') };
}

/** Writing takes a sliver of a run, so every other moment is counted from the first write. */
async function interrupt(folder, sources, signal, { isAimed, duration }) {
  const watcher = fs.watch(sources);
  const firstWrite = new Promise((resolve) =>
    watcher.on('change', (_, name) => name.startsWith('Cargo') || resolve()),
  );
  const { child, ended } = startFix(folder);
  const moment = isAimed
    ? firstWrite.then(() => sleep(Math.random() * 5))
    : sleep(Math.random() * duration);
  await Promise.race([moment, ended]);
  const isRunning = child.exitCode === null;
  if (isRunning) process.kill(-child.pid, signal);
  await ended;
  watcher.close();
  return isRunning;
}

test.each(NAMES)(
  'interrupting %s leaves every file its old or its new self',
  async (name) => {
    const folder = FIXERS[name]();
    const sources = fs.existsSync(path.join(folder, 'src')) ? path.join(folder, 'src') : folder;
    const files = git(folder, 'ls-files').split('\n');
    const contents = () => Object.fromEntries(files.map((file) => [file, read(folder, file)]));
    const before = contents();
    const started = performance.now();
    await startFix(folder).ended;
    let duration = performance.now() - started;
    const after = contents();
    expect(files.filter((file) => after[file] !== before[file]).length).toBeGreaterThan(25);

    const outcomes = [];
    for (let run = NAMES.indexOf(name), round = 0; run < RUNS; run += NAMES.length, round++) {
      const signal = SIGNALS[(run + round) % SIGNALS.length];
      write(folder, before);
      // A run that ends before its moment does not count.
      while (!(await interrupt(folder, sources, signal, { isAimed: round % 2 === 0, duration }))) {
        write(folder, before);
        duration *= 0.7;
      }
      const now = contents();
      const count = (holds) => files.filter(holds).length;
      outcomes.push({
        signal,
        fixed: count((file) => now[file] !== before[file] && now[file] === after[file]),
        empty: count((file) => now[file] === ''),
        neither: count((file) => now[file] !== before[file] && now[file] !== after[file]),
      });
    }
    if (process.env.QC_RUNS)
      for (const outcome of outcomes)
        process.stderr.write(`${JSON.stringify({ name, ...outcome })}\n`);
    expect(outcomes.filter(({ neither }) => neither > 0)).toEqual([]);
  },
  240_000 * Math.ceil(RUNS / NAMES.length),
);
