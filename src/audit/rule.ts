// What a rule is, and what rules commonly use of the layers below the audit.
import type { Level } from '../model/audit.js';
import type { FileLanguage } from '../syntax/languages.js';
import type { ModuleResolver } from '../syntax/modules.js';
import type { SourceFile } from '../syntax/source-file.js';

export type { Level };
export { groupBy } from '../model/groups.js';
export { memoize } from '../model/memoize.js';
export { wordsOf } from '../model/words.js';
export { classify } from '../scope/classify.js';
export { isTypeScript } from '../syntax/endings.js';
export * from '../scope/roles.js';
export * from '../syntax/calls.js';
export * from '../syntax/declarations.js';
export * from '../syntax/functions.js';
export * from '../syntax/imports.js';
export * from '../syntax/languages.js';
export * from '../syntax/name-uses.js';
export * from '../syntax/source-file.js';
export * from '../syntax/tree.js';

/** The part of the config that rules read. */
export interface Limits {
  module_loc_limit: number;
}

export interface Hit {
  /** From 1; a syntax node will do. */
  at: { line: number; column?: number };
  /** What is wrong here, in one line. It names no position, and no secret. */
  message: string;
  /** In place of the rule's own; never above its `highest`. */
  level?: Level;
}

interface About {
  /** Public: `qc-ignore` and the config name it. */
  id: string;
  level: Level;
  /** Where some of its findings rank above `level`. */
  highest?: Level;
  languages: readonly FileLanguage[];
  /** Whose findings count. By default the product's: not tests, examples, docs or benchmarks. */
  where?: 'product' | 'tests' | 'everywhere';
  /** For the reference: what it finds, and what it leaves alone. */
  description: string;
  recommendation: string;
}

export interface FileRule extends About {
  check(file: SourceFile, limits: Limits): Iterable<Hit> | Promise<Iterable<Hit>>;
}

/** The `languages` and the `check` of a rule that reads each language in its own way. */
export function byLanguage<Found>(
  finders: Partial<Record<FileLanguage, (file: SourceFile) => Iterable<Found>>>,
) {
  return {
    languages: Object.keys(finders) as FileLanguage[],
    check: (file: SourceFile) => [...(finders[file.language]?.(file) ?? [])],
  };
}

/** The tree as a whole: the head's, or the base's. */
export interface Codebase {
  /** All its files, of any kind. */
  files: readonly string[];
  read(file: string): Promise<string | null>;
  modules: ModuleResolver;
  /** The lines that matched an extended regular expression that many days ago; null without such history. */
  linesDaysAgo(days: number, pattern: string): Promise<string[] | null>;
}

export type PlacedHit = Hit & { path: string };

/** A rule that looks across files. Facts cross threads, so they are plain data. */
export interface CodebaseRule<Facts = unknown> extends About {
  /** Sees every file of its languages, whatever `where` says. Undefined or empty: nothing of interest. */
  collect(file: SourceFile): Facts | undefined;
  conclude(
    facts: ReadonlyMap<string, Facts>,
    codebase: Codebase,
  ): Iterable<PlacedHit> | Promise<Iterable<PlacedHit>>;
}

export type Rule = FileRule | CodebaseRule;
