import fs from 'node:fs';
import path from 'node:path';
import { Minimatch } from 'minimatch';
import type { Variables } from '../system/environment.js';
import { isUnder, relativeInside, upFrom } from '../system/paths.js';
import type { Project } from './check.js';
import { absolute } from './project-files.js';
import type { Declared, Step } from './step.js';
import type { Origin } from './tool-facts.js';

/** Whether a command that names these files, folders and patterns covers a file. With none, it covers all. */
export function targeting(targets: readonly string[]): (file: string) => boolean {
  const covering = (some: string[]) => {
    const places = some.map((target) => path.posix.normalize(target).replace(/(?<=.)\/$/, ''));
    const named = new Set(places);
    const patterns = places
      .filter((place) => /[*?[{(]/.test(place))
      .map((place) => new Minimatch(place, { dot: true }));
    return (file: string) =>
      upFrom(file).some((place) => named.has(place)) ||
      patterns.some((pattern) => pattern.match(file));
  };
  const wanted = targets.filter((target) => !target.startsWith('!'));
  const isWanted = covering(wanted.length > 0 ? wanted : ['.']);
  const isUnwanted = covering(
    targets.flatMap((target) => (target.startsWith('!') ? target.slice(1) : [])),
  );
  return (file) => isWanted(file) && !isUnwanted(file);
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

/** A target as the program gets it. `sh` takes `**` for `*`, and leaves a pattern with no match as it is. */
function afterShell(target: string, { globs }: Step, files: readonly string[]): string[] {
  if (!globs.includes(target)) return [target];
  const pattern = new Minimatch(path.posix.normalize(target), {
    noglobstar: true,
    nobrace: true,
    noext: true,
  });
  const found = new Set(
    files.flatMap((file) => upFrom(file).filter((place) => pattern.match(place))),
  );
  return found.size > 0 ? [...found] : [target];
}

/** One call of a tool: where it starts, with which options, on which of the project's files. */
export interface Call {
  /** Absolute. */
  cwd: string;
  options: string[];
  env: Variables;
  /** From the project's folder. */
  files: string[];
  /** The targets that name nothing, which is an error of the script's. */
  unmatched: string[];
  origin?: Origin;
}

/** What a step of a script, in the project or above it, does with the project's files. */
export function callOf(step: Declared, project: Project, valued: RegExp): Call {
  const home = path.posix.dirname(step.origin.file);
  const cwd = absolute(project, home);
  const inHome = (file: string) => path.posix.relative(home, file);
  const all = project.scope.all.filter((file) => isUnder(home, file)).map(inHome);
  const { targets: written, options } = splitTargets(step.args, valued);
  const targets = written
    .flatMap((target) => afterShell(target, step, all))
    .map((target) => (path.isAbsolute(target) && relativeInside(cwd, target)) || target);
  const isNamed = targeting(targets);
  const namesNothing = (target: string) =>
    !/^(!|\.\.)/.test(target) &&
    !fs.existsSync(path.resolve(cwd, target)) &&
    !all.some(targeting([target]));
  return {
    cwd,
    options,
    env: step.env,
    files: project.files.filter((file) => isNamed(inHome(path.posix.join(project.path, file)))),
    unmatched:
      project.files.includes('package.json') && home === project.path
        ? targets.filter(namesNothing)
        : [],
    origin: step.origin,
  };
}
