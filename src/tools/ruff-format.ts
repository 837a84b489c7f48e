import { findConfig } from '../kit/tool-config.js';
import { defineTool } from '../kit/tool.js';
import { isAtLeast } from '../system/text.js';
import { flake8 } from './flake8.js';
import { ruff, ruffSettings } from './ruff.js';

export const ruffFormat = defineTool({
  name: 'ruff format',
  reportedAs: 'ruff',
  phase: 'lint',
  formats: 'for --fix',
  about:
    'Only for `--fix`, in a Python project that configures no other formatter, nor flake8 alone.',
  from: ruff.from,
  reads: ruff.reads,
  config: ruff.config,
  hasNestedConfig: true,
  plan(given) {
    // Its default style breaks the rules of a project that has chosen flake8.
    if (!given.config && findConfig(given.project, flake8.config)) return null;
    const { locate, files, shared, isolated } = ruffSettings(given);
    return {
      standsIn: true,
      locate,
      files,
      args: ({ program }) => [
        'format',
        ...(isAtLeast(program.version, '0.1.2') ? shared() : ['--force-exclude', ...isolated]),
      ],
      // 2 is a syntax error, which the check after the fix reports.
      ran: [0, 2],
      fix: (fix) => fix({}),
    };
  },
});
