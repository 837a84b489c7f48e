import type { Config, Language } from '../config/schema.js';
import type { Phase } from '../model/phase.js';
import type { FileClass } from '../scope/classify.js';
import type { Scope } from '../scope/scope.js';
import type { CodeLanguage } from '../syntax/endings.js';
import type { Variables } from '../system/environment.js';
import type { Check, Preparation, Project, Toolbox } from './check.js';
import type { Package } from './tool-facts.js';
import type { Supported } from './versions.js';

/** How a project's dependencies are found or installed, for `qc plan`. */
export interface EnvironmentPlan {
  summary: string;
  tried: { place: string; found: boolean }[];
  install: string[];
}

export interface Setting {
  config: Config;
  env: Variables;
  /** Those of this run. A check that is costly to plan may be left out of the others. */
  phases: readonly Phase[];
}

/** What a language makes of a project. */
export interface Profile<P extends Project = Project> {
  /** The project, with its manifests read. */
  project: P;
  environment: EnvironmentPlan | null;
  /** Puts its dependencies in place. */
  install?: Preparation;
  /** The variables through which a user's command reaches the installed dependencies. */
  activate?: (toolbox: Toolbox) => Promise<Variables>;
  /** Stands for the runtime and the installed packages, alike on every machine that has the same. */
  runtime?: Check['runtime'];
  /** The checks that need no outside tool, such as probes. */
  ownChecks(): (Check | null)[];
  /** Why a phase has no check. */
  skips: Partial<Record<Phase, string>>;
}

/** A folder with a manifest, which may be a project. */
export interface Candidate {
  scope: Scope;
  /** From the repository root. */
  path: string;
  manifests: string[];
  /** Whether it lies inside a project of any language. */
  isNested: boolean;
  /** The folders of the projects of the same ecosystem around it. */
  outer: string[];
  isMember: boolean;
}

/** Why a manifest makes no project. */
export interface Refusal {
  reason: string;
  /** Its code is then checked by nothing. */
  goesUnchecked?: boolean;
}

/** How a project is tied to the others of its repository. */
export interface Links {
  /** The names by which other projects can ask for it. */
  offers?: (string | null)[];
  /** Namespaces, which other projects may fill too. */
  shares?: string[];
  /** The names in its manifests and imports. One too many costs time, and one too few a verdict. */
  needs?: (string | null)[];
  /** The places in the repository that its imports lead to. */
  places?: string[];
}

/** Everything about a language that is true whichever tools check it. */
export interface Ecosystem<P extends Project = Project> {
  /** The language of its files. */
  name: CodeLanguage;
  /** What its projects are called in the config and in results. */
  languages: readonly [Language, ...Language[]];
  /** The names of the files that make a folder a project. */
  manifests: RegExp;
  /** The names of the other files that say how the code around them is built. */
  governing?: RegExp;
  /** Files and sections that set what its compiler or engine checks, written like a tool's `settings`. */
  settings?: readonly string[];
  /** The names of the variables that change what its tools find. */
  variables?: RegExp;
  /** A comment that silences a check whichever tool runs it. */
  silencers?: RegExp;
  /** Its runtimes and installers. docs/versions.md shows these. */
  toolchain: readonly (Supported & { package?: Package })[];
  /** Its tools read no code of another language. Unset where a build script may read anything. */
  readsOnlyItsOwn?: 'code' | 'code and prose';
  /** Its tests are run by the test script of a package.json. */
  hasScripts?: boolean;
  /** Its tools stop at the border of another manifest. */
  stopsAtManifests?: boolean;
  /** Folders that, in its projects, hold other people's code. */
  foreign?: { place: (named: FileClass) => boolean; reason: string };
  /** A data file as its runtime reads it, where that is laxer than the format. */
  lenient?: (file: string, text: string) => string;
  /** Which of its `languages` the project in a folder is. Default: the first. */
  languageAt?(scope: Scope, folder: string): Language;
  /** False for a file that the type checker of a project of this language passes over. */
  isTyped?(file: string, language: string): boolean;
  /** Whether a workspace above lists the folder. */
  isMember?(scope: Scope, folder: string): Promise<boolean>;
  /** Asked before the folder's name is: a project above may cover it wherever it lies. */
  whyCovered?(candidate: Candidate): string | undefined;
  whyNoProject?(candidate: Candidate): Refusal | undefined;
  /** Whether a file that is no test shows that a folder under tools/ is a project of its own. */
  mustCompile?(text: () => string): boolean;
  /** Why a folder with these files and no manifest is a project. */
  whyBare?(files: string[]): string | undefined;
  /** It is given projects of other languages too, for the files of its own that they hold. */
  links?(project: Project): Promise<Links>;
  open(project: Project, setting: Setting): Promise<Profile<P>>;
  /** Checks for its files in every project, whichever language that has. */
  anywhere?(project: Project, setting: Setting): Promise<(Check | null)[]>;
}
