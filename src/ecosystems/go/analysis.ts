// Reads what programs built on Go's analysis framework print with -json.
import * as z from 'zod';
import { parseJson } from '../../formats/json.js';
import type { Observation } from '../../model/outcome.js';

const diagnostics = z.array(z.object({ posn: z.string(), message: z.string() }));
const packageSchema = z.record(
  z.string(),
  z.record(z.string(), z.union([diagnostics, z.object({ error: z.string() })])),
);

/** `hasBroken` is set when an analyser could not do its work. */
export function readAnalysis(printed: string): { findings: Observation[]; hasBroken: boolean } {
  const results = (printed.match(/^\{(\}|$[\s\S]*?^\})/gm) ?? [])
    .flatMap((text) => Object.values(parseJson(packageSchema, text, 'output')))
    .flatMap((analysers) => Object.entries(analysers));
  // A package is analysed with and without its tests.
  const findings = new Map<string, Observation>();
  for (const [rule, result] of results) {
    for (const { posn, message } of Array.isArray(result) ? result : []) {
      const [, path = posn, line, column] = /^(.*):(\d+):(\d+)$/.exec(posn) ?? [];
      const place = { path, line: Number(line) || null, column: Number(column) || null };
      if (!findings.has(posn + message))
        findings.set(posn + message, { rule, severity: 'error', message, ...place });
    }
  }
  return {
    findings: [...findings.values()],
    hasBroken: results.some(([, result]) => !Array.isArray(result)),
  };
}
