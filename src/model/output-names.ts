export const OUTPUT_FILES = {
  report: 'qc-report.md',
  result: '.qc-baseline.json',
  digest: 'qc-summary.txt',
  sarif: 'qc.sarif',
} as const;

/** The result of an audit, which must not replace the gate's baseline. */
export const AUDIT_RESULT_FILE = 'qc-audit.json';

export const WORK_RESULT_FILE = 'qc-work.json';

/** The files that a run may leave in the tree. */
export const REPORT_NAMES = [...Object.values(OUTPUT_FILES), AUDIT_RESULT_FILE, WORK_RESULT_FILE];

/** What a shard leaves for the merge to save as a base. */
export const SNAPSHOT_FILE = 'qc-snapshot.json';

export const LOG_FOLDER = 'qc-logs';

/** Smoke tests that an agent wrote. */
export const SMOKE_FOLDER = 'qc-smoke';
