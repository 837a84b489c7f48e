import type { Commands, Config, Language } from '../config/schema.js';
import type { Outcome } from '../model/outcome.js';
import type { Phase } from '../model/phase.js';
import type { Classify } from '../scope/classify.js';
import type { Scope } from '../scope/scope.js';
import type { Variables } from '../system/environment.js';
import type { Runner } from '../system/runner.js';
import type { ToolCache } from '../system/tool-cache.js';
import type { Probe } from './probes.js';
import type { Replay } from './replay.js';
import type { Selection } from './selection.js';

export interface Project {
  /** The path, with the language added where two projects share a folder. */
  id: string;
  /** From the repository root. */
  path: string;
  /** Absolute. */
  folder: string;
  language: Language;
  reasons: readonly string[];
  /** Every file it owns, from its folder. */
  files: readonly string[];
  /** The owned files that are neither fixtures nor vendored. */
  sources: readonly string[];
  /** What a file is; takes a path from its folder. */
  classify: Classify;
  /** Folders and files below its folder that are excluded or another project's. */
  outside: readonly string[];
  /** Its changed and untracked paths as the run began; null outside git. */
  uncommitted: readonly string[] | null;
  commands: Commands;
  scope: Scope;
  /** Under changed-only, unless a changed config selects everything. */
  focus?: {
    /** The changed files, from the project folder. */
    files: ReadonlySet<string>;
    /** Whether tests that do not reach these files can be left out. */
    narrowsTests: boolean;
  };
  /** Set in a copy of the base: the same project in the user's tree, or null if that has none. */
  atHead?: Project | null;
  /** In a copy of the base: says that it runs with dependencies which the change has altered. */
  noteHeadsPackages?: () => void;
}

/** How a project's dependencies are found or installed, for `qc plan`. */
export interface EnvironmentPlan {
  summary: string;
  tried: { place: string; found: boolean }[];
  install: string[];
}

/** What a language makes of a project. */
export interface Profile {
  /** Stands for the runtime and the installed packages, alike on every machine that has the same. */
  runtime?: (toolbox: Toolbox) => Promise<string | undefined>;
  environment: EnvironmentPlan | null;
  /** Puts the dependencies in place and gives the variables that reach them. */
  activate(toolbox: Toolbox): Promise<Variables>;
  /** Of these files, those that the project's coverage settings leave out. Paths are from its folder. */
  leftOutOfCoverage?: (files: string[], toolbox: Toolbox) => Promise<string[]>;
  checks: Check[];
  /** Why a phase has no check. */
  skips: Partial<Record<Phase, string>>;
}

/** Shared by all checks of a run. */
export interface Toolbox {
  mayInstall: boolean;
  cache: ToolCache;
  /** For what is of use to this run alone. */
  throwawayCache: ToolCache;
  env: Variables;
  /** A runner under the install time limit, shown in the progress view while `work` runs. */
  install<T>(label: string, work: (runner: Runner) => Promise<T>): Promise<T>;
  /** A runner for short questions, such as a tool's version. */
  probe(): Runner;
  /** Does the work for the first caller; later ones get the same promise. */
  once<T>(key: string, work: () => Promise<T>): Promise<T>;
  notify(message: string): void;
  /** Runs once every process has ended. */
  atEnd(cleanUp: () => void): void;
}

export interface CheckContext {
  config: Config;
  toolbox: Toolbox;
  runner: Runner;
  /** An empty folder outside the repository, removed after the run. */
  scratch: string;
  /** Where the tool may keep its own cache. */
  state: string;
  recordVersion: (version: string | null) => void;
  /** For a retry or a run on the base; such runs measure no coverage. */
  selection?: Selection;
  /** Each step adds how a person would run it. */
  replays?: Replay[];
}

export interface FixContext extends CheckContext {
  /** Where an absolute path of the repository is in the copy. A fixer writes nowhere else. */
  inCopy: (file: string) => string;
}

export interface Identity {
  version: string | null;
  /** Stands for the installed packages that the tool reads; null when they cannot be told. */
  installed?: string | null;
}

export interface Check {
  phase: Phase;
  tool: string;
  reason: string;
  /** The commands as far as they are known before anything is installed. */
  preview: string[];
  /** A change to one file can make it fault another, so changed-only keeps all that it finds. */
  seesAcrossFiles?: boolean;
  /** Throws a CheckError when it cannot give a result. */
  run(context: CheckContext): Promise<Outcome>;
  /** For a static check, whose result can be reused while this and the files stay the same. */
  identify?: (context: CheckContext) => Promise<Identity>;
  /** Set by the plan, for a check whose result rests on the project's environment. */
  runtime?: Profile['runtime'];
  /** Runs a file of smoke tests that an agent wrote, under the probes' whole guard. */
  tryTests?: (context: CheckContext, file: string) => Promise<Probe[]>;
  /** Applies safe fixes, except for the ignored rules, and then the formatter. */
  fix?: (context: FixContext, ignoredRules: string[]) => Promise<void>;
}
