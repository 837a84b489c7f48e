import { findGround } from '../../change/base/ground.js';
import type { LoadedConfig } from '../../config/load.js';
import type { Config } from '../../config/schema.js';
import { withVariables } from '../../config/variables.js';
import { withAudit } from '../../model/audit-verdict.js';
import type { AuditFailOn, Category, Level } from '../../model/audit.js';
import { RESULT_FORMAT } from '../../model/baseline.js';
import { COUNTS } from '../../model/counts.js';
import type { Judged } from '../../model/judged.js';
import { byPhase } from '../../model/phase.js';
import type { Phases, Result } from '../../model/result.js';
import { round } from '../../model/words.js';
import type { Scope } from '../../scope/scope.js';
import { resolveCommit } from '../../system/git.js';
import type { Footing } from '../../change/base/footing.js';
import { describeRules, noteIgnoreFile } from '../../scope/ignore/account.js';
import { resolveOptions, type Options, type Request } from '../../engine/options.js';
import { prepareOutputFolder } from '../../engine/output-files.js';
import { scopeOf } from '../../engine/scope-of.js';
import { Session, type Host } from '../../engine/session.js';
import { locateStart, type Start } from '../../engine/start.js';
import { examine } from './examine.js';
import { auditSettings } from './settings.js';

export interface AuditOptions extends Pick<
  Options,
  'folder' | 'base' | 'event' | 'credentials' | 'gate' | 'config' | 'outputDir' | 'jobs' | 'agent'
> {
  categories?: Category[];
  severity?: Level;
  failOn?: AuditFailOn;
  fileIssues?: boolean;
  /** Says what filing would do. */
  dryRun?: boolean;
  maxIssues?: number;
  /** OWNER/NAME. */
  repo?: string;
}

export interface AuditRun extends Judged {
  scope: Scope;
  logFolder: string;
}

function groundOf(start: Start, { base, planning }: Request, session: Session) {
  const ref = start.head.config.audit.base;
  const source = base.source ?? (ref ? { kind: 'ref', ref } : undefined);
  // The gate's own settings do not undo a base that was named for the audit.
  const overrides = { gate: source?.kind === 'ref' ? 'new' : 'auto', ...base.overrides } as const;
  const read = async (policy: LoadedConfig) => ({
    scope: await scopeOf(start.checkout, policy, planning),
  });
  return findGround(start, { ...base, source, overrides, read }, session);
}

function withoutPhases(commit: string | null, { gate, policy, commit: base }: Footing): Result {
  const { thresholds } = policy.config;
  const skipped = { status: 'skip', reason: 'not part of an audit' };
  return {
    schema: RESULT_FORMAT,
    timestamp: new Date().toISOString(),
    commit,
    verdict: 'PASS',
    overall_verdict: 'PASS',
    complete: true,
    duration: 0,
    reasons: [],
    notices: [],
    config: { mode: 'audit', gate, thresholds: { ...thresholds, diff_coverage_min: null } },
    base: gate === 'new' && base ? { commit: base, source: 'computed' } : null,
    phases: byPhase((phase) => ({ ...skipped, ...COUNTS[phase]([]) })) as Phases,
    projects: [],
    findings: [],
    fixed: [],
    ignored: [],
    history: [],
  };
}

function withFlags(config: Config['audit'], given: AuditOptions): Config['audit'] {
  const audit = withVariables(config, process.env);
  return {
    ...audit,
    categories: given.categories ?? audit.categories,
    severity: given.severity ?? audit.severity,
    fail_on: given.failOn ?? audit.fail_on,
    max_issues: given.maxIssues ?? audit.max_issues,
  };
}

async function auditWith(session: Session, start: Start, request: Request, given: AuditOptions) {
  const { root, isGit } = start.checkout;
  const issues = given.fileIssues || given.dryRun ? await import('./file-issues.js') : null;
  const filing = await issues?.prepareFiling(
    root,
    { token: given.credentials?.token, repo: given.repo },
    given.dryRun ?? false,
  );
  const { footing, tree, diff } = await groundOf(start, request, session);
  const { scope } = tree;
  noteIgnoreFile(scope, session.notify);
  const config = withFlags(footing.policy.config.audit, given);
  const agent = await session.agent(given.agent, config.parallel_limit);
  const settings = auditSettings(config);
  const examination = { scope, settings, footing, diff, jobs: given.jobs, session, agent };
  const [part, commit] = await Promise.all([
    examine(examination),
    isGit ? resolveCommit(root, 'HEAD') : null,
  ]);
  const empty = { ...withoutPhases(commit, footing), ignored: describeRules(scope) };
  const result = { ...withAudit(empty, part), audit: part.audit };
  if (!issues || !filing) return { scope, result };
  return { scope, result: await issues.fileIssues(result, filing, config, examination) };
}

export async function runAudit(given: AuditOptions, host: Host): Promise<AuditRun> {
  const started = performance.now();
  const request = resolveOptions({ ...given, failOn: undefined });
  const { place, outputFolder, resources } = request;
  const start = await locateStart(place);
  prepareOutputFolder(outputFolder);
  const session = new Session(start.checkout.root, start.head.config, resources, host);
  const { scope, result } = await auditWith(session, start, request, given).finally(() =>
    session.close(),
  );
  const duration = round((performance.now() - started) / 1000);
  return {
    result: { ...result, duration, notices: [...session.notices] },
    baseline: null,
    passed: result.verdict !== 'FAIL',
    outputFolder,
    scope,
    logFolder: session.machine.logs.folder,
  };
}
