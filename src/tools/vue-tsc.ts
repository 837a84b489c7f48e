import { npmProgram } from '../ecosystems/node/from-npm.js';
import { dependsOn } from '../ecosystems/node/package-json.js';
import { defineTool } from '../kit/tool.js';
import { compilerUsage, tsc } from './tsc.js';

export const vueTsc = defineTool({
  name: 'vue-tsc',
  phase: 'types',
  about: 'In place of tsc, where the project has it.',
  versions: { oldest: '1.8.22', newest: '3.4.3' },
  from: npmProgram('vue-tsc'),
  settings: tsc.settings,
  scripts: tsc.scripts,
  programs: tsc.programs,
  repeatsFindings: true,
  // Its version says nothing of the TypeScript within it, which is always recent enough.
  plan: (given) => (dependsOn(given.project, 'vue-tsc') ? compilerUsage(given, () => true) : null),
});
