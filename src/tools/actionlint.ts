import path from 'node:path';
import { goProgram } from '../ecosystems/go/from-module.js';
import { findingsInJson } from '../formats/diagnostics.js';
import { defineTool } from '../kit/tool.js';
import { answerTo } from '../system/runtimes.js';
import { digest } from '../system/tool-cache.js';

export const actionlint = defineTool({
  name: 'actionlint',
  phase: 'lint',
  about: "Where it is configured, on the repository's workflows.",
  versions: { oldest: '1.6.27', newest: '1.7.12' },
  from: {
    ...goProgram('github.com/rhysd/actionlint/cmd/actionlint', '1.7.12'),
    // It hands the scripts in a workflow to these two, if they are on PATH.
    installed: async () =>
      digest(await Promise.all(['shellcheck --version', 'pyflakes --version'].map(answerTo))),
  },
  anyProject: true,
  isOptIn: true,
  reads: /^\.github\/workflows\/.+\.ya?ml$/,
  follows: /(^|\/)action\.ya?ml$/,
  config: ['.github/actionlint.{yaml,yml}'],
  variables: /^SHELLCHECK_OPTS$/,
  plan: ({ project, config }) => ({
    // A workflow is checked against the local actions and workflows that it uses.
    seesAcrossFiles: true,
    args: () => [
      '-format={{json .}}',
      `-config-file=${path.posix.relative(project.path, config?.file ?? '')}`,
    ],
    byHand: ({ files }) => files,
    ran: [0, 1],
    read: ({ stdout }) => ({
      findings: findingsInJson(stdout, { path: 'filepath', rule: 'kind' }),
    }),
  }),
});
