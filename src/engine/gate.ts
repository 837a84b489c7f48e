import path from 'node:path';
import type { Baseline } from '../model/baseline.js';
import { RESULT_FORMAT, type Result } from '../model/result.js';
import { passes } from '../model/verdict.js';
import { listSome, round } from '../model/words.js';
import { uncommittedChanges } from '../system/git.js';
import { assemble, policyOf } from './assemble.js';
import { modeOf, type Options } from './options.js';
import { prepareOutputFolder, readGivenBaseline, readLastResult } from './output-files.js';
import { makePlan, type Plan } from './plan.js';
import { runChecks } from './schedule.js';
import { Session, type Host } from './session.js';

export interface GateRun {
  result: Result;
  /** The earlier result that deltas start from. */
  baseline: Baseline | null;
  /** After fail-on. A cancelled run never passes. */
  passed: boolean;
  outputFolder: string;
  logFolder: string;
  /** The repository root, absolute. */
  root: string;
}

export async function runGate(options: Options, host: Host): Promise<GateRun> {
  const started = performance.now();
  const plan = await makePlan(options);
  const given = options.baseline ? readGivenBaseline(options.baseline) : null;
  const outputFolder = options.outputDir ?? options.folder;
  prepareOutputFolder(outputFolder);

  const session = new Session(plan, options, host);
  const policy = policyOf(plan);
  const last = readLastResult(outputFolder, true, session.notify);
  const inTree = () =>
    path.resolve(outputFolder) === path.resolve(options.folder)
      ? null
      : readLastResult(options.folder, false, session.notify);
  const baseline = given ?? last ?? inTree();
  noteLimits(plan, options, session);

  const schedule = await runChecks(plan, session, policy, options.fix ?? false).finally(() =>
    session.close(),
  );
  if (!options.fix) await noteChangedFiles(plan, session);
  const { verdict, complete, reasons, ...details } = assemble(plan, schedule, policy);
  const result: Result = {
    schema: RESULT_FORMAT,
    timestamp: new Date().toISOString(),
    commit: plan.commit,
    verdict,
    overall_verdict: verdict,
    complete,
    duration: round((performance.now() - started) / 1000),
    reasons,
    notices: [...session.notices],
    config: { mode: modeOf(plan.config, options), gate: 'all', thresholds: policy.thresholds },
    base: null,
    ...details,
  };
  const passed = passes(verdict, plan.config.fail_on) && !session.isCancelled;
  return {
    result,
    baseline,
    passed,
    outputFolder,
    logFolder: session.machine.logs.folder,
    root: plan.scope.root,
  };
}

function noteLimits({ config, projects }: Plan, options: Options, { notify }: Session): void {
  if (
    options.base ||
    config.gate === 'new' ||
    config.changed_only ||
    config.thresholds.diff_coverage_min !== undefined
  ) {
    notify(
      'This version of qc does not compare with a base commit, so the whole tree was checked and judged.',
    );
  }
  for (const { project } of projects) {
    if (
      ['rust', 'go', 'gdscript'].includes(project.language) &&
      Object.keys(project.commands).length === 0
    ) {
      notify(
        `Only the files and docs of the ${project.language} project at ${project.path} were checked. Name its tools under "commands".`,
      );
    }
  }
}

/** qc changes no tracked file, but a project's own tests or install scripts can. */
async function noteChangedFiles({ scope, changes }: Plan, { notify }: Session): Promise<void> {
  if (!scope.isGit) return;
  const before = new Set(changes.map((change) => change.path));
  const files = new Set(scope.files);
  const changed = (await uncommittedChanges(scope.root)).filter(
    (change) => change.tracked && files.has(change.path) && !before.has(change.path),
  );
  if (changed.length > 0) {
    notify(
      `Tracked files changed while the project's tests or scripts ran: ${listSome(changed.map((change) => change.path))}`,
    );
  }
}
