import type { Phase } from '../model/phase.js';
import type { Supported } from './versions.js';

/** A package that qc installs in its own cache for a project that lacks it. */
export interface Package {
  registry: 'PyPI' | 'npm' | 'Go';
  name: string;
  pin: string;
  /** An environment that lacks it is still complete. */
  mayBeAbsent?: boolean;
}

/** What is true of a tool in every project. The guard, reuse, changed-only and the docs read these. */
export interface ToolFacts extends Supported {
  /** What results call it, where that is not its `name`. */
  reportedAs?: string;
  phase: Phase;
  /** When it runs, as a sentence for the table in docs/tools.md. */
  about: string;
  /** The names of the files that it checks. It runs only in a project that has one. */
  reads?: RegExp;
  /** The names of files that it may read in other projects, for the sake of its own. */
  follows?: RegExp;
  /** It also checks a file with no ending whose first line matches. */
  shebang?: RegExp;
  /**
   * Its config files, in the order it tries them. `file#section` is a part of a shared file, and
   * `{a,b}` stands for each choice.
   */
  config?: readonly string[];
  /** Set when a config below the project's folder counts too, for the files under it. */
  hasNestedConfig?: boolean;
  /** Other files that change what it checks, written like `config`. `*` matches within a name. */
  settings?: readonly string[];
  /** Its config files in the user's own config folder. */
  userConfig?: readonly string[];
  /** A comment that silences it. The first group is the directive. */
  silencers?: RegExp;
  /** The names of the variables that change what it finds. */
  variables?: RegExp;
  /** The names of the package scripts whose call of it qc follows. */
  scripts?: RegExp;
  /** For a tool of any project: a call with this flag counts in any script, and then no other does. */
  checkFlag?: RegExp;
  /** By which a script may start it. Default: its `name`. */
  programs?: readonly string[];
  /** It runs only where a config or a script asks for it. */
  isOptIn?: boolean;
  /** It also runs in projects of other languages, where a config or a script asks for it. */
  anyProject?: boolean;
  /** Set when it formats code: beside linting it, as its only job, or with no check at all. */
  formats?: 'too' | 'only' | 'for --fix';
  /** It starts another program, and measures that one's coverage. */
  wrapsRunner?: boolean;
  /** Two of its runs may see the same fault, which then counts once. */
  repeatsFindings?: boolean;
}

/** The file and line that ask for a task. Paths are from the repository root. */
export interface Origin {
  file: string;
  line: number;
}

export const programsOf = ({ name, programs }: ToolFacts) => programs ?? [name];
export const nameOfTool = ({ name, reportedAs }: ToolFacts) => reportedAs ?? name;
