import path from 'node:path';
import { parse as parseShell } from 'shell-quote';
import { keepingWindowsPaths } from '../../system/command-line.js';
import { auditedEnvironment, type Variables } from '../../system/environment.js';
import { expandVariables } from './script-variables.js';

/** One command of a package script, with launchers such as npx and cross-env taken off. */
export interface Step {
  program: string;
  args: string[];
  /** The arguments that a shell would expand. */
  globs: string[];
  env: Variables;
  /** Flags for Node, from `node --flag node_modules/jest/bin/jest.js`. */
  nodeFlags: string[];
  /** The coverage tool that wraps it, with its flags. */
  wrapper?: { program: 'c8' | 'nyc'; args: string[] };
}

type Scripts = Record<string, string | undefined>;

const MANAGERS = ['npm', 'pnpm', 'yarn', 'bun'];
const NEEDS_SHELL = /^(cd|pushd|export|set|source|\.|if|for|while|case|exec|trap|unset)$/;
const DOES_NOTHING = /^(echo|exit|true|:)$/;
const WRAPPED = /^(_?mocha|node|tsx|jest|vitest|npm|pnpm|yarn|cross-env)$/;
const DEEPEST_NESTING = 8;

/**
 * The steps of a script, with its pre and post scripts and those it calls.
 * Null when it takes a real shell: pipes, redirection, substitution or a change of folder.
 */
export function scriptSteps(
  scripts: Scripts,
  name: string,
  depth = 0,
  passed?: Step,
): Step[] | null {
  if (depth > DEEPEST_NESTING) return null;
  const steps: Step[] = [];
  for (const part of [`pre${name}`, name, `post${name}`]) {
    const commands = splitCommands(
      (Object.hasOwn(scripts, part) && scripts[part]) || '',
      passed?.env,
    );
    if (!commands) return null;
    for (const [index, command] of commands.entries()) {
      const isLast = part === name && index === commands.length - 1;
      const words = [...command.words, ...(isLast && passed ? passed.args : [])];
      const step = toStep(words, {
        ...passed,
        globs: [...command.globs, ...(passed?.globs ?? [])],
      });
      const expanded = NEEDS_SHELL.test(step.program) ? null : expandCalls(scripts, step, depth);
      if (!expanded) return null;
      steps.push(...expanded);
    }
  }
  return steps.filter(({ program }) => program && !DOES_NOTHING.test(program));
}

/** Null where only the script's own shell knows a value. */
function withValues(script: string, passed: Variables = {}): string | null {
  if (!script.includes('$')) return script;
  const env: Variables = { ...auditedEnvironment(process.env), CI: 'true', ...passed };
  const names: string[] = [];
  const line = expandVariables(script, (name) => {
    names.push(name);
    return Object.hasOwn(env, name) ? env[name] : '';
  });
  const isSetLater = (name: string) =>
    new RegExp(`(^|[;&])\\s*(\\w+=\\S*\\s+)*${name}=\\S*\\s*(;|&&)`).test(script);
  return names.some(isSetLater) ? null : line;
}

function splitCommands(
  script: string,
  passed?: Variables,
): { words: string[]; globs: string[] }[] | null {
  if (/`|\$\(|\$\{?npm_|\$\{(?!\w+\})/.test(script)) return null;
  // The gate judges failures itself, so a script's way of hiding them is dropped.
  const line = withValues(script.replace(/\|\|\s*(true|:|exit 0)\s*(?=$|&&|;)/g, ''), passed);
  if (line === null) return null;
  let current = { words: [] as string[], globs: [] as string[] };
  const commands = [current];
  for (const token of parseShell(keepingWindowsPaths(line))) {
    if (typeof token === 'string') current.words.push(token);
    else if ('comment' in token) break;
    else if (token.op === 'glob') {
      current.words.push(token.pattern);
      if (!new RegExp(`["']\\S*${token.pattern.replace(/\W/g, '\\$&')}`).test(line))
        current.globs.push(token.pattern);
    } else if (token.op === '&&' || token.op === ';')
      commands.push((current = { words: [], globs: [] }));
    else return null;
  }
  return commands;
}

function toStep(words: string[], inherited: Partial<Step>): Step {
  const [first = '', ...rest] = words;
  const again = (remaining: string[], more: Partial<Step> = {}) =>
    toStep(remaining, { ...inherited, ...more });
  const [, variable, value = ''] = /^([A-Za-z_]\w*)=(.*)$/s.exec(first) ?? [];
  if (variable) return again(rest, { env: { ...inherited.env, [variable]: value } });

  const program = first.includes('node_modules/')
    ? path.posix.parse(first).name.replace(/^_/, '')
    : first.replace(/^_mocha$/, 'mocha');
  if (['cross-env', 'env', 'npx', 'bunx'].includes(program) && !rest[0]?.startsWith('-'))
    return again(rest);
  if (MANAGERS.includes(program) && rest[0] === 'exec')
    return again(rest.slice(rest[1] === '--' ? 2 : 1));
  const wrapped = rest.findIndex(
    (word) => WRAPPED.test(word) || word.includes('node_modules/.bin/'),
  );
  if ((program === 'c8' || program === 'nyc') && wrapped !== -1) {
    return again(rest.slice(wrapped), {
      wrapper: { program, args: rest.slice(0, wrapped).filter((word) => word !== '--') },
    });
  }
  const entry = rest.findIndex((word) =>
    /node_modules\/(.*\/)?_?(jest|mocha|vitest)(\.m?js)?$/.test(word),
  );
  if (program === 'node' && entry !== -1)
    return again(rest.slice(entry), { nodeFlags: rest.slice(0, entry) });
  return { globs: [], env: {}, nodeFlags: [], ...inherited, program, args: rest };
}

function expandCalls(scripts: Scripts, step: Step, depth: number): Step[] | null {
  const call = (name: string, args: string[]) =>
    scriptSteps(scripts, name, depth + 1, { ...step, args });
  const callAll = (names: string[]) => {
    const called = names.map((name) => call(name, []));
    return called.includes(null) ? null : called.flatMap((steps) => steps ?? []);
  };
  if (['run-s', 'run-p', 'npm-run-all'].includes(step.program)) {
    const patterns = step.args.filter((word) => !word.startsWith('-'));
    const matching = (pattern: string) =>
      Object.keys(scripts).filter((name) =>
        new RegExp(`^${pattern.replace(/[^\w*]/g, '\\$&').replace(/\*+/g, '[^:]*')}$`).test(name),
      );
    return patterns.some((pattern) => matching(pattern).length === 0)
      ? null
      : callAll(patterns.flatMap(matching));
  }
  if (!MANAGERS.includes(step.program) || runsInWorkspaces(step)) return [step];
  const end = step.args.includes('--') ? step.args.indexOf('--') : step.args.length;
  const words = step.args.filter(
    (word, at) => at > end || !['-s', '--silent', '--if-present', '--'].includes(word),
  );
  const isRun = words[0] === 'run' || words[0] === 'run-script';
  const [name = '', ...args] = isRun ? words.slice(1) : words;
  // pnpm runs every script that a /pattern/ matches.
  const pattern = step.program === 'pnpm' && /^\/(.+)\/$/.exec(name)?.[1];
  // Only pnpm can say what is wrong with a pattern that is more than words.
  if (pattern)
    return /^\^?([\w:|-]|\.[*+]?)*\$?$/.test(pattern)
      ? callAll(Object.keys(scripts).filter((script) => new RegExp(pattern).test(script)))
      : null;
  const isBunTest = step.program === 'bun' && !isRun && name === 'test';
  if (Object.hasOwn(scripts, name) && !isBunTest) return call(name, args);
  const isTool = /^(jest|vitest|mocha|eslint|tsc|biome|oxlint)$/.test(name);
  return [isTool ? { ...step, program: name, args } : step];
}

/** Whether a step only hands the script on to the workspace's members. */
export function runsInWorkspaces({ program, args }: Step): boolean {
  if (['turbo', 'lerna', 'nx'].includes(program)) return true;
  return (
    MANAGERS.includes(program) &&
    args.some((word) =>
      /^(-r|-F|-w|-ws|--recursive|--filter(=.*)?|--workspaces?(=.*)?|workspaces?)$/.test(word),
    )
  );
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

/** The first step that starts one of the programs, from the first of the scripts that has one. */
export function findStep(
  scripts: Scripts,
  names: RegExp,
  programs: string[],
): (Step & { script: string }) | undefined {
  return allSteps(scripts, names, programs)[0];
}

export function allSteps(
  scripts: Scripts,
  names: RegExp,
  programs: string[],
): (Step & { script: string })[] {
  const candidates = Object.keys(scripts)
    .filter((name) => names.test(name))
    .sort((a, b) => a.length - b.length);
  for (const script of candidates) {
    const steps =
      scriptSteps(scripts, script)?.filter(({ program }) => programs.includes(program)) ?? [];
    if (steps.length > 0) return steps.map((step) => ({ ...step, script }));
  }
  return [];
}

export function bareStep(program: string, ...args: string[]): Step {
  return { program, args, globs: [], env: {}, nodeFlags: [] };
}

export const LINT_SCRIPTS = /^((check|test):)?(es)?lint(:(js|ts|code|check|eslint|src))?$/;
