import type { Diff } from '../../compare/diff.js';
import { History } from '../../compare/history.js';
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
  'folder' | 'base' | 'event' | 'credentials' | 'gate' | 'config' | 'outputDir' | 'jobs'
> {
  categories?: Category[];
  severity?: Level;
  failOn?: AuditFailOn;
}

export interface AuditRun extends Judged {
  scope: Scope;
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

export async function runAudit(given: AuditOptions, host: Host): Promise<AuditRun> {
  const started = performance.now();
  const options = { ...given, failOn: undefined };
  const start = await locateStart(options);
  const { root, isGit } = start.checkout;
  const outputFolder = options.outputDir ?? options.folder;
  prepareOutputFolder(outputFolder);
  const session = new Session(root, start.head.config, options, host);
  try {
    const footing = await footingOf(start, given, session);
    const { audit } = footing.policy.config;
    const {
      categories = audit.categories,
      severity = audit.severity,
      failOn = audit.fail_on,
    } = given;
    const settings = auditSettings({ ...audit, categories, severity, fail_on: failOn });
    const [scope, commit] = await Promise.all([
      scopeOf(start.checkout, footing.policy, options),
      isGit ? resolveCommit(root, 'HEAD') : null,
    ]);
    const diff = await diffOf(footing, scope, session);
    const part = await examine({ scope, settings, footing, diff, jobs: options.jobs, session });
    const result = {
      ...withAudit(withoutPhases(commit, footing), part),
      duration: round((performance.now() - started) / 1000),
      notices: [...session.notices],
    };
    return { result, baseline: null, passed: result.verdict !== 'FAIL', outputFolder, scope };
  } finally {
    await session.close();
  }
}
