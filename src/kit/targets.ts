import path from 'node:path';
import { minimatch } from 'minimatch';
import { isUnder } from '../system/paths.js';

/** Whether a command that names these files, folders and patterns covers a file. With none, it covers all. */
export function isTargeted(targets: readonly string[], file: string): boolean {
  const hits = (written: string) => {
    const target = path.posix.normalize(written).replace(/(?<=.)\/$/, '');
    return isUnder(target, file) || minimatch(file, target, { dot: true });
  };
  const wanted = targets.filter((target) => !target.startsWith('!'));
  const unwanted = targets.filter((target) => target.startsWith('!'));
  return (
    (wanted.length === 0 || wanted.some(hits)) && !unwanted.some((each) => hits(each.slice(1)))
  );
}

/** Parts a command's words into its targets and its options. `valued` flags take the next word. */
export function splitTargets(args: readonly string[], valued: RegExp) {
  const isTarget = (word: string, at: number) =>
    !word.startsWith('-') && !valued.test(args[at - 1] ?? '');
  return {
    targets: args.filter(isTarget),
    options: args.filter((word, at) => !isTarget(word, at)),
  };
}
