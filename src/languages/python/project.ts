import type { Project } from '../check.js';
import { readOwn } from '../project-files.js';
import { readLayout, type Layout } from './layout.js';
import { readManifest, type Manifest } from './manifest.js';

export interface PythonProject extends Project {
  manifest: Manifest;
  layout: Layout;
}

export function readPythonProject(project: Project): PythonProject {
  const manifest = readManifest(project);
  return { ...project, manifest, layout: readLayout(project, manifest) };
}

/** The text of every file that pytest or coverage.py may take settings from. */
export function settingsText(project: Project): string {
  return [
    'pytest.toml',
    '.pytest.toml',
    'pytest.ini',
    '.pytest.ini',
    'pyproject.toml',
    'tox.ini',
    'setup.cfg',
    '.coveragerc',
  ]
    .map((file) => readOwn(project, file) ?? '')
    .join('\n')
    .replace(/^\s*#.*$/gm, '');
}

export function djangoSettings(project: Project): string | null {
  const setting = /DJANGO_SETTINGS_MODULE["']?\s*[=,]\s*["']?([\w.]+)/;
  return (
    (setting.exec(settingsText(project)) ??
      setting.exec(readOwn(project, 'manage.py') ?? ''))?.[1] ?? null
  );
}
