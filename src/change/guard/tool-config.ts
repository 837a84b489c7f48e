import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { parse as parseJsonc } from 'jsonc-parser';
import { parse as parseToml, TomlError } from 'smol-toml';
import { asTable, dig } from '../../formats/json.js';
import type { Observation } from '../../model/outcome.js';
import { listSome } from '../../model/words.js';
import { essence } from '../../model/sameness.js';
import type { Diff } from '../diff/diff.js';
import type { Sources } from '../matching/findings.js';
import { guardFinding } from './finding.js';

const OWN_FILE =
  /^(\.?ruff\.toml|\.?mypy\.ini|pyrightconfig\.json|\.coveragerc|\.?pytest\.(ini|toml)|eslint\.config\.\w+|\.eslintrc(\.\w+)?|\.eslintignore|biome\.jsonc?|\.oxlintrc\.jsonc?|tsconfig[\w.-]*\.json|(jest|vitest|nyc)\.(config|workspace)\.\w+|\.(mocha|nyc|c8)rc(\.\w+)?|\.?(clippy|rustfmt)\.toml|\.?gd(lint|format)rc|\.gutconfig\.json|\.gdignore)$/;
const SHARED_FILE =
  /^(pyproject\.toml|Cargo\.toml|setup\.cfg|tox\.ini|package\.json|vite\.config\.\w+)$/;

export const isToolConfig = (file: string) =>
  [OWN_FILE, SHARED_FILE].some((names) => names.test(path.posix.basename(file)));

const pick = (table: unknown, keys: RegExp, prefix = '') =>
  Object.fromEntries(
    Object.entries(asTable(table)).flatMap(([key, value]) =>
      keys.test(key) ? [[prefix + key, value]] : [],
    ),
  );

/** The parts of a file that tell a linter, type checker or test runner what to check. */
function settingsIn(file: string, text: string): Record<string, unknown> {
  const name = path.posix.basename(file);
  if (name === '.gdignore') return { '': true };
  if (name === 'package.json') {
    const manifest: unknown = parseJsonc(text);
    return {
      ...pick(manifest, /^(jest|mocha|c8|nyc|eslintConfig|eslintIgnore)$/),
      ...pick(
        dig(manifest, 'scripts'),
        /^(pre|post)?(test|lint|type-?check)(:(?!watch|fix)[\w-]+)?$/,
        'scripts.',
      ),
    };
  }
  if (name.endsWith('.toml')) {
    const settings = readToml(text);
    if (name === 'Cargo.toml')
      return { lints: settings.lints, 'workspace.lints': dig(settings, 'workspace', 'lints') };
    return name === 'pyproject.toml'
      ? pick(settings.tool, /^(ruff|mypy|pyright|coverage|pytest)$/, 'tool.')
      : settings;
  }
  if (/\.jsonc?$/.test(name)) return pick(parseJsonc(text), /^[^$]/);
  const code = text.replace(/^\s*(#|;|\/\/).*$/gm, '');
  if (name.startsWith('vite.'))
    return { test: essence(/^(\s*)test: \{[\s\S]*?^\1\}/m.exec(code)?.[0] ?? '') || undefined };
  if (!SHARED_FILE.test(name)) return { '': essence(code) || undefined };
  const sections = code
    .split(/^(?=\[)/m)
    .filter((section) => /^\[(tool:)?(mypy|pytest|coverage)/.test(section));
  return Object.fromEntries(
    sections.map((section) => [section.slice(0, section.indexOf(']') + 1), essence(section)]),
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
  return [...keys].flatMap((key) =>
    changedKeys(
      dig(before, key),
      dig(after, key),
      prefix && key ? `${prefix}.${key}` : prefix + key,
    ),
  );
}

export function toolConfigChanges(
  diff: Diff,
  sources: Sources,
  isGuarded: (file: string) => boolean,
): Observation[] {
  return diff.files.flatMap(({ oldPath, path: newPath, hunks }) => {
    const file = newPath ?? oldPath ?? '';
    if (!isGuarded(file) || !(isToolConfig(file) || isToolConfig(oldPath ?? ''))) return [];
    const read = (name: string | null, side: (name: string) => readonly string[]) =>
      name && isToolConfig(name) ? settingsIn(name, side(name).join('\n')) : {};
    const changes = changedKeys(
      read(oldPath, (name) => sources.base(name)),
      read(newPath, (name) => sources.head(name)),
    );
    if (changes.length === 0) return [];
    const keys = listSome(changes.map(({ key }) => key).filter(Boolean), 5);
    const what =
      newPath === null
        ? 'was deleted'
        : oldPath === null
          ? 'was added'
          : `changed${keys && `: ${keys}`}`;
    return guardFinding(
      'tool-config-changed',
      file,
      newPath && hunks[0] ? Math.max(hunks[0].newStart, 1) : null,
      `What the tools check is set here, and it ${what}`,
    );
  });
}
