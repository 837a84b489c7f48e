import spawn from 'cross-spawn';
import { messageOf } from '../model/errors.js';
import type { Variables } from './environment.js';
import type { Log } from './logs.js';
import { endProcessGroup, endProcessTree } from './process-tree.js';
import { failedToStart, withLockLimit } from './run-mark.js';

type Output = Pick<ProcessResult, 'stdout' | 'stderr'>;

export interface Command {
  argv: readonly string[];
  cwd: string;
  env?: Variables;
  /** Whether `env` is all that the process gets. */
  isSealed?: boolean;
  input?: string;
  /** Makes output that is meant for a program fit to show. */
  transcript?: (output: Output) => Output;
}

export type Ending =
  | { kind: 'exited'; code: number }
  | { kind: 'killed'; signal: string }
  | { kind: 'timed-out' }
  | { kind: 'cancelled' }
  | { kind: 'not-started'; cause: string };

export interface ProcessResult {
  ending: Ending;
  stdout: string;
  stderr: string;
  /** True when the start of a stream was dropped to stay within the limit. */
  truncated: boolean;
}

interface Limits {
  seconds: number;
  signal: AbortSignal;
  log: Log | null;
}

export const OUTPUT_LIMIT_BYTES = 64 * 1024 * 1024;
/** How long a daemon that outlives its parent may keep the pipes open. */
const DRAIN_MILLISECONDS = 2000;

class Capture {
  private readonly chunks: Buffer[] = [];
  private size = 0;
  truncated = false;

  add(chunk: Buffer): void {
    this.chunks.push(chunk);
    this.size += chunk.length;
    while (this.size > OUTPUT_LIMIT_BYTES) {
      this.size -= this.chunks.shift()?.length ?? 0;
      this.truncated = true;
    }
  }

  text(): string {
    return Buffer.concat(this.chunks.splice(0)).toString('utf8').replaceAll('\r\n', '\n');
  }
}

/** Runs one of the project's tools. Never rejects: how it ended is part of the result. */
export function runProcess(
  command: Command,
  { seconds, signal, log }: Limits,
): Promise<ProcessResult> {
  const stdout = new Capture();
  const stderr = new Capture();
  const result = (ending: Ending): ProcessResult => {
    const streams = { stdout: stdout.text(), stderr: stderr.text(), truncated: stdout.truncated };
    if (ending.kind !== 'exited' || !failedToStart(command.argv, ending.code, streams.stderr))
      return { ending, ...streams };
    const cause = `${command.argv[0]}: ${streams.stderr.trim().split(': ').at(-1)}`;
    return { ending: { kind: 'not-started', cause }, ...streams, stderr: '' };
  };
  if (signal.aborted) return Promise.resolve(result({ kind: 'cancelled' }));

  return new Promise<ProcessResult>((resolve) => {
    const [program = '', ...args] = withLockLimit(command.argv, command.env);
    const child = spawn(program, args, {
      cwd: command.cwd,
      env: command.env,
      stdio: [command.input === undefined ? 'ignore' : 'pipe', 'pipe', 'pipe'],
      // Its own process group, so that the whole tree can be ended.
      detached: process.platform !== 'win32',
      windowsHide: true,
    });
    let ending: Ending | undefined;
    const stop = (kind: 'timed-out' | 'cancelled') => {
      if (ending) return;
      ending = { kind };
      if (child.pid) endProcessTree(child.pid);
    };
    const cancel = () => stop('cancelled');
    let timer = setTimeout(() => stop('timed-out'), Math.min(seconds * 1000, 2 ** 31 - 1));
    const finish = () => {
      clearTimeout(timer);
      signal.removeEventListener('abort', cancel);
      child.stdout?.destroy();
      child.stderr?.destroy();
      if (ending) resolve(result(ending));
    };
    signal.addEventListener('abort', cancel);

    const keepIn = (capture: Capture) => (chunk: Buffer) => {
      capture.add(chunk);
      log?.write(chunk);
    };
    child.stdout?.on('data', keepIn(stdout));
    child.stderr?.on('data', keepIn(stderr));
    child.stdin?.on('error', (error) => log?.write(`\n(input not read: ${error.message})\n`));
    child.stdin?.end(command.input);
    child.on('error', (error) => {
      ending = { kind: 'not-started', cause: error.message };
      finish();
    });
    child.on('exit', (code, killedBy) => {
      ending ??=
        code === null ? { kind: 'killed', signal: String(killedBy) } : { kind: 'exited', code };
      if (child.pid) endProcessGroup(child.pid);
      clearTimeout(timer);
      // The extra turn lets output that is already in the pipes be read first.
      timer = setTimeout(() => setImmediate(finish), DRAIN_MILLISECONDS);
    });
    child.on('close', finish);
  }).catch((error: unknown) => result({ kind: 'not-started', cause: messageOf(error) }));
}
