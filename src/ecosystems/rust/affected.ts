import path from 'node:path';
import type { Project } from '../../kit/check.js';
import { readOwn } from '../../kit/project-files.js';
import { isProse } from '../../scope/classify.js';
import { Reader } from '../../scope/readers.js';
import { isUnder } from '../../system/paths.js';

export interface Crate {
  name: string;
  folder: string;
}

/** Under changed-only, the workspace's changed crates and those that need them. Null for all. */
export function affectedCrates(project: Project): Crate[] | null {
  if (!project.focus?.narrowsTests) return null;
  const crates = project.sources
    .filter((file) => path.posix.basename(file) === 'Cargo.toml')
    .flatMap((file) => {
      const text = readOwn(project, file) ?? '';
      const name = /^\[package\][^[]*?^name\s*=\s*["']([^"']+)/m.exec(text)?.[1];
      return name
        ? { name, folder: path.posix.dirname(file), words: new Set(text.match(/[\w-]+/g)) }
        : [];
    })
    .sort((a, b) => b.folder.length - a.folder.length);
  const workspace = readOwn(project, 'Cargo.toml') ?? '';
  // With a renamed dependency or an excluded folder, names no longer tell who needs whom.
  if (/\bpackage\s*=|^exclude\s*=/m.test(workspace)) return null;
  const changed = [...project.focus.files].filter((file) => !isProse(file));
  const inRepository = (file: string) => path.posix.join(project.path, file);
  const owners = changed.map((file) => crates.find(({ folder }) => isUnder(folder, file)));
  const affected = new Set(owners.filter((owner) => owner !== undefined));
  if (affected.size === 0 || owners.includes(undefined)) return null;
  // A crate may include or read another's files.
  for (const crate of crates) {
    const files = project.files.filter(
      (file) => file.endsWith('.rs') && isUnder(crate.folder, file),
    );
    const reader = new Reader(project.scope, inRepository(crate.folder), files.map(inRepository));
    if ([...project.focus.files].some((file) => reader.mayRead(inRepository(file))))
      affected.add(crate);
  }
  for (const { name } of affected)
    for (const other of crates) if (other.words.has(name)) affected.add(other);
  return affected.size < crates.length ? [...affected] : null;
}
