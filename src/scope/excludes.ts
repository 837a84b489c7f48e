import path from 'node:path';
import { Minimatch } from 'minimatch';
import type { Config } from '../config/schema.js';

/** The config entry that excludes a repository path, if one does. */
export type Excludes = (file: string) => string | null;

/** Entries match at any depth; a leading slash ties one to `anchor`, the config's folder. */
export function compileExcludes({ dirs, files }: Config['exclude'], anchor: string): Excludes {
  const compile = (key: string, typed: string, suffix: string) => {
    const glob = typed
      .replaceAll('\\', '/')
      .replace(/^\.\//, '')
      .replace(/\/+(\*\*?)?$/, '');
    const prefix = glob.startsWith('/') ? anchor : '**';
    const matcher = new Minimatch(path.posix.join(prefix, glob) + suffix, {
      dot: true,
      nocomment: true,
      nonegate: true,
    });
    // Route folders such as [id] are names, though they read as globs.
    const literal = `/${glob}${suffix ? '/' : '\0'}`;
    return {
      rule: `exclude.${key}: ${typed}`,
      matches: (file: string) => matcher.match(file) || `/${file}\0`.includes(literal),
    };
  };
  const entries = [
    ...dirs.map((typed) => compile('dirs', typed, '/**')),
    ...files.map((typed) => compile('files', typed, /\/(\*\*?)?$/.test(typed) ? '/**' : '')),
  ];
  return (file) => entries.find(({ matches }) => matches(file))?.rule ?? null;
}
