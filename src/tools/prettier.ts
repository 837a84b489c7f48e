import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { npmProgram } from '../ecosystems/node/from-npm.js';
import { dependsOn, type NodeProject } from '../ecosystems/node/package-json.js';
import { findingsIn } from '../formats/diagnostics.js';
import type { Parsed, ToolOutput } from '../kit/interpret.js';
import { absolute, inFocus } from '../kit/project-files.js';
import { filesOr } from '../kit/replay.js';
import { unformatted } from '../kit/source-text.js';
import { withoutFlags } from '../kit/step.js';
import { defineTool, fromHome, type Given, type Run, type Usage } from '../kit/tool.js';
import { RULES, type Outcome } from '../model/outcome.js';
import { isScript } from '../syntax/endings.js';
import { relativeInside } from '../system/paths.js';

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
  scripts:
    /^(\w+:)?(lint|format|fmt|prettier|style|check)([:_-]?(check|ci|verify|format|prettier))?$/,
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

async function checking(given: Given<NodeProject>): Promise<Usage | null> {
  // Every run loads this file, and most have no use for the matcher of patterns.
  const { isTargeted, splitTargets } = await import('../kit/targets.js');
  const { project, declared, sources } = given;
  const home = absolute(project, given.home);
  const calls = declared.map(({ args }) =>
    splitTargets(withoutFlags(args, REPLACED, REPLACED_WITH_VALUE), TAKES_VALUE),
  );
  const isNamed = (file: string) =>
    calls.some(({ targets }) =>
      isTargeted(
        targets.map((each) => relativeInside(home, path.resolve(home, each)) ?? each),
        fromHome(given, file),
      ),
    );
  const files = declared[0] ? project.files.filter(isNamed) : sources;
  if (files.length === 0) return null;
  const options = ['--ignore-unknown', ...(calls[0]?.options ?? [])];
  return {
    startsAtHome: true,
    files: inFocus(project, files),
    args: () => ['--check', '--no-color', ...options],
    env: () => declared[0]?.env ?? {},
    byHand: (failed) => ['--check', ...options, ...filesOr(failed, ['.'])],
    ran: [0, 1, 2],
    read: parsePrettier,
    run: async (run, { scratch }) => withLines(await run(), run, options, scratch),
    fix: (fix, ignoredRules) =>
      ignoredRules.includes(RULES.unformatted)
        ? Promise.resolve()
        : fix({ args: () => ['--write', ...options] }),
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
async function withLines(
  outcome: Outcome,
  run: Run,
  options: string[],
  scratch: string,
): Promise<Outcome> {
  const untidy = outcome.findings
    .filter(({ rule }) => rule === RULES.unformatted)
    .slice(0, MOST_PLACED);
  if (untidy.length === 0) return outcome;
  const mark = `qc${randomUUID().replaceAll('-', '')}`;
  const files = untidy.flatMap((found, at) => {
    const between = path.join(scratch, `between-${at}.md`);
    fs.writeFileSync(between, `${mark}\n`);
    return [found.path ?? '', between];
  });
  let printed = '';
  const read = ({ stdout }: ToolOutput) => {
    printed += stdout;
    return { findings: [], excused: true };
  };
  await run({ files, args: () => options, byHand: undefined, hasOwnReports: true, read });
  const texts = printed.split(new RegExp(`${mark};?\\r?\\n`));
  for (const [at, found] of texts.length === untidy.length + 1 ? untidy.entries() : []) {
    const [now, wanted] = [fs.readFileSync(found.path ?? '', 'utf8'), texts[at] ?? ''].map((text) =>
      text.split(/(?<=\n)/),
    );
    found.line = (now?.findIndex((row, index) => row !== wanted?.[index]) ?? 0) + 1 || now?.length;
  }
  return outcome;
}
