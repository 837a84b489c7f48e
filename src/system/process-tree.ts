import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { hasCode } from '../model/errors.js';
import { closure } from '../model/search.js';
import { lockLimitOf, RUN_MARK } from './run-mark.js';

const [PARENT, START_TIME] = [2, 20];

/** Ends a running process and all it started, also children that left its process group. */
export function endProcessTree(pid: number): void {
  if (process.platform === 'win32') {
    spawnSync('taskkill', ['/pid', String(pid), '/T', '/F'], { stdio: 'ignore' });
    return;
  }
  const parents = parentsByProcess();
  const tree = closure([pid], (member) =>
    parents.flatMap(([child, parent]) => (parent === member ? child : [])),
  );
  endProcessGroup(pid);
  for (const member of tree) kill(member);
}

/** Ends what a finished process left behind in its group. */
export function endProcessGroup(leader: number): void {
  if (process.platform !== 'win32') kill(-leader);
}

/** A daemon may start another between our listing and its end. */
const MOST_SWEEPS = 10;

/** Ends daemons that left both their group and their parent. Only Linux can tell whose they are. */
export function endMarkedProcesses(runId: string): void {
  if (process.platform !== 'linux') return;
  const startOf = (pid: string) => Number(statFields(pid)?.[START_TIME]);
  const ownStart = startOf('self');
  const limit = new RegExp(`^Max file locks +${lockLimitOf(runId)} `, 'm');
  const isMarked = (pid: string) =>
    limit.test(readProcFile(pid, 'limits') ?? '') ||
    readProcFile(pid, 'environ')?.split('\0').includes(`${RUN_MARK}=${runId}`);
  const ended = new Set<string>();
  for (let sweep = 0; sweep < MOST_SWEEPS; sweep++) {
    const found = linuxProcesses().filter(
      (pid) => !ended.has(pid) && startOf(pid) >= ownStart && isMarked(pid),
    );
    if (found.length === 0) return;
    for (const pid of found) {
      ended.add(pid);
      kill(Number(pid));
    }
  }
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
    return linuxProcesses().map((pid) => [Number(pid), Number(statFields(pid)?.[PARENT])]);
  }
  const { status, stdout } = spawnSync('ps', ['-A', '-o', 'pid=,ppid='], { encoding: 'utf8' });
  // Without a listing, the process group is still ended.
  const listing = status === 0 ? stdout : '';
  return [...listing.matchAll(/(\d+)\s+(\d+)/g)].map((row) => [Number(row[1]), Number(row[2])]);
}

const linuxProcesses = () => fs.readdirSync('/proc').filter((name) => /^\d+$/.test(name));

/** From the end of the program's name, which may hold spaces. */
function statFields(pid: string): string[] | undefined {
  const stat = readProcFile(pid, 'stat');
  return stat?.slice(stat.lastIndexOf(')')).split(' ');
}

function readProcFile(pid: string, name: string): string | null {
  try {
    return fs.readFileSync(`/proc/${pid}/${name}`, 'utf8');
  } catch (error) {
    if (hasCode(error, 'ENOENT', 'ESRCH', 'EACCES', 'EPERM')) return null;
    throw error;
  }
}
