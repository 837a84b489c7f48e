import path from 'node:path';
import * as z from 'zod';
import { parse as parseJsonc } from 'jsonc-parser';
import { dig, parseJson } from '../../formats/json.js';
import type { Observation } from '../../model/outcome.js';
import { isScript } from '../../syntax/endings.js';
import { isAtLeast, lineAt } from '../../system/text.js';
import { exitCodes, runFixer, toCheck, type Parsed, type ToolOutput } from '../../kit/adapter.js';
import type { Check, CheckContext } from '../../kit/check.js';
import { inFocus } from '../../kit/focus.js';
import { NODE_PINS } from '../../kit/pins.js';
import { findUp, hasOwn } from '../../kit/project-files.js';
import { filesOr } from '../../kit/replay.js';
import { readBiomeText } from './biome-text.js';
import { locateTool } from './environment.js';
import { installedPackages } from './installed.js';
import { dependsOn, type NodeProject } from './project.js';
import { findStep, LINT_SCRIPTS } from './scripts.js';

export function biome(project: NodeProject): Check | null {
  const config = findUp(project, ['biome.json', 'biome.jsonc']);
  const settings: unknown = parseJsonc((config && project.scope.read(config)) ?? '{}');
  const files = project.sources.filter(isScript);
  if (
    (!config && !dependsOn(project, '@biomejs/biome')) ||
    dig(settings, 'linter', 'enabled') === false ||
    files.length === 0
  )
    return null;
  const step = findStep(project.manifest.scripts, LINT_SCRIPTS, ['biome']);
  const failsOnWarnings = step?.args.includes('--error-on-warnings') ?? false;
  const targets =
    step?.args
      .slice(1)
      .filter(
        (word) =>
          !word.startsWith('-') &&
          project.files.some((file) => `./${file}`.startsWith(`./${word.replace(/^\.\//, '')}`)),
      ) ?? [];
  const pin =
    /schemas\/(\d+\.\d+\.\d+)\//.exec(String(dig(settings, '$schema')))?.[1] ??
    NODE_PINS['@biomejs/biome'];
  const base = {
    tool: 'biome',
    cwd: project.folder,
    locate: ({ toolbox }: CheckContext) =>
      locateTool(project, { packageName: '@biomejs/biome', bin: 'biome', pin }, toolbox),
    ran: exitCodes(0, 1),
  };
  return {
    ...toCheck({
      ...base,
      phase: 'lint',
      installed: (toolbox) => installedPackages(project, toolbox),
      reason: config ? `configured in ${config}` : 'the project has Biome',
      args: ({ tool }) => [
        'lint',
        ...(isAtLeast(tool.version, '1.7') ? ['--reporter=json'] : []),
        `--max-diagnostics=${isAtLeast(tool.version, '1.5') ? 65535 : 200}`,
        '--colors=off',
        ...(targets.length > 0 ? targets : ['.']),
      ],
      byHand: (failed) => [
        'lint',
        ...(failsOnWarnings ? ['--error-on-warnings'] : []),
        ...filesOr(failed, targets.length > 0 ? targets : ['.']),
      ],
      parse: (output) =>
        parseBiome(output, {
          failsOnWarnings,
          configFiles:
            config && targets.length === 0 && hasOwn(project, path.posix.basename(config)) ? 1 : 0,
        }),
    }),
    async fix(context, ignoredRules) {
      const skipped = ignoredRules
        .filter((rule) => rule.startsWith('lint/'))
        .map((rule) => `--skip=${rule.slice('lint/'.length)}`);
      const { version } = await base.locate(context);
      const canSkip = isAtLeast(version, '1.8');
      if (canSkip || skipped.length === 0) {
        const write = canSkip ? '--write' : '--apply';
        await runFixer(
          {
            ...base,
            files: inFocus(project, files),
            args: () => ['lint', write, '--no-errors-on-unmatched', ...skipped],
          },
          context,
        );
      } else {
        context.toolbox.notify(
          `biome ${version} cannot spare the rules in ignore_rules, so --fix only formatted ${project.id}. Upgrade biome to 1.8.0 or later.`,
        );
      }
      await runFixer(
        {
          ...base,
          files: inFocus(project, files),
          args: () => ['format', '--write', '--no-errors-on-unmatched'],
        },
        context,
      );
    },
  };
}

// Biome calls this format experimental: up to 2.3 it gave byte spans, since then lines.
const diagnosticSchema = z.object({
  category: z.string().nullish(),
  severity: z.string(),
  description: z.string().optional(),
  message: z.unknown(),
  location: z
    .object({
      path: z
        .union([z.string(), z.object({ file: z.string() }).transform(({ file }) => file)])
        .nullish(),
      start: z.object({ line: z.number(), column: z.number() }).nullish(),
      span: z.array(z.number()).nullish(),
      sourceCode: z.string().nullish(),
    })
    .nullish(),
});

const reportSchema = z.object({
  summary: z.object({
    changed: z.number(),
    unchanged: z.number(),
    diagnosticsNotPrinted: z.number().default(0),
  }),
  diagnostics: z.array(diagnosticSchema),
});

export function parseBiome(
  output: ToolOutput,
  { failsOnWarnings = false, configFiles = 0 } = {},
): Parsed {
  const { summary, diagnostics }: z.infer<typeof reportSchema> = /^Checked \d/m.test(output.stdout)
    ? readBiomeText(output)
    : parseJson(reportSchema, output.stdout, 'output');
  // Biome lints its own config whatever that excludes.
  if (summary.changed + summary.unchanged <= configFiles) throw new Error('it checked no file');
  const findings = diagnostics.map(
    ({ category, severity, description, message, location }): Observation => {
      const before = Buffer.from(location?.sourceCode ?? '')
        .subarray(0, location?.span?.[0])
        .toString();
      const warning = failsOnWarnings ? 'error' : 'warning';
      return {
        rule: category ?? 'biome',
        severity:
          severity === 'error' || severity === 'fatal'
            ? 'error'
            : severity === 'warning'
              ? warning
              : 'note',
        path: location?.path || null,
        line:
          location?.start?.line ??
          (location?.span && location.sourceCode ? lineAt(before, before.length) : null),
        column: location?.start?.column,
        message: description ?? String(message),
      };
    },
  );
  return {
    findings,
    ...(summary.diagnosticsNotPrinted > 0 && { stopped: 'found more than it can list' }),
  };
}
