import { setOutput } from '@actions/core';
import type { GateRun } from '../engine/gate.js';
import type { ReportPaths } from '../engine/write-reports.js';
import { renderDigest } from '../report/digest.js';

/** Without a run, the outputs say FAIL and the numbers are empty. */
export function setOutputs(
  run: GateRun | null,
  paths: ReportPaths | null,
  digest = run ? renderDigest(run).trim() : '',
): void {
  const phases = run?.result.phases;
  const outputs = {
    verdict: run?.result.verdict ?? 'FAIL',
    passed: run?.passed ?? false,
    'overall-verdict': run?.result.overall_verdict ?? 'FAIL',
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
    'new-findings': run?.result.base
      ? run.result.findings.filter(({ change }) => change === 'new').length
      : null,
    'fixed-findings': run?.result.base ? run.result.fixed.length : null,
  };
  for (const [name, value] of Object.entries(outputs)) setOutput(name, String(value ?? ''));
}
