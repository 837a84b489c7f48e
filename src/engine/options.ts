import type { BaseSource } from '../change/base-commit.js';
import type { Credentials } from '../change/history.js';
import type { Config } from '../config/schema.js';
import { CATEGORIES, type Category } from '../model/audit.js';
import { UsageError } from '../model/errors.js';
import { PHASE_NUMBERS, PHASES, type Phase } from '../model/phase.js';

/** What a front asks of the engine. Paths are absolute; what is left out comes from the config. */
export interface Options {
  folder: string;
  quick?: boolean;
  changedOnly?: boolean;
  failFast?: boolean;
  fix?: boolean;
  phases?: Phase[];
  base?: string;
  /** What the workflow's event says about the base; `base` beats it. */
  event?: BaseSource;
  /** For fetching the base when the checkout keeps no token. */
  credentials?: Credentials;
  gate?: Config['gate'];
  baseline?: string;
  config?: string;
  /** From the audited folder. */
  project?: string[];
  /** For a plan: the most shards to spread the projects over. */
  shards?: number;
  outputDir?: string;
  failOn?: Config['fail_on'];
  install?: Config['install'];
  jobs?: number;
  /** A command or a preset. Never from the repository's config. */
  agent?: string;
  guard?: Config['guard'];
  /** The checkout that this one was cloned from, whose Python environments it may use. */
  cloneOf?: string;
  /** False: use nothing that an earlier run worked out. */
  cache?: boolean;
  /** What sets this run apart that qc cannot see. Runs with different keys share no results. */
  key?: string;
  /** The job's place in its matrix. It keeps cached bases apart, as the key does. */
  matrix?: string;
}

export function withOptions(config: Config, options: Options): Config {
  return {
    ...config,
    quick_mode: options.quick ?? config.quick_mode,
    changed_only: options.changedOnly ?? config.changed_only,
    fail_fast: options.failFast ?? config.fail_fast,
    gate: options.gate ?? config.gate,
    fail_on: options.failOn ?? config.fail_on,
    install: options.install ?? config.install,
    guard: options.guard ?? config.guard,
  };
}

export function parsePhases(list: string): Phase[] {
  const valid = PHASES.map((phase) => `${phase} (${PHASE_NUMBERS[phase]})`).join(', ');
  const words = list
    .toLowerCase()
    .split(/[\s,]+/)
    .filter(Boolean);
  if (words.length === 0) throw new UsageError(`No phase is named. Choose from: ${valid}.`);
  return words.map((word) => {
    const phase = PHASES.find((name) => name === word || PHASE_NUMBERS[name] === word);
    if (!phase) throw new UsageError(`There is no phase "${word}". Choose from: ${valid}.`);
    return phase;
  });
}

export function parseCategories(list: string): Category[] {
  const remedy = `Choose from: ${CATEGORIES.join(', ')}.`;
  const words = list.split(/[\s,]+/).filter(Boolean);
  if (words.length === 0) throw new UsageError(`No category is named. ${remedy}`);
  const chosen = words.map((word) => {
    const category = CATEGORIES.find((name) => name === word.toLowerCase().replaceAll('-', '_'));
    if (!category) throw new UsageError(`There is no category "${word}". ${remedy}`);
    return category;
  });
  return CATEGORIES.filter((category) => chosen.includes(category));
}

export function modeOf({
  config,
  options,
  isNarrowed,
}: {
  config: Config;
  options: Options;
  isNarrowed: boolean;
}): string {
  const modes = {
    quick: config.quick_mode && !options.phases,
    'changed-only': isNarrowed,
    'fail-fast': config.fail_fast,
    fix: options.fix,
  };
  return (
    Object.entries(modes)
      .flatMap(([name, isOn]) => (isOn ? name : []))
      .join('+') || 'full'
  );
}

/** GitHub's limit for a matrix. */
export const MOST_SHARDS = 256;

export function parseShards(text: string): number {
  if (/^[1-9]\d*$/.test(text) && Number(text) <= MOST_SHARDS) return Number(text);
  throw new UsageError(`shards is "${text}". Give a whole number from 1 to ${MOST_SHARDS}.`);
}
