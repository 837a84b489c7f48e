import fs from 'node:fs';
import path from 'node:path';
import type { Diff } from '../change/diff/diff.js';
import { ECOSYSTEMS } from '../ecosystems/registry.js';
import type { ProjectPlan } from '../engine/plan-project.js';
import { isLeading, type Plan } from '../engine/plan.js';
import { groupBy, sumOf } from '../model/groups.js';
import type { Unchecked } from '../model/result.js';
import { listSome, plural } from '../model/words.js';
import { textOf } from '../scope/mentions.js';
import { isUnder, upFrom } from '../system/paths.js';

const CHECKING_PHASES = ['tests', 'lint', 'types'] as const;

interface CodeFile {
  path: string;
  language: string;
  isChecked: boolean;
  /** Why its project was passed over. */
  reason: string | undefined;
}

export interface UncheckedCode {
  groups: Unchecked[];
  notices: string[];
  /** Set where it is most of the repository or of the change. */
  warnings: string[];
}

function codeOf(
  { project, checks }: ProjectPlan,
  { allProjects, passedOver }: Plan,
  diff: Diff | null,
): CodeFile[] {
  const hasCommand = allProjects.some(
    ({ project: other }) =>
      isUnder(other.path, project.path) && CHECKING_PHASES.some((phase) => other.commands[phase]),
  );
  // A project that only its name makes vendored is the team's own as far as they edit it.
  const sources = new Set(project.sources);
  const edited = project.files.filter((file) => {
    const place = path.posix.join(project.path, file);
    if (sources.has(file) || !diff?.ofHeadFile(place)?.oldPath) return false;
    return (
      project.classify(file).kind === 'vendored' &&
      passedOver.some(({ unchecked }) => unchecked !== undefined && isUnder(unchecked, place))
    );
  });
  const code = [...sources, ...edited].flatMap((file) => {
    const named = project.classify(file);
    const { language, kind } = named;
    return language && kind !== 'generated' ? { file, language, isTest: named.is('testFile') } : [];
  });
  const linters = checks.filter(({ facts }) => facts?.anyProject && !facts.formats);
  const withTests = new Set(code.filter(({ isTest }) => isTest).map(({ language }) => language));
  return code.map(({ file, language }) => {
    const place = path.posix.join(project.path, file);
    const reason = passedOver.find(
      ({ unchecked }) =>
        unchecked !== undefined && isUnder(project.path, unchecked) && isUnder(unchecked, place),
    )?.reason;
    const ecosystem = ECOSYSTEMS.find(({ name }) => name === language);
    const isChecked =
      hasCommand ||
      (language === project.family
        ? sources.has(file) && !(reason && ecosystem?.stopsAtManifests)
        : linters.some((check) => check.reads?.(file)) ||
          // The files phase compiles it wherever it is.
          (ecosystem?.anywhere !== undefined && !reason && !withTests.has(language)));
    return { path: place, language, isChecked, reason };
  });
}

/** The code that no check compiles, lints or tests. */
export function uncheckedCode(plan: Plan, diff: Diff | null): UncheckedCode {
  const { scope } = plan;
  const applies = isLeading(plan) && CHECKING_PHASES.some((phase) => plan.phases.includes(phase));
  const code = applies ? plan.allProjects.flatMap((each) => codeOf(each, plan, diff)) : [];
  const unchecked = code.filter(({ isChecked }) => !isChecked);
  if (unchecked.length === 0) return { groups: [], notices: [], warnings: [] };

  const groups = [...groupBy(unchecked, ({ language, reason }) => `${language} ${reason}`).values()]
    .map((files): Unchecked => {
      const [{ language, reason, path: first }] = files as [CodeFile];
      return {
        language,
        path:
          upFrom(first).find((place) => files.every((file) => isUnder(place, file.path))) ?? '.',
        files: files.length,
        lines: sumOf(files, (file) => textOf(scope, file.path).match(/^.*\S/gm)?.length ?? 0),
        reason: reason ? `its project is ${reason}` : 'it is in no project that qc has tools for',
      };
    })
    .sort((a, b) => b.lines - a.lines);
  const describe = ({ language, path: place, files, lines }: Unchecked) =>
    `${plural(lines, 'line')} of ${language} in ${files === 1 ? place : `${plural(files, 'file')}${place === '.' ? '' : ` under ${place}`}`}`;

  const bytes = (file: CodeFile) =>
    fs.statSync(path.join(scope.root, file.path), { throwIfNoEntry: false })?.size ?? 0;
  const changedLines = (file: CodeFile) =>
    sumOf(diff?.ofHeadFile(file.path)?.hunks ?? [], ({ added, removed }) =>
      Math.max(added.length, removed.length),
    );
  const isMost = (sizeOf: (file: CodeFile) => number) =>
    2 * sumOf(unchecked, sizeOf) > sumOf(code, sizeOf);
  const remedy =
    'To check it, name your own command under "commands", or list its project under "projects"';
  const changed = unchecked.filter((file) => changedLines(file) > 0);
  return {
    groups,
    notices: groups.map((group) => `Not checked: ${describe(group)}; ${group.reason}.`),
    warnings: isMost(bytes)
      ? [`Most of the code was not checked: ${listSome(groups.map(describe))}. ${remedy}`]
      : isMost(changedLines)
        ? [
            `Most of the changed code was not checked: ${plural(sumOf(changed, changedLines), 'line')} in ${listSome(changed.map((file) => file.path))}. ${remedy}`,
          ]
        : [],
  };
}
