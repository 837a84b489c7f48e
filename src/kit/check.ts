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
import type { PackageScripts } from './step.js';
import type { Origin, ToolFacts } from './tool-facts.js';
import type { Used } from './versions.js';

export interface Project {
  /** The path, with the language added where two projects share a folder. */
  id: string;
  /** From the repository root. */
  path: string;
  /** Absolute. */
  folder: string;
  language: Language;
  /** The language of its code: a TypeScript project's is `javascript`. */
  family: string;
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
  packageScripts: PackageScripts;
  /** The packages that qc brings along, so that an environment is complete without them. */
  mayLack: readonly string[];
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
  /** Its variables, and the configs that it would find outside the repository. */
  surroundings?: unknown;
}

/** A node of the plan's graph. */
interface Task {
  /** What must succeed before it starts. */
  needs?: readonly Preparation[];
  /** Unset for one of qc's defaults. */
  origin?: Origin;
}

/** A task that finds nothing, and that checks need. Those with one id share their work. */
export interface Preparation extends Task {
  kind: 'install';
  id: string;
  /** Gives the toolchain that it set up. Throws a CheckError when it fails. */
  run(toolbox: Toolbox): Promise<Used[]>;
}

export interface Check extends Task {
  /** Unset for a check of qc's own, and for a user's command. */
  facts?: ToolFacts;
  /** Whether its tool reads a file of the project. */
  reads?: (file: string) => boolean;
  /** Set when it keeps a cache in `state`. One that goes by content also serves a copy of the tree. */
  cache?: 'by place' | 'by content';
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
  runtime?: (toolbox: Toolbox) => Promise<string | undefined>;
  /** Runs a file of smoke tests that an agent wrote, under the probes' whole guard. */
  tryTests?: (context: CheckContext, file: string) => Promise<Probe[]>;
  /** How such a file is named and written. */
  ownTests?: { ending: string; convention: string };
  /** Applies safe fixes, except for the ignored rules, and then the formatter. */
  fix?: (context: FixContext, ignoredRules: string[]) => Promise<void>;
}

export const needing = (need: Preparation, check: Check | null): Check | null =>
  check && { ...check, needs: [need] };
