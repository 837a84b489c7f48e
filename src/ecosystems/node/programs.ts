import words from '../../helpers/probe_words.json' with { type: 'json' };
import type { Check, CheckContext } from '../../kit/check.js';
import { OUT_OF_TIME, probeBudgetSeconds, probeOutcome, type Probe } from '../../kit/probes.js';
import { readOwn } from '../../kit/project-files.js';
import { isTest } from '../../scope/classify.js';
import { entryOf } from '../../scope/ignore/rules.js';
import { isScript } from '../../syntax/endings.js';
import { readText } from '../../system/files.js';
import { lastLines } from '../../system/text.js';
import { locateOffered, programFiles, type Offered } from './package-files.js';
import type { NodeProject } from './package-json.js';
import { judgeError } from './probe-errors.js';
import { folderOf, runGuarded, type Subject } from './probe-process.js';
import { missingFile, placeOfOffered, subjectOf } from './probe-subject.js';

/** These answer --help on a subcommand themselves, before its code runs. */
const PARSERS =
  /^(commander|yargs|cac|sade|citty|clipanion|cleye|@oclif\/core|@commander-js\/.*|@stricli\/core)$/;
const DEEPEST_SUBCOMMAND = 3;

const hasParser = ({ manifest }: NodeProject) =>
  Object.keys(manifest.dependencies).some((name) => PARSERS.test(name));

function knowsHelp(project: NodeProject): boolean {
  const mentionsHelp = (file: string) =>
    /--help|\bhelp['"]?\s*[:,)]|\.help\b/.test(readOwn(project, file) ?? '');
  return (
    hasParser(project) ||
    'meow' in project.manifest.dependencies ||
    project.sources.some(
      (file) => (isScript(file) || file.startsWith('bin/')) && !isTest(file) && mentionsHelp(file),
    )
  );
}

/** The names under a help text's "Commands" heading. Some parsers repeat the words before them. */
export function subcommandsIn(help: string, before: string[]): string[] {
  const sections = help.matchAll(
    /^\s*(?:\w+ )?(?:(?:sub)?commands|topics):?[ \t]*\n+((?:[ \t]+\S.*\n?)+)/gim,
  );
  const names = [...sections].flatMap(([, body = '']) => {
    const rows = body.trimEnd().split('\n');
    const depth = (row: string) => row.search(/\S/);
    const isAligned = new Set(rows.map((row) => /^\s*\S+/.exec(row)?.[0].length)).size === 1;
    const entries = rows.filter((row) => isAligned || depth(row) === Math.min(...rows.map(depth)));
    const usages = entries.map(
      (row) =>
        row
          .trim()
          .split(/\s{2,}/)[0]
          ?.replace(/^\$ /, '')
          .split(' ') ?? [],
    );
    const hasProgram =
      usages.every((usage) => usage[0] === usages[0]?.[0]) &&
      usages.some((usage) => /^\w/.test(usage[1] ?? ''));
    return usages.map((usage) => {
      const rest = usage.slice(hasProgram && usage[0] !== before[0] ? 1 : 0);
      const repeats = before.every((word, index) => rest[index] === word);
      return /^[a-z][\w:-]*(?=$|[|,])/.exec(rest[repeats ? before.length : 0] ?? '')?.[0];
    });
  });
  return [...new Set(names)].filter(
    (name): name is string => name !== undefined && name !== 'help',
  );
}

const helpCall = ({ name }: Offered, command: string[]) => [name, ...command, '--help'].join(' ');

/** Starts a program with --help. The smoke and UI phases share the run. */
export function showHelp(
  subject: Subject,
  program: Offered,
  command: string[],
  context: CheckContext,
): Promise<Probe & { printed?: string }> {
  const call = helpCall(program, command);
  return context.toolbox.once(`help ${subject.project.folder} ${call}`, async () => {
    const file = locateOffered(folderOf(subject), program.file);
    const base = { call, ...placeOfOffered(subject, program) };
    const rule = subject.project.scope.ignore?.droppingCommand([program.name, ...command]);
    if (rule) return { ...base, status: 'ignored', message: entryOf(rule) };
    if (!file) return missingFile(call, subject, program);
    const skip = (message: string) => ({ ...base, status: 'skipped' as const, message });
    const launcher = /^#!.*/.exec(readText(file) ?? '')?.[0];
    const isPlain = launcher
      ? /\bnode\b/.test(launcher) && !/--(import|loader)/.test(launcher)
      : /\.[cm]?js$/.test(file);
    if (!isPlain) return skip('is no plain Node script');
    if (!knowsHelp(subject.project)) return skip('has no --help, so starting it would do its work');

    // Starting a program is mostly loading it.
    const seconds = context.config.timeouts.import_module;
    const { events, code, cut, stdout, stderr } = await runGuarded(
      subject,
      { args: [file, ...command, '--help'], seconds },
      context,
    );
    const printed = `${stdout}\n${stderr}`;
    if (!cut && code === 0 && printed.trim())
      return { ...base, status: 'passed', message: '', printed };
    const blocked = events.find((event) => event.blocked)?.blocked;
    if (blocked) return skip(blocked);
    const error = events.find((event) => event.error)?.error;
    if (error) return { ...base, ...judgeError(error, { call, kind: 'load' }, subject, seconds) };
    if (!cut && new RegExp(words.configuration, 'i').test(lastLines(stderr, 3)))
      return skip('needs settings or secrets');
    const ending =
      code === 0 ? 'printed no help' : `exited with ${code}: ${lastLines(printed, 5).trim()}`;
    return { ...base, status: 'failed', message: `it ${cut ?? ending}` };
  });
}

export function programHelp(project: NodeProject): Check | null {
  const programs = programFiles(project.manifest);
  if (programs.length === 0) return null;
  return {
    phase: 'ui',
    tool: 'node',
    reason: 'each program and subcommand must show its help',
    preview: programs.map(({ name }) => `${name} [<subcommand>] --help`),
    async run(context) {
      const subject = await subjectOf(project, context);
      const probes: Probe[] = [];
      const pending = programs.map((program) => ({ program, command: [] as string[], above: '' }));
      for (const { program, command, above } of pending) {
        const place = { call: helpCall(program, command), ...placeOfOffered(subject, program) };
        const harm =
          !hasParser(project) &&
          command.flatMap((word) => word.split(/\W/)).find((word) => words.harmful.includes(word));
        if (harm)
          probes.push({ ...place, status: 'skipped', message: `could do harm ("${harm}")` });
        else if (context.runner.seconds > probeBudgetSeconds(context.config, 'ui'))
          probes.push({ ...place, status: 'lost', message: OUT_OF_TIME });
        else {
          const { printed = '', ...probe } = await showHelp(subject, program, command, context);
          probes.push(probe);
          const names =
            printed === above || command.length >= DEEPEST_SUBCOMMAND
              ? []
              : subcommandsIn(printed, command);
          pending.push(
            ...names.map((name) => ({ program, command: [...command, name], above: printed })),
          );
        }
      }
      return probeOutcome(probes, 'ui');
    },
  };
}
