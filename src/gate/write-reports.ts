import path from 'node:path';
import { messageOf, UsageError } from '../model/errors.js';
import type { Judged } from '../model/judged.js';
import { OUTPUT_FILES } from '../model/output-names.js';
import { resultFileOf } from '../report/audit.js';
import { renderDigest } from '../report/digest.js';
import { toJson } from '../report/escape.js';
import { renderMarkdown, type MarkdownOptions } from '../report/markdown.js';
import { renderSarif } from '../report/sarif.js';
import { writeAtomically } from '../system/files.js';

export type ReportPaths = Record<keyof typeof OUTPUT_FILES, string>;

export function writeReports(run: Judged, markdown: MarkdownOptions): ReportPaths {
  const names = { ...OUTPUT_FILES, result: resultFileOf(run.result) };
  const write = (kind: keyof ReportPaths, content: string) => {
    const file = path.join(run.outputFolder, names[kind]);
    try {
      writeAtomically(file, content);
    } catch (error) {
      throw new UsageError(
        `The verdict is ${run.result.verdict}, but ${names[kind]} could not be written (${messageOf(error)}). Make room, or choose another output-dir.`,
      );
    }
    return file;
  };
  return {
    result: write('result', toJson(run.result)),
    report: write('report', renderMarkdown(run, markdown)),
    digest: write('digest', renderDigest(run)),
    sarif: write('sarif', toJson(renderSarif(run.result))),
  };
}
