import { FILE_LEVEL } from '../../engine/attribution.js';
import { execute, type CheckRun } from '../../engine/execute.js';
import { addFingerprints } from '../../engine/findings.js';
import type { Plan } from '../../engine/plan.js';
import { firstOfItsKind } from '../../engine/repeats.js';
import { batchOf } from '../../engine/schedule.js';
import type { Session } from '../../engine/session.js';
import { ALL_TESTS } from '../../kit/selection.js';
import { coverageOf } from '../../model/counts.js';
import { isProblem, RULES, type Observation } from '../../model/outcome.js';
import { claimKey } from '../../model/part.js';
import type { Policy } from '../../model/phase-rules.js';
import type { Phase } from '../../model/phase.js';
import { isProse } from '../../scope/classify.js';
import { isUnder } from '../../system/paths.js';
import { TOOLS } from '../../tools/all.js';
import type { BaseCheck, BaseSide } from '../base/side.js';
import type { Diff } from '../diff/diff.js';
import {
  isStillPlanned,
  isStillTested,
  lostPhaseFindings,
  stillHasCode,
} from '../guard/lost-phases.js';
import { weakenedTests } from '../guard/tests.js';
import { matchFindings, matchWithoutDiff, spreadFailures, type Sources } from './findings.js';
import { unseenSteps } from './later-steps.js';
import { answersTo, markFindings, type BaseResult, type Pairing } from './marking.js';
import { retryNewFailures } from './retry.js';
import { isTestFailure } from './test-cases.js';
import { mendedFailures, pairFailures, runBaseTests, type BaseTests } from './tests.js';

interface Parts {
  plan: Plan;
  policy: Policy;
  session: Session;
  base: BaseSide;
  diff: Diff;
  /** Null when the base's commit is not at hand. */
  sources: Sources | null;
}

/** Marks each finding of the head as new or existing, one phase at a time. */
export class Comparison {
  readonly guard: Observation[] = [];
  readonly fixed: (Observation & { phase: Phase })[] = [];
  /** Findings of other projects' bases that have moved to this run's projects. */
  readonly claimed: string[] = [];

  constructor(private readonly parts: Parts) {}

  async compare(phase: Phase, runs: CheckRun[]): Promise<CheckRun[]> {
    const checks = await this.parts.base.checksOf(phase, runs);
    if (typeof checks === 'string') {
      if (runs.length > 0)
        this.parts.session.notify(
          `The base has no result for ${phase}: ${checks}. All of that phase's findings count.`,
        );
      return runs;
    }
    return phase === 'tests'
      ? this.compareTests(checks, await Promise.all(runs.map((run) => this.inFullCompany(run))))
      : this.compareFindings(phase, checks, runs);
  }

  private async compareFindings(
    phase: Phase,
    checks: BaseCheck[],
    runs: CheckRun[],
  ): Promise<CheckRun[]> {
    const { diff, plan } = this.parts;
    const hasProblems = (check: BaseCheck) =>
      runs.some(
        ({ project, evidence }) => project === check.atHead && evidence.findings.some(isProblem),
      );
    // Without findings at the head, the base can only show what was fixed.
    const mayShowFixes = (check: BaseCheck) =>
      phase !== 'smoke' &&
      phase !== 'ui' &&
      diff.touched.some(
        (file) =>
          isUnder(check.path, file) && (phase === 'files' || phase === 'docs' || !isProse(file)),
      );
    const needed = checks.filter((check) =>
      check.isDonor
        ? runs.some(({ evidence }) => evidence.findings.some(isProblem))
        : hasProblems(check) || mayShowFixes(check) || !this.parts.sources,
    );
    const results = await Promise.all(
      needed.map(async (check) => ({ check, entry: await check.result() })),
    );
    this.classify(phase, results, runs, { old: new Map(), surelyNew: new Set() });

    if (phase === 'lint' || phase === 'types') {
      const lost = checks.filter((check) => !check.isDonor && !isStillPlanned(check, phase, plan));
      this.guard.push(...lostPhaseFindings(phase, lost, plan));
    }
    return runs;
  }

  /** A test that fails among the related ones may only miss the others, with which the base runs it. */
  private async inFullCompany(run: CheckRun): Promise<CheckRun> {
    const { plan, session } = this.parts;
    const { partial, findings, error, coverage } = run.evidence;
    if (!partial || error || !findings.some(isProblem)) return run;
    const whole = await execute({ ...run.task, selection: ALL_TESTS }, plan, session);
    addFingerprints([batchOf(whole)], plan.scope);
    return { ...whole, evidence: { ...whole.evidence, partial, coverage } };
  }

  private async baseTests(checks: BaseCheck[], runs: CheckRun[]) {
    const { diff, plan, policy } = this.parts;
    const runOf = (check: BaseCheck) => runs.find((run) => answersTo(check, run, checks, runs));
    const results = await Promise.all(
      checks.map(async (check) => {
        const run = runOf(check);
        if (run?.evidence.error || (!run && !stillHasCode(check, 'tests', plan))) return [];
        const isBelowMinimum =
          run !== undefined &&
          (coverageOf([run.evidence]) ?? 100) < (policy.minCoverage.get(run.project.id) ?? 0);
        const tests = await runBaseTests(check, run, diff, isBelowMinimum);
        if (run && isBelowMinimum) run.evidence.baseCoverage = tests?.entry.coverage ?? undefined;
        return tests ? [{ check, ...tests }] : [];
      }),
    );
    return results.flat();
  }

  private async compareTests(checks: BaseCheck[], runs: CheckRun[]): Promise<CheckRun[]> {
    const { diff, plan, session } = this.parts;
    const results = await this.baseTests(checks, runs);
    const entries = results.map(({ entry }) => entry);
    const paired = runs.map((run) => {
      const own = results.filter(({ check }) => answersTo(check, run, checks, runs));
      const ownEntries = own.map(({ entry }) => entry);
      return pairFailures(ownEntries, entries, run, diff);
    });
    this.classify('tests', results, runs, {
      old: new Map(paired.flatMap(({ old }) => [...old])),
      surelyNew: new Set(paired.flatMap(({ surelyNew }) => [...surelyNew])),
    });

    for (const found of mendedFailures(entries, runs, diff))
      if (!checks[0]?.doubts?.comesOfLack(found)) this.fixed.push({ ...found, phase: 'tests' });
    this.guardTests(results, runs);
    for (const run of runs) {
      const unseen = unseenSteps(run);
      if (unseen) run.evidence.caveat ??= session.scrub(unseen);
    }
    return Promise.all(
      runs.map((run) =>
        retryNewFailures(run, (selection) =>
          execute({ ...run.task, selection, activity: 'retry' }, plan, session),
        ),
      ),
    );
  }

  private guardTests(results: (BaseTests & { check: BaseCheck })[], runs: CheckRun[]): void {
    const { diff, plan, sources, base } = this.parts;
    const lost = results.filter(
      ({ check, entry }) => !entry.skipped && !entry.error && !isStillTested(check, runs),
    );
    const lostChecks = lost.map(({ check }) => check);
    this.guard.push(...lostPhaseFindings('tests', lostChecks, plan));
    if (!sources || base.snapshot?.source === 'file') return;

    // A file that does not load has its own finding; its tests were not removed.
    const findings = runs.flatMap(({ evidence }) => evidence.findings);
    const broken = new Set(
      findings.filter(({ rule }) => rule === RULES.testFileBroken).map(({ path }) => path),
    );
    const exposed = results
      .flatMap((result) => (lost.includes(result) ? [] : result.exposed))
      .filter((test) => !broken.has(test.path && diff.headPath(test.path)));
    const cases = runs.flatMap(({ evidence }) => evidence.cases ?? []);
    this.guard.push(...weakenedTests(exposed, cases, diff, sources));
  }

  /** The `pairing` holds the failed tests, and gains what is matched here. */
  private classify(phase: Phase, results: BaseResult[], runs: CheckRun[], pairing: Pairing): void {
    const { diff, sources } = this.parts;
    const wanted = (found: Observation) =>
      isProblem(found) && !(phase === 'tests' && isTestFailure(found));
    const isFirst = firstOfItsKind(TOOLS);
    const before = results.flatMap(({ entry }) =>
      entry.findings.filter((found) => wanted(found) && isFirst(entry.tool, found)),
    );
    const now = runs.flatMap(({ evidence }) => evidence.findings.filter(wanted));
    const { existing, fixed } = sources
      ? matchFindings(before, now, diff, sources)
      : matchWithoutDiff(before, now);

    for (const found of spreadFailures(before, now, diff)) existing.delete(found);
    for (const found of existing) pairing.old.set(found, found);

    const checks = results.map(({ check }) => check);
    for (const run of runs) {
      const own = results.filter(({ check }) => answersTo(check, run, checks, runs));
      const notice = markFindings(phase, run, own, pairing, checks[0]?.doubts);
      if (notice) this.parts.session.notify(notice);
    }
    const wasLookedAt = lookedAtAgain(phase, results, runs, diff);
    const unmatched = new Set(fixed);
    const donated = results.flatMap(({ check, entry }) => (check.isDonor ? entry.findings : []));
    for (const found of donated)
      if (wanted(found) && !unmatched.has(found)) this.claimed.push(claimKey({ ...found, phase }));
    for (const found of fixed) if (wasLookedAt.has(found)) this.fixed.push({ ...found, phase });
  }
}

/** The base's findings that the head would show too, if it still had them. */
function lookedAtAgain(phase: Phase, results: BaseResult[], runs: CheckRun[], diff: Diff) {
  return new Set(
    results.flatMap(({ check: { atHead, isDonor, doubts }, entry }) => {
      const hasBroken = runs.some(({ project, evidence }) => project === atHead && evidence.error);
      const isInFocus = ({ path: file }: Observation) =>
        !atHead?.focus || !FILE_LEVEL.includes(phase) || file === null || diff.ofBaseFile(file);
      return hasBroken || isDonor
        ? []
        : entry.findings.filter((found) => isInFocus(found) && !doubts?.comesOfLack(found));
    }),
  );
}
