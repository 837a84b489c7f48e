import os from 'node:os';
import { withGo } from '../ecosystems/go/index.js';
import { compilerErrors, PROOF_OF_WORK } from '../ecosystems/go/toolchain.js';
import type { Parsed, ToolOutput } from '../kit/interpret.js';
import { defineTool } from '../kit/tool.js';

const NOWHERE = process.platform === 'win32' ? 'NUL' : os.devNull;

export const goBuild = defineTool({
  name: 'go build',
  reportedAs: 'go',
  phase: 'types',
  about: 'In every Go module.',
  from: withGo,
  reads: /\.go$/,
  plan: () => ({
    reason: 'every package must compile',
    files: null,
    // -e lists every error, not the first ten.
    args: () => [
      'build',
      PROOF_OF_WORK.flag,
      '-gcflags=-e',
      '-buildvcs=false',
      '-o',
      NOWHERE,
      './...',
    ],
    byHand: () => ['build', '-o', '/dev/null', './...'],
    env: PROOF_OF_WORK.env,
    ran: [0, 1],
    read: parseGoBuild,
  }),
});

export function parseGoBuild(output: ToolOutput): Parsed {
  PROOF_OF_WORK.require(output);
  return { findings: compilerErrors(output.stderr, 'compile') };
}
