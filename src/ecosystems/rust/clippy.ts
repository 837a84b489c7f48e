import path from 'node:path';
import {
  exitCodes,
  runFixer,
  toCheck,
  type Parsed,
  type Setup,
  type ToolOutput,
} from '../../kit/adapter.js';
import type { Check, CheckContext, Project } from '../../kit/check.js';
import { cargoTranscript } from './by-hand.js';
import {
  compilerFindings,
  locateComponent,
  manifestInCopy,
  targetFlags,
  workspaceOf,
} from './cargo.js';

export function clippy(project: Project): Check {
  const base = {
    tool: 'clippy',
    cwd: project.folder,
    locate: ({ toolbox }: CheckContext) => locateComponent('clippy', project, toolbox),
    ran: exitCodes(0, 101),
  };
  return {
    seesAcrossFiles: true,
    ...toCheck({
      ...base,
      phase: 'lint',
      reason: 'with the lint levels that the crates set',
      args: () => ['--message-format=json', ...targetFlags(project)],
      byHand: () => targetFlags(project),
      transcript: cargoTranscript,
      parse: (output) => parseClippy(output, workspaceOf(project).folder),
    }),
    async fix(context, ignoredRules) {
      // cargo cannot be told to leave a file alone.
      if (project.scope.excluded.some((file) => file.endsWith('.rs'))) {
        context.toolbox.notify(
          `clippy's fixes were not applied in ${project.id}, since they could change excluded files.`,
        );
        return;
      }
      const allowed = ignoredRules.flatMap((rule) => ['--allow', rule]);
      const args = () => [
        manifestInCopy(project, context),
        '--fix',
        '--allow-dirty',
        '--allow-staged',
        '--allow-no-vcs',
        ...targetFlags(project),
        '--',
        ...allowed,
      ];
      // cargo would take the copy's builds for those of the user's tree.
      const env = ({ tool }: Setup) => ({
        CARGO_TARGET_DIR: path.join(tool.env?.CARGO_TARGET_DIR ?? context.scratch, 'qc-fix'),
      });
      await runFixer({ ...base, staysHome: true, args, env }, context);
    },
  };
}

export function parseClippy(output: ToolOutput, workspace: string): Parsed {
  const all = compilerFindings(output, workspace);
  const findings = all.filter(
    ({ rule, severity }) => severity !== 'error' || !/^(E\d+|rustc)$/.test(rule),
  );
  return {
    findings,
    stopped:
      findings.length < all.length ? 'could not analyse code that does not compile' : undefined,
  };
}
