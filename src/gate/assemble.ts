import type { Footing } from '../change/base/footing.js';
import type { Conclusion } from '../change/review.js';
import { familyOf } from '../ecosystems/registry.js';
import { languageSettings } from '../engine/attribution.js';
import { describeFailure } from '../engine/failure.js';
import { addFingerprints, orderFindings } from '../engine/findings.js';
import type { ProjectPlan } from '../engine/plan-project.js';
import { isLeading, type Plan } from '../engine/plan.js';
import { batchOf, type Schedule } from '../engine/schedule.js';
import { sumIgnored } from '../model/ignored.js';
import { bareEvidence } from '../model/outcome.js';
import type { Policy } from '../model/phase-rules.js';
import { PHASES, type Phase } from '../model/phase.js';
import type { ProjectResult } from '../model/result.js';
import { judge } from '../model/verdict.js';
import { countDrops, describeRules } from '../scope/ignore/account.js';
import { buildId } from '../system/build-id.js';
import { isUnder } from '../system/paths.js';
import { digest } from '../system/tool-cache.js';
import { toTally } from './shards/tally.js';
import type { UncheckedCode } from './unchecked.js';

/** In place of a project's id, for evidence about the run as a whole. */
export const WHOLE_RUN = '';

const hasTests = ({ checks }: ProjectPlan) => checks.some(({ phase }) => phase === 'tests');

export function policyOf(plan: Plan, { gate }: Footing): Policy {
  const isRelated = (a: ProjectPlan, b: ProjectPlan) =>
    isUnder(a.project.path, b.project.path) || isUnder(b.project.path, a.project.path);
  // A workspace root is tested by its members, and a member may be tested from the root.
  const answersForCoverage = (each: ProjectPlan) =>
    hasTests(each) ||
    !plan.allProjects.some(
      (other) =>
        hasTests(other) &&
        isRelated(each, other) &&
        (other.project.commands.tests || familyOf(other.project) === familyOf(each.project)),
    );
  const minimums = (plan.phases.includes('tests') ? plan.projects : [])
    .filter(answersForCoverage)
    .flatMap(({ project }) => {
      const { minCoverage } = languageSettings(plan.config, project);
      return minCoverage ? [[project.id, minCoverage] as const] : [];
    });
  const { thresholds } = plan.config;
  return {
    thresholds: { ...thresholds, diff_coverage_min: thresholds.diff_coverage_min ?? null },
    minCoverage: new Map(minimums),
    gate,
  };
}

const skip = (project: string, phase: Phase, skipped: string) =>
  bareEvidence(project, phase, { skipped });

function judgeProject({ project, skips }: ProjectPlan, schedule: Schedule, policy: Policy) {
  const { runs, extra, stopped } = schedule;
  const own = runs.filter((run) => run.project === project);
  const evidence = [
    ...own.map((run) => run.evidence),
    ...extra.filter((each) => each.project === project.id),
    ...skips
      .filter(({ phase }) => !stopped.includes(phase))
      .map(({ phase, reason }) => skip(project.id, phase, reason)),
    ...stopped.map((phase) => skip(project.id, phase, 'stopped by fail-fast')),
  ];
  const checks = own.map(({ record, trail, evidence: found }) => ({
    ...record,
    failure: trail && describeFailure(trail, found),
  }));
  const result: ProjectResult = {
    path: project.path,
    language: project.language,
    phases: judge(evidence, policy).phases,
    tools: Object.fromEntries(
      checks.flatMap(({ tool, version }) => (version ? [[tool, version]] : [])),
    ),
    checks,
  };
  return { evidence, result };
}

/** What the runs that are merged have in common. */
function commonPart({ scope, config, loaded, phases, planned }: Plan, key: string | undefined) {
  const ids = planned.map(({ project }) => project.id);
  const policy = { ...config, fail_on: null, install: null };
  return {
    setting: digest(buildId(), key, scope.folder, phases, policy, ids, loaded.ignore.rules),
    planned: planned.map(({ project: { id, path, language } }) => ({ id, path, language })),
    phases,
    failOn: loaded.config.fail_on,
  };
}

export function assemble(
  plan: Plan,
  schedule: Schedule,
  fullPolicy: Policy,
  { unchecked, compared, key }: { unchecked: UncheckedCode; compared?: Conclusion; key?: string },
) {
  const { runs, extra, stopped } = schedule;
  const policy = stopped.includes('tests') ? { ...fullPolicy, minCoverage: new Map() } : fullPolicy;
  const parts = plan.projects.map((each) => judgeProject(each, schedule, policy));
  const unaffected =
    parts.length === 0
      ? PHASES.map((phase) => skip(WHOLE_RUN, phase, 'the change affects no project'))
      : [];
  const evidence = [
    ...parts.flatMap((part) => part.evidence),
    // Of the whole run, or of a project that is tested from one of these.
    ...extra.filter((each) => !plan.projects.some(({ project }) => project.id === each.project)),
    ...unaffected,
  ];
  const guard = compared?.guard ?? [];
  const batches = [
    ...runs.map(batchOf),
    { phase: 'tests' as const, tool: 'qc', findings: extra.flatMap(({ findings }) => findings) },
    { phase: 'guard' as const, tool: 'qc', findings: guard },
  ];
  addFingerprints(batches, plan.scope);
  const drops = runs.flatMap(({ dropped }) => dropped.map(({ entry }) => entry));
  const tools = new Map(runs.map((run) => [run.evidence, run.record.tool]));
  return {
    ...judge(evidence, policy, guard, unchecked.warnings),
    overall_verdict: judge(evidence, { ...policy, gate: 'all' }, [], unchecked.warnings).verdict,
    unchecked: unchecked.groups.length > 0 ? unchecked.groups : undefined,
    projects: parts.map(({ result }) => result),
    findings: orderFindings(batches),
    fixed: (compared?.fixed ?? []).map(({ phase, rule, path, line, message }) => ({
      phase,
      rule,
      path,
      line: line || null,
      message,
    })),
    ignored: sumIgnored([
      ...(isLeading(plan) ? describeRules(plan.scope) : []),
      ...countDrops(plan.scope, drops),
    ]),
    part: plan.isPart
      ? {
          ...commonPart(plan, key),
          minCoverage: [...policy.minCoverage],
          tallies: evidence.map((each) => toTally(each, tools.get(each) ?? 'qc')),
          claimed: compared?.claimed ?? [],
          warnings: unchecked.warnings,
        }
      : undefined,
  };
}
