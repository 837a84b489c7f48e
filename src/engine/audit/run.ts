import type { Diff } from '../../compare/diff.js';
import { History } from '../../compare/history.js';
import type { Config } from '../../config/schema.js';
import { withVariables } from '../../config/variables.js';
import { withAudit } from '../../model/audit-verdict.js';
import type { AuditFailOn, Category, Level } from '../../model/audit.js';
import { RESULT_FORMAT } from '../../model/baseline.js';
import { COUNTS } from '../../model/counts.js';
import { byPhase } from '../../model/phase.js';
import type { Phases, Result } from '../../model/result.js';
import { round } from '../../model/words.js';
import type { Scope } from '../../scope/scope.js';
import { resolveCommit } from '../../system/git.js';
import { resolveFooting, type Footing } from '../change/resolve.js';
import type { Judged } from '../gate.js';
import type { Options } from '../options.js';
import { prepareOutputFolder } from '../output-files.js';
import { scopeOf } from '../scope-of.js';
import { Session, type Host } from '../session.js';
import { locateStart, type Start } from '../start.js';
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

async function footingOf(start: Start, given: AuditOptions, session: Session): Promise<Footing> {
  const base = given.base ?? (given.event ? undefined : start.head.config.audit.base);
  // The gate's own settings do not undo a base that was named for the audit.
  const options = {
    ...given,
    failOn: undefined,
    base,
    gate: given.gate ?? (base ? 'new' : 'auto'),
  };
  const history = new History(start.checkout.root, session.fetcher(), options.credentials);
  return resolveFooting({ ...start, options, given: null, history, notify: session.notify });
}

async function diffOf(
  { commit, gate }: Footing,
  scope: Scope,
  session: Session,
): Promise<Diff | null> {
  if (!commit || gate === 'all') return null;
  const { readDiff } = await import('../../compare/read-diff.js');
  return readDiff(scope.root, commit, (file) => !scope.isForeign(file), session.newFolder());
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

async function auditWith(session: Session, start: Start, given: AuditOptions) {
  const { root, isGit } = start.checkout;
  const issues = given.fileIssues || given.dryRun ? await import('./file-issues.js') : null;
  const filing = await issues?.prepareFiling(
    root,
    { token: given.credentials?.token, repo: given.repo },
    given.dryRun ?? false,
  );
  const footing = await footingOf(start, given, session);
  const config = withFlags(footing.policy.config.audit, given);
  const agent =
    given.agent === undefined ? undefined : await session.agent(given.agent, config.parallel_limit);
  const [scope, commit] = await Promise.all([
    scopeOf(start.checkout, footing.policy, { ...given, failOn: undefined }),
    isGit ? resolveCommit(root, 'HEAD') : null,
  ]);
  const diff = await diffOf(footing, scope, session);
  const examination = {
    scope,
    settings: auditSettings(config),
    footing,
    diff,
    jobs: given.jobs,
    session,
    agent,
  };
  const part = await examine(examination);
  const result = { ...withAudit(withoutPhases(commit, footing), part), audit: part.audit };
  return {
    scope,
    result:
      issues && filing ? await issues.fileIssues(result, filing, config, examination) : result,
  };
}

export async function runAudit(given: AuditOptions, host: Host): Promise<AuditRun> {
  const started = performance.now();
  const options = { ...given, failOn: undefined };
  const start = await locateStart(options);
  const outputFolder = options.outputDir ?? options.folder;
  prepareOutputFolder(outputFolder);
  const session = new Session(start.checkout.root, start.head.config, options, host);
  const { scope, result } = await auditWith(session, start, given).finally(() => session.close());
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
