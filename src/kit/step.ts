import type { Variables } from '../system/environment.js';
import type { Origin, ToolFacts } from './tool-facts.js';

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

export interface PackageScripts {
  /** Null when only a shell can run the script. */
  steps(name: string): Step[] | null;
  /** The steps that start a tool, from the first of its `scripts` that has one; for a tool of any project, from all. */
  starting(tool: ToolFacts): Declared[];
}
