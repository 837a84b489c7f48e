// Plans the tests of a package from its test script.
import fs from 'node:fs';
import path from 'node:path';
import { resolvingLauncher } from '../ecosystems/node/environment.js';
import { node } from '../ecosystems/node/index.js';
import type { NodeProject } from '../ecosystems/node/package-json.js';
import { choosePackageManager, locateManager } from '../ecosystems/node/package-manager.js';
import { runsInWorkspaces } from '../ecosystems/node/toolchain.js';
import { scriptPath } from '../ecosystems/node/tools.js';
import type { Check, CheckContext, Toolbox } from '../kit/check.js';
import type { Profile } from '../kit/ecosystem.js';
import { byExitCode } from '../kit/exit-code.js';
import { readOwn } from '../kit/project-files.js';
import { plainReplay, settle } from '../kit/replay.js';
import type { Step } from '../kit/step.js';
import { checkOf, givenFor } from '../kit/tool-check.js';
import { programsOf } from '../kit/tool-facts.js';
import type { Tool } from '../kit/tool.js';
import { mergeOutcomes, type Outcome } from '../model/outcome.js';
import { displayCommand } from '../system/command-line.js';
import { joinSearchPath } from '../system/environment.js';
import { findPaths } from '../system/glob.js';
import { toPosix } from '../system/paths.js';
import { toolsOf } from '../tools/registry.js';
import { originOfScript } from './package-scripts.js';

const TOOLS = await toolsOf(node.name);
const IGNORED_FILE = /\/[*/]\s*\w+ ignore file\b/;

const runnerOf = (step: Step): Tool | undefined =>
  TOOLS.find((tool) => programsOf(tool).includes(step.program) && tool.isStartedBy?.(step));

function givenStep(runner: Tool, project: NodeProject, step: Step) {
  const origin = originOfScript(project.scope, project.path, 'test');
  return givenFor(runner, project, [{ ...step, script: 'test', origin }]);
}

async function checkOfStep(step: Step, project: NodeProject): Promise<Check | null> {
  const tool = runnerOf(step);
  const given = tool && givenStep(tool, project, step);
  const usage = given && (await tool.plan?.(given));
  return usage ? checkOf({ tool, given, usage }) : null;
}

/** Steps that the lint and types phases run. */
const belongsToAnotherPhase = (project: NodeProject, step: Step, later: Step[]) =>
  TOOLS.some(
    (tool) =>
      programsOf(tool).includes(step.program) &&
      tool.covers?.(step, later, givenFor(tool, project, project.packageScripts.starting(tool))),
  );

const detectRunner = (project: NodeProject) =>
  TOOLS.map((tool) => tool.detect?.(project)).find(Boolean);

/** For a project of an ecosystem that `hasScripts`. */
export async function readTestScript(opened: Profile) {
  const profile = opened as Profile<NodeProject>;
  return {
    check: await testScriptCheck(profile),
    leftOut: leftOutByRunners.bind(null, profile.project),
  };
}

async function testScriptCheck({ project, install }: Profile<NodeProject>): Promise<Check | null> {
  const all = project.packageScripts.steps('test');
  const steps = all?.filter(
    (step, index) => !belongsToAnotherPhase(project, step, all.slice(index + 1)),
  );
  // The members are projects of their own and run their tests themselves.
  const isHandedOn = (step: Step) =>
    project.hasMembers && runsInWorkspaces(step) && step.args.some((word) => /\btest$/.test(word));
  const own = steps?.filter((step) => !isHandedOn(step));
  const needs = install ? [install] : [];
  if (!own || own.length > 0) {
    const check = own?.some(runnerOf)
      ? await stepsCheck(project, own, 'from scripts.test')
      : wholeScriptCheck(project);
    return { ...check, needs, origin: originOfScript(project.scope, project.path, 'test') };
  }
  const detected = own.length === steps?.length && detectRunner(project);
  return detected
    ? { ...(await stepsCheck(project, [detected.step], detected.reason)), needs }
    : null;
}

/** Of these files, those that every runner of the project is told not to measure. */
async function leftOutByRunners(
  project: NodeProject,
  files: string[],
  toolbox: Toolbox,
): Promise<string[]> {
  const written = project.packageScripts.steps('test')?.filter(runnerOf) ?? [];
  const steps = written.length > 0 ? written : [detectRunner(project)?.step ?? []].flat();
  let leftOut = steps.length > 0 ? files : [];
  for (const step of steps) {
    const runner = runnerOf(step);
    leftOut = (await runner?.leftOut?.(leftOut, givenStep(runner, project, step), toolbox)) ?? [];
  }
  return files.filter(
    (file) => leftOut.includes(file) || IGNORED_FILE.test(readOwn(project, file) ?? ''),
  );
}

async function stepsCheck(project: NodeProject, steps: Step[], reason: string): Promise<Check> {
  const planned = await Promise.all(steps.map((step) => checkOfStep(step, project)));
  return {
    phase: 'tests',
    tool: planned.find(Boolean)?.tool ?? 'scripts.test',
    reason,
    preview: steps.flatMap(
      (step, at) => planned[at]?.preview ?? displayCommand([step.program, ...step.args]),
    ),
    async run(context) {
      // With several runners, a file handed to each would run under the wrong one too.
      const isShared = steps.filter(runnerOf).length > 1;
      const selection =
        context.selection && isShared ? { ...context.selection, files: null } : context.selection;
      const outcomes: Outcome[] = [];
      for (const [index, written] of steps.entries()) {
        const step = await expandGlobs(project, written);
        const scratch = path.join(context.scratch, `step-${index + 1}`);
        fs.mkdirSync(scratch);
        const runner = await checkOfStep(step, project);
        const outcome = runner
          ? await runner.run({ ...context, scratch, selection })
          : await runPlainStep(project, step, context);
        // A build step that passed says nothing about whether there were tests.
        if (runner || outcome.findings.length > 0) outcomes.push(outcome);
      }
      return mergeOutcomes(outcomes);
    },
  };
}

/** As `sh` would: `**` is `*`, and a pattern with no match stays as it is. */
async function expandGlobs(project: NodeProject, step: Step): Promise<Step> {
  const args: string[] = [];
  for (const word of step.args) {
    const found = step.globs.includes(word)
      ? await findPaths(project.folder, word.replace(/\*+/g, '*'))
      : [];
    const visible = found
      .map((file) => toPosix(path.relative(project.folder, file)))
      .filter((file) => !/(^|\/)\.[^./]/.test(file));
    args.push(...(visible.length > 0 ? visible : [word]));
  }
  return { ...step, args };
}

async function runPlainStep(
  project: NodeProject,
  step: Step,
  { toolbox, runner, scratch, replays }: CheckContext,
): Promise<Outcome> {
  const launcher = await resolvingLauncher(project, toolbox);
  const manager = await locateManager(project, toolbox);
  const env = {
    CI: 'true',
    PATH: joinSearchPath(scriptPath(project, toolbox), manager.env?.PATH),
    ...step.env,
  };
  const argv = [step.program, ...step.args];
  const command = { argv: [...launcher, ...argv], cwd: project.folder, env };
  const replay = plainReplay(step.program, command);
  replays?.push(replay);
  const finished = await runner.run(step.program, command);
  replay.prepares = finished.code === 0;
  const outcome = byExitCode(`"${displayCommand(argv)}" of scripts.test`, finished);
  return settle(replay, outcome, finished, scratch);
}

function wholeScriptCheck(project: NodeProject): Check {
  const shown = `${choosePackageManager(project).name} run test`;
  return {
    phase: 'tests',
    tool: 'scripts.test',
    reason: 'it starts no runner whose results qc reads, so its exit code decides',
    preview: [shown],
    async run({ toolbox, runner, scratch, replays }) {
      const manager = await locateManager(project, toolbox);
      const command = {
        argv: [...manager.argv, 'run', 'test'],
        cwd: project.folder,
        env: { CI: 'true', ...manager.env },
      };
      toolbox.notify(
        `The tests of ${project.id} were judged by exit code alone. For counts, name a JUnit report under commands.tests.`,
      );
      const replay = plainReplay(choosePackageManager(project).name, command);
      replays?.push(replay);
      const finished = await runner.run(shown, command);
      return settle(replay, byExitCode(shown, finished), finished, scratch);
    },
  };
}
