import { stripVTControlCharacters } from 'node:util';
import * as z from 'zod';
import { npmProgram } from '../ecosystems/node/from-npm.js';
import { dependsOn } from '../ecosystems/node/package-json.js';
import { inScriptComment, LINT_SCRIPTS, SCRIPTS } from '../ecosystems/node/toolchain.js';
import { severityOf } from '../formats/diagnostics.js';
import { parseJson } from '../formats/json.js';
import type { Parsed, ToolOutput } from '../kit/interpret.js';
import { withoutFlags } from '../kit/step.js';
import { defineTool } from '../kit/tool.js';
import type { Observation } from '../model/outcome.js';
import { isAtLeast } from '../system/text.js';

const REPLACED = /^--(fix(-\w+)?|quiet|silent)$/;

export const oxlint = defineTool({
  name: 'oxlint',
  phase: 'lint',
  about: 'Where it is configured or the project has it, with the arguments of the lint script.',
  versions: { oldest: '0.0.18', newest: '1.98.0' },
  from: npmProgram('oxlint', 'oxlint', '1.98.0'),
  reads: SCRIPTS,
  config: ['.oxlintrc.{json,jsonc}', 'oxlint.config.ts'],
  scripts: LINT_SCRIPTS,
  variables: /^OXLINT/,
  silencers: inScriptComment(/(?:es|ox)lint-disable[\w-]*(?: +[@\w][\w@/-]*(?:, *[\w@/-]+)*)?/),
  covers: () => true,
  plan({ project, config, declared: [step] }) {
    if (!config && !dependsOn(project, 'oxlint')) return null;
    const args = [
      ...withoutFlags(step?.args ?? [], REPLACED, /^(-f|--format)$/),
      ...project.outside.map((other) => `--ignore-pattern=/${other}`),
    ];
    return {
      files: null,
      args: ({ program }) => [
        ...(isAtLeast(program.version, '1') ? ['--format=json'] : []),
        ...args,
      ],
      byHand: () => args,
      ran: [0, 1],
      read: parseOxlint,
      fix: (fix, ignored) =>
        fix({ args: () => ['--fix', ...args, ...ignored.map((rule) => `--allow=${rule}`)] }),
    };
  },
});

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
      severity: deniesWarnings ? 'error' : severityOf(severity),
      path: filename || null,
      ...labels[0]?.span,
      message,
    })),
  };
}

const DIAGNOSTIC = /^ {2}([x×!⚠☞>]) (.*(?:\n {2}[|│] .*)*)((?:\n(?! {2}[x×!⚠☞>] ).*)*)/gm;
const PLACE = /(?:,-|╭─)\[(.+?)(?::(\d+):(\d+))?\]$/m;
/** The first row of source that a label points at. */
const LABELLED = /^ *(\d+) [|│] (?:,->|╭─▶|.*\n +[:·] )/m;

/** oxlint's JSON before 1.0 has no lines and no count of files. Gives its text in the later shape. */
function readOxlintText(coloured: string) {
  const text = stripVTControlCharacters(coloured);
  const files = /^Finished in .* on (\d+) files?/m.exec(text)?.[1];
  const counts = /^Found (\d+) warnings? and (\d+) errors?/m.exec(text);
  if (!files || !counts) throw new Error('it did not say what it checked and found');
  const diagnostics = [...text.matchAll(DIAGNOSTIC)].map(([, mark = '', said = '', frame = '']) => {
    const [, code = 'syntax-error', message = ''] =
      /^(?:([\w-]+\([\w/-]+\)): )?(.*)/.exec(said.replace(/\n {2}[|│]/g, '')) ?? [];
    const [, filename, line, column] = PLACE.exec(frame) ?? [];
    // The earliest versions give the place where the excerpt starts.
    const labelled = LABELLED.exec(frame)?.[1] ?? line;
    return {
      code,
      severity: 'x×'.includes(mark) ? 'error' : '!⚠'.includes(mark) ? 'warning' : 'advice',
      message,
      filename,
      labels: labelled
        ? [{ span: { line: Number(labelled), column: labelled === line ? Number(column) : 1 } }]
        : [],
    };
  });
  const counted = Number(counts[1]) + Number(counts[2]);
  if (diagnostics.length < counted)
    throw new Error(`it counts ${counted} findings, but ${diagnostics.length} could be read`);
  return { number_of_files: Number(files), diagnostics };
}
