import { parsingInterpreter } from '../ecosystems/python/environment.js';
import { pypiModule } from '../ecosystems/python/from-pypi.js';
import { locateModule } from '../ecosystems/python/locate.js';
import { onPypi } from '../ecosystems/python/toolchain.js';
import { defineTool } from '../kit/tool.js';

const BLACK = onPypi('black', '26.12.0', {
  hook: 'black(?:-pre-commit-mirror)?',
  olderPins: { '3.9': '25.11.0', '3.10': '26.10.1' },
});

export const black = defineTool({
  name: 'black',
  phase: 'lint',
  formats: 'for --fix',
  about: 'Only for `--fix`, where it is configured.',
  versions: { oldest: '22.12.0', newest: '26.12.0' },
  from: {
    ...pypiModule(BLACK),
    // It has only to parse the code, so it does not wait for the dependencies.
    async locate(project, toolbox) {
      const python = await parsingInterpreter(project, toolbox);
      return locateModule(BLACK, project, { python, env: {} }, toolbox);
    },
  },
  reads: /\.pyi?$/,
  config: ['pyproject.toml#tool.black'],
  isOptIn: true,
  plan: () => ({
    args: () => ['--quiet'],
    // 123 is a syntax error, which the check after the fix reports.
    ran: [0, 123],
    fix: (fix) => fix({}),
  }),
});
