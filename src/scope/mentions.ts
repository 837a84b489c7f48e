import fs from 'node:fs';
import path from 'node:path';
import { groupBy } from '../model/groups.js';
import { memoize } from '../model/memoize.js';
import { closure } from '../model/search.js';
import { readStart } from '../system/files.js';
import { escapeRegExp } from '../system/scrub.js';
import { languageOf } from '../syntax/endings.js';
import type { Scope } from './scope.js';

const LARGEST_BYTES = 2 ** 20;
const IMPORT_OR_PATH =
  /^[ \t]*(?:from|import|(?:pub )?(?:use|mod)|source)[ \t](?:[^\n(]*\([^)]{0,2000}\)|.*)|["'`][\w@./\\-]{1,200}["'`]/gm;

const DATA_PATH = /^["'`].*\.(json|ya?ml|toml|csv|txt|md|html|xml|sql|ini)["'`]$/;

/** The start of a file's text; empty for a binary file and for anything that is no plain file. */
export function startOf(absolute: string, bytes = LARGEST_BYTES): string {
  const stat = fs.lstatSync(absolute, { throwIfNoEntry: false });
  if (!stat?.isFile()) return '';
  const read = readStart(absolute, Math.min(stat.size, bytes));
  return read.includes(0) ? '' : read.toString();
}

export const textOf = ({ root }: Scope, file: string) => startOf(path.join(root, file));

/** Finds any of the names where it is not part of a longer word. */
export const anyOf = (names: readonly string[], flags = '') =>
  new RegExp(`(?<![\\w-])(?:${names.map(escapeRegExp).join('|') || '(?!)'})(?![\\w-])`, flags);

/** The name by which other files ask for this one. */
export function stemOf(file: string): string {
  const { dir, base } = path.posix.parse(file);
  const stem = base.replace(/(?<=.)\..*/, '');
  const standsForFolder = /^(index|__init__|mod|lib)$/.test(stem) || base.endsWith('.go');
  return standsForFolder && dir ? path.posix.basename(dir) : stem;
}

/** Which code names which, read loosely: one link too many costs time, and one too few a verdict. */
export class CodeLinks {
  private readonly byStem: Map<string, string[]>;

  constructor(private readonly scope: Scope) {
    this.byStem = groupBy(scope.all.filter(languageOf), stemOf);
  }

  /** The files, and all code that they import or start, however indirectly. */
  from(files: readonly string[]): Set<string> {
    const filesOf = (stem: string) => this.byStem.get(stem) ?? [];
    const stems = closure(files.flatMap(this.stemsIn), (stem) =>
      filesOf(stem).flatMap(this.stemsIn),
    );
    return new Set([...files, ...[...stems].flatMap(filesOf)]);
  }

  private readonly stemsIn = memoize((file: string) => {
    const found = textOf(this.scope, file).match(IMPORT_OR_PATH) ?? [];
    const asked = found.filter((text) => !DATA_PATH.test(text)).join(' ');
    return [...new Set(asked.match(/[\w-]+/g))].filter((word) => this.byStem.has(word));
  });
}
