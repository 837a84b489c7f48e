import * as z from 'zod';
import { parseJson } from '../../formats/json.js';
import type { Observation } from '../../model/outcome.js';
import { isScript } from '../../syntax/endings.js';
import { isAtLeast } from '../../system/text.js';
import { exitCodes, runFixer, toCheck, type Parsed, type ToolOutput } from '../../kit/adapter.js';
import type { Check, CheckContext } from '../../kit/check.js';
import { NODE_PINS } from '../../kit/pins.js';
import { findUp } from '../../kit/project-files.js';
import { locateTool } from './environment.js';
import { installedPackages } from './installed.js';
import { readOxlintText } from './oxlint-text.js';
import { formatWithPrettier } from './prettier.js';
import { dependsOn, type NodeProject } from './project.js';
import { findStep, LINT_SCRIPTS, withoutFlags } from './scripts.js';

const REPLACED = /^--(fix(-\w+)?|quiet|silent)$/;

export function oxlint(project: NodeProject): Check | null {
  const config = findUp(project, ['.oxlintrc.json', '.oxlintrc.jsonc', 'oxlint.config.ts']);
  if ((!config && !dependsOn(project, 'oxlint')) || !project.sources.some(isScript)) return null;
  const step = findStep(project.manifest.scripts, LINT_SCRIPTS, ['oxlint']);
  const args = [
    ...withoutFlags(step?.args ?? [], REPLACED, /^(-f|--format)$/),
    ...project.outside.map((other) => `--ignore-pattern=/${other}`),
  ];
  const base = {
    tool: 'oxlint',
    cwd: project.folder,
    locate: ({ toolbox }: CheckContext) =>
      locateTool(project, { packageName: 'oxlint', bin: 'oxlint', pin: NODE_PINS.oxlint }, toolbox),
    ran: exitCodes(0, 1),
  };
  return {
    ...toCheck({
      ...base,
      phase: 'lint',
      installed: (toolbox) => installedPackages(project, toolbox),
      reason: config ? `configured in ${config}` : 'the project has oxlint',
      args: ({ tool }) => [...(isAtLeast(tool.version, '1') ? ['--format=json'] : []), ...args],
      byHand: () => args,
      parse: parseOxlint,
    }),
    async fix(context, ignoredRules) {
      await runFixer(
        {
          ...base,
          args: () => ['--fix', ...args, ...ignoredRules.map((rule) => `--allow=${rule}`)],
        },
        context,
      );
      await formatWithPrettier(project, context);
    },
  };
}

const reportSchema = z.object({
  number_of_files: z.number(),
  diagnostics: z.array(
    z.object({
      code: z.string().default('syntax-error'),
      severity: z.string(),
      message: z.string(),
      filename: z.string().optional(),
      labels: z
        .array(z.object({ span: z.object({ line: z.number(), column: z.number() }) }))
        .default([]),
    }),
  ),
});

export function parseOxlint({ code: exitCode, stdout }: ToolOutput): Parsed {
  const { diagnostics, number_of_files } = /^Finished in /m.test(stdout)
    ? readOxlintText(stdout)
    : parseJson(reportSchema, stdout, 'output');
  if (number_of_files === 0) throw new Error('it checked no file');
  // Failing with warnings alone means that the project denies them.
  const deniesWarnings =
    exitCode !== 0 && !diagnostics.some(({ severity }) => severity === 'error');
  return {
    findings: diagnostics.map(({ code, severity, message, filename, labels }): Observation => ({
      // "eslint(no-debugger)" is written "no-debugger" in configs, "react(jsx-key)" "react/jsx-key".
      rule: code
        .replace(/^eslint\((.*)\)$/, '$1')
        .replace(/^(?:eslint-plugin-)?(.*)\((.*)\)$/, '$1/$2'),
      severity:
        severity === 'error' || deniesWarnings
          ? 'error'
          : severity === 'warning'
            ? 'warning'
            : 'note',
      path: filename || null,
      ...labels[0]?.span,
      message,
    })),
  };
}
