import path from 'node:path';
import { parse as parseJsonc } from 'jsonc-parser';
import { asList, asString, dig } from '../../formats/json.js';
import { hasOwn, readOwn } from '../../kit/project-files.js';
import type { Step } from '../../kit/step.js';
import type { Given } from '../../kit/tool.js';
import { RULES, type Observation } from '../../model/outcome.js';
import { isAtLeast } from '../../system/text.js';
import type { NodeProject } from './package-json.js';

export interface Tsconfig {
  /** From the project folder. */
  file: string;
  /** It has files of its own and needs other configs built first. */
  needsBuild: boolean;
}

const configFile = (target: string) =>
  path.posix.normalize(target.endsWith('.json') ? target : `${target}/tsconfig.json`);

/** Null when the step names source files in place of a config. */
function configOf({ args }: Step): string | null {
  if (args.some((word) => /\.[cm]?tsx?$/.test(word))) return null;
  return configFile(
    /(?:^| )(?:-p|--project|-b|--build)[ =]([^-\s]\S*)/.exec(args.join(' '))?.[1] ?? '.',
  );
}

function startingConfigs({ project, declared }: Given<NodeProject>): {
  starts: string[];
  script?: string;
} {
  const named = declared.flatMap((step) => configOf(step) ?? []);
  if (named.length > 0) return { starts: named, script: declared[0]?.script };
  return { starts: hasOwn(project, 'tsconfig.json') ? ['tsconfig.json'] : [] };
}

export const startsFrom = (given: Given<NodeProject>, step: Step) =>
  startingConfigs(given).starts.includes(configOf(step) ?? '');

/** The configs that hold the project's code. `--noEmit` on one that only lists references checks nothing. */
export function findTsconfigs(given: Given<NodeProject>): { configs: Tsconfig[]; reason: string } {
  const [{ project }, { starts, script }] = [given, startingConfigs(given)];
  const seen = new Set<string>();
  const expand = (target: string): Tsconfig[] => {
    const file = configFile(target);
    if (seen.has(file)) return [];
    seen.add(file);
    const settings: unknown = parseJsonc(readOwn(project, file) ?? '{}');
    const references = asList(dig(settings, 'references')).map((entry) =>
      path.posix.join(path.posix.dirname(file), asString(dig(entry, 'path')) ?? '.'),
    );
    const lists = [dig(settings, 'files'), dig(settings, 'include')].filter(
      (list) => list !== undefined,
    );
    const isSolution =
      references.length > 0 && lists.length > 0 && lists.every((list) => asList(list).length === 0);
    return isSolution ? references.flatMap(expand) : [{ file, needsBuild: references.length > 0 }];
  };
  const isOwn = ({ file }: Tsconfig) =>
    !project.outside.some((other) => file.startsWith(`${other}/`));
  return {
    configs: starts.flatMap(expand).filter(isOwn),
    reason: script ? `from scripts.${script}` : 'the project has a tsconfig.json',
  };
}

const STRICT_FLAGS = [
  'noImplicitAny',
  'noImplicitThis',
  'strictNullChecks',
  'strictFunctionTypes',
  'strictBindCallApply',
] as const;

/** `version` is that of the project's TypeScript. */
export async function strictnessFindings(
  project: NodeProject,
  configs: Tsconfig[],
  version: string | null,
): Promise<Observation[]> {
  const { parseTsconfig } = await import('get-tsconfig');
  return configs.flatMap(({ file }): Observation[] => {
    const options = parseTsconfig(path.join(project.folder, file)).compilerOptions ?? {};
    // Since TypeScript 6, strict is on unless it is turned off.
    const isStrict = options.strict ?? (version !== null && isAtLeast(version, '6'));
    const off = isStrict ? STRICT_FLAGS.find((flag) => options[flag] === false) : 'strict';
    const message = `strict_mode is required, but ${path.posix.join(project.path, file)} does not have "${off}" on`;
    return off ? [{ rule: RULES.strictMode, severity: 'error', path: file, message }] : [];
  });
}
