import type { Project } from '../../kit/check.js';
import { readOwn } from '../../kit/project-files.js';
import { configPlaces, type ConfigPlace } from '../../kit/tool-config.js';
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

/** Where the settings of a Python project's tests may be. */
export const TEST_SETTINGS = [
  '{,.}pytest.{toml,ini}#pytest',
  'pyproject.toml#tool.pytest',
  'tox.ini#pytest',
  'setup.cfg#tool:pytest',
];

/** The text of those of these sections that the project's own folder has, without comments. */
export function settingsText(project: Project, entries: readonly string[]): string {
  const sectionsOf = ({ file, section }: ConfigPlace) =>
    (readOwn(project, file) ?? '')
      .split(/^(?=\[)/m)
      .filter((text) => text.startsWith(`[${section}]`) || text.startsWith(`[${section}.`));
  return configPlaces(entries)
    .flatMap(sectionsOf)
    .join('\n')
    .replace(/^\s*[#;].*$/gm, '');
}

export function djangoSettings(project: Project): string | null {
  const setting = /DJANGO_SETTINGS_MODULE["']?\s*[=,]\s*["']?([\w.]+)/;
  const texts = [settingsText(project, TEST_SETTINGS), readOwn(project, 'manage.py') ?? ''];
  return setting.exec(texts.join('\n'))?.[1] ?? null;
}
