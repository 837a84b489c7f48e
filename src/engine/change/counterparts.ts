import path from 'node:path';
import type { Diff } from '../../compare/diff.js';
import type { Project } from '../../languages/check.js';

export interface ProjectPlace {
  path: string;
  language: string;
}

const MANIFESTS = [
  'package.json',
  'pyproject.toml',
  'setup.py',
  'requirements.txt',
  'Cargo.toml',
  'go.mod',
  'project.godot',
];

/** A Node project stays the same project when it turns from JavaScript to TypeScript. */
export const familyOf = ({ language }: ProjectPlace) =>
  language === 'typescript' ? 'javascript' : language;

/** The head's project for one of the base's, following a folder that was moved. */
export function projectAtHead(
  base: ProjectPlace,
  head: readonly Project[],
  diff: Diff,
): Project | null {
  const moved = MANIFESTS.map(
    (name) => diff.ofBaseFile(path.posix.join(base.path, name))?.path,
  ).flatMap((file) => (file ? path.posix.dirname(file) : []));
  const at = (folder: string) =>
    head.find((project) => project.path === folder && familyOf(project) === familyOf(base));
  const outermost =
    base.language === 'general' ? head.find((project) => project.path === base.path) : undefined;
  return [base.path, ...moved].map(at).find(Boolean) ?? outermost ?? null;
}
