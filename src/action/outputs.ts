import { setOutput } from '@actions/core';
import type { ReportPaths } from '../gate/write-reports.js';
import type { Judged } from '../model/judged.js';
import type { Shard } from '../model/plan.js';
import { renderDigest } from '../report/digest.js';
import type { WorkRun } from '../work/run.js';

/** Without a run, the numbers are empty, and the verdict is FAIL unless a plan was asked for. */
export function setOutputs(
  run: Judged | null,
  paths: ReportPaths | null,
  digest = run ? renderDigest(run).trim() : '',
  shards?: Shard[],
  ofWork: Record<string, string | boolean | undefined> = {},
): void {
  const phases = run?.result.phases;
  const noVerdict = shards ? '' : 'FAIL';
  const issuesWith = (wanted: string) =>
    run?.result.issues?.filter(({ action }) => action === wanted).length;
  const outputs = {
    shards: shards && JSON.stringify(shards),
    'shard-count': shards?.length,
    workstreams: null,
    'pull-requests': null,
    verdict: run?.result.verdict ?? noVerdict,
    passed: run?.passed ?? false,
    'overall-verdict': run?.result.overall_verdict ?? noVerdict,
    complete: run?.result.complete ?? false,
    digest,
    'report-path': paths?.report,
    'result-path': paths?.result,
    'sarif-path': paths?.sarif,
    'tests-total': phases?.tests.total,
    'tests-failed':
      phases?.tests.failed === null || !phases
        ? null
        : phases.tests.failed + (phases.tests.errors ?? 0),
    coverage: phases?.tests.coverage,
    'diff-coverage': phases?.tests.diff_coverage,
    'lint-errors': phases?.lint.errors,
    'lint-warnings': phases?.lint.warnings,
    'type-errors': phases?.types.errors,
    'audit-findings':
      run?.result.audit && run.result.findings.filter(({ phase }) => phase === 'audit').length,
    'issues-filed': issuesWith('create'),
    'issues-closed': issuesWith('close'),
    'master-issue': run?.result.backlog?.master?.number,
    'new-findings': run?.result.base
      ? run.result.findings.filter(({ change }) => change === 'new').length
      : null,
    'fixed-findings': run?.result.base ? run.result.fixed.length : null,
    ...ofWork,
  };
  for (const [name, value] of Object.entries(outputs)) setOutput(name, String(value ?? ''));
}

export function setWorkOutputs({ result, passed, paths }: WorkRun, headline: string): void {
  const workstreams = result.workstreams.map(
    ({ issue, branch, status, rounds, pull_request, duration }) => ({
      issue,
      branch,
      status,
      rounds,
      pull_request,
      duration,
    }),
  );
  setOutputs(null, null, headline, undefined, {
    verdict: passed ? 'PASS' : 'FAIL',
    'overall-verdict': '',
    passed,
    complete: !result.error,
    'report-path': paths?.report,
    'result-path': paths?.result,
    workstreams: JSON.stringify(workstreams),
    'pull-requests': JSON.stringify(workstreams.flatMap(({ pull_request: pull }) => pull ?? [])),
  });
}
