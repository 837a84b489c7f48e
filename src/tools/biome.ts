import path from 'node:path';
import { parse as parseJsonc } from 'jsonc-parser';
import * as z from 'zod';
import { locatePackage, npmProgram } from '../ecosystems/node/from-npm.js';
import { dependsOn } from '../ecosystems/node/package-json.js';
import { inScriptComment, LINT_SCRIPTS, SCRIPTS } from '../ecosystems/node/toolchain.js';
import { severityOf } from '../formats/diagnostics.js';
import { dig, parseJson } from '../formats/json.js';
import type { CheckContext } from '../kit/check.js';
import type { Parsed, ToolOutput } from '../kit/interpret.js';
import { hasOwn, inFocus } from '../kit/project-files.js';
import { filesOr } from '../kit/replay.js';
import { defineTool } from '../kit/tool.js';
import type { Observation } from '../model/outcome.js';
import { isAtLeast, lineAt } from '../system/text.js';

const PACKAGE = '@biomejs/biome';
const PIN = '2.6.11';

export const biome = defineTool({
  name: 'biome',
  phase: 'lint',
  formats: 'too',
  about: 'Where it is configured or the project has it, unless its linter is turned off.',
  versions: {
    oldest: '1.4.0',
    newest: PIN,
    note: '1.4 lists at most 200 findings; with more, the result is incomplete. Before 1.8 it cannot skip a rule, so with `ignore_rules`, `--fix` only formats.',
  },
  from: npmProgram('biome', PACKAGE, PIN),
  reads: SCRIPTS,
  config: ['biome.{json,jsonc}'],
  scripts: LINT_SCRIPTS,
  variables: /^BIOME/,
  silencers: inScriptComment(/biome-ignore\S*(?: lint[\w/]*)?/),
  covers: () => true,
  plan({ project, config, declared: [step], sources }) {
    const settings: unknown = parseJsonc((config && project.scope.read(config.file)) ?? '{}');
    if ((!config && !dependsOn(project, PACKAGE)) || dig(settings, 'linter', 'enabled') === false)
      return null;
    const failsOnWarnings = step?.args.includes('--error-on-warnings') ?? false;
    const isPlace = (word: string) =>
      project.files.some((file) => file.startsWith(word.replace(/^\.\//, '')));
    const targets =
      step?.args.slice(1).filter((word) => !word.startsWith('-') && isPlace(word)) ?? [];
    const everything = targets.length > 0 ? targets : ['.'];
    const pin = /schemas\/(\d+\.\d+\.\d+)\//.exec(String(dig(settings, '$schema')))?.[1] ?? PIN;
    const locate = ({ toolbox }: CheckContext) =>
      locatePackage(project, { packageName: PACKAGE, bin: 'biome', pin }, toolbox);
    const configFiles =
      config && targets.length === 0 && hasOwn(project, path.posix.basename(config.file)) ? 1 : 0;
    return {
      reason: config ? `configured in ${config.file}` : 'the project has Biome',
      locate,
      files: null,
      args: ({ program: { version } }) => [
        'lint',
        ...(isAtLeast(version, '1.7') ? ['--reporter=json'] : []),
        `--max-diagnostics=${isAtLeast(version, '1.5') ? 65535 : 200}`,
        ...['--colors=off', ...everything],
      ],
      byHand: (failed) => [
        'lint',
        ...(failsOnWarnings ? ['--error-on-warnings'] : []),
        ...filesOr(failed, everything),
      ],
      ran: [0, 1],
      read: (output) => parseBiome(output, { failsOnWarnings, configFiles }),
      async fix(fix, ignoredRules, context) {
        const { version } = await locate(context);
        const [files, args] = [inFocus(project, sources), lintFixArgs(version, ignoredRules)];
        if (args) await fix({ files, args: () => args });
        else
          context.toolbox.notify(
            `biome ${version} cannot spare the rules in ignore_rules, so --fix only formatted ${project.id}. Upgrade biome to 1.8.0 or later.`,
          );
        await fix({ files, args: () => ['format', '--write', '--no-errors-on-unmatched'] });
      },
    };
  },
});

/** Null where this version would fix an ignored rule's findings too. */
function lintFixArgs(version: string | null, ignoredRules: string[]): string[] | null {
  const skipped = ignoredRules
    .filter((rule) => rule.startsWith('lint/'))
    .map((rule) => `--skip=${rule.slice('lint/'.length)}`);
  if (isAtLeast(version, '1.8')) return ['lint', '--write', '--no-errors-on-unmatched', ...skipped];
  return skipped.length === 0 ? ['lint', '--apply', '--no-errors-on-unmatched'] : null;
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
      return {
        rule: category ?? 'biome',
        severity: failsOnWarnings && severity === 'warning' ? 'error' : severityOf(severity),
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

const DIAGNOSTIC =
  /^(?:(\S.*?)(?::(\d+):(\d+))? )?([\w/]+)(?: {2}[A-Z]+ )* ━+\n\n {2}(\S) (.*(?:\n {4}\S.*)*)/gm;
const SEVERITIES: Record<string, string | undefined> = {
  '×': 'error',
  '✖': 'error',
  '!': 'warning',
  '⚠': 'warning',
};

/** Biome before 1.7 reports for people only. Gives that in the shape of its later JSON. */
function readBiomeText({ stdout, stderr }: ToolOutput) {
  const text = `${stdout}\n${stderr}`;
  const checked = /^Checked (\d+) file/m.exec(text)?.[1];
  if (!checked) throw new Error('it did not say how many files it checked');
  const diagnostics = [...text.matchAll(DIAGNOSTIC)]
    .map(([, file, line, column, category, mark = '', message = '']) => ({
      category,
      severity: SEVERITIES[mark] ?? 'information',
      message: message.replace(/\n +/g, '\n'),
      location: { path: file, start: line ? { line: Number(line), column: Number(column) } : null },
    }))
    // These only say that there are others, for each file and for the run.
    .filter(({ category }) => category !== 'lint');
  return {
    summary: {
      changed: 0,
      unchanged: Number(checked),
      diagnosticsNotPrinted: Number(/^Diagnostics not shown: (\d+)/m.exec(text)?.[1] ?? 0),
    },
    diagnostics,
  };
}
