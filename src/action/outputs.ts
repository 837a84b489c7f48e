import { setOutput } from '@actions/core';
import type { ReportPaths } from '../gate/write-reports.js';
import type { Judged } from '../model/judged.js';
import { renderDigest } from '../report/digest.js';
import type { WorkRun } from '../work/run.js';

type Outputs = Record<string, string | number | boolean | null | undefined>;

/** Without a run, the numbers are empty and the verdict is FAIL. `own` beats both. */
export function setOutputs(own: Outputs, run?: Judged): void {
  const { phases, findings = [], base, fixed, audit, issues, backlog } = run?.result ?? {};
  const { failed, errors } = phases?.tests ?? {};
  const issuesWith = (wanted: string) => issues?.filter(({ action }) => action === wanted).length;
  const outputs: Outputs = {
    shards: null,
    'shard-count': null,
    workstreams: null,
    'pull-requests': null,
    verdict: run?.result.verdict ?? 'FAIL',
    passed: run?.passed ?? false,
    'overall-verdict': run?.result.overall_verdict ?? 'FAIL',
    complete: run?.result.complete ?? false,
    digest: run && renderDigest(run).trim(),
    ...pathOutputs(null),
    'tests-total': phases?.tests.total,
    'tests-failed': typeof failed === 'number' ? failed + (errors ?? 0) : null,
    coverage: phases?.tests.coverage,
    'diff-coverage': phases?.tests.diff_coverage,
    'lint-errors': phases?.lint.errors,
    'lint-warnings': phases?.lint.warnings,
    'type-errors': phases?.types.errors,
    'audit-findings': audit && findings.filter(({ phase }) => phase === 'audit').length,
    'issues-filed': issuesWith('create'),
    'issues-closed': issuesWith('close'),
    'master-issue': backlog?.master?.number,
    'new-findings': base && findings.filter(({ change }) => change === 'new').length,
    'fixed-findings': base && fixed?.length,
    ...own,
  };
  for (const [name, value] of Object.entries(outputs)) setOutput(name, String(value ?? ''));
}

export const pathOutputs = (paths: Partial<ReportPaths> | null): Outputs => ({
  'report-path': paths?.report,
  'result-path': paths?.result,
  'sarif-path': paths?.sarif,
});

export function setWorkOutputs({ result, passed, paths }: WorkRun, headline: string): void {
  const workstreams = result.workstreams.map((workstream) => {
    const { issue, branch, status, rounds, pull_request, duration } = workstream;
    return { issue, branch, status, rounds, pull_request, duration };
  });
  setOutputs({
    digest: headline,
    verdict: passed ? 'PASS' : 'FAIL',
    'overall-verdict': '',
    passed,
    complete: !result.error,
    ...pathOutputs(paths),
    workstreams: JSON.stringify(workstreams),
    'pull-requests': JSON.stringify(workstreams.flatMap(({ pull_request: pull }) => pull ?? [])),
  });
}
