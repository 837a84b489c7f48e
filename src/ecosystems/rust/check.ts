import { exitCodes, toCheck } from '../../kit/adapter.js';
import type { Check, Project } from '../../kit/check.js';
import { cargoTranscript } from './by-hand.js';
import { compilerFindings, locateCargo, targetFlags, workspaceOf } from './cargo.js';

export function cargoCheck(project: Project): Check {
  return toCheck({
    tool: 'cargo',
    phase: 'types',
    reason: 'every crate must compile',
    cwd: project.folder,
    locate: ({ toolbox }) => locateCargo(project, toolbox),
    args: () => ['check', '--message-format=json', ...targetFlags(project)],
    byHand: () => ['check', ...targetFlags(project)],
    transcript: cargoTranscript,
    ran: exitCodes(0, 101),
    // clippy reports the compiler's warnings.
    parse: (output) => ({
      findings: compilerFindings(output, workspaceOf(project).folder).filter(
        ({ severity }) => severity === 'error',
      ),
    }),
  });
}
