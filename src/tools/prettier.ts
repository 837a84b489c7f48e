import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { npmProgram } from '../ecosystems/node/from-npm.js';
import { dependsOn, type NodeProject } from '../ecosystems/node/package-json.js';
import { findingsIn } from '../formats/diagnostics.js';
import type { Project } from '../kit/check.js';
import type { Parsed, ToolOutput } from '../kit/interpret.js';
import { absolute, inFocus } from '../kit/project-files.js';
import { filesOr, type Failed } from '../kit/replay.js';
import { unformatted } from '../kit/source-text.js';
import { withoutFlags } from '../kit/step.js';
import type { Call } from '../kit/targets.js';
import { defineTool, type Given, type Run, type Usage } from '../kit/tool.js';
import { groupBy, uniqueBy } from '../model/groups.js';
import { errorAt, RULES, type Observation } from '../model/outcome.js';
import { isScript } from '../syntax/endings.js';
import { toPosix } from '../system/paths.js';

const REPLACED = /^(--(write|check|list-different|cache|(no-)?color|ignore-unknown)|-[wclu])$/;
const REPLACED_WITH_VALUE = /^--(log-?level|cache-(location|strategy))$/;
const TAKES_VALUE =
  /^--(config(-precedence)?|ignore-path|plugin(-search-dir)?|parser|(print|tab)-width|trailing-comma|end-of-line|arrow-parens|prose-wrap|quote-props|object-wrap|html-whitespace-sensitivity|embedded-language-formatting)$/;
const SYNTAX_ERROR =
  /^\[error\] (?<path>.+?): (?<message>\w*(?:Syntax|Semantic)Error: .*?)(?: \((?<line>\d+):(?<column>\d+)\))?$/gm;
/** Finding the lines takes a second run, with the formatted text of each file as its output. */
const MOST_PLACED = 200;

export const prettier = defineTool({
  name: 'prettier',
  phase: 'lint',
  formats: 'only',
  about:
    'Where it is configured or a script starts it, on the paths of that script. Where the project only depends on it, it serves `--fix` alone.',
  versions: { oldest: '2.8.0', newest: '3.10.3' },
  from: npmProgram('prettier', 'prettier', '3.10.3'),
  anyProject: true,
  // Plugins add languages, so it is left to say which files it knows.
  reads: /./,
  config: [
    'package.json#prettier',
    '.prettierrc{,.json,.yaml,.yml,.json5,.toml}',
    '{.prettierrc,prettier.config}.{js,mjs,cjs,ts,mts,cts}',
  ],
  settings: ['.prettierignore', '.editorconfig'],
  scripts: /(^|:)(lint|format|fmt|prettier|style)(?![a-z])(?!.*(watch|staged))/,
  checkFlag: /^(--check|--list-different|-[cl])$/,
  variables: /^PRETTIER/,
  silencers: /(?:\/\/|\/\*+|<!--|#)\s*(prettier-ignore[\w-]*)/g,
  plan(given) {
    const { project, config, declared, sources } = given;
    if (config || declared[0]) return checking(given);
    if (!dependsOn(project, 'prettier')) return null;
    return {
      standsIn: true,
      files: inFocus(project, sources).filter((file) => isScript(file) || file.endsWith('.vue')),
      args: () => ['--write'],
      // 2 is a syntax error, which the check after the fix reports.
      ran: [0, 2],
      fix: (fix) => fix({}),
    };
  },
});

async function checking({ project, declared, home }: Given<NodeProject>): Promise<Usage | null> {
  // Every run loads this file, and most have no use for the matcher of patterns.
  const { callOf } = await import('../kit/targets.js');
  const written = declared.map((step) =>
    callOf(
      { ...step, args: withoutFlags(step.args, REPLACED, REPLACED_WITH_VALUE) },
      project,
      TAKES_VALUE,
    ),
  );
  const plain: Call = {
    cwd: absolute(project, home),
    options: [],
    env: {},
    files: [...project.files],
    unmatched: [],
  };
  const calls = (written.length > 0 ? written : [plain]).filter(
    (call) => call.files.length + staleTargets(call).length > 0,
  );
  const parts = [
    ...groupBy(calls, ({ cwd, options, env }) => JSON.stringify([cwd, options, env])).values(),
  ].map((alike) => commandOf(alike as [Call], project));
  const stale = uniqueBy(calls.flatMap(staleTargets), ({ message }) => message);
  if (!parts[0]) return null;
  return {
    ...parts[0],
    parts,
    files: stale.length > 0 ? null : parts.flatMap(({ files }) => files),
    ran: [0, 1, 2],
    async run(run, { scratch }) {
      const found: Observation[] = stale.map((each) => ({
        ...each,
        path: absolute(project, each.path ?? ''),
      }));
      for (const part of parts) found.push(...(await findUntidy(run, part, scratch)));
      return { findings: uniqueBy(found, ({ path: file, message }) => `${file} ${message}`) };
    },
    async fix(fix, ignoredRules) {
      for (const part of ignoredRules.includes(RULES.unformatted) ? [] : parts)
        await fix({ ...part, args: () => ['--write', ...part.options] });
    },
  };
}

const staleTargets = ({ unmatched, options, origin }: Call) =>
  (options.includes('--no-error-on-unmatched-pattern') ? [] : unmatched).map((target) =>
    errorAt(
      { path: origin?.file ?? null, line: origin?.line },
      'no-such-path',
      `The script names ${target}, where there is no file`,
    ),
  );

/** For calls that differ only in their files. */
function commandOf(calls: [Call, ...Call[]], project: Project) {
  const [{ cwd, env }] = calls;
  const options = ['--ignore-unknown', ...calls[0].options];
  const files = inFocus(project, [...new Set(calls.flatMap((call) => call.files))]);
  return {
    cwd,
    options,
    files: files.map((file) => toPosix(path.relative(cwd, path.join(project.folder, file)))),
    args: () => ['--check', '--no-color', ...options],
    env: () => env,
    byHand: (failed: Failed) => ['--check', ...options, ...filesOr(failed, ['.'])],
  };
}

export function parsePrettier({ code, stdout, stderr }: ToolOutput): Parsed {
  if (!stdout.includes('Checking formatting')) throw new Error('it did not start to check');
  const untidy = [
    ...stderr.matchAll(
      /^\[warn\] (?!Code style issues|Ignored unknown option|.* is deprecated)(.+)$/gm,
    ),
  ].map(([, file = '']) => unformatted(file, 'prettier', 'error'));
  const unparsed = findingsIn(stderr, SYNTAX_ERROR, { rule: RULES.syntaxError });
  // The rows after a syntax error show the code; any other error means that a file went unchecked.
  const errors =
    stderr.match(/^\[error\] (.+?: \w*Error\b|Invalid config|Unable to|Cannot )/gm) ?? [];
  const hasEnded = /All matched files|Code style issues|Error occurred when checking/.test(
    stdout + stderr,
  );
  const isWhole =
    hasEnded && errors.length <= unparsed.length && (code !== 2 || unparsed.length > 0);
  return {
    findings: [...untidy, ...unparsed],
    stopped: isWhole ? undefined : 'could not check every file',
  };
}

/** Prettier names only the file. So it prints each one as it should be, with a file of ours in between. */
async function findUntidy(
  run: Run,
  command: ReturnType<typeof commandOf>,
  scratch: string,
): Promise<Observation[]> {
  const findings = (await run({ ...command, read: parsePrettier })).findings.map((found) => ({
    ...found,
    path: path.resolve(command.cwd, found.path ?? ''),
  }));
  const untidy = findings.filter(({ rule }) => rule === RULES.unformatted).slice(0, MOST_PLACED);
  if (untidy.length === 0) return findings;
  const mark = `qc${randomUUID().replaceAll('-', '')}`;
  const files = untidy.flatMap((found, at) => {
    const between = path.join(scratch, `between-${at}.md`);
    fs.writeFileSync(between, `${mark}\n`);
    return [found.path, between];
  });
  let printed = '';
  const read = ({ stdout }: ToolOutput) => {
    printed += stdout;
    return { findings: [], excused: true };
  };
  const args = () => command.options;
  await run({ ...command, files, args, byHand: undefined, hasOwnReports: true, read });
  const texts = printed.split(new RegExp(`${mark};?\\r?\\n`));
  for (const [at, found] of texts.length === untidy.length + 1 ? untidy.entries() : []) {
    const [now, wanted] = [fs.readFileSync(found.path, 'utf8'), texts[at] ?? ''].map((text) =>
      text.split(/(?<=\n)/),
    );
    found.line = (now?.findIndex((row, index) => row !== wanted?.[index]) ?? 0) + 1 || now?.length;
  }
  return findings;
}
