import { isScript } from '../../syntax/endings.js';
import { exitCodes, runFixer } from '../../kit/adapter.js';
import type { FixContext } from '../../kit/check.js';
import { inFocus } from '../../kit/focus.js';
import { locateTool } from './environment.js';
import { dependsOn, type NodeProject } from './project.js';

/** Only where the project has chosen Prettier: JavaScript has no formatter by default. */
export async function formatWithPrettier(project: NodeProject, context: FixContext): Promise<void> {
  if (!dependsOn(project, 'prettier')) return;
  await runFixer(
    {
      tool: 'prettier',
      cwd: project.folder,
      files: inFocus(project, project.sources).filter(
        (file) => isScript(file) || file.endsWith('.vue'),
      ),
      locate: ({ toolbox }) =>
        locateTool(project, { packageName: 'prettier', bin: 'prettier' }, toolbox),
      args: () => ['--write'],
      // 2 is a syntax error, which the check after the fix reports.
      ran: exitCodes(0, 2),
    },
    context,
  );
}
