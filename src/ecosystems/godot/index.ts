import type { Ecosystem } from '../../kit/ecosystem.js';
import type { GodotProject } from './project.js';
import { ENGINES, TOOLKITS } from './toolchain.js';

/** Godot's JSON may have trailing commas, and line breaks in strings. Lines keep their numbers. */
export function asGodotReadsIt(file: string, text: string): string {
  if (!file.endsWith('.json')) return text;
  return text.replace(/"(?:[^"\\]|\\.)*"|,(?=\s*[\]}])/g, (found) =>
    found === ',' ? ' ' : `""${found.replace(/[^\n]/g, '')}`,
  );
}

export const godot: Ecosystem<GodotProject> = {
  name: 'gdscript',
  languages: ['gdscript'],
  manifests: /^project\.godot$/,
  settings: ['.gdignore'],
  variables: /^PYTHON/,
  silencers: /(warning-ignore(?:-all)?: ?\w+|@warning_ignore(?:_start)?\b)/g,
  toolchain: [...Object.values(ENGINES), ...Object.values(TOOLKITS)],
  readsOnlyItsOwn: 'code',
  foreign: { place: (named) => named.is('addon'), reason: 'a Godot addon' },
  lenient: asGodotReadsIt,
  open: async (project, setting) => (await import('./profile.js')).godotProfile(project, setting),
};
