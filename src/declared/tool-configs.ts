// Which files say how code is built or checked, going by the registries.
import path from 'node:path';
import { ECOSYSTEMS } from '../ecosystems/registry.js';
import { configPlaces, pathsOf, type ConfigPlace } from '../kit/tool-config.js';
import type { ToolFacts } from '../kit/tool-facts.js';
import { isProse } from '../scope/classify.js';
import { anyOf, stemOf } from '../scope/mentions.js';
import type { Scope } from '../scope/scope.js';
import { languageOf } from '../syntax/endings.js';
import { TOOLS } from '../tools/all.js';

/** The files and sections that set what is checked. A tool of any project shares its `settings` with others, so those count only while it `isActive`. */
export function settingPlaces(isActive: (tool: ToolFacts) => boolean = () => true): ConfigPlace[] {
  const ofTools = TOOLS.filter(({ formats }) => formats !== 'for --fix').flatMap((tool) => [
    ...(tool.config ?? []),
    ...((!tool.anyProject || isActive(tool)) && tool.settings ? tool.settings : []),
  ]);
  return configPlaces([...ofTools, ...ECOSYSTEMS.flatMap(({ settings }) => settings ?? [])]);
}

const TOOL_CONFIG = pathsOf(settingPlaces());
const OUR_OWN = /^(\.qc-config\.ya?ml|\.qaignore)$/;

export const isToolConfig = (file: string) => TOOL_CONFIG.test(file);

/** Whether a file says how the code around it is built or checked. */
export function governs(file: string): boolean {
  const name = path.posix.basename(file);
  return (
    OUR_OWN.test(name) ||
    isToolConfig(file) ||
    ECOSYSTEMS.some(({ manifests, governing }) => manifests.test(name) || governing?.test(name))
  );
}

const SWITCHES = pathsOf(
  configPlaces([
    ...TOOLS.flatMap((tool) => (tool.isOptIn || tool.anyProject ? (tool.config ?? []) : [])),
    ...ECOSYSTEMS.flatMap(({ settings }) => settings ?? []),
  ]),
);

/** Whether the file has an effect even when it is empty: it turns a tool on, or hides a folder. */
export const worksByBeingThere = (file: string) => SWITCHES.test(file);

/** The tool configs that name one of these files, which they may extend or import. */
export function configsNaming(files: readonly string[], scope: Scope): string[] {
  const candidates = files.filter((file) => !isProse(file) && !governs(file));
  const namesOf = (some: string[]) => some.map((file) => path.posix.basename(file));
  // Data names source files for other reasons, such as entry points. Code imports them without their ending.
  const inData = anyOf(namesOf(candidates.filter((file) => !languageOf(file))));
  const inCode = anyOf([...namesOf(candidates), ...candidates.map(stemOf)]);
  return (candidates.length > 0 ? scope.all : [])
    .filter(isToolConfig)
    .filter((config) =>
      (/\.(jsonc?|toml)$/.test(config) ? inData : inCode).test(scope.read(config) ?? ''),
    );
}
