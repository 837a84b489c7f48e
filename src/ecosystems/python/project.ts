import type { Project } from '../../kit/check.js';
import { readOwn } from '../../kit/project-files.js';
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

const SETTINGS_FILES = [
  'pytest.toml',
  '.pytest.toml',
  'pytest.ini',
  '.pytest.ini',
  'pyproject.toml',
  'tox.ini',
  'setup.cfg',
  '.coveragerc',
];

/** The sections with such a heading, from every file that may hold them. */
function settingsUnder(project: Project, heading: RegExp): string {
  return SETTINGS_FILES.flatMap((file) => (readOwn(project, file) ?? '').split(/^(?=\[)/m))
    .filter((section) => heading.test(section))
    .join('\n')
    .replace(/^\s*[#;].*$/gm, '');
}

export const pytestSettings = (project: Project) =>
  settingsUnder(project, /^\[(tool[.:])?pytest[.\]]/);

export const coverageSettings = (project: Project) =>
  settingsUnder(project, /^\[(tool\.coverage(\.run)?|coverage:run|run)\]/);

export function djangoSettings(project: Project): string | null {
  const setting = /DJANGO_SETTINGS_MODULE["']?\s*[=,]\s*["']?([\w.]+)/;
  return (
    (setting.exec(pytestSettings(project)) ??
      setting.exec(readOwn(project, 'manage.py') ?? ''))?.[1] ?? null
  );
}
