import which from 'which';
import type { Variables } from './environment.js';

// Windows allows 32,767 characters; Linux and macOS far more, shared with the environment.
const ARGUMENT_BUDGET = process.platform === 'win32' ? 24_000 : 100_000;

/** Splits file names into lists that each fit on one command line. */
export function batches(files: readonly string[], budget = ARGUMENT_BUDGET): string[][] {
  const lists: string[][] = [];
  let room = 0;
  for (const file of files) {
    const size = Buffer.byteLength(file) + 3;
    if (size > room) {
      lists.push([]);
      room = budget;
    }
    lists.at(-1)?.push(file);
    room -= size;
  }
  return lists;
}

/** For people to read and paste; never handed to a shell. */
export function displayCommand(argv: readonly string[]): string {
  return argv
    .map((word) =>
      /^[\w@%+=:,./\\<>-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`,
    )
    .join(' ');
}

/** For command lines that the user wrote as one string. */
export function throughShell(line: string): string[] {
  if (process.platform !== 'win32') return ['/bin/sh', '-c', line];
  const bash = which.sync('bash', { nothrow: true });
  return bash ? [bash, '-c', line] : ['cmd', '/d', '/s', '/c', line];
}

export function findProgram(name: string, env: Variables): string | null {
  return which.sync(name, { path: env.PATH ?? '', nothrow: true });
}
