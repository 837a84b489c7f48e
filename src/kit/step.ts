import path from 'node:path';
import { minimatch } from 'minimatch';
import type { Variables } from '../system/environment.js';
import { isUnder } from '../system/paths.js';
import type { Origin } from './tool-facts.js';

/** One command of a package script, with launchers such as npx and cross-env taken off. */
export interface Step {
  program: string;
  args: string[];
  /** The arguments that a shell would expand. */
  globs: string[];
  env: Variables;
  /** Flags for Node, from `node --flag node_modules/<tool>/bin/<tool>.js`. */
  nodeFlags: string[];
  /** The coverage tool that wraps it, with its flags. */
  wrapper?: { program: string; args: string[] };
}

/** A step that starts a tool, and where it is written. */
export interface Declared extends Step {
  script: string;
  origin: Origin;
}

export function bareStep(program: string, ...args: string[]): Step {
  return { program, args, globs: [], env: {}, nodeFlags: [] };
}

/** Drops flags, given as patterns: `valued` ones take the next word unless written with `=`. */
export function withoutFlags(args: string[], switches: RegExp, valued?: RegExp): string[] {
  const kept: string[] = [];
  for (let index = 0; index < args.length; index++) {
    const word = args[index] ?? '';
    const [flag = ''] = word.split('=');
    if (valued?.test(flag)) index += word.includes('=') ? 0 : 1;
    else if (switches.test(flag)) index += /^(true|false|\d+)$/.test(args[index + 1] ?? '') ? 1 : 0;
    else kept.push(word);
  }
  return kept;
}

export function flagValues(args: string[], ...flags: string[]): string[] {
  return args.flatMap((word, at) => {
    if (flags.includes(word)) return args[at + 1] ?? [];
    return flags.includes(word.split('=')[0] ?? '') ? word.slice(word.indexOf('=') + 1) : [];
  });
}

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
