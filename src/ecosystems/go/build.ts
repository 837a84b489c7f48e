import os from 'node:os';
import { exitCodes, toCheck, type Parsed, type ToolOutput } from '../../kit/adapter.js';
import type { Check, Project } from '../../kit/check.js';
import { compilerErrors, locateGo, PROOF_OF_WORK } from './toolchain.js';

export function goBuild(project: Project): Check {
  return toCheck({
    tool: 'go',
    phase: 'types',
    reason: 'every package must compile',
    cwd: project.folder,
    locate: ({ toolbox }) => locateGo(project, toolbox),
    // -e lists every error, not the first ten.
    args: () => [
      'build',
      PROOF_OF_WORK.flag,
      '-gcflags=-e',
      '-buildvcs=false',
      '-o',
      process.platform === 'win32' ? 'NUL' : os.devNull,
      './...',
    ],
    byHand: () => ['build', '-o', '/dev/null', './...'],
    env: PROOF_OF_WORK.env,
    ran: exitCodes(0, 1),
    parse: parseGoBuild,
  });
}

export function parseGoBuild(output: ToolOutput): Parsed {
  PROOF_OF_WORK.require(output);
  return { findings: compilerErrors(output.stderr, 'compile') };
}
