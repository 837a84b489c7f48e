import type { Observation } from '../../model/outcome.js';
import type { Diff } from '../diff/diff.js';
import { guardFinding } from './finding.js';

const IN_PYTHON =
  /#\s*((?:(?:ruff|flake8): ?)?noqa(?::\s*[A-Z]+\d+(?:[,\s]+[A-Z]+\d+)*)?|(?:type|pyright|ruff): ?(?:ignore|disable)(?:\[[^\]]*\])?|mypy: ?(?:ignore-errors|disable-error-code)|pragma:? no (?:cover|branch))/gi;
const IN_SCRIPTS =
  /(?:\/\/|\/\*+|<!--)\s*((?:es|ox)lint-disable[\w-]*(?: +[@\w][\w@/-]*(?:, *[\w@/-]+)*)?|eslint +[\w@/-]+: *["']?(?:off|0)|@ts-(?:ignore|expect-error|nocheck)|biome-ignore\S*(?: lint[\w/]*)?|(?:istanbul|c8|v8) ignore|node:coverage (?:ignore|disable))/g;

const IN_RUST = /^\s*(#!?\[(?:(?:allow|expect)\([^)]*\)?|rustfmt::skip))/g;
const IN_GO = /\/\/ ?(nolint\S*|lint:(?:file-)?ignore \S+|(?:go:build|\+build) ignore)/g;
const IN_GDSCRIPT =
  /(gdlint: ?(?:ignore|disable) ?= ?[\w,-]+|warning-ignore(?:-all)?: ?\w+|@warning_ignore(?:_start)?\b)/g;
const OF_THE_AUDIT = /(?:#|\/\/|\/\*|<!--).*?\b(qc-ignore: ?[\w-]+(?:, ?[\w-]+)*)/g;
const PATTERNS = [
  [/\.go$/, IN_GO],
  [/\.gd$/, IN_GDSCRIPT],
  [/\.pyi?$/, IN_PYTHON],
  [/\.([cm]?[jt]sx?|vue|svelte|astro)$/, IN_SCRIPTS],
  [/\.rs$/, IN_RUST],
] as const;

function directivesIn(file: string, text: string): string[] {
  const own = PATTERNS.find(([names]) => names.test(file))?.[1];
  const patterns = [own ?? [], text.includes('qc-ignore') ? OF_THE_AUDIT : []].flat();
  if (patterns.length === 0) return [];
  const code = text.replace(/"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|`[^`]*`/g, (quoted, at: number) =>
    /#|\/[/*]/.test(text.slice(0, at).replace(/"[^"]*"|'[^']*'/g, '')) ? quoted : '""',
  );
  return patterns
    .flatMap((pattern) => [...code.matchAll(pattern)])
    .map(([, directive = '']) => directive.replace(/\s+/g, ' '));
}

/** Comments that silence a tool, less those that the change removed elsewhere: moving one adds none. */
export function addedSuppressions(diff: Diff, isChecked: (file: string) => boolean): Observation[] {
  const spelling = (directive: string) => directive.toLowerCase().replace(/\s/g, '');
  const removed = diff.files.flatMap(({ oldPath, hunks }) =>
    hunks.flatMap((hunk) =>
      hunk.removed.flatMap((text) => directivesIn(oldPath ?? '', text).map(spelling)),
    ),
  );
  const written = new Set(diff.writtenLines().map(({ path, line }) => `${path}:${line}`));
  const added = diff.files
    .flatMap(({ path, hunks }) =>
      hunks.flatMap(({ newStart, added: rows }) =>
        rows.flatMap((text, index) =>
          path && isChecked(path)
            ? directivesIn(path, text).map((directive) => ({
                path,
                line: newStart + index,
                directive,
              }))
            : [],
        ),
      ),
    )
    // Moved lines claim their removed twins first, so that the new one is the one reported.
    .sort(
      (a, b) =>
        Number(written.has(`${a.path}:${a.line}`)) - Number(written.has(`${b.path}:${b.line}`)),
    );
  return added.flatMap(({ path, line, directive }) => {
    const twin = removed.indexOf(spelling(directive));
    if (twin !== -1) removed.splice(twin, 1);
    return twin === -1
      ? guardFinding('suppression-added', path, line, `This now silences a check: ${directive}`)
      : [];
  });
}
