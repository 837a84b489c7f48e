import path from 'node:path';
import type { Severity } from '../../model/result.js';
import {
  exitCodes,
  runAdapter,
  runFixer,
  toCheck,
  type Adapter,
  type Parsed,
  type ToolOutput,
} from '../../kit/adapter.js';
import type { Check, CheckContext, Project } from '../../kit/check.js';
import { convertedFiles } from '../../kit/line-endings.js';
import { findUp } from '../../kit/project-files.js';
import { unformatted } from '../../kit/source-text.js';
import { locateComponent, manifestInCopy, memberFlags, workspaceOf } from './cargo.js';

export function rustfmt(project: Project): Check {
  const config = findUp(project, ['rustfmt.toml', '.rustfmt.toml']);
  const scope = workspaceOf(project).scope.length > 0 ? ['--all'] : [];
  const base = {
    tool: 'rustfmt',
    cwd: project.folder,
    locate: ({ toolbox }: CheckContext) => locateComponent('fmt', project, toolbox),
    ran: exitCodes(0, 1),
  };
  const adapter = (converted = new Set<string>()): Adapter => ({
    ...base,
    phase: 'lint',
    reason: config
      ? `configured in ${config}`
      : 'no rustfmt config, so unformatted files are warnings',
    // --verbose names each file, which proves that it looked.
    args: () => [...scope, '--', '--check', '--verbose', '--color=never'],
    byHand: () => [...scope, '--', '--check'],
    parse: (output) => parseRustfmt(output, config ? 'error' : 'warning', converted),
  });
  return {
    ...toCheck(adapter()),
    async run(context) {
      // By default, rustfmt keeps the line endings that it finds.
      const isStrict = config !== null && project.scope.read(config)?.includes('newline_style');
      const files = isStrict ? [...(await convertedFiles(project, '.rs'))] : [];
      const converted = new Set(files.map((file) => path.join(project.folder, file)));
      return runAdapter(adapter(converted), context);
    },
    async fix(context) {
      // --all would also format path dependencies outside the repository.
      const members = scope.length > 0 ? await memberFlags(project, context) : [];
      await runFixer(
        { ...base, staysHome: true, args: () => [manifestInCopy(project, context), ...members] },
        context,
      );
    },
  };
}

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
