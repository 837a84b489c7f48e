import type { Footing } from '../change/base/footing.js';
import { diffFrom } from '../change/base/ground.js';
import type { SnapshotText } from '../change/base/snapshot.js';
import { resolveOptions, type Identity, type Options, type Request } from '../engine/options.js';
import { prepareOutputFolder } from '../engine/output-files.js';
import { isLeading, modeOf, type Plan } from '../engine/plan.js';
import { runChecks, type Schedule } from '../engine/schedule.js';
import { Session, type Host } from '../engine/session.js';
import { locateStart } from '../engine/start.js';
import { withAudit } from '../model/audit-verdict.js';
import { RESULT_FORMAT, type Baseline } from '../model/baseline.js';
import { extendHistory } from '../model/history.js';
import type { Judged } from '../model/judged.js';
import { bareEvidence, type Evidence } from '../model/outcome.js';
import type { Policy } from '../model/phase-rules.js';
import type { Result } from '../model/result.js';
import { passes } from '../model/verdict.js';
import { round } from '../model/words.js';
import { assemble, policyOf, WHOLE_RUN } from './assemble.js';
import { chooseBaseline, readGivenBaseline } from './baseline.js';
import { prepare } from './prepare.js';
import { noteChangedFiles, trackedEdits } from './tracked-edits.js';
import { uncheckedCode } from './unchecked.js';

const MANY_FILES = 2000;

export interface GateRun extends Judged {
  /** The tool cache's entries that the run needed. */
  usedTools: string[];
  logFolder: string;
  /** Each check's cases and coverage, which the result only sums. */
  evidence: Evidence[];
  /** The repository root, absolute. */
  root: string;
  /** For the store, when the run is a whole result of its commit. */
  snapshot: SnapshotText | null;
}

/** What only the gate is asked for. */
type GateRequest = Request & Pick<Options, 'fix' | 'agent' | 'jobs'>;

type Prepared = Awaited<ReturnType<typeof prepare>>;

async function allowReuse({ plan, footing }: Prepared, request: Request, session: Session) {
  const canReuse = plan.projects.some(({ checks }) => checks.some((check) => check.identify));
  if (!canReuse || !(request.reusesResults || footing.commit)) return;
  const { ReusedResults } = await import('../engine/reuse/results.js');
  session.results = new ReusedResults(session.toolbox, request.reusesResults, request.identity.key);
}

async function reviewOf(prepared: Prepared, policy: Policy, request: Request, session: Session) {
  if (!prepared.footing.commit && !prepared.footing.stored) return undefined;
  const { startReview } = await import('../change/review.js');
  return startReview(prepared, policy, request, session);
}

async function checkTree(prepared: Prepared, request: GateRequest, session: Session) {
  const { plan, footing } = prepared;
  const { outputFolder, jobs } = request;
  // On a machine with much memory, V8 would let the heap grow to several times what is in use.
  if (plan.scope.files.length > MANY_FILES)
    (await import('node:v8')).setFlagsFromString('--heap-growing-percent=30');
  if (plan.config.thresholds.diff_coverage_min && !footing.commit && !footing.baseMissing)
    session.notify('diff_coverage_min does not apply: there is no change to measure.');
  const policy = policyOf(plan, footing);
  const isAudited = plan.config.audit.gate !== 'off' && isLeading(plan);
  const settings =
    isAudited && (await import('../audit/run/settings.js')).gateSettings(plan.config.audit);
  const agent = await session.agent(request.agent, plan.config.audit.parallel_limit);
  const fixes = request.fix
    ? await (await import('../engine/fix/apply.js')).applyFixes(plan, session)
    : undefined;
  const edits = await trackedEdits(plan.scope, fixes ? undefined : plan.allChanges);
  await allowReuse(prepared, request, session);
  const diff =
    fixes && footing.commit ? await diffFrom(footing.commit, plan.scope, session) : prepared.diff;
  const review = await reviewOf({ ...prepared, diff }, policy, request, session);
  const schedule = await runChecks(plan, session, policy, { fixes, refine: review?.refine });
  await session.results?.save();
  if (agent && !session.machine.signal.aborted) {
    const { agentSmokeTests } = await import('./agent-smoke.js');
    const ground = { plan, diff: footing.gate === 'new' ? diff : null, outputFolder };
    schedule.runs.push(...(await agentSmokeTests(agent, schedule.runs, ground, session)));
  }
  schedule.extra.push(...unmeasuredCoverage(plan, footing));
  const examination = { scope: plan.scope, footing, diff, jobs, session };
  const audit =
    settings && !session.machine.signal.aborted
      ? await (await import('../audit/run/examine.js')).examine({ ...examination, settings })
      : null;
  const unchecked = uncheckedCode(plan, diff);
  for (const notice of unchecked.notices) session.notify(notice);
  const compared = review?.conclude?.();
  const { key } = request.identity;
  const judged = withAudit(assemble(plan, schedule, policy, { unchecked, compared, key }), audit);
  const mode = modeOf(plan, request.fix);
  const config = { mode, gate: footing.gate, thresholds: policy.thresholds, key };
  return { plan, schedule, edits, judged, config, base: compared?.base ?? null };
}

function unmeasuredCoverage({ config, phases }: Plan, { baseMissing }: Footing): Evidence[] {
  if (!baseMissing || !config.thresholds.diff_coverage_min || !phases.includes('tests')) return [];
  const error = `diff_coverage_min could not be measured: ${baseMissing}`;
  return [bareEvidence(WHOLE_RUN, 'tests', { error })];
}

/** Only a whole result of its commit is worth keeping for the changes that follow. */
async function snapshotOf(plan: Plan, identity: Identity, { runs, stopped }: Schedule) {
  const hasEdits = plan.changes.some(({ tracked }) => tracked);
  if (!plan.commit || plan.isNarrowed || stopped.length > 0 || hasEdits) return null;
  return (await import('../change/base/snapshot.js')).snapshotToSave(plan, identity, runs);
}

function resultOf(
  { plan, judged, config, base }: Awaited<ReturnType<typeof checkTree>>,
  notices: string[],
  started: number,
): Result {
  const { verdict, overall_verdict, complete, reasons, ...details } = judged;
  return {
    schema: RESULT_FORMAT,
    timestamp: new Date().toISOString(),
    commit: plan.commit,
    verdict,
    overall_verdict,
    complete,
    duration: round((performance.now() - started) / 1000),
    reasons,
    notices,
    config,
    base,
    ...details,
    history: [],
  };
}

export async function runGate(options: Options, host: Host): Promise<GateRun> {
  const started = performance.now();
  const { fix, agent, jobs } = options;
  const request = { ...resolveOptions(options), fix, agent, jobs };
  const { place, outputFolder, identity } = request;
  const start = await locateStart(place);
  const given = options.baseline ? await readGivenBaseline(options.baseline) : null;
  prepareOutputFolder(outputFolder);
  const session = new Session(start.checkout.root, start.head.config, request.resources, host);
  const stored = given && asBase(given.result, identity, session);
  const checked = await prepare(start, request, session, stored)
    .then((prepared) => checkTree(prepared, request, session))
    .finally(() => session.close());

  const { plan, schedule, edits } = checked;
  const hasRunTools = schedule.runs.some(({ record }) => record.commands.length > 0);
  if (hasRunTools) await noteChangedFiles(plan.scope, edits, session.notify);
  const fits = (found: Baseline) => found.config?.key === identity.key;
  const lying = { replacedIn: outputFolder, folders: [place.folder], fits };
  const baseline = chooseBaseline({ given, cached: host.baseline, ...lying }, session.notify);
  const result = resultOf(checked, [...session.notices], started);
  result.history = extendHistory(baseline, result);
  const maySave = host.store && result.complete && !fix && agent === undefined;
  return {
    result,
    baseline,
    passed: passes(result.verdict, plan.config.fail_on) && !session.isCancelled,
    outputFolder,
    usedTools: session.toolbox.cache.used,
    logFolder: session.machine.logs.folder,
    root: plan.scope.root,
    evidence: schedule.runs.map(({ evidence }) => evidence),
    snapshot: maySave ? await snapshotOf(plan, identity, schedule) : null,
  };
}

function asBase(given: Result | null, { key }: Identity, { notify }: Session): Result | null {
  if (given && given.config.key === key) return given;
  const why = given ? 'was made with another key' : 'lists no findings';
  notify(`The given baseline ${why}, so it only feeds the deltas.`);
  return null;
}
