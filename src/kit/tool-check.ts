// Turns a tool's definition into a check of one project.
import path from 'node:path';
import type { Observation } from '../model/outcome.js';
import { firstLine, plural } from '../model/words.js';
import { startOf } from '../scope/mentions.js';
import { displayCommand } from '../system/command-line.js';
import { isUnder, upFrom } from '../system/paths.js';
import type { Check, CheckContext, Preparation, Project } from './check.js';
import { offerReplay, readFixer, runCommand, runFixer, type ToolCommand } from './command.js';
import { checkAsCommitted, restoreLineEndings } from './line-endings.js';
import { absolute, inFocus } from './project-files.js';
import type { Declared } from './step.js';
import { findConfig, nestedConfigs, surroundingsOf } from './tool-config.js';
import { nameOfTool, type Origin, type ToolFacts } from './tool-facts.js';
import {
  fromHome,
  locateFrom,
  type Fix,
  type Given,
  type Run,
  type Tool,
  type Usage,
} from './tool.js';

/** A tool that has something to do in a project. */
export interface Planned {
  tool: Tool;
  given: Given<Project>;
  usage: Usage;
  /** The project among whose dependencies the tool is looked for, if that is not its own. */
  host?: Project;
  /** The install of those dependencies. */
  install?: Preparation;
}

function readsFile({ reads, shebang }: ToolFacts, project: Project, file: string): boolean {
  if (reads?.test(file)) return true;
  const mayBeScript = shebang !== undefined && !path.posix.extname(file);
  return mayBeScript && shebang.test(firstLine(startOf(path.join(project.folder, file), 200)));
}

/** `declared` are the steps of the project's scripts that start the tool. */
export function givenFor(tool: ToolFacts, project: Project, declared: Declared[]) {
  const above = findConfig(project, tool.config);
  const nested = !above && tool.hasNestedConfig ? nestedConfigs(project, tool.config) : [];
  const isConfigured = (file: string) =>
    nested.some((config) =>
      isUnder(path.posix.dirname(config.file), path.posix.join(project.path, file)),
    );
  const config = above ?? nested[0];
  const asking = declared[0]?.origin ?? config;
  let sources: string[] | undefined;
  return {
    project,
    config,
    declared,
    home:
      upFrom(asking?.file ?? '').find((folder) => asking && isUnder(folder, project.path)) ??
      project.path,
    // Most tools are ruled out before this is asked, and a project may have very many files.
    get sources() {
      return (sources ??= project.sources.filter(
        (file) =>
          readsFile(tool, project, file) &&
          (nested.length === 0 || !tool.isOptIn || isConfigured(file)),
      ));
    },
  };
}

/** A `run` of the tool's own must then bring a reader. */
function unread(): never {
  throw new Error('qc has no reader for its output');
}

function commandOf({ tool, given, usage, host = given.project }: Planned): ToolCommand {
  const { project, sources } = given;
  const files = tool.reads ? (usage.seesAcrossFiles ? sources : inFocus(project, sources)) : null;
  const command = {
    program: nameOfTool(tool),
    cwd: project.folder,
    locate: ({ toolbox }: CheckContext) => locateFrom(tool, host, toolbox),
    files,
    ...usage,
    read: usage.read ?? unread,
  };
  if (!usage.startsAtHome) return command;
  const cwd = absolute(project, given.home);
  const placed = (found: Observation) => ({
    ...found,
    path: found.path && path.resolve(cwd, found.path),
  });
  return {
    ...command,
    cwd,
    files: command.files?.map((file) => fromHome(given, file)) ?? null,
    read(output) {
      const parsed = command.read(output);
      return { ...parsed, findings: parsed.findings.map(placed) };
    },
  };
}

function previewOf(command: ToolCommand): string {
  const name = command.program;
  const program = { argv: [name], version: null, coverage: true };
  const line = displayCommand([
    name,
    ...command.args({ program, scratch: '<tmp>', state: '<cache>' }),
  ]);
  return command.files ? `${line} <${plural(command.files.length, 'file')}>` : line;
}

export function whyItRuns(config?: Origin, step?: Declared): string {
  const reasons = [
    config && `configured in ${config.file}`,
    step && `arguments from scripts.${step.script}`,
  ];
  return reasons.filter(Boolean).join(', ');
}

export function fixerOf(planned: Planned): Check['fix'] {
  const { tool, given, usage } = planned;
  const command = { ...commandOf(planned), read: readFixer, transcript: undefined };
  return (
    usage.fix &&
    (async (context, ignoredRules) => {
      const fix: Fix = (changes) => runFixer(tool, { ...command, ...changes }, context);
      await usage.fix?.(fix, ignoredRules, context);
      if (usage.wantsLf) await restoreLineEndings(given.project, command.files ?? [], context);
    })
  );
}

export function checkOf(planned: Planned): Check {
  const { tool, given, usage, install, host = given.project } = planned;
  const [{ project }, { from }] = [given, tool];
  const command = commandOf(planned);
  const parts = (usage.parts ?? [{}]).map((part) => ({ ...command, ...part }));
  let checked: Set<string> | undefined;
  const hasWork = command.files?.length !== 0;
  const identify: Check['identify'] = async (context) => {
    const { toolbox } = context;
    const program = await command.locate(context);
    for (const part of parts) offerReplay(part, { ...context, program }, context);
    const { root } = (project.atHead ?? project).scope;
    return {
      version: program.version,
      installed: await from.installed?.(host, toolbox),
      surroundings: surroundingsOf(tool, from.ecosystem, root, toolbox.env),
    };
  };
  return {
    phase: tool.phase,
    tool: nameOfTool(tool),
    facts: tool,
    reads: (file) => (checked ??= new Set(given.sources)).has(file),
    reason:
      usage.reason ??
      (whyItRuns(given.config, given.declared[0]) || `the project has ${tool.name}`),
    origin: usage.origin ?? given.declared[0]?.origin ?? given.config,
    needs: install && from.needsInstall && hasWork ? [install] : [],
    preview: usage.preview ?? parts.map(previewOf),
    seesAcrossFiles: usage.seesAcrossFiles,
    cache: parts.find((part) => part.cache)?.cache,
    run(context) {
      const run: Run = (changes, within = context) =>
        runCommand(tool, { ...command, ...changes }, within);
      if (usage.wantsLf)
        return checkAsCommitted(project, command.files ?? [], run, context.scratch);
      return usage.run && hasWork ? usage.run(run, context) : run();
    },
    identify: from.installed && hasWork && tool.phase !== 'tests' ? identify : undefined,
    fix: fixerOf(planned),
  };
}
