import path from 'node:path';
import { hasOwn, readOwn } from '../../kit/project-files.js';
import { isToolScript, type PythonModule } from './layout.js';
import type { PythonProject } from './project.js';

/** Whether a module can be loaded on its own. */
export function isLoadable(project: PythonProject, module: PythonModule): boolean {
  const { dir, name } = path.posix.parse(module.file);
  const isAlembicEntry = name === 'env' && /\balembic\b/.test(readOwn(project, module.file) ?? '');
  return (
    !`${dir}/${name}`.includes('.') &&
    module.file !== '__init__.py' &&
    !isToolScript(module) &&
    !isAlembicEntry
  );
}

/** The names a module may go by, likeliest first, each with the folder it is imported from. */
export function waysToImport(project: PythonProject, { file, role, topPackage }: PythonModule) {
  const beside = path.posix.dirname(topPackage ?? file);
  const inSrc = project.layout.hasSrc && file.startsWith('src/');
  const bases = [
    ...(inSrc ? ['src', beside] : [beside, '.']),
    ...(hasOwn(project, '__init__.py') ? ['..'] : []),
  ];
  const absolute = path.join(project.folder, file);
  return [...new Set(bases)]
    .map((base) => path.join(project.folder, base))
    .map((base) => ({
      base,
      file: absolute,
      name: path
        .relative(base, absolute)
        .replace(/([\\/]__init__)?\.py$/, '')
        .replace(/[\\/]/g, '.'),
      script: role === 'support' || (!topPackage && !inSrc),
    }));
}
