import type { Diff } from '../diff/diff.js';
import { MovedProjects } from './moved-projects.js';
import { familyOf } from '../../ecosystems/registry.js';
import type { Project } from '../../kit/check.js';

export interface ProjectPlace {
  path: string;
  language: string;
}

/** The head's project for one of the base's, following a folder that was moved. */
export function projectAtHead(
  base: ProjectPlace,
  head: readonly Project[],
  diff: Diff,
): Project | null {
  const moved = new MovedProjects(diff).destinationsOf(base.path);
  const at = (folder: string) =>
    head.find((project) => project.path === folder && familyOf(project) === familyOf(base));
  const outermost =
    base.language === 'general' ? head.find((project) => project.path === base.path) : undefined;
  return [base.path, ...moved].map(at).find(Boolean) ?? outermost ?? null;
}
