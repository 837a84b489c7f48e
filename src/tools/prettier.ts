import { npmProgram } from '../ecosystems/node/from-npm.js';
import { dependsOn } from '../ecosystems/node/package-json.js';
import { defineTool } from '../kit/tool.js';

export const prettier = defineTool({
  name: 'prettier',
  phase: 'lint',
  formats: 'only',
  about: 'Only for `--fix`, where the project has it.',
  versions: { oldest: '2.8.0', newest: '3.10.3' },
  from: npmProgram('prettier'),
  reads: /\.([cm]?[jt]s|[jt]sx|vue)$/,
  plan({ project }) {
    if (!dependsOn(project, 'prettier')) return null;
    return {
      standsIn: true,
      args: () => ['--write'],
      // 2 is a syntax error, which the check after the fix reports.
      ran: [0, 2],
      fix: (fix) => fix({}),
    };
  },
});
