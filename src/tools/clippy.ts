import { compilerFix, targetFlags, workspaceOf } from '../ecosystems/rust/cargo.js';
import { rustComponent } from '../ecosystems/rust/from-toolchain.js';
import { cargoTranscript, compilerFindings } from '../ecosystems/rust/messages.js';
import type { Parsed, ToolOutput } from '../kit/interpret.js';
import { defineTool } from '../kit/tool.js';

export const clippy = defineTool({
  name: 'clippy',
  phase: 'lint',
  about: 'In every Rust project, with the lint levels that the crates set.',
  from: rustComponent('clippy', 'clippy'),
  reads: /\.rs$/,
  config: ['{.,}clippy.toml'],
  plan: ({ project }) => ({
    reason: 'with the lint levels that the crates set',
    seesAcrossFiles: true,
    files: null,
    args: () => ['--message-format=json', ...targetFlags(project)],
    byHand: () => targetFlags(project),
    transcript: cargoTranscript,
    ran: [0, 101],
    read: (output) => parseClippy(output, workspaceOf(project).folder),
    async fix(fix, ignoredRules, context) {
      const command = compilerFix('clippy', project, ignoredRules, context);
      if (command) await fix(command);
    },
  }),
});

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
