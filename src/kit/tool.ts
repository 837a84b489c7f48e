import path from 'node:path';
import type { Outcome } from '../model/outcome.js';
import type { Check, CheckContext, FixContext, Project, Toolbox } from './check.js';
import type { FixCommand, ToolCommand } from './command.js';
import type { Ecosystem } from './ecosystem.js';
import type { Program } from './program.js';
import type { Declared, Step } from './step.js';
import type { Origin, Package, ToolFacts } from './tool-facts.js';

/** Where a tool comes from. */
export interface Source<P extends Project> {
  ecosystem: Ecosystem<P>;
  /** What qc may install for it. */
  packages?: readonly Package[];
  /** It runs among the project's dependencies, so their install is a need of its check. */
  needsInstall?: boolean;
  /** The project's own copy if it has one, else one that qc provides. Unset where a plan finds it. */
  locate?(project: P, toolbox: Toolbox): Promise<Program>;
  /**
   * Stands for what the tool reads besides the repository, such as installed packages; null when
   * that cannot be told. Without this, its results are never reused.
   */
  installed?(project: P, toolbox: Toolbox): Promise<string | null>;
}

/** What is known of a project before a tool is planned for it. */
export interface Given<P extends Project> {
  project: P;
  /** The nearest of the tool's `config` files. */
  config?: Origin;
  /** The steps that start it, from the first of its `scripts` that has one. A test runner gets one. */
  declared: Declared[];
  /** The folder of the script or config that asks for it, from the repository root. At most the project's. */
  home: string;
  /** The project's sources that the tool `reads`. By default it is given these, or the changed ones. */
  readonly sources: string[];
}

/** Runs the tool's command, with some of its parts replaced. */
export type Run = (changes?: Partial<ToolCommand>, context?: CheckContext) => Promise<Outcome>;
export type Fix = (changes: Partial<FixCommand>) => Promise<void>;

/** How a tool is used in one project. What is left out comes from its facts and its source. */
export interface Usage extends Partial<ToolCommand> {
  args: ToolCommand['args'];
  ran: ToolCommand['ran'];
  /** With neither this nor `run`, it is a formatter that only takes part in `--fix`. */
  read?: ToolCommand['read'];
  /** Default: where it is configured. */
  reason?: string;
  origin?: Origin;
  /** Default: the command. */
  preview?: string[];
  /** For a check of several commands: what sets each apart. `run` starts them. */
  parts?: Partial<ToolCommand>[];
  /** It runs only where no other tool of its language does its job. The first in the registry wins. */
  standsIn?: boolean;
  /** It starts in `home`, as a person would start it, since it reads paths from there. */
  startsAtHome?: boolean;
  /** For a formatter that takes CRLF for a fault and reads no config. It sees files as git would commit them. */
  wantsLf?: boolean;
  seesAcrossFiles?: Check['seesAcrossFiles'];
  /** For a tool that takes more than one start of its command. */
  run?(run: Run, context: CheckContext): Promise<Outcome>;
  /** Applies the safe fixes, except for those of the ignored rules. */
  fix?(fix: Fix, ignoredRules: string[], context: FixContext): Promise<void>;
}

export interface Tool<P extends Project = Project> extends ToolFacts {
  from: Source<P>;
  /** Null where it has nothing to do. Unset for a tool that only another one starts. */
  plan?(given: Given<P>): Usage | null | Promise<Usage | null>;
  /** Why its phase is skipped when it has no plan, where the language's own reason would mislead. */
  whyNot?(given: Given<P>): string | undefined;
  /** Set for a test runner, which is planned once for each step of the test script that starts it. */
  isStartedBy?(step: Step): boolean;
  /** For a project whose test script starts no runner. */
  detect?(project: P): { step: Step; reason: string } | null;
  /** Whether its own check does the work of this step of the test script, before `later` ones. */
  covers?(step: Step, later: Step[], given: Given<P>): boolean;
  /** Of these files, those that the project's coverage settings leave out. Paths are from its folder. */
  leftOut?(files: string[], given: Given<P>, toolbox: Toolbox): Promise<string[]>;
}

/** Lets the type of the project follow from the tool's source. */
export const defineTool = <P extends Project>(tool: Tool<P>): Tool<P> => tool;

export async function locateFrom<P extends Project>(
  { name, from }: Tool<P>,
  project: P,
  toolbox: Toolbox,
): Promise<Program> {
  if (!from.locate) throw new Error(`qc has no way to find ${name}`);
  return from.locate(project, toolbox);
}

/** A file of the project as a tool that `startsAtHome` names it. */
export const fromHome = ({ project, home }: Given<Project>, file: string) =>
  path.posix.relative(home, path.posix.join(project.path, file));
