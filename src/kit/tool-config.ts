// Reads the `config` and `settings` entries of tools.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { dig, parseJsonLine } from '../formats/json.js';
import type { Variables } from '../system/environment.js';
import { readText } from '../system/files.js';
import { upFrom } from '../system/paths.js';
import { escapeRegExp } from '../system/scrub.js';
import { lineAt } from '../system/text.js';
import type { Project } from './check.js';
import type { Ecosystem } from './ecosystem.js';
import type { Origin, ToolFacts } from './tool-facts.js';

export interface ConfigPlace {
  /** A name or a path, in which `*` matches within a name. */
  file: string;
  /** Unset when the whole file is the tool's. */
  section?: string;
}

type Located = Pick<Project, 'path' | 'scope' | 'sources'>;

export function configPlaces(entries: readonly string[] = []): ConfigPlace[] {
  return entries.flatMap((entry) => {
    const [, start, choices, end] = /^(.*?)\{(.*?)\}(.*)$/.exec(entry) ?? [];
    if (choices) return configPlaces(choices.split(',').map((each) => start + each + end));
    const [file = '', section] = entry.split('#');
    return { file, section };
  });
}

/** Matches the paths that are one of these places, in any folder. */
export function pathsOf(places: readonly ConfigPlace[]): RegExp {
  const names = places.map(({ file }) => file.split('*').map(escapeRegExp).join('[^/]*'));
  return new RegExp(`(^|/)(${names.join('|') || '(?!)'})$`);
}

/** The line of a key in a JSON file. Of several with its name, the outermost. */
export function lineOfKey(text: string, key: string, from = 0): number {
  const found = [
    ...text.slice(from).matchAll(new RegExp(`([ \\t]*)"${escapeRegExp(key)}"\\s*:`, 'g')),
  ];
  const [outermost] = found.sort((a, b) => (a[1] ?? '').length - (b[1] ?? '').length);
  return lineAt(text, from + (outermost?.index ?? 0));
}

function lineOfSection(text: string, { file, section }: ConfigPlace): number | null {
  if (!section) return 1;
  if (file.endsWith('.json'))
    return text.includes(`"${section}"`) && dig(parseJsonLine(text), section) !== undefined
      ? lineOfKey(text, section)
      : null;
  const start = text.search(new RegExp(`^\\[+${escapeRegExp(section)}[.\\]]`, 'm'));
  return start === -1 ? null : lineAt(text, start);
}

function configIn(folder: string, places: ConfigPlace[], { scope }: Located): Origin | undefined {
  for (const place of places) {
    const file = path.posix.join(folder, place.file);
    const text = scope.read(file);
    const line = text === null ? null : lineOfSection(text, place);
    if (line) return { file, line };
  }
  return undefined;
}

/** The nearest of these configs, from the project up to the repository root. */
export function findConfig(project: Located, entries?: readonly string[]): Origin | undefined {
  const places = configPlaces(entries);
  for (const folder of upFrom(project.path)) {
    const found = configIn(folder, places, project);
    if (found) return found;
  }
  return undefined;
}

/** Those below the project's folder. */
export function nestedConfigs(project: Located, entries?: readonly string[]): Origin[] {
  const places = configPlaces(entries);
  const names = pathsOf(places);
  return project.sources
    .filter((file) => names.test(file))
    .flatMap((file) => configIn(path.posix.join(project.path, file, '..'), places, project) ?? []);
}

/** A tool's variables, and the configs that it would find outside the repository. */
export function surroundingsOf(
  tool: ToolFacts,
  { variables }: Ecosystem,
  root: string,
  env: Variables,
): unknown {
  const above = root
    .split(path.sep)
    .slice(1)
    .map((_, depth) => path.resolve(root, '../'.repeat(depth + 1)));
  const places = configPlaces([...(tool.config ?? []), ...(tool.settings ?? [])]);
  const userFolder = env.XDG_CONFIG_HOME ?? path.join(os.homedir(), '.config');
  const files = [
    ...[...above, os.homedir()].flatMap((folder) =>
      places.map(({ file }) => path.join(folder, file)),
    ),
    ...configPlaces(tool.userConfig).map(({ file }) => path.join(userFolder, file)),
  ];
  const isRead = (name: string) =>
    name === 'CI' || tool.variables?.test(name) || variables?.test(name);
  return [
    Object.entries(env)
      .filter(([name]) => isRead(name))
      .sort(),
    files.filter((file) => fs.existsSync(file)).map(readText),
  ];
}
