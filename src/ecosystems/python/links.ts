import path from 'node:path';
import type { Project } from '../../kit/check.js';
import type { Links } from '../../kit/ecosystem.js';
import { matchesIn } from '../../kit/project-files.js';
import { isPython } from '../../syntax/endings.js';
import { readPythonProject } from './project.js';
import { requirementName } from './requirements.js';

const IMPORT = /^[ \t]*(?:from[ \t]+(\w+)|import[ \t]+([\w., \t]+))/gm;

/** Keeps the name of a module apart from that of a distribution. */
const asImport = (name?: string) => `import ${name}`;

export function pythonLinks(project: Project): Links {
  const imported = matchesIn(project, isPython, IMPORT)
    .flatMap(({ groups: [from, list = ''] }) => from ?? list.split(','))
    .map((module) => asImport(/\w+/.exec(module)?.[0]));
  if (project.language !== 'python') return { needs: imported };
  const { manifest, layout } = readPythonProject(project);
  return {
    offers: [
      manifest.name,
      ...layout.targets.map((target) => asImport(path.posix.parse(target).name)),
    ],
    shares: layout.targets
      .flatMap((target) => /^(?:src\/|(?!src\/))(\w+)\//.exec(target)?.[1] ?? [])
      .map(asImport),
    needs: [
      ...manifest.sets.flatMap(({ requirements }) => requirements.map(requirementName)),
      ...imported,
    ],
  };
}
