import path from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Config } from '../config/schema.js';
import { ecosystemOf } from '../ecosystems/registry.js';
import type { Check, Project } from '../kit/check.js';
import { memoize } from '../model/memoize.js';
import { RULES, type Observation, type Outcome } from '../model/outcome.js';
import type { Phase } from '../model/phase.js';
import { shorten } from '../model/words.js';
import { isUnder, realPath, relativeInside } from '../system/paths.js';
import type { Scrub } from '../system/scrub.js';
import type { Plan } from './plan.js';

const LONGEST_MESSAGE = 3000;

/** The phases that changed-only limits to the changed files. */
export const FILE_LEVEL: readonly Phase[] = ['lint', 'files', 'docs'];

/** A project answers to the section of each language of its ecosystem, and first to its own. */
export function languageSettings({ languages }: Config, project: Project) {
  const names = new Set([project.language, ...(ecosystemOf(project)?.languages ?? [])]);
  const sections = [...names].map((name) => languages[name]);
  return {
    minCoverage: sections.map((each) => each.min_coverage).find((minimum) => minimum !== undefined),
    ignoredRules: sections.flatMap((each) => each.ignore_rules),
  };
}

/** Codes of letters and digits match by prefix, as in the linters' own configs: E5 is E501, but E is not ERA001. */
export function matchesRule(pattern: string, rule: string): boolean {
  return (
    pattern.toLowerCase() === rule.toLowerCase() ||
    (rule.startsWith('lint/') && rule.endsWith(`/${pattern}`)) ||
    (/^[A-Z]+\d*$/.test(pattern) && new RegExp(`^${pattern}\\d+$`).test(rule))
  );
}

export interface Attributed {
  outcome: Outcome;
  /** What the config dropped: the entry responsible, and the finding's rule. */
  dropped: { entry: string; rule: string }[];
}

/** Puts a check's paths in repository terms, and drops what is not this project's to report. */
export function attribute(
  raw: Outcome,
  check: Check,
  project: Project,
  plan: Plan,
  scrub: Scrub,
): Attributed {
  const { scope } = plan;
  const place = memoize((file: string | null) => {
    if (file === null || file.includes('\0')) return null;
    const named = file.startsWith('file:') ? fileURLToPath(file) : file;
    const absolute = path.resolve(project.folder, named);
    return relativeInside(scope.root, absolute) ?? relativeInside(scope.root, realPath(absolute));
  });
  const isUsersCommand = project.commands[check.phase] !== undefined;
  const nestedWithOwnCheck = plan.allProjects
    .filter(({ checks }) => checks.some(({ phase }) => phase === check.phase))
    .map((other) => other.project.path)
    .filter((folder) => folder !== project.path && isUnder(project.path, folder));
  const ownFiles = new Set(project.files.map((file) => path.posix.join(project.path, file)));
  const isAnothers = (file: string | null): boolean => {
    // A type error in another project's file may show only under this project's settings.
    if (file === null || isUsersCommand || check.phase === 'types' || ownFiles.has(file))
      return false;
    if (check.phase === 'lint' && !scope.has(file)) return true;
    return check.phase !== 'imports' && nestedWithOwnCheck.some((folder) => isUnder(folder, file));
  };
  const isOutOfFocus = (file: string | null) =>
    file !== null &&
    FILE_LEVEL.includes(check.phase) &&
    !check.seesAcrossFiles &&
    project.focus?.files.has(path.posix.relative(project.path, file)) === false;
  const isKept = (file: string | null) => !isAnothers(file) && !(file && scope.excludes(file));

  const { ignoredRules } = languageSettings(plan.config, project);
  const droppedBy = ({ rule, path: file }: Observation): string | null => {
    const canIgnore =
      ['lint', 'types'].includes(check.phase) &&
      rule !== RULES.commandFailed &&
      rule !== RULES.strictMode;
    const pattern = canIgnore && ignoredRules.find((each) => matchesRule(each, rule));
    // An excluded module that breaks an import still breaks the module that needs it.
    return (
      (file && check.phase !== 'imports' && scope.excludes(file)) ||
      (pattern ? `ignore_rules: ${pattern}` : null)
    );
  };

  const findings: Observation[] = [];
  const dropped = (raw.ignored ?? []).map((entry) => ({ entry, rule: 'probe' }));
  for (const { rule, severity, line, column, count, test, affects, ...rest } of raw.findings) {
    const file = place(rest.path);
    const message = shorten(
      scrub(rest.path && !file ? `${rest.path}: ${rest.message}` : rest.message).trim(),
      LONGEST_MESSAGE,
    );
    const found = {
      rule: scrub(rule),
      severity,
      path: file,
      line: file ? line : null,
      column: file ? column : null,
      count,
      test: test && scrub(test),
      affects: affects?.flatMap((module) => place(module) ?? []),
      message,
    };
    if (isAnothers(file) || isOutOfFocus(file)) continue;
    const entry = droppedBy(found);
    if (entry) dropped.push({ entry, rule });
    else findings.push(found);
  }
  const cases = raw.cases
    ?.map((test) => ({ ...test, name: scrub(test.name), path: place(test.path) }))
    .filter((test) => isKept(test.path));
  const coverage = raw.coverage?.flatMap((entry) => {
    const file = place(entry.path);
    return file !== null && isKept(file) ? { ...entry, path: file } : [];
  });
  const isEmptied = cases?.length === 0 && findings.length === 0;
  const skipped =
    raw.skipped ?? (isEmptied ? 'its tests are excluded or belong to nested projects' : undefined);
  const caveat = raw.caveat && scrub(raw.caveat);
  return { outcome: { ...raw, findings, cases, coverage, skipped, caveat }, dropped };
}
