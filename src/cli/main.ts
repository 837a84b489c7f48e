import path from 'node:path';
import { Argument, Command, CommanderError } from 'commander';
import type { AuditOptions } from '../audit/run/run.js';
import { parseShards } from '../config/choices.js';
import { COULD_NOT_START, messageOf, whyNotStarted } from '../model/errors.js';
import { VERSION } from '../model/version.js';
import { toJson } from '../report/escape.js';
import { muteToolkitDebug } from '../system/glob.js';
import type { WorkOptions } from '../work/options.js';
import {
  absolute,
  failOnOption,
  withAuditFlags,
  withFormat,
  withGateFlags,
  withWorkFlags,
  type Flags,
  type Format,
} from './flags.js';
import { print, tell } from './print.js';

type WorkFlags = WorkOptions & { format: Format; dir?: string };

function addGateCommands(program: Command): void {
  withGateFlags(program.command('check', { isDefault: true }))
    .description('run the gate (also what a bare "qc" does)')
    .action(async (folder: string, { format, ...flags }: Flags) => {
      const { check } = await import('./commands.js');
      process.exitCode = await check({ ...flags, folder: path.resolve(folder) }, format);
    });

  withGateFlags(program.command('plan'))
    .description('show projects, environments, commands and shards, with reasons; runs nothing')
    .option(
      '--shards <n>',
      'the most shards to spread the projects over (default: 256)',
      parseShards,
    )
    .action(async (folder: string, { format, ...flags }: Flags) => {
      const { describePlan } = await import('../gate/describe-plan.js');
      const { renderPlan } = await import('../report/plan.js');
      const plan = await describePlan({ ...flags, folder: path.resolve(folder) });
      print(format, plan, (paint) => renderPlan(plan, paint));
    });
}

function addMergeCommand(program: Command): void {
  withFormat(program.command('merge'))
    .description('join the results of runs with --project into one verdict')
    .argument('<dir...>', 'their output folders')
    .option('--output-dir <dir>', 'where the joined reports go (default: here)', absolute)
    .option('--baseline <file>', 'an earlier result to show deltas from', absolute)
    .addOption(failOnOption())
    .action(async (given: string[], { format, outputDir = process.cwd(), ...flags }: Flags) => {
      const { mergeResults } = await import('../gate/shards/merge.js');
      const { present } = await import('./present.js');
      const run = await mergeResults({ ...flags, folders: given.map(absolute), outputDir });
      process.exitCode = present(run, format);
    });
}

function addAuditCommands(program: Command): void {
  withAuditFlags(program.command('audit'))
    .description('find what linters let through; installs nothing and runs none of the code')
    .action(async (folder: string, { format, ...flags }: AuditOptions & { format: Format }) => {
      const { audit } = await import('./commands.js');
      process.exitCode = await audit({ ...flags, folder: path.resolve(folder) }, format);
    });

  withFormat(program.command('rules'))
    .description("list the audit's rules")
    .action(async ({ format }: { format: Format }) => {
      const { describeRules, listRules } = await import('./rules.js');
      print(format, { rules: listRules() }, describeRules);
    });
}

function addWorkCommand(program: Command): void {
  withWorkFlags(program.command('work'))
    .description('turn findings or tasks into branches and pull requests that pass the gate')
    .action(async (file: string | undefined, { format, dir, ...flags }: WorkFlags) => {
      const { work } = await import('./commands.js');
      const places = { file: file && absolute(file), folder: dir ?? process.cwd() };
      process.exitCode = await work({ ...flags, ...places }, format);
    });
}

function addSetUpCommands(program: Command): void {
  withFormat(program.command('init'))
    .description('write a workflow and a starter config')
    .argument('[dir]', 'the folder to check', '.')
    .option('--force', 'replace existing files, keeping a backup')
    .action(async (folder: string, { format, force }: { format: Format; force?: boolean }) => {
      const { describeInit, init } = await import('./init.js');
      const files = await init(path.resolve(folder), force ?? false);
      print(format, { files }, () => describeInit(files));
    });

  withFormat(program.command('schema'))
    .description('print the JSON Schema of the config or the result')
    .addArgument(new Argument('[subject]').choices(['config', 'result']).default('config'))
    .action(async (subject: 'config' | 'result') => {
      const { jsonSchemaOf } = await import('../config/json-schema.js');
      process.stdout.write(toJson(jsonSchemaOf(subject)));
    });
}

function createProgram(): Command {
  const program = new Command('qc')
    .description("One verdict from your project's own tests, linters and type checkers")
    .version(VERSION)
    .showHelpAfterError('Run "qc --help" for the commands and "qc check --help" for the flags.')
    .exitOverride();
  addGateCommands(program);
  addMergeCommand(program);
  addAuditCommands(program);
  addWorkCommand(program);
  addSetUpCommands(program);
  return program;
}

export async function main(): Promise<void> {
  muteToolkitDebug();
  // `qc | head` closes the pipe early; the exit code still tells the verdict.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });
  try {
    await createProgram().parseAsync();
  } catch (error) {
    if (error instanceof CommanderError && error.exitCode === 0) return;
    if (!(error instanceof CommanderError)) tell([whyNotStarted(error)]);
    if (/--format[= ]json\b/.test(process.argv.join(' ')))
      process.stdout.write(toJson({ error: messageOf(error) }));
    process.exitCode = COULD_NOT_START;
  }
}
