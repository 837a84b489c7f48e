import path from 'node:path';
import { asString, asTable } from '../../formats/json.js';
import { uniqueBy } from '../../model/groups.js';
import { isFile } from '../../system/files.js';
import { isUnder, staysInside } from '../../system/paths.js';
import type { PackageJson } from './package-json.js';

/** A file that package.json offers to the package's users. */
export interface Offered {
  /** The specifier to import, or the program's name. */
  name: string;
  /** As written in package.json. */
  file: string;
}

const NODE_CONDITIONS = ['node', 'import', 'require', 'module-sync', 'default'];

export function exportedFiles({ fields }: PackageJson, defaultMain?: string): Offered[] {
  const name = asString(fields.name) ?? '.';
  const targets = (value: unknown, subpath: string): Offered[] => {
    if (typeof value === 'string') return [{ name: name + subpath.slice(1), file: value }];
    if (Array.isArray(value)) return targets(value[0], subpath);
    const table = Object.entries(asTable(value));
    // Beside "node", "default" is for other runtimes.
    const hasNode = table.some(([key]) => key === 'node');
    return table.flatMap(([key, inner]) => {
      if (key.startsWith('.')) return targets(inner, key);
      return (hasNode ? key === 'node' : NODE_CONDITIONS.includes(key))
        ? targets(inner, subpath)
        : [];
    });
  };
  const all = targets(fields.exports ?? fields.main ?? defaultMain, '.');
  const offered = uniqueBy(all, ({ file }) => file).filter(
    (each) => !/\*|\/$/.test(each.name) && /(\.[cm]?js|(^|\/)[^.]*)$/.test(each.file),
  );
  // The same name can lead to one file for import and another for require.
  return offered.map((each) =>
    offered.find((other) => other.name === each.name) === each
      ? each
      : { ...each, name: each.file },
  );
}

export function programFiles({ fields }: PackageJson): Offered[] {
  const name = path.posix.basename(asString(fields.name) ?? 'bin');
  const bins = Object.entries(
    typeof fields.bin === 'string' ? { [name]: fields.bin } : asTable(fields.bin),
  );
  return uniqueBy(bins, ([, file]) => file).flatMap(([bin, file]) =>
    typeof file === 'string' ? { name: bin, file } : [],
  );
}

/** Absolute; null when it is missing or lies outside the package. */
export function locateOffered(folder: string, file: string): string | null {
  const found = ['', '.js', '/index.js']
    .map((ending) => path.join(folder, file + ending))
    .find(isFile);
  return found && staysInside(folder, found) ? found : null;
}

/** Whether a missing path is likely to come from a build, rather than to be a mistake. */
export function isBuildOutput(
  { scripts }: PackageJson,
  sources: readonly string[],
  file: string,
): boolean {
  const hasBuild = Object.keys(scripts).some((name) =>
    /build|compile|bundle|^prep(are|ack|ublish)/.test(name),
  );
  const folder = path.posix.dirname(path.posix.normalize(file));
  const hasScriptsBeside =
    folder !== '.' &&
    sources.some((source) => isUnder(folder, source) && /\.[cm]?js$/.test(source));
  return hasBuild && !hasScriptsBeside;
}
