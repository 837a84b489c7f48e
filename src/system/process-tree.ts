import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { hasCode } from '../model/errors.js';

/** Ends a running process and all it started, also children that left its process group. */
export function endProcessTree(pid: number): void {
  if (process.platform === 'win32') {
    spawnSync('taskkill', ['/pid', String(pid), '/T', '/F'], { stdio: 'ignore' });
    return;
  }
  const parents = parentsByProcess();
  const tree = new Set([pid]);
  for (const member of tree) {
    for (const [child, parent] of parents) if (parent === member) tree.add(child);
  }
  endProcessGroup(pid);
  for (const member of tree) kill(member);
}

/** Ends what a finished process left behind in its group. */
export function endProcessGroup(leader: number): void {
  if (process.platform !== 'win32') kill(-leader);
}

function kill(pid: number): void {
  try {
    process.kill(pid, 'SIGKILL');
  } catch (error) {
    // Gone already; macOS says EPERM for a group of zombies.
    if (!hasCode(error, 'ESRCH', 'EPERM')) throw error;
  }
}

function parentsByProcess(): [number, number][] {
  if (process.platform === 'linux') {
    // Slim containers have no `ps`.
    return fs.readdirSync('/proc').flatMap((name) => (/^\d+$/.test(name) ? linuxParent(name) : []));
  }
  const listing = spawnSync('ps', ['-A', '-o', 'pid=,ppid='], { encoding: 'utf8' }).stdout ?? '';
  return [...listing.matchAll(/(\d+)\s+(\d+)/g)].map((row) => [Number(row[1]), Number(row[2])]);
}

function linuxParent(pid: string): [number, number][] {
  try {
    const stat = fs.readFileSync(`/proc/${pid}/stat`, 'utf8');
    return [[Number(pid), Number(stat.slice(stat.lastIndexOf(')')).split(' ')[2])]];
  } catch (error) {
    if (hasCode(error, 'ENOENT', 'ESRCH', 'EACCES', 'EPERM')) return [];
    throw error;
  }
}
