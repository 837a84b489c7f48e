import path from 'node:path';
import type { Candidate, Ecosystem, Refusal } from '../../kit/ecosystem.js';
import { filesBelow } from '../../kit/project-files.js';
import { isPython, languageOf } from '../../syntax/endings.js';
import type { PythonProject } from './project.js';
import { INSTALLERS, PYTHON } from './toolchain.js';

function whyNoProject({ scope, path: folder, manifests, outer }: Candidate): Refusal | undefined {
  if (!filesBelow(scope, folder).some(isPython)) return { reason: 'no Python files beside it' };
  const isPackage = manifests.some((name) =>
    /^\[(project|build-system|tool\.poetry|metadata)\]|\bsetup\s*\(/m.test(
      scope.read(path.posix.join(folder, name)) ?? '',
    ),
  );
  const isSubpackage =
    scope.has(`${folder}/__init__.py`) ||
    !manifests.some((name) => /^(requirements\.txt|Pipfile)$/.test(name));
  return outer.length > 0 && !isPackage && isSubpackage
    ? { reason: 'part of the Python project above it' }
    : undefined;
}

/** Python needs no manifest: a folder that is mostly Python files is a project. */
function whyBare(files: string[]): string | undefined {
  const count = files.filter(isPython).length;
  const isOtherCode = (file: string) =>
    ![null, 'python', 'cython'].includes(languageOf(file)) && !file.endsWith('.h');
  return count > 0 && count >= files.filter(isOtherCode).length
    ? 'has Python files and no manifest'
    : undefined;
}

export const python: Ecosystem<PythonProject> = {
  name: 'python',
  languages: ['python'],
  manifests:
    /^(pyproject\.toml|setup\.py|setup\.cfg|Pipfile|requirements[\w.-]*\.txt|environment\.ya?ml)$/,
  governing: /^((uv|poetry|pdm|Pipfile)\.lock|requirements.*\.txt|\.python-version)$/,
  variables: /^PYTHON/,
  toolchain: [PYTHON, ...Object.values(INSTALLERS)],
  readsOnlyItsOwn: 'code',
  whyNoProject,
  whyBare,
  links: async (project) =>
    project.sources.some(isPython) || project.language === 'python'
      ? (await import('./links.js')).pythonLinks(project)
      : {},
  open: async (project, setting) => (await import('./profile.js')).pythonProfile(project, setting),
  anywhere: async (project) =>
    project.language !== 'python' && project.sources.some(isPython)
      ? (await import('./profile.js')).strayPython(project)
      : [],
};
