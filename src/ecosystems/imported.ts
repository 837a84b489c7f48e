import path from 'node:path';
import { parse as parseJsonc } from 'jsonc-parser';
import { asString, asStrings, asTable, dig } from '../formats/json.js';
import { isPython, isScript } from '../syntax/endings.js';
import { upFrom } from '../system/paths.js';
import type { Project } from '../kit/check.js';
import { readSource } from '../kit/source-text.js';

const IN_SCRIPTS = /\b(?:from|import|require|path=)\s*\(?\s*["']([^"'\n]+)["']/g;
const IN_PYTHON = /^[ \t]*(?:from[ \t]+(\w+)|import[ \t]+([\w., \t]+))/gm;
const IN_GO = /^\s*(?:import\s+)?(?:[\w.]+\s+)?"([^"\n]+)"/gm;

/** A package is asked for by any start of a path into it. */
const withStarts = (name: string) => (name.startsWith('/') ? [] : upFrom(name).slice(0, -1));

function importsIn(file: string, text: string, folder: string): string[] {
  if (isPython(file)) {
    const modules = [...text.matchAll(IN_PYTHON)].flatMap(
      ([, from, list = '']) => from ?? list.split(','),
    );
    return modules.map((module) => `import ${/\w+/.exec(module)?.[0]}`);
  }
  return [...text.matchAll(file.endsWith('.go') ? IN_GO : IN_SCRIPTS)].flatMap(([, name = '']) =>
    name.startsWith('.')
      ? `./${path.posix.join(folder, path.posix.dirname(file), name)}`
      : withStarts(name),
  );
}

/**
 * What a project's code imports, read loosely: one too many costs time, and one too few a verdict.
 * Python modules start with "import ", and places in the repository with "./".
 */
export function importedNames(project: Project): Set<string> {
  const code = project.sources.filter(
    (file) => isPython(file) || isScript(file) || /\.(go|vue|svelte|astro)$/.test(file),
  );
  return new Set(
    code.flatMap((file) => importsIn(file, readSource(project, file) ?? '', project.path)),
  );
}

/** The places that the imports lead to, directly or through a tsconfig's `paths`. */
export function importedPaths({ scope, path: folder }: Project, imported: Set<string>): string[] {
  const aliased = upFrom(folder).flatMap((holder) =>
    ['tsconfig.json', 'tsconfig.base.json', 'jsconfig.json'].flatMap((name) => {
      const options = dig(
        parseJsonc(scope.read(path.posix.join(holder, name)) ?? ''),
        'compilerOptions',
      );
      const start = path.posix.join(holder, asString(dig(options, 'baseUrl')) ?? '.');
      return Object.entries(asTable(dig(options, 'paths'))).flatMap(([alias, targets]) => {
        const [prefix = '', suffix] = alias.split('*');
        const matches = [...imported].filter((name) =>
          suffix === undefined ? name === alias : name.startsWith(prefix),
        );
        return matches.flatMap((name) =>
          asStrings(targets).map((target) =>
            path.posix.join(start, target.replace('*', name.slice(prefix.length))),
          ),
        );
      });
    }),
  );
  const relative = [...imported].filter((name) => name.startsWith('./'));
  return [...aliased, ...relative]
    .map((place) => path.posix.normalize(place).replace(/(?<=.)\/$/, ''))
    .filter((place) => !place.startsWith('/'));
}
