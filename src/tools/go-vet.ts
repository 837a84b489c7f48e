import * as z from 'zod';
import { withGo } from '../ecosystems/go/index.js';
import { PROOF_OF_WORK } from '../ecosystems/go/toolchain.js';
import { parseJson } from '../formats/json.js';
import type { Parsed, ToolOutput } from '../kit/interpret.js';
import { defineTool } from '../kit/tool.js';
import { groupBy } from '../model/groups.js';

export const goVet = defineTool({
  name: 'go vet',
  phase: 'lint',
  about: 'In every Go module.',
  from: withGo,
  reads: /\.go$/,
  plan: () => ({
    reason: "Go's own analysers",
    program: 'go',
    seesAcrossFiles: true,
    files: null,
    args: () => ['vet', PROOF_OF_WORK.flag, '-json', './...'],
    byHand: () => ['vet', './...'],
    env: PROOF_OF_WORK.env,
    ran: [0, 1],
    read: parseGoVet,
  }),
});

const diagnostics = z.array(z.object({ posn: z.string(), message: z.string() }));
const packageSchema = z.record(
  z.string(),
  z.record(z.string(), z.union([diagnostics, z.object({ error: z.string() })])),
);

/** With -json, findings exit with 0. The objects are on stderr before Go 1.26 and on stdout since. */
export function parseGoVet(output: ToolOutput): Parsed {
  PROOF_OF_WORK.require(output);
  const { code, stdout, stderr } = output;
  const objects = `${stdout}\n${stderr}`.match(/^\{(\}|$[\s\S]*?^\})/gm) ?? [];
  const results = objects.flatMap((text) =>
    Object.values(parseJson(packageSchema, text, 'output')).flatMap((analysers) =>
      Object.entries(analysers),
    ),
  );
  const rows = results.flatMap(([rule, result]) =>
    (Array.isArray(result) ? result : []).map(({ posn, message }) => ({ rule, posn, message })),
  );
  // A package is analysed with and without its tests.
  const findings = [...groupBy(rows, ({ posn, message }) => posn + message).values()].flatMap(
    ([first]) => {
      if (!first) return [];
      const [, path = first.posn, line, column] = /^(.*):(\d+):(\d+)$/.exec(first.posn) ?? [];
      const place = { path, line: Number(line) || null, column: Number(column) || null };
      return { rule: first.rule, severity: 'error' as const, message: first.message, ...place };
    },
  );
  const hasBroken = code !== 0 || results.some(([, result]) => !Array.isArray(result));
  return {
    findings,
    stopped: hasBroken ? 'vet could not analyse code that does not compile' : undefined,
  };
}
