import path from 'node:path';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { parseCategories, parsePhases } from '../config/choices.js';
import type { Options } from '../engine/options.js';
import { AUDIT_FAIL_ON, LEVELS } from '../model/audit.js';
import { FAIL_ON, GATES, INSTALL } from '../model/choices.js';

const FORMATS = ['text', 'json', 'markdown'] as const;
export type Format = (typeof FORMATS)[number];
export type Flags = Omit<Options, 'folder'> & { format: Format };

export const absolute = (file: string) => path.resolve(file);

function parseCount(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('Give a whole number, 1 or more.');
  return Number(text);
}

const oneOf = (flag: string, help: string, values: readonly string[]) =>
  new Option(flag, help).choices(values);

export const failOnOption = () =>
  oneOf('--fail-on <verdict>', 'when to exit with 1 (default: fail)', FAIL_ON);

export function withFormat(command: Command): Command {
  return command.addOption(
    oneOf('--format <format>', 'what to print on stdout', FORMATS).default('text'),
  );
}

const configOption = () =>
  new Option('--config <file>', 'a config file in place of .qc-config.yaml').argParser(absolute);

const outputOption = () =>
  new Option(
    '--output-dir <dir>',
    'where reports and logs go (default: the audited folder)',
  ).argParser(absolute);

const installOption = () =>
  oneOf('--install <when>', 'install dependencies and tools (default: auto)', INSTALL);

const collect = (value: string, earlier: string[] = []) => [...earlier, value];

const agentOption = (purpose: string) =>
  new Option('--agent <command>', `claude, codex, copilot or a command, ${purpose}`);

const repoOption = () =>
  new Option(
    '--repo <owner/name>',
    "the repository on GitHub (default: the workflow's, else origin)",
  );

export function withAuditFlags(command: Command): Command {
  return withFormat(command)
    .argument('[dir]', 'the folder to audit', '.')
    .option('--categories <a,b>', 'only these categories', parseCategories)
    .addOption(oneOf('--severity <level>', 'the lowest level to report (default: medium)', LEVELS))
    .option('--base <ref>', 'report only what is new since this commit or branch')
    .addOption(oneOf('--fail-on <level>', 'when to exit with 1 (default: never)', AUDIT_FAIL_ON))
    .option('--file-issues', 'keep one issue for each rule and file on GitHub, and a master issue')
    .option('--dry-run', 'show those issues, and write nothing')
    .option('--max-issues <n>', 'the most new issues in this run (default: 20)', parseCount)
    .addOption(repoOption())
    .addOption(agentOption('to review what rules cannot see'))
    .addOption(configOption())
    .addOption(outputOption())
    .option('--jobs <n>', 'threads at a time (default: one per core, up to 4)', parseCount);
}

export function withWorkFlags(command: Command): Command {
  return withFormat(command)
    .argument('[file]', 'a JSON file of workstreams, or a list such as "- #12 (fix/name): text"')
    .option('--from-audit', "fix the audit's findings, linked to their open issues")
    .option('--until-clean', 'audit and fix again until nothing more can be fixed')
    .option('--review', 'have the agent review the code in each audit')
    .option('--categories <a,b>', 'only findings of these categories', parseCategories)
    .addOption(
      oneOf(
        '--severity <level>',
        'the lowest level to fix (default: medium; info with no agent)',
        LEVELS,
      ),
    )
    .option('--max-workstreams <n>', 'the most for one audit (default: 20)', parseCount)
    .option('--task <text>', 'a task; a list, or a sentence with "then", is split')
    .option('--single', 'never split the work')
    .addOption(agentOption('to do what the safe fixers cannot'))
    .option('--recipe <name|file>', 'the steps to follow')
    .option('--set <key=value>', 'a value for the recipe; can be repeated', collect)
    .option('--branch-prefix <prefix>', 'what branch names start with (default: fix)')
    .option('--push', 'push each achieved branch, and open its pull request')
    .addOption(repoOption())
    .option('--cleanup', 'remove the clones whose pull request was merged')
    .option('--dry-run', 'show the workstreams or the clean-up, and change nothing')
    .option('--min-free <mb>', 'disk space to leave free (default: 200)', parseCount)
    .option('--dir <dir>', 'the folder to work on (default: here)', absolute)
    .addOption(configOption())
    .option('--output-dir <dir>', 'where REPORT.md goes (default: beside the clones)', absolute)
    .addOption(installOption());
}

/** The flags that decide what a run does; `plan` takes them too. */
export function withGateFlags(command: Command): Command {
  const negation = (flag: string) => new Option(`--no-${flag}`).hideHelp();
  return withFormat(command)
    .argument('[dir]', 'the folder to check', '.')
    .option('--quick', 'only tests, lint, types and files')
    .addOption(negation('quick'))
    .option('--changed-only', 'only what the change can affect')
    .addOption(negation('changed-only'))
    .option('--fail-fast', 'stop at the first failing phase')
    .addOption(negation('fail-fast'))
    .option('--fix', 'apply safe fixes and the formatter, then check')
    .option('--phases <a,b>', 'only these phases, by name or number', parsePhases)
    .option('--base <ref>', 'the commit or branch that the change started from')
    .addOption(oneOf('--gate <gate>', 'judge the change or the whole tree', GATES))
    .option('--baseline <file>', 'an earlier result to compare with', absolute)
    .addOption(configOption())
    .option('--project <path>', 'only the project in this folder; can be repeated', collect)
    .addOption(outputOption())
    .addOption(failOnOption())
    .addOption(installOption())
    .option('--jobs <n>', 'processes at a time (default: one per core)', parseCount)
    .addOption(agentOption('to write smoke tests for skipped probes'))
    .option('--key <text>', 'what sets this run apart; other keys share no results with it')
    .option('--no-cache', 'reuse nothing that an earlier run worked out');
}
