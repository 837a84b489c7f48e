import os from 'node:os';
import type { AuditedFile, FileResult } from '../audit-file.js';
import { conclude } from '../conclude.js';
import { copiedLibrariesIn } from '../../scope/copied-libraries.js';
import { RULE_BY_ID } from '../registry.js';
import { auditInThreads } from '../threads.js';
import { entryOf } from '../../scope/ignore/rules.js';
import type { AuditSummary } from '../../model/audit-summary.js';
import { countLevels, judgeAudit, type AuditPart } from '../../model/audit-verdict.js';
import { AGENT_RULE, CATEGORIES, LEVELS } from '../../model/audit.js';
import { groupBy, sumOf } from '../../model/groups.js';
import type { Finding } from '../../model/result.js';
import { listSome, plural } from '../../model/words.js';
import type { Scope } from '../../scope/scope.js';
import { isCode } from '../../syntax/languages.js';
import { addFingerprints, byPlace } from '../../engine/findings.js';
import { countDrops } from '../../scope/ignore/account.js';
import type { Session } from '../../engine/session.js';
import { observe, type Examination, type Observed } from './examination.js';
import type { AuditSettings } from './settings.js';
import { auditedAmong, pastLines, sift } from './sides.js';

async function runRules({ scope, settings, session, jobs }: Examination) {
  session.progress.start('audit');
  const ruleIds = settings.rules.map(({ id }) => id);
  const copied = new Set(scope.files.filter(copiedLibrariesIn(scope.all)));
  const job = { root: scope.root, files: scope.files, copied, ruleIds, limits: settings.limits };
  const results = await auditInThreads(job, jobs ?? os.availableParallelism(), session.host.signal);
  const audited = auditedAmong(results);
  const blindRules = new Set<string>();
  const tree = {
    files: scope.files,
    read: (file: string) => Promise.resolve(scope.read(file)),
    linesDaysAgo: pastLines(scope, (why) => {
      blindRules.add('stale-todo');
      session.notify(`The age of TODOs is not known: ${why}.`);
    }),
  };
  const found = await conclude(audited, settings.rules, tree);
  const files = describeFiles(results, scope);
  const ending = files.unread.length > 0 ? 'broke' : 'done';
  session.progress.finish('audit', ending, plural(audited.length, 'file'));
  return { audited, tree, found, files, blindRules };
}

function gapsOf({ unread }: AuditSummary['files'], { isCancelled, scrub }: Session): string[] {
  const unreadable = [...groupBy(unread, ({ reason }) => reason)].map(
    ([reason, same]) =>
      `The audit could not read ${listSome(same.map(({ path }) => path))}: ${scrub(reason)}`,
  );
  return [...(isCancelled ? ['The audit was cancelled'] : []), ...unreadable];
}

/** Audits the tree, and marks what the base has too. It runs none of the audited code. */
export async function examine(examination: Examination): Promise<AuditPart> {
  const { scope, settings, footing, session, agent } = examination;
  const { audited, tree, found, files, blindRules } = await runRules(examination);
  const review =
    agent &&
    (await (await import('./agent-review.js')).reviewByAgent(agent, audited, found, examination));
  const head = sift([...found, ...(review?.found ?? [])], audited, settings);
  noteIdleSuppressions(audited, session);
  const observed = observe(head.found, session);
  addFingerprints([{ phase: 'audit', tool: 'qc', findings: observed }], scope);
  const isCompared = footing.gate === 'new' && !session.isCancelled;
  const gone = isCompared
    ? await (await import('./compare.js')).markChanges(observed, { audited, tree }, examination)
    : [];

  const ruleOf = ({ path, line }: Observed) => scope.ignore?.droppingLine(path, line);
  const findings = observed
    .filter((each) => !ruleOf(each))
    .map(toFinding)
    .sort(byWeight);
  const gaps = [...gapsOf(files, session), ...(review?.errors ?? [])];
  const { severity, categories, failsFrom } = settings;
  const caveats = caveatsOf(audited, settings);
  const { reasons, ...statuses } = judgeAudit(findings, failsFrom, gaps, caveats);
  const means = { agent: review?.summary ?? null, blind_rules: [...blindRules] };
  const drops = [
    ...observed.flatMap((each) => ruleOf(each) ?? []).map(entryOf),
    ...head.silenced.map(({ rule }) => `qc-ignore: ${rule}`),
  ];
  return {
    audit: { ...statuses, severity, categories, levels: countLevels(findings), ...means, files },
    reasons,
    findings,
    fixed: gone.map(({ rule, path, line = null, message }) => ({
      phase: 'audit',
      rule,
      path,
      line,
      message,
    })),
    ignored: countDrops(scope, drops),
  };
}

function toFinding(found: Observed): Finding {
  const { rule, level, severity, path, line, column, message, evidence } = found;
  const { category, recommendation } = RULE_BY_ID.get(rule) ?? found;
  const { fingerprint = '', change = null } = found;
  const place = { path, line, column };
  return {
    phase: 'audit',
    tool: rule === AGENT_RULE ? 'agent' : 'qc',
    rule,
    category,
    level,
    severity,
    ...place,
    message,
    recommendation,
    evidence,
    fingerprint,
    change,
  };
}

const weightOf = ({ change, level = 'info' }: Finding) =>
  (change === 'existing' ? LEVELS.length : 0) + LEVELS.indexOf(level);
const byWeight = (a: Finding, b: Finding) => weightOf(a) - weightOf(b) || byPlace(a, b);

function describeFiles(results: FileResult[], scope: Scope): AuditSummary['files'] {
  const audited = auditedAmong(results);
  const having = (state: 'skipped' | 'unread') =>
    results.flatMap((each) =>
      each.state === state ? { path: each.path, reason: each.reason } : [],
    );
  return {
    audited: audited.length,
    lines: sumOf(audited, ({ lines }) => lines),
    other: scope.files.length - results.length,
    skipped: having('skipped'),
    unread: having('unread'),
    partly_parsed: audited.flatMap(({ path, firstErrorLine: line }) =>
      line ? { path, line } : [],
    ),
  };
}

function caveatsOf(audited: AuditedFile[], { rules, severity }: AuditSettings): string[] {
  if (rules.length === 0)
    return [`Nothing was audited: the chosen categories have no rule at ${severity} or above`];
  if (audited.some(({ path }) => isCode(path))) return [];
  return ['No code was audited: there is none in a language that the chosen rules read'];
}

function noteIdleSuppressions(audited: AuditedFile[], { notify }: Session): void {
  const isKnown = (name: string) =>
    RULE_BY_ID.has(name) || name === AGENT_RULE || CATEGORIES.some((each) => each === name);
  const idle = audited.flatMap(({ path, suppressions }) =>
    suppressions
      .filter(({ hasReason, names }) => !hasReason || !names.every(isKnown))
      .map(({ line }) => `${path}:${line}`),
  );
  if (idle.length > 0)
    notify(
      `The qc-ignore for ${listSome(idle)} names no rule or gives no reason. Write "qc-ignore: RULE -- reason".`,
    );
}
