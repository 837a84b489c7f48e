import { readAnalysis } from '../ecosystems/go/analysis.js';
import { withGo } from '../ecosystems/go/index.js';
import { PROOF_OF_WORK } from '../ecosystems/go/toolchain.js';
import type { Parsed, ToolOutput } from '../kit/interpret.js';
import { defineTool } from '../kit/tool.js';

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

/** With -json, findings exit with 0. They are on stderr before Go 1.26 and on stdout since. */
export function parseGoVet(output: ToolOutput): Parsed {
  PROOF_OF_WORK.require(output);
  const { findings, hasBroken } = readAnalysis(`${output.stdout}\n${output.stderr}`);
  const isWhole = output.code === 0 && !hasBroken;
  return {
    findings,
    stopped: isWhole ? undefined : 'vet could not analyse code that does not compile',
  };
}
