import path from 'node:path';
import { manifestInCopy, memberFlags, workspaceOf } from '../ecosystems/rust/cargo.js';
import { rustComponent } from '../ecosystems/rust/from-toolchain.js';
import type { Parsed, ToolOutput } from '../kit/interpret.js';
import { convertedFiles } from '../kit/line-endings.js';
import { unformatted } from '../kit/source-text.js';
import { defineTool } from '../kit/tool.js';
import type { Severity } from '../model/outcome.js';

export const rustfmt = defineTool({
  name: 'rustfmt',
  phase: 'lint',
  formats: 'only',
  about: 'In every Rust project. With no config, an unformatted file is a warning.',
  from: rustComponent('fmt', 'rustfmt'),
  reads: /\.rs$/,
  config: ['{,.}rustfmt.toml'],
  silencers: /^\s*(#!?\[rustfmt::skip)/g,
  plan({ project, config }) {
    const scope = workspaceOf(project).scope.length > 0 ? ['--all'] : [];
    return {
      reason: config ? undefined : 'no rustfmt config, so unformatted files are warnings',
      files: null,
      // --verbose names each file, which proves that it looked.
      args: () => [...scope, '--', '--check', '--verbose', '--color=never'],
      byHand: () => [...scope, '--', '--check'],
      ran: [0, 1],
      async run(run) {
        // By default, rustfmt keeps the line endings that it finds.
        const isStrict = config && project.scope.read(config.file)?.includes('newline_style');
        const files = isStrict ? [...(await convertedFiles(project, '.rs'))] : [];
        const converted = new Set(files.map((file) => path.join(project.folder, file)));
        return run({
          read: (output) => parseRustfmt(output, config ? 'error' : 'warning', converted),
        });
      },
      async fix(fix, _, context) {
        // --all would also format path dependencies outside the repository.
        const members = scope.length > 0 ? await memberFlags(project, context) : [];
        await fix({ staysHome: true, args: () => [manifestInCopy(project, context), ...members] });
      },
    };
  },
});

/** `converted` are the files whose line endings are only the checkout's. */
export function parseRustfmt(
  { stdout, stderr }: ToolOutput,
  severity: Severity,
  converted = new Set<string>(),
): Parsed {
  const files = new Set(
    [...stdout.matchAll(/^Diff in (.+?)(?: at line |:)\d+:$/gm)].map(([, file = '']) =>
      path.normalize(file),
    ),
  );
  const withOtherEndings = [...stdout.matchAll(/^Incorrect newline style in (.+)$/gm)].map(
    ([, file = '']) => path.normalize(file),
  );
  for (const file of withOtherEndings) if (!converted.has(file)) files.add(file);
  const findings = [...files].map((file) => unformatted(file, 'rustfmt', severity));
  if (/^error/im.test(stderr)) return { findings, stopped: 'could not read every file' };
  if (!/^Formatting .*\.rs$/m.test(stdout)) throw new Error('it checked no file');
  return { findings, excused: withOtherEndings.length > 0 };
}
