import path from 'node:path';
import type { Config } from '../../config/schema.js';
import type { Project } from '../../kit/check.js';
import { hasOwn, readOwn } from '../../kit/project-files.js';
import { readSource } from '../../kit/source-text.js';
import { memoize } from '../../model/memoize.js';
import { isUnder } from '../../system/paths.js';
import { parseResourceText, type ResourceText } from './resource-text.js';

export interface GodotProject extends Project {
  major: 3 | 4;
  scripts: string[];
  /** Null when the file is missing, too large, or kept in Git LFS. Each file is parsed once. */
  resource(file: string): ResourceText | null;
}

export const isGdScript = (file: string) => file.endsWith('.gd');
export const isTextResource = (file: string) => /\.(tscn|tres)$/.test(file);

export function readGodotProject(project: Project, config: Config): GodotProject {
  const asked = /\d/.exec(config.languages.gdscript.godot_version ?? '')?.[0];
  const format = /^config_version\s*=\s*(\d+)/m.exec(readOwn(project, 'project.godot') ?? '')?.[1];
  // The engine does not look into a folder that has this file.
  const hidden = project.files
    .filter((file) => file.endsWith('/.gdignore'))
    .map((file) => path.posix.dirname(file));
  const sources = project.sources.filter((file) => !hidden.some((folder) => isUnder(folder, file)));
  return {
    ...project,
    sources,
    major: (asked ? Number(asked) <= 3 : Number(format ?? 5) <= 4) ? 3 : 4,
    scripts: sources.filter(isGdScript),
    resource: memoize((file: string) => {
      const text = hasOwn(project, file) ? readSource(project, file) : null;
      return text === null || text.startsWith('version https://git-lfs')
        ? null
        : parseResourceText(text);
    }),
  };
}
