import path from 'node:path';
import { parse as parseJsonc } from 'jsonc-parser';
import { asList, asString, dig } from '../../formats/json.js';
import { hasOwn, readOwn } from '../../kit/project-files.js';
import type { NodeProject } from './project.js';
import { allSteps, type Step } from './scripts.js';

export interface Tsconfig {
  /** From the project folder. */
  file: string;
  /** It has files of its own and needs other configs built first. */
  needsBuild: boolean;
}

const TYPE_SCRIPTS = /^((check|test|lint):)?(type-?check|check-?types|types?|tsc)$/;

const configFile = (target: string) =>
  path.posix.normalize(target.endsWith('.json') ? target : `${target}/tsconfig.json`);

/** Null when the step names source files in place of a config. */
function configOf({ args }: Step): string | null {
  if (args.some((word) => /\.[cm]?tsx?$/.test(word))) return null;
  return configFile(
    /(?:^| )(?:-p|--project|-b|--build)[ =]([^-\s]\S*)/.exec(args.join(' '))?.[1] ?? '.',
  );
}

function startingConfigs(project: NodeProject): { starts: string[]; script?: string } {
  const steps = allSteps(project.manifest.scripts, TYPE_SCRIPTS, ['tsc', 'vue-tsc']);
  const named = steps.flatMap((step) => configOf(step) ?? []);
  if (named.length > 0) return { starts: named, script: steps[0]?.script };
  return { starts: hasOwn(project, 'tsconfig.json') ? ['tsconfig.json'] : [] };
}

export function typesPhaseRuns(project: NodeProject, step: Step): boolean {
  return startingConfigs(project).starts.includes(configOf(step) ?? '');
}

/** The configs that hold the project's code. `--noEmit` on one that only lists references checks nothing. */
export function findTsconfigs(project: NodeProject): { configs: Tsconfig[]; reason: string } {
  const { starts, script } = startingConfigs(project);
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
