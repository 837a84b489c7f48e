import os from 'node:os';
import path from 'node:path';
import type { Config } from '../config/schema.js';
import type { BaseSource, Credentials } from '../model/base.js';
import { LOG_FOLDER } from '../model/output-names.js';
import type { Phase } from '../model/phase.js';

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

/** Where a run starts. */
export type Place = Pick<Options, 'folder' | 'config' | 'cloneOf'>;

/** Runs of different identities share no results. */
export type Identity = Pick<Options, 'key' | 'matrix'>;

/** Settings that beat those of a config, whether that is the head's or the base's. */
export type Overrides = Partial<Config>;

export interface Planning {
  overrides: Overrides;
  phases?: Phase[];
  projects?: string[];
  /** What qc writes there is no part of the tree. */
  outputFolder: string;
  /** For the rules of `.qaignore` that ask GitHub. */
  token?: string;
}

export interface BaseRequest {
  /** Unset when nothing names a base. */
  source?: BaseSource;
  credentials?: Credentials;
  overrides: Pick<Overrides, 'gate' | 'changed_only'>;
}

export interface Resources {
  /** Unset: in the tool cache. */
  logFolder?: string;
  slots: number;
  install?: Config['install'];
  /** Whether the tools' own caches outlive the run. */
  keepsState: boolean;
}

/** The options with every default worked out, as one value for each part of a run. */
export interface Request {
  place: Place;
  outputFolder: string;
  planning: Planning;
  base: BaseRequest;
  resources: Resources;
  identity: Identity;
  /** Whether results of earlier runs may be used, and this one's kept. */
  reusesResults: boolean;
}

export function resolveOptions(options: Options): Request {
  const { folder, outputDir, credentials, cloneOf, install, cache = true } = options;
  const outputFolder = outputDir ?? folder;
  const overrides = onlySet({
    quick_mode: options.quick,
    changed_only: options.changedOnly,
    fail_fast: options.failFast,
    gate: options.gate,
    fail_on: options.failOn,
    install,
    guard: options.guard,
  });
  return {
    place: { folder, config: options.config, cloneOf },
    outputFolder,
    planning: {
      overrides,
      phases: options.phases,
      projects: options.project,
      outputFolder,
      token: credentials?.token,
    },
    base: {
      source: options.base ? { kind: 'ref', ref: options.base } : options.event,
      credentials,
      overrides,
    },
    resources: {
      logFolder: outputDir && path.join(outputDir, LOG_FOLDER),
      slots: options.jobs ?? Math.max(2, os.availableParallelism()),
      install,
      keepsState: cache && !cloneOf,
    },
    identity: { key: options.key, matrix: options.matrix },
    reusesResults: cache,
  };
}

const onlySet = (settings: Overrides): Overrides =>
  Object.fromEntries(Object.entries(settings).filter(([, value]) => value !== undefined));
