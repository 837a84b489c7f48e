import os from 'node:os';
import { exitCodes, toCheck, type Parsed, type ToolOutput } from '../adapter.js';
import type { Check, Project } from '../check.js';
import { compilerErrors, locateGo } from './toolchain.js';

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
      '-gcflags=-e',
      '-buildvcs=false',
      '-o',
      process.platform === 'win32' ? 'NUL' : os.devNull,
      './...',
    ],
    ran: exitCodes(0, 1),
    parse: parseGoBuild,
  });
}

export function parseGoBuild({ stderr }: ToolOutput): Parsed {
  if (stderr.includes('matched no packages')) throw new Error('it found no package');
  return { findings: compilerErrors(stderr, 'compile') };
}
