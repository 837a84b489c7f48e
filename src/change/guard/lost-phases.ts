import path from 'node:path';
import { ecosystemOf, familyOf } from '../../ecosystems/registry.js';
import type { CheckRun } from '../../engine/execute.js';
import type { Plan } from '../../engine/plan.js';
import { RULES, type Observation } from '../../model/outcome.js';
import type { Phase } from '../../model/phase.js';
import { classify } from '../../scope/classify.js';
import { isUnder } from '../../system/paths.js';
import type { BaseCheck } from '../base/side.js';
import { guardFinding } from './finding.js';

/** Whether the head still has code for a check of the base, with or without a manifest. */
export function stillHasCode(
  { atHead, path: folder, language }: BaseCheck,
  phase: Phase,
  { scope, allProjects }: Plan,
): boolean {
  const ecosystem = ecosystemOf({ language });
  const isCode = (file: string) => {
    const found = classify(file);
    return (
      found.language === ecosystem?.name &&
      !found.is('testFile', 'testFolder', 'fixture', 'addon', 'setting') &&
      (phase !== 'types' || ecosystem.isTyped?.(file, language) !== false)
    );
  };
  const place = atHead?.path ?? folder;
  const nested = allProjects
    .map(({ project }) => project.path)
    .filter((other) => other !== place && isUnder(place, other));
  return scope.files
    .filter((file) => isUnder(place, file) && !nested.some((other) => isUnder(other, file)))
    .map((file) => path.posix.relative(place, file))
    .some(isCode);
}

export function isStillPlanned({ atHead }: BaseCheck, phase: Phase, plan: Plan): boolean {
  return plan.allProjects.some(
    ({ project, checks }) => project === atHead && checks.some((check) => check.phase === phase),
  );
}

/** By the project itself, or by another of its language, as when tests move between a workspace and its members. */
export function isStillTested(check: BaseCheck, runs: CheckRun[]): boolean {
  const place = check.atHead?.path ?? check.path;
  return runs.some(({ project, evidence }) =>
    project === check.atHead
      ? !evidence.skipped || evidence.partial
      : familyOf(project) === familyOf(check) &&
        evidence.cases?.some((test) => isUnder(place, test.path ?? '')),
  );
}

/** These always fail, whatever `guard` is set to. */
export function lostPhaseFindings(phase: Phase, lost: BaseCheck[], plan: Plan): Observation[] {
  const tools = new Map(
    lost
      .filter((check) => stillHasCode(check, phase, plan))
      .map((check) => [check.path, check.tool]),
  );
  return [...tools].map(([folder, tool]) => {
    const message = `The ${phase} phase ran on the base of ${folder}, with ${tool}, and no longer runs`;
    return { ...guardFinding(RULES.lostPhase, null, null, message), severity: 'error' };
  });
}
