import { targetFlags, workspaceOf } from '../ecosystems/rust/cargo.js';
import { withCargo } from '../ecosystems/rust/from-toolchain.js';
import { cargoTranscript, compilerFindings } from '../ecosystems/rust/messages.js';
import { defineTool } from '../kit/tool.js';

export const cargoCheck = defineTool({
  name: 'cargo check',
  reportedAs: 'cargo',
  phase: 'types',
  about: 'In every Rust project.',
  from: withCargo,
  reads: /\.rs$/,
  plan: ({ project }) => ({
    reason: 'every crate must compile',
    files: null,
    args: () => ['check', '--message-format=json', ...targetFlags(project)],
    byHand: () => ['check', ...targetFlags(project)],
    transcript: cargoTranscript,
    ran: [0, 101],
    read(output) {
      const all = compilerFindings(output, workspaceOf(project).folder);
      // The lint phase reports the compiler's warnings.
      return { findings: all.filter(({ severity }) => severity === 'error') };
    },
  }),
});
