import { Tracker } from '../../backlog/carry-out.js';
import { decide, type Step } from '../../backlog/decide.js';
import type { IssueRecord } from '../../backlog/record.js';
import { EMPTY_TRACKER, readTracker, Tending, type TrackerState } from '../../backlog/tend.js';
import { topicsOf, type Lines } from '../../backlog/topics.js';
import type { Config } from '../../config/schema.js';
import { statusOf, type Remote } from '../../github/client.js';
import { connect, findRepository } from '../../github/connect.js';
import { explainFailure } from '../../github/failure.js';
import { webUrl } from '../../github/server.js';
import type { AuditSummary } from '../../model/audit-summary.js';
import { CATEGORIES } from '../../model/audit.js';
import { memoize } from '../../model/memoize.js';
import type { Result } from '../../model/result.js';
import type { Examination } from './examination.js';
import { examine } from './examine.js';
import { auditSettings } from './settings.js';
import { standings, whyNothingCloses } from './standing.js';

export interface Filing {
  /** Null in a dry run with no token. */
  remote: Remote | null;
  repository: Remote['repository'] | null;
  isDryRun: boolean;
}

type Audited = Result & { audit: AuditSummary };

const PERMISSIONS = '"issues: write" and "pull-requests: write"';

/** Fails before the audit, not after. */
export async function prepareFiling(
  root: string,
  given: { token?: string; repo?: string },
  isDryRun: boolean,
): Promise<Filing> {
  const repository = await findRepository(root, given.repo);
  const remote = await connect(root, given, isDryRun ? undefined : 'Filing issues');
  return { remote, repository, isDryRun };
}

/** A pull request closes no issue whose rule still fires, even one that this audit left out. */
async function ruleChecker(
  state: TrackerState,
  { audit }: Audited,
  settings: Config['audit'],
  examination: Examination,
) {
  const isFull = audit.categories.length === CATEGORIES.length && audit.severity === 'info';
  const scores = [...state.matches.values()].map(({ score }) => score);
  if (isFull || !scores.some((score) => score >= settings.auto_close_threshold)) return () => true;
  const all = auditSettings({ ...settings, categories: [...CATEGORIES], severity: 'info' });
  const { findings } = await examine({ ...examination, settings: all, agent: undefined });
  return ({ rule, path }: IssueRecord) =>
    findings.some((each) => each.rule === rule && each.path === path);
}

async function stepsFor(
  state: TrackerState,
  result: Audited,
  settings: Config['audit'],
  examination: Examination,
  lines: Lines,
): Promise<Step[]> {
  const { scope, session } = examination;
  const why = await whyNothingCloses(scope, result);
  if (why && state.issues.some((issue) => issue.state === 'open'))
    session.notify(`No issue was closed: ${why}.`);
  const fires = why ? null : await ruleChecker(state, result, settings, examination);
  return decide({
    ...state,
    topics: topicsOf(result.findings, lines),
    standingOf: fires ? await standings(scope, result.audit, lines, fires) : () => 'unseen',
    exists: (file) => scope.has(file),
    mayFile: ({ findings }) => findings.some(({ change }) => change !== 'existing'),
    closeFrom: settings.auto_close_threshold,
    mostNew: settings.max_issues,
  });
}

/** The result with what became of the issues. A failure on GitHub makes it incomplete, and loses none of it. */
export async function fileIssues(
  result: Audited,
  filing: Filing,
  settings: Config['audit'],
  examination: Examination,
): Promise<Result> {
  const { remote, repository, isDryRun } = filing;
  const { scope, session } = examination;
  const lines = memoize((file: string) => scope.read(file)?.split('\n') ?? []);
  let [tending, steps, failure]: [Tending | null, Step[], string | null] = [null, [], null];
  session.progress.start('issues');
  try {
    const floor = Math.min(settings.tag_threshold, settings.auto_close_threshold);
    const scan = settings.enable_validation ? { days: settings.pr_scan_days, floor } : null;
    const state = remote ? await readTracker(remote, scan) : EMPTY_TRACKER;
    steps = await stepsFor(state, result, settings, examination, lines);
    const secretive = new Set(
      result.findings.flatMap(({ rule, path }) => (rule === 'hardcoded-secret' && path) || []),
    );
    const tracker = remote && !isDryRun ? new Tracker(remote, result.commit, session.notify) : null;
    const url = repository && webUrl(repository);
    tending = new Tending(tracker, state, { lines, secretive, url });
    const deferred = steps.filter(({ action }) => action === 'defer').length;
    const hasAgent = Boolean(result.audit.agent);
    await tending.run(steps, { files: scope.files, deferred, hasAgent }, session.host.signal);
  } catch (error) {
    if (statusOf(error) === undefined && !session.isCancelled && !isTimeOut(error)) throw error;
    failure = session.scrub(`The issues are not up to date: ${explainFailure(error, PERMISSIONS)}`);
  }
  session.progress.finish('issues', failure ? 'broke' : 'done', '');
  const issues = tending?.outcomes ?? [];
  const count = (list: { action: string }[], ...actions: string[]) =>
    list.filter(({ action }) => actions.includes(action)).length;
  return {
    ...result,
    ...(failure && {
      verdict: 'FAIL',
      overall_verdict: 'FAIL',
      complete: false,
      audit: { ...result.audit, status: 'error', overall_status: 'error' },
      reasons: [{ level: 'fail', phase: null, message: failure }, ...result.reasons],
    }),
    issues,
    backlog: {
      repository: repository && `${repository.owner}/${repository.repo}`,
      dry_run: isDryRun,
      max_issues: settings.max_issues,
      deferred: count(steps, 'create', 'defer') - count(issues, 'create'),
      master: tending?.master ?? null,
    },
  };
}

const isTimeOut = (error: unknown) => (error as Error).name === 'TimeoutError';
