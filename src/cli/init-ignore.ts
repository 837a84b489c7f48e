import fs from 'node:fs';
import ignore from 'ignore';
import { LOG_FOLDER, REPORT_NAMES } from '../model/output-names.js';

const REPORTS = [...REPORT_NAMES, `${LOG_FOLDER}/`];

/** Adds qc's reports to a .gitignore, but for those that it already rules on, either way. */
export function ignoreReports(file: string): 'created' | 'extended' | 'kept' {
  const stat = fs.lstatSync(file, { throwIfNoEntry: false });
  // Git does not follow a link here, and it could lead out of the repository.
  if (stat && !stat.isFile()) return 'kept';
  const text = stat ? fs.readFileSync(file, 'utf8') : '';
  const rules = ignore({ ignorecase: false }).add(text);
  const missing = REPORTS.filter((name) => {
    const { ignored, unignored } = rules.test(name);
    return !ignored && !unignored;
  });
  if (missing.length === 0) return 'kept';
  const gap = text === '' ? [] : text.endsWith('\n') ? [''] : ['', ''];
  fs.appendFileSync(
    file,
    [...gap, "# qc's reports", ...missing, ''].join(text.includes('\r\n') ? '\r\n' : '\n'),
  );
  return stat ? 'extended' : 'created';
}
