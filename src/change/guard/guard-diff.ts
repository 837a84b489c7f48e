import path from 'node:path';
import type { Plan } from '../../engine/plan.js';
import type { Project } from '../../kit/check.js';
import type { ToolFacts } from '../../kit/tool-facts.js';
import type { Observation } from '../../model/outcome.js';
import { PHASES } from '../../model/phase.js';
import { listSome } from '../../model/words.js';
import { isSetAside } from '../../scope/classify.js';
import { IgnoreRules } from '../../scope/ignore/rules.js';
import { classifierFor } from '../../scope/own-folders.js';
import type { Scope } from '../../scope/scope.js';
import { isUnder } from '../../system/paths.js';
import type { Diff } from '../diff/diff.js';
import type { Sources } from '../matching/findings.js';
import { commandChanges, type GuardedCommand } from './commands.js';
import { configFinding, guardFinding } from './finding.js';
import { addedSuppressions } from './suppressions.js';
import { toolConfigChanges } from './tool-config.js';

function commandsOf({ commands, path: folder, files }: Project): GuardedCommand[] {
  const own = PHASES.flatMap((phase) => {
    const run = commands[phase]?.run;
    return run ? { name: `commands.${phase}`, line: [run].flat().join(' '), folder } : [];
  });
  const hasScript = !commands.tests && files.includes('package.json');
  return hasScript ? [...own, { name: 'scripts.test', line: 'npm test', folder }] : own;
}

/** What the diff alone shows of checks being weakened. */
export async function guardDiff(
  { scope, projects }: Plan,
  diff: Diff,
  sources: Sources,
): Promise<Observation[]> {
  const checked = new Set(
    projects.flatMap(({ project }) =>
      project.sources.map((file) => path.posix.join(project.path, file)),
    ),
  );
  const isNew = (files: readonly string[], folder: string) =>
    files.every((file) => diff.basePath(path.posix.join(folder, file)) === null);
  // A new project's config weakens nothing, and a deleted one's goes with it.
  const established = projects
    .map(({ project }) => project)
    .filter(({ files, path: folder }) => !isNew(files, folder));
  const classify = classifierFor(scope, scope.folder);
  const isGuarded = (file: string) => {
    const folder = path.posix.dirname(file);
    const isLeftOut =
      scope.excludes(file) || isSetAside(classify(path.posix.relative(scope.folder, file)));
    const holdsOldFiles = () =>
      scope.files.some((other) => isUnder(folder, other) && diff.basePath(other) !== null);
    return (
      !isLeftOut &&
      established.some(
        (project) => isUnder(folder, project.path) || isUnder(project.path, folder),
      ) &&
      holdsOldFiles()
    );
  };
  const isActive = (tool: ToolFacts) =>
    projects.some(({ checks }) => checks.some(({ facts }) => facts === tool));
  const inConfigs = toolConfigChanges(diff, sources, isGuarded, isActive);
  const inCommands = commandChanges(established.flatMap(commandsOf), diff, sources, scope.all);
  return [
    ...addedSuppressions(diff, (file) => checked.has(file), isActive),
    ...inConfigs,
    ...inCommands.filter((found) => !inConfigs.some((other) => other.path === found.path)),
    ...(await hiddenByGitignore(diff, checked)),
    ...newlyIgnored(scope, diff, sources),
  ];
}

/** Some linters pass over what .gitignore names, even when git tracks it. */
async function hiddenByGitignore(diff: Diff, checked: Set<string>): Promise<Observation[]> {
  const ignoreFile = diff.files.find(
    ({ path: file, hunks }) =>
      file?.endsWith('.gitignore') && hunks.some(({ added }) => added.length > 0),
  );
  if (!ignoreFile?.path) return [];
  const rows = ignoreFile.hunks.flatMap(({ added }) => added.filter((row) => /^[^#!\s]/.test(row)));
  const patterns = (await import('ignore'))
    .default({ ignorecase: false, allowRelativePaths: true })
    .add(rows);
  const folder = path.posix.dirname(ignoreFile.path);
  const hidden = [...checked].filter(
    (file) =>
      isUnder(folder, file) &&
      /\.(py|[cm]?[jt]sx?)$/.test(file) &&
      patterns.ignores(path.posix.relative(folder, file)),
  );
  const message = `Linters now pass over tracked files: ${listSome(hidden)}`;
  return hidden.length > 0 ? [configFinding(ignoreFile.path, null, message)] : [];
}

/** A change can take a file out of the checks without a new rule: by moving it, or by adding a term to it. */
function newlyIgnored(scope: Scope, diff: Diff, sources: Sources): Observation[] {
  const { ignore } = scope;
  if (!ignore) return [];
  const atBase = new IgnoreRules(ignore.matchers, (file) => sources.base(file).join('\n'), []);
  return diff.files.flatMap(({ oldPath, path }) => {
    const rule = path && oldPath && !atBase.droppingFile(oldPath) && ignore.droppingFile(path);
    if (!rule) return [];
    const message = `This file was checked, and now falls under "${rule.written}" of .qaignore`;
    return guardFinding('suppression-added', path, null, message);
  });
}
