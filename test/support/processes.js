import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { read } from './project.js';

/** Starts a detached child, writes both ids to pids.json, and waits. Both end by themselves in the end. */
export const SPAWN_AND_HANG = `
  const wait = 'setTimeout(() => {}, 200000)';
  const child = require('child_process').spawn(process.execPath, ['-e', wait], { detached: true, stdio: 'inherit' });
  require('fs').writeFileSync('pids.json', JSON.stringify([process.pid, child.pid]));
  eval(wait);`;

export async function eventually(holds) {
  for (let attempt = 0; attempt < 600 && !holds(); attempt++) await sleep(100);
  return holds();
}

export const hasStarted = (folder) =>
  eventually(() => fs.existsSync(path.join(folder, 'pids.json')));

function isGone(pid) {
  try {
    process.kill(pid, 0);
    // In a container with no init process, nobody collects an orphan that has ended.
    return process.platform === 'linux' && /\) Z /.test(read('/proc', `${pid}/stat`));
  } catch (error) {
    if (['ESRCH', 'ENOENT'].includes(error.code)) return true;
    throw error;
  }
}

export const hasEnded = (folder) =>
  Promise.all(JSON.parse(read(folder, 'pids.json')).map((pid) => eventually(() => isGone(pid))));
