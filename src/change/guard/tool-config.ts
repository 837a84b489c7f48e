import { isDeepStrictEqual } from 'node:util';
import { parse as parseJsonc } from 'jsonc-parser';
import { parse as parseToml, TomlError } from 'smol-toml';
import { settingPlaces, worksByBeingThere } from '../../declared/tool-configs.js';
import { asTable, dig } from '../../formats/json.js';
import { pathsOf, type ConfigPlace } from '../../kit/tool-config.js';
import { programsOf, type ToolFacts } from '../../kit/tool-facts.js';
import type { Observation } from '../../model/outcome.js';
import { essence } from '../../model/sameness.js';
import { anyOf } from '../../scope/mentions.js';
import { isScript } from '../../syntax/endings.js';
import { TOOLS } from '../../tools/all.js';
import { firstChangedLine, nameOf, type Diff } from '../diff/diff.js';
import type { Sources } from '../matching/findings.js';
import { changedIn, configFinding } from './finding.js';

const CHECKING_SCRIPT = /^(pre|post)?(test|lint|type-?check)(:(?!watch|fix)[\w-]+)?$/;

const pick = (table: unknown, isWanted: (key: string, value: unknown) => boolean, prefix = '') =>
  Object.fromEntries(
    Object.entries(asTable(table)).flatMap(([key, value]) =>
      isWanted(key, value) ? [[prefix + key, value]] : [],
    ),
  );

/** A script that checks by its name, or whose call of a tool qc follows. */
function isCheckingScript(name: string, line: unknown): boolean {
  const words = String(line).split(/\s+/);
  const isFollowed = (tool: ToolFacts) =>
    tool.scripts?.test(name) || words.some((word) => tool.checkFlag?.test(word));
  return (
    CHECKING_SCRIPT.test(name) ||
    TOOLS.some((tool) => isFollowed(tool) && anyOf(programsOf(tool)).test(String(line)))
  );
}

/** The parts of a file that tell a linter, type checker or test runner what to check. */
function settingsIn(file: string, text: string, all: ConfigPlace[]): Record<string, unknown> {
  const places = all.filter((place) => pathsOf([place]).test(file));
  const sections = places.flatMap(({ section }) => section ?? []);
  const isWhole = sections.length < places.length;
  if (/\.(toml|jsonc?)$/.test(file)) {
    const data: unknown = file.endsWith('.toml') ? readToml(text) : parseJsonc(text);
    if (isWhole) return pick(data, (key) => !key.startsWith('$'));
    return {
      ...Object.fromEntries(sections.map((section) => [section, dig(data, ...section.split('.'))])),
      ...pick(file.endsWith('package.json') && dig(data, 'scripts'), isCheckingScript, 'scripts.'),
    };
  }
  const code = text.replace(/^\s*(#|;|\/\/).*$/gm, '');
  if (isWhole) return { '': essence(code) || worksByBeingThere(file) || undefined };
  if (isScript(file)) {
    const objectAt = (key: string) =>
      new RegExp(`^(\\s*)${key}: \\{[\\s\\S]*?^\\1\\}`, 'm').exec(code)?.[0];
    return Object.fromEntries(
      sections.map((key) => [key, essence(objectAt(key) ?? '') || undefined]),
    );
  }
  const parts = code
    .split(/^(?=\[)/m)
    .filter((part) => sections.some((section) => part.startsWith(`[${section}`)));
  return Object.fromEntries(
    parts.map((part) => [part.slice(0, part.indexOf(']') + 1), essence(part)]),
  );
}

/** The files phase reports a file that does not parse. */
function readToml(text: string): Record<string, unknown> {
  try {
    return parseToml(text, { integersAsBigInt: 'asNeeded' });
  } catch (error) {
    if (error instanceof TomlError) return {};
    throw error;
  }
}

/** The keys whose values differ, as deep as both sides are tables. */
export function changedKeys(
  before: unknown,
  after: unknown,
  prefix = '',
): { key: string; before: unknown; after: unknown }[] {
  const isTable = (value: unknown) => value !== undefined && asTable(value) === value;
  if (!isTable(before) || !isTable(after))
    return isDeepStrictEqual(before, after) ? [] : [{ key: prefix, before, after }];
  const keys = new Set([...Object.keys(asTable(before)), ...Object.keys(asTable(after))]);
  const below = (key: string) => (prefix && key ? `${prefix}.${key}` : prefix + key);
  return [...keys].flatMap((key) => changedKeys(dig(before, key), dig(after, key), below(key)));
}

export function toolConfigChanges(
  diff: Diff,
  sources: Sources,
  isGuarded: (file: string) => boolean,
  isActive: (tool: ToolFacts) => boolean,
): Observation[] {
  const places = settingPlaces(isActive);
  const names = pathsOf(places);
  const read = (name: string | null, side: Sources['base']) =>
    name && names.test(name) ? settingsIn(name, side(name).join('\n'), places) : {};
  return diff.files.flatMap((change) => {
    const { oldPath, path: newPath } = change;
    const file = nameOf(change);
    if (!isGuarded(file) || !(names.test(file) || names.test(oldPath ?? ''))) return [];
    const changes = changedKeys(read(oldPath, sources.base), read(newPath, sources.head));
    if (changes.length === 0) return [];
    const keys = changes.map(({ key }) => key).filter(Boolean);
    const what =
      newPath === null ? 'was deleted' : oldPath === null ? 'was added' : changedIn(keys);
    const message = `What the tools check is set here, and it ${what}`;
    return configFinding(file, firstChangedLine(change), message);
  });
}
