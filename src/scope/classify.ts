import { languageOf, type CodeLanguage } from '../syntax/endings.js';
import { NAMES } from './names.js';

export type Trait = keyof typeof NAMES;

export type FileKind =
  'source' | 'test' | 'fixture' | 'vendored' | 'generated' | 'prose' | 'unknown';

/**
 * What a file is, going by its name. That is a guess: it may lower noise, but never drops a file from
 * a cache key, from the reach of a change or from the syntax check.
 */
export interface FileClass {
  kind: FileKind;
  language: CodeLanguage | null;
  /** Whether the name suggests any of these. */
  is(...traits: Trait[]): boolean;
}

export type Classify = (file: string) => FileClass;

const KINDS: [FileKind, ...Trait[]][] = [
  ['fixture', 'fixture'],
  ['vendored', 'vendored'],
  ['generated', 'built', 'minified', 'generated'],
  ['test', 'testFile', 'testFolder'],
];

class ByName implements FileClass {
  private readonly known: Partial<Record<Trait, boolean>> = {};

  constructor(private readonly file: string) {}

  get language() {
    return languageOf(this.file);
  }

  get kind(): FileKind {
    const named = KINDS.find(([, ...traits]) => this.is(...traits))?.[0];
    return named ?? (this.language ? 'source' : this.is('prose') ? 'prose' : 'unknown');
  }

  is(...traits: Trait[]): boolean {
    return traits.some(
      (trait) => (this.known[trait] ??= NAMES[trait].some((name) => name.test(this.file))),
    );
  }
}

let last: { file: string; found: FileClass } | undefined;

/** Takes a file, or a folder with a slash at its end. Callers often ask about one many times in a row. */
export const classify: Classify = (file) =>
  (last?.file === file ? last : (last = { file, found: new ByName(file) })).found;

export const isTest = (file: string) => classify(file).is('testFile', 'testFolder');

export const isProse = (file: string) => classify(file).kind === 'prose';

/** Not written here, or broken on purpose: linters and probes of our own choosing leave it alone. */
export const isSetAside = (file: FileClass) => file.is('fixture', 'vendored', 'built', 'minified');

export const isOwnSmokeTest = (file: string) => file.startsWith('.qc/smoke/');
