import * as z from 'zod';
import { parseJson } from '../../formats/json.js';
import type { Observation } from '../../model/outcome.js';
import { exitCodes, toCheck, type Parsed, type ToolOutput } from '../../kit/adapter.js';
import type { Check, Project } from '../../kit/check.js';
import { locateGo, PROOF_OF_WORK } from './toolchain.js';

export function goVet(project: Project): Check {
  const check = toCheck({
    tool: 'go',
    phase: 'lint',
    reason: "Go's own analysers",
    cwd: project.folder,
    locate: ({ toolbox }) => locateGo(project, toolbox),
    args: () => ['vet', PROOF_OF_WORK.flag, '-json', './...'],
    byHand: () => ['vet', './...'],
    env: PROOF_OF_WORK.env,
    ran: exitCodes(0, 1),
    parse: parseGoVet,
  });
  return { ...check, tool: 'go vet', seesAcrossFiles: true };
}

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
  const seen = new Set<string>();
  const findings = results.flatMap(([rule, result]) =>
    (Array.isArray(result) ? result : []).flatMap(({ posn, message }): Observation[] => {
      // A package is analysed with and without its tests.
      if (seen.has(posn + message)) return [];
      seen.add(posn + message);
      const [, file = posn, line, column] = /^(.*):(\d+):(\d+)$/.exec(posn) ?? [];
      return [
        {
          rule,
          severity: 'error',
          path: file,
          line: Number(line) || null,
          column: Number(column) || null,
          message,
        },
      ];
    }),
  );
  const hasBroken = code !== 0 || results.some(([, result]) => !Array.isArray(result));
  return {
    findings,
    stopped: hasBroken ? 'vet could not analyse code that does not compile' : undefined,
  };
}
