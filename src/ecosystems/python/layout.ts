import path from 'node:path';
import type { Project } from '../../kit/check.js';
import { classify, isOwnSmokeTest, isTest } from '../../scope/classify.js';
import { isPython } from '../../syntax/endings.js';
import { upFrom } from '../../system/paths.js';
import type { Manifest } from './manifest.js';
import { normalName } from './requirements.js';

export interface PythonModule {
  /** From the project folder. */
  file: string;
  role: 'source' | 'test' | 'support';
  /** The outermost folder with an __init__.py that holds it. */
  topPackage: string | null;
}

export interface Layout {
  modules: PythonModule[];
  /** Whether packages are imported from src/. */
  hasSrc: boolean;
  /** The product's own code: package folders and single modules. */
  targets: string[];
}

/** Run by another tool in an environment of its own, or doing its work when loaded. */
const TOOL_SCRIPT =
  /(^|\/)(setup|noxfile|fabfile|dodo|hatch_build|pdm_build|versioneer|ez_setup)\.py$|^(tasks|manage|build)\.py$/;

export const isToolScript = (module: PythonModule) =>
  !module.topPackage && TOOL_SCRIPT.test(module.file);

export function readLayout(project: Project, manifest: Manifest): Layout {
  const files = project.sources.filter(isPython);
  const all = new Set(files);
  const hasSrc = files.some((file) => file.startsWith('src/')) && !all.has('src/__init__.py');
  const placed = files.map((file) => ({
    file,
    topPackage:
      upFrom(path.posix.dirname(file)).findLast(
        (folder) => folder !== '.' && all.has(`${folder}/__init__.py`),
      ) ?? null,
  }));
  const shipsPackages =
    manifest.installable && placed.some(({ file, topPackage }) => topPackage && !isTest(file));

  const roleOf = ({ file, topPackage }: (typeof placed)[number]): PythonModule['role'] => {
    if (project.classify(file).is('testFile', 'testFolder') || isOwnSmokeTest(file)) return 'test';
    if (file.startsWith('src/') || normalName(file.split('/')[0] ?? '') === manifest.name)
      return 'source';
    // A package's own tools/ or scripts/ subpackage is part of the product.
    if (topPackage) return classify(`${topPackage}/`).is('support') ? 'support' : 'source';
    return TOOL_SCRIPT.test(file) ||
      project.classify(file).is('support') ||
      (shipsPackages && file.includes('/'))
      ? 'support'
      : 'source';
  };
  let modules = placed.map((module) => ({ ...module, role: roleOf(module) }));
  if (!modules.some(({ role }) => role === 'source')) {
    // The only package there is may well be called `demo` or `sample`.
    const isProduct = ({ role, topPackage }: PythonModule) =>
      role === 'support' && /^(demo|sample|example)$/.test(topPackage ?? '');
    modules = modules.map((module) => (isProduct(module) ? { ...module, role: 'source' } : module));
  }
  const sources = modules.filter(({ role }) => role === 'source');
  return {
    modules,
    hasSrc,
    targets: [...new Set(sources.map(({ file, topPackage }) => topPackage ?? file))],
  };
}
