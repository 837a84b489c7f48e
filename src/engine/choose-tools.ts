import { ecosystemOf } from '../ecosystems/registry.js';
import type { Check, Project, Toolbox } from '../kit/check.js';
import type { Ecosystem, Profile } from '../kit/ecosystem.js';
import { checkOf, fixerOf, givenFor, type Planned } from '../kit/tool-check.js';
import type { Tool } from '../kit/tool.js';
import type { Phase } from '../model/phase.js';
import { toolsOf } from '../tools/registry.js';

/** Opens a project as each ecosystem sees it, at most once. */
export type Opener = (ecosystem: Ecosystem, project: Project) => Promise<Profile>;

const mainJob = ({ formats, phase }: Tool) => (formats && formats !== 'too' ? 'format' : phase);

/** Whether `other` leaves no work for a tool that only stands in. */
const takesPlaceOf = ({ tool }: Planned, { tool: other }: Planned) =>
  !other.anyProject &&
  other.from.ecosystem === tool.from.ecosystem &&
  (mainJob(other) === mainJob(tool) || (mainJob(tool) === 'format' && other.formats === 'too'));

async function planTool(
  tool: Tool,
  detected: Project,
  all: readonly Project[],
  open: Opener,
): Promise<Planned | string | undefined> {
  const isOwn = tool.from.ecosystem === ecosystemOf(detected);
  const declared = detected.packageScripts.starting(tool);
  const isAskedFor = () => declared.length > 0 || givenFor(tool, detected, declared).config;
  if ((!isOwn || tool.isOptIn) && !isAskedFor()) return undefined;
  const { ecosystem } = tool.from;
  const given = givenFor(tool, (await open(ecosystem, detected)).project, declared);
  const usage = tool.reads && given.sources.length === 0 ? null : await tool.plan?.(given);
  if (!usage) return tool.whyNot?.(given);
  // Whoever configures a tool for a whole repository has its version and its plugins.
  const atHome = all.find((other) => other.path === given.home && ecosystemOf(other) === ecosystem);
  const { project: host, install } = await open(ecosystem, (tool.anyProject && atHome) || detected);
  return {
    tool,
    given,
    usage,
    host,
    install: ecosystemOf(host) === ecosystem ? install : undefined,
  };
}

/** A formatter with no check of its own works after the last fixer, and answers through that one. */
function withFormatters(checks: Check[], formatters: Planned[]): Check[] {
  const last = checks.findLast(({ fix, facts }) => fix && !facts?.anyProject);
  const fixers = [last?.fix, ...formatters.map(fixerOf)];
  const fix: Check['fix'] = async (context, ignoredRules) => {
    for (const fixer of fixers) await fixer?.(context, ignoredRules);
  };
  return checks.map((check) => (check === last ? { ...check, fix } : check));
}

/** The checks of the registry's tools for a project, and what the tools say of the phases that they skip. */
export async function chooseTools(
  project: Project,
  all: readonly Project[],
  phases: readonly Phase[],
  open: Opener,
) {
  const skips: Profile['skips'] = {};
  const planned: Planned[] = [];
  for (const tool of (await toolsOf(project.family)).filter(
    (each) => each.plan && !each.isStartedBy && phases.includes(each.phase),
  )) {
    const answer = await planTool(tool, project, all, open);
    if (typeof answer === 'string') skips[tool.phase] = answer;
    else if (answer) planned.push(answer);
  }
  const chosen = planned.filter(
    (each, at) =>
      !each.usage.standsIn ||
      !planned.some(
        (other, place) => (!other.usage.standsIn || place < at) && takesPlaceOf(each, other),
      ),
  );
  const isCheck = ({ usage }: Planned) => usage.read !== undefined || usage.run !== undefined;
  const formatters = chosen.filter((each) => !isCheck(each));
  return { checks: withFormatters(chosen.filter(isCheck).map(checkOf), formatters), skips };
}

/** Of these files, those that a tool of the project's language is told not to measure. */
export async function leftOutByTools(
  project: Project,
  files: string[],
  toolbox: Toolbox,
): Promise<string[]> {
  const meters = (await toolsOf(project.family)).filter((tool) => !tool.isStartedBy);
  const answers = meters.map(async (tool) =>
    tool.leftOut?.(files, givenFor(tool, project, []), toolbox),
  );
  return (await Promise.all(answers)).flatMap((answer) => answer ?? []);
}
