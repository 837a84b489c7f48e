import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { allNeeds } from '../engine/needs.js';
import { resolveOptions, type Options } from '../engine/options.js';
import type { ProjectPlan } from '../engine/plan-project.js';
import { modeOf } from '../engine/plan.js';
import { Session, type Host } from '../engine/session.js';
import { locateStart } from '../engine/start.js';
import type { Check, Project } from '../kit/check.js';
import type { PlanView, TaskView } from '../model/plan.js';
import { removeTree } from '../system/files.js';
import { helperPath } from '../system/paths.js';
import { createScrub, type Scrub } from '../system/scrub.js';
import { chooseBaseline, readGivenBaseline } from './baseline.js';
import { prepare } from './prepare.js';
import { planShards } from './shards/balance.js';

/** Only with a host is a base fetched that the checkout lacks. */
export async function describePlan(options: Options, host?: Host): Promise<PlanView> {
  const request = resolveOptions(options);
  const start = await locateStart(request.place);
  const { root } = start.checkout;
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'qc-'));
  const notices: string[] = [];
  const notify = (message: string) => void notices.push(message);
  const session = host && new Session(root, start.head.config, request.resources, host);
  const means = { fetcher: () => session?.fetcher() ?? null, newFolder: () => scratch, notify };
  const { plan, footing, diff } = await prepare(start, request, means).finally(async () => {
    removeTree(scratch);
    await session?.close();
  });
  const given = options.baseline ? await readGivenBaseline(options.baseline) : null;
  const folders = [request.outputFolder, request.place.folder];
  const baseline = chooseBaseline({ given, cached: host?.baseline, folders }, notify);
  const scrub = createScrub(
    { [plan.scope.root]: '.', [path.resolve(helperPath('.'))]: '<qc>' },
    [],
  );
  return {
    schema: 1,
    folder: plan.scope.folder,
    config: plan.loaded.source,
    mode: modeOf(plan, options.fix),
    gate: footing.gate,
    base: footing.commit,
    notices,
    projects: plan.projects.map((each) => describeProject(each, scrub)),
    tasks: describeTasks(plan.projects),
    shards: planShards(plan, diff, baseline, options.shards),
    passed_over: plan.passedOver.map(({ path: place, reason }) => ({ path: place, reason })),
  };
}

const idOf = ({ id }: Project, { phase, tool }: Check) => `${phase} ${tool} ${id}`;

function describeProject(
  { project, environment, checks, skips }: ProjectPlan,
  scrub: Scrub,
): PlanView['projects'][number] {
  return {
    path: project.path,
    language: project.language,
    reasons: project.reasons,
    files: project.files.length,
    environment,
    checks: checks.map((check) => ({
      id: idOf(project, check),
      phase: check.phase,
      tool: check.tool,
      reason: check.reason,
      commands: check.preview.map(scrub),
    })),
    skipped: skips,
  };
}

function describeTasks(projects: ProjectPlan[]): TaskView[] {
  const checks = projects.flatMap(({ project, checks: own }) =>
    own.map((check) => ({ ...check, id: idOf(project, check), kind: 'check' as const })),
  );
  return [...allNeeds(checks), ...checks].map(({ id, kind, needs = [], origin = null }) => ({
    id,
    kind,
    needs: needs.map((need) => need.id),
    origin,
  }));
}
