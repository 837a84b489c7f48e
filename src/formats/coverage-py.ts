// The JSON report of coverage.py.
import * as z from 'zod';
import type { FileCoverage } from '../model/outcome.js';
import { toPosix } from '../system/paths.js';
import { parseJson } from './json.js';

const coverageSchema = z.object({
  files: z.record(
    z.string(),
    z.object({
      executed_lines: z.array(z.number()),
      missing_lines: z.array(z.number()),
      summary: z.object({
        covered_lines: z.number(),
        num_statements: z.number(),
        covered_branches: z.number().default(0),
        num_branches: z.number().default(0),
      }),
    }),
  ),
});

export function parseCoveragePy(json: string): FileCoverage[] {
  return Object.entries(parseJson(coverageSchema, json, 'coverage report').files).map(
    ([file, { summary, executed_lines, missing_lines }]) => ({
      path: toPosix(file),
      covered: summary.covered_lines + summary.covered_branches,
      total: summary.num_statements + summary.num_branches,
      ran: executed_lines,
      missed: missing_lines,
    }),
  );
}
