// Decides whether a change is a fix: by the gate and the audit, never by the agent's word.
import type { AuditRun } from '../audit/run/run.js';
import { AGENT_RULE, CATEGORIES, reaches } from '../model/audit.js';
import type { Finding, Result } from '../model/result.js';
import { listSome, plural } from '../model/words.js';
import { present } from '../report/layout.js';
import { readAtCommit, treeOf } from '../system/git.js';
import { decodeText } from '../system/text.js';
import { lostAssertions } from './assertions.js';
import { countFindings, isStillWritten, type Target } from './assignment.js';
import type { Clone } from './clone.js';
import type { EngineRuns } from './engine-runs.js';
import { isExplainedAway } from './explained-away.js';
import { failedStep, type StepResult } from './recipe/runner.js';
import { hasSameCode } from './same-code.js';

export interface Judgement extends StepResult {
  status: 'achieved' | 'partial' | 'not_achieved';
  /** The part that failed. */
  step: 'change' | 'gate' | 'audit';
  fixed: number;
}

const MOST_SHOWN = 40;
/** A comment is the fix for these; for the others it only silences the rule. */
const FIXED_BY_WORDS = /^(doc_gaps|documentation|stale-todo|unexplained-unsafe|hardcoded-secret)$/;

const refusal = (step: Judgement['step'], message: string, text = ''): Judgement => ({
  ...failedStep(message, text),
  status: 'not_achieved',
  fixed: 0,
  step,
});

export function listFindings(
  findings: readonly Pick<Finding, 'path' | 'line' | 'rule' | 'message'>[],
): string {
  const rows = findings.slice(0, MOST_SHOWN).map(({ path, line, rule, message }) => {
    return `${path ?? '.'}${line ? `:${line}` : ''} ${rule}: ${message}`;
  });
  const rest = findings.length - rows.length;
  return present([...rows, rest > 0 && `And ${rest} more.`]).join('\n');
}

export const whyFailed = ({ reasons }: Result) =>
  reasons.flatMap(({ level, message }) => (level === 'fail' ? message : [])).join('; ');

function gateRefusal(result: Result): Judgement | null {
  if (result.verdict !== 'FAIL') return null;
  const found = result.findings.filter(
    ({ severity, change }) => severity === 'error' && change !== 'existing',
  );
  const broken = result.projects
    .flatMap(({ checks }) => checks)
    .flatMap(({ status, remedy, output }) => (status === 'error' ? [remedy, output] : []));
  const isHollow = found.some(({ phase }) => phase === 'guard');
  const message = `${isHollow ? 'The change weakens the checks' : 'The gate failed'}: ${whyFailed(result)}.`;
  return refusal('gate', message, present([listFindings(found), ...broken]).join('\n'));
}

export class Judge {
  /** By tree, so that a recipe's own gate step is not run twice. */
  private readonly known = new Map<string | null, Judgement>();

  constructor(
    private readonly clone: Clone,
    private readonly runs: EngineRuns,
    private readonly targets: Target[],
    /** Earlier fixes may have taken some of its findings. */
    private readonly isStacked: boolean,
  ) {}

  async of(commit: string | null, seconds?: number): Promise<Judgement> {
    if (!commit) return refusal('change', 'Nothing was changed.');
    const tree = await treeOf(this.clone.root, commit);
    const judgement = this.known.get(tree) ?? (await this.decide(commit, seconds));
    this.known.set(tree, judgement);
    return judgement;
  }

  private async decide(commit: string, seconds?: number): Promise<Judgement> {
    const { clone, runs, targets } = this;
    const change = { base: clone.start, gate: 'new' } as const;
    const { result } = await runs
      .gate({ ...change, guard: 'fail' }, seconds)
      .finally(() => clone.tidy(commit));
    const refused = gateRefusal(result);
    if (refused) return refused;
    const lost = await lostAssertions(clone, commit);
    if (lost > 0)
      return refusal(
        'gate',
        `The change weakens the checks: the tests lose ${plural(lost, 'assertion')}.`,
      );
    if (targets.length === 0)
      return { status: 'achieved', passed: true, step: 'gate', fixed: 0, text: result.verdict };
    return this.byAudit(await runs.audit({ ...change, categories: [...CATEGORIES] }, seconds));
  }

  private async byAudit(run: AuditRun): Promise<Judgement> {
    const { result, scope } = run;
    if (!result.complete) return refusal('audit', `The audit is incomplete: ${whyFailed(result)}.`);
    const { targets } = this;
    const isTargeted = (found: Pick<Finding, 'rule' | 'path'>) =>
      targets.some(({ rule, path }) => rule === found.rule && path === found.path);
    const quoted = targets.filter(({ rule }) => rule === AGENT_RULE);
    const stillWritten = quoted.filter((target) => isStillWritten(target, scope.read(target.path)));
    const left = result.findings.filter(isTargeted);
    const open = left.length + stillWritten.length;
    const total = countFindings(targets);

    const hidden = await this.hidden(run, left);
    if (hidden.length > 0)
      return refusal(
        'audit',
        `The findings in ${listSome(hidden)} are hidden from the audit, not fixed: change the code itself.`,
      );
    const added = result.findings.filter(
      (found) =>
        found.change === 'new' &&
        reaches(found.level ?? 'info', 'medium') &&
        !isTargeted(found) &&
        targets.some(({ path }) => path === found.path),
    );
    if (added.length > 0)
      return refusal('audit', 'The change trades findings for new ones.', listFindings(added));
    const gone = result.fixed.filter(isTargeted).length + quoted.length - stillWritten.length;
    if (open + gone < (this.isStacked ? 1 : total))
      return refusal(
        'audit',
        'The code at fault was moved, not fixed, or was gone before this change.',
      );
    if (open === 0) {
      const text = `${plural(total, 'finding')} gone`;
      return { status: 'achieved', passed: true, step: 'audit', fixed: total, text };
    }
    const unchanged = stillWritten.map(({ path }) => `${path}: the quoted code is unchanged`);
    const message = `The audit still finds ${open} of ${plural(total, 'finding')}.`;
    const refused = refusal('audit', message, [listFindings(left), ...unchanged].join('\n').trim());
    return open < total ? { ...refused, status: 'partial', fixed: total - open } : refused;
  }

  /** Files that the audit no longer reads in full, or in which comments made findings go. */
  private async hidden({ result: { audit }, scope }: AuditRun, left: Finding[]): Promise<string[]> {
    const files = [...new Set(this.targets.map(({ path }) => path))];
    const atStart = await readAtCommit(this.clone.root, this.clone.start, files);
    const hidden = new Set(
      audit?.files.skipped.map(({ path }) => path).filter((file) => files.includes(file)),
    );
    for (const target of this.targets) {
      const { path, rule, category } = target;
      if (FIXED_BY_WORDS.test(rule) || FIXED_BY_WORDS.test(category)) continue;
      const own = left.filter((found) => found.path === path && found.rule === rule);
      const [old, after] = [atStart.get(path), scope.read(path)];
      if (!old || after === null || own.length >= countFindings([target])) continue;
      const before = decodeText(old);
      if (before === after) continue;
      if (
        (await hasSameCode(path, before, after)) ||
        (await isExplainedAway({ path, before, after }, rule, audit?.severity ?? 'medium'))
      )
        hidden.add(path);
    }
    return [...hidden];
  }
}
