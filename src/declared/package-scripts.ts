import path from 'node:path';
import { parse as parseShell } from 'shell-quote';
import { node } from '../ecosystems/node/index.js';
import { readPackageJson } from '../ecosystems/node/package-json.js';
import { isManager, runsInWorkspaces } from '../ecosystems/node/toolchain.js';
import type { Declared, PackageScripts, Step } from '../kit/step.js';
import { programsOf, type Origin, type ToolFacts } from '../kit/tool-facts.js';
import type { Scope } from '../scope/scope.js';
import { keepingWindowsPaths } from '../system/command-line.js';
import { auditedEnvironment, type Variables } from '../system/environment.js';
import { upFrom } from '../system/paths.js';
import { escapeRegExp } from '../system/scrub.js';
import { lineAt } from '../system/text.js';
import { toolsOf } from '../tools/registry.js';
import { expandVariables, placedIn } from './script-variables.js';

type Scripts = Record<string, string | undefined>;

const NEEDS_SHELL = /^(cd|pushd|export|set|source|\.|if|for|while|case|exec|trap|unset)$/;
const DOES_NOTHING = /^(echo|exit|true|:)$/;
const DEEPEST_NESTING = 8;

const NODE_TOOLS = (await toolsOf(node.name)).filter(({ from }) => from.ecosystem === node);
const RUNNERS = NODE_TOOLS.filter((tool) => tool.isStartedBy !== undefined);
/** A runner may have a second program, with an underscore, that starts no further process. */
const plainName = (word: string) =>
  word.startsWith('_') && RUNNERS.some(({ name }) => `_${name}` === word) ? word.slice(1) : word;
const isWrappable = (word: string) =>
  ['npm', 'pnpm', 'yarn', 'cross-env'].includes(word) ||
  word.includes('node_modules/.bin/') ||
  RUNNERS.some((runner) => programsOf(runner).includes(plainName(word)));
const RUNNER_ENTRY = new RegExp(
  `node_modules/(.*/)?_?(${RUNNERS.map(({ name }) => escapeRegExp(name)).join('|')})(\\.m?js)?$`,
);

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
      if (!new RegExp(`["']\\S*${escapeRegExp(token.pattern)}`).test(line))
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
    : plainName(first);
  if (['cross-env', 'env', 'npx', 'bunx'].includes(program) && !rest[0]?.startsWith('-'))
    return again(rest);
  if (isManager(program) && rest[0] === 'exec') return again(rest.slice(rest[1] === '--' ? 2 : 1));
  const wrapped = rest.findIndex(isWrappable);
  if (wrapped !== -1 && NODE_TOOLS.some((tool) => tool.wrapsRunner && tool.name === program)) {
    return again(rest.slice(wrapped), {
      wrapper: { program, args: rest.slice(0, wrapped).filter((word) => word !== '--') },
    });
  }
  const entry = rest.findIndex((word) => RUNNER_ENTRY.test(word));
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
  if (!isManager(step.program) || runsInWorkspaces(step)) return [step];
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
  const isTool = NODE_TOOLS.some((tool) => tool.name === name);
  return [isTool ? { ...step, program: name, args } : step];
}

const scriptsIn = (scope: Scope, folder: string) =>
  placedIn(readPackageJson(scope, folder).scripts, path.join(scope.root, folder));

/** Reads the scripts of the package in a folder of the repository, when they are first asked for. */
export function scriptsOf(scope: Scope, folder: string): PackageScripts {
  let scripts: Scripts | undefined;
  return {
    steps: (name) => scriptSteps((scripts ??= scriptsIn(scope, folder)), name),
    starting: (tool) => stepsStarting(tool, scope, folder),
  };
}

export function originOfScript(scope: Scope, folder: string, script: string): Origin {
  const file = path.posix.join(folder, 'package.json');
  const text = scope.read(file) ?? '';
  const start = Math.max(text.search(/"scripts"\s*:/), 0);
  return { file, line: lineAt(text, text.indexOf(`"${script}"`, start)) };
}

/** Those of each script in a folder that has any, shortest name first. */
function stepsByScript(tool: ToolFacts, scope: Scope, folder: string, names: RegExp): Declared[][] {
  const scripts = scriptsIn(scope, folder);
  return Object.keys(scripts)
    .filter((name) => names.test(name))
    .sort((a, b) => a.length - b.length)
    .map((script) =>
      (scriptSteps(scripts, script) ?? [])
        .filter(({ program }) => programsOf(tool).includes(program))
        .map((step) => ({ ...step, script, origin: originOfScript(scope, folder, script) })),
    )
    .filter((steps) => steps.length > 0);
}

function stepsStarting(tool: ToolFacts, scope: Scope, own: string): Declared[] {
  if (!tool.scripts) return [];
  if (!tool.anyProject) return stepsByScript(tool, scope, own, tool.scripts)[0] ?? [];
  // A package above may cover this folder too, and CI may call a script of any name.
  const all = upFrom(own).flatMap((folder) => stepsByScript(tool, scope, folder, /./).flat());
  const checking = all.filter(({ args }) => args.some((word) => tool.checkFlag?.test(word)));
  return checking.length > 0 ? checking : all.filter(({ script }) => tool.scripts?.test(script));
}
