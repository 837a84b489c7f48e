import path from 'node:path';
import { parse as parseJsonc } from 'jsonc-parser';
import { asString, asStrings, asTable, dig } from '../../formats/json.js';
import type { Project } from '../../kit/check.js';
import type { Links } from '../../kit/ecosystem.js';
import { matchesIn, withStarts } from '../../kit/project-files.js';
import { languageOf } from '../../syntax/endings.js';
import { upFrom } from '../../system/paths.js';
import { readPackageJson } from './package-json.js';

const IMPORT = /\b(?:from|import|require|path=)\s*\(?\s*["']([^"'\n]+)["']/g;

/** The places that these imports lead to through a tsconfig's `paths`. */
function aliasedPlaces({ scope, path: folder }: Project, imported: string[]): string[] {
  return upFrom(folder).flatMap((holder) =>
    ['tsconfig.json', 'tsconfig.base.json', 'jsconfig.json'].flatMap((name) => {
      const options = dig(
        parseJsonc(scope.read(path.posix.join(holder, name)) ?? ''),
        'compilerOptions',
      );
      const start = path.posix.join(holder, asString(dig(options, 'baseUrl')) ?? '.');
      return Object.entries(asTable(dig(options, 'paths'))).flatMap(([alias, targets]) => {
        const [prefix = '', suffix] = alias.split('*');
        const matches = imported.filter((name) =>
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
}

export function nodeLinks(project: Project): Links {
  const imports = matchesIn(project, (file) => languageOf(file) === 'javascript', IMPORT).map(
    ({ file, groups: [name = ''] }) => ({ file, name }),
  );
  const named = [
    ...new Set(imports.flatMap(({ name }) => (name.startsWith('.') ? [] : withStarts(name)))),
  ];
  const relative = imports
    .filter(({ name }) => name.startsWith('.'))
    .map(({ file, name }) => path.posix.join(project.path, path.posix.dirname(file), name));
  const places = [...aliasedPlaces(project, named), ...relative]
    .map((place) => path.posix.normalize(place).replace(/(?<=.)\/$/, ''))
    .filter((place) => !place.startsWith('/'));
  if (!project.files.includes('package.json')) return { needs: named, places };
  const { fields, dependencies } = readPackageJson(project.scope, project.path);
  const declared = Object.keys({
    ...dependencies,
    ...asTable(fields.peerDependencies),
    ...asTable(fields.optionalDependencies),
  });
  return { offers: [asString(fields.name)], needs: [...declared, ...named], places };
}
