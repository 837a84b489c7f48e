import fs from 'node:fs';
import path from 'node:path';
import { mergeOutcomes, type Outcome } from '../../model/outcome.js';
import { isTest } from '../../scope/classify.js';
import { isScript } from '../../syntax/endings.js';
import { displayCommand } from '../../system/command-line.js';
import { joinSearchPath } from '../../system/environment.js';
import { findPaths } from '../../system/glob.js';
import { toPosix } from '../../system/paths.js';
import { runAdapter, toCheck } from '../../kit/adapter.js';
import type { Check, CheckContext } from '../../kit/check.js';
import { byExitCode } from '../../kit/exit-code.js';
import { readOwn } from '../../kit/project-files.js';
import { plainReplay, settle } from '../../kit/replay.js';
import { ensureDependencies, resolvingLauncher } from './environment.js';
import { jest } from './jest.js';
import { mocha } from './mocha.js';
import { nodeTest } from './node-test.js';
import { choosePackageManager, locateManager } from './package-manager.js';
import type { NodeProject } from './project.js';
import { bareStep, runsInWorkspaces, scriptSteps, type Step } from './scripts.js';
import type { TestRunner } from './test-runner.js';
import { scriptPath } from './tools.js';
import { typesPhaseRuns } from './tsconfigs.js';
import { vitest } from './vitest.js';

const RUNNERS: Record<string, TestRunner | undefined> = { jest, vitest, mocha };

function runnerOf({ program, args }: Step): TestRunner | undefined {
  if (program === 'node' || program === 'tsx')
    return args.includes('--test') ? nodeTest : undefined;
  if (program === 'react-scripts') return args[0] === 'test' ? jest : undefined;
  return Object.hasOwn(RUNNERS, program) && args[0] !== 'bench' ? RUNNERS[program] : undefined;
}

/** Steps that the lint and types phases run. A tsc before the tests may be building them. */
function belongsToAnotherPhase(project: NodeProject, step: Step, later: Step[]): boolean {
  if (['eslint', 'biome', 'oxlint'].includes(step.program)) return true;
  const isCompiler = ({ program }: Step) => program === 'tsc' || program === 'vue-tsc';
  const onlyChecks = step.args.includes('--noEmit') || later.every(isCompiler);
  return isCompiler(step) && onlyChecks && typesPhaseRuns(project, step);
}

export function nodeTests(project: NodeProject): Check | null {
  const all = scriptSteps(project.manifest.scripts, 'test');
  const steps = all?.filter(
    (step, index) => !belongsToAnotherPhase(project, step, all.slice(index + 1)),
  );
  // The members are projects of their own and run their tests themselves.
  const own = steps?.filter(
    (step) =>
      !(
        project.hasMembers &&
        runsInWorkspaces(step) &&
        step.args.some((word) => /\btest$/.test(word))
      ),
  );
  if (own?.some(runnerOf)) return stepsCheck(project, own, 'from scripts.test');
  if (!own || own.length > 0) return wholeScriptCheck(project);
  const detected = own.length === steps?.length ? detectRunner(project) : null;
  return detected && stepsCheck(project, [detected.step], detected.reason);
}

/** The steps that start a runner whose results qc reads. */
export function runnerSteps(project: NodeProject): Step[] {
  const written = scriptSteps(project.manifest.scripts, 'test')?.filter(runnerOf) ?? [];
  const detected = written.length > 0 ? null : detectRunner(project);
  return detected ? [detected.step] : written;
}

function detectRunner(project: NodeProject): { step: Step; reason: string } | null {
  const hasConfig = (name: string) =>
    name in project.manifest.fields ||
    project.files.some((file) => new RegExp(`^(${name}\\.config|\\.${name}rc)\\.`).test(file));
  const name = Object.keys(RUNNERS).find(
    (runner) => runner in project.manifest.dependencies || hasConfig(runner),
  );
  const testFiles = project.sources.filter((file) => isScript(file) && isTest(file));
  if (name && (testFiles.length > 0 || !project.hasMembers))
    return { step: bareStep(name), reason: `the project has ${name}` };
  const importing = (module: string) =>
    testFiles.filter((file) => new RegExp(`["']${module}["']`).test(readOwn(project, file) ?? ''));
  const nodeFiles = importing('node:test');
  if (nodeFiles.length > 0)
    return {
      step: bareStep('node', '--test', ...nodeFiles),
      reason: 'test files import node:test',
    };
  return null;
}

function stepsCheck(project: NodeProject, steps: Step[], reason: string): Check {
  const planned = steps.map((step) => {
    const adapter = runnerOf(step)?.(project, step);
    return {
      tool: adapter?.tool,
      preview: adapter ? toCheck(adapter).preview : displayCommand([step.program, ...step.args]),
    };
  });
  return {
    phase: 'tests',
    tool: planned.find(({ tool }) => tool)?.tool ?? 'scripts.test',
    reason,
    preview: planned.flatMap(({ preview }) => preview),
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
        const runner = runnerOf(step);
        const outcome = runner
          ? await runAdapter(runner(project, step), { ...context, scratch, selection })
          : await runPlainStep(project, step, context);
        // A build step that passed says nothing about whether there were tests.
        if (runner || outcome.findings.length > 0) outcomes.push(outcome);
      }
      return mergeOutcomes(outcomes);
    },
  };
}

/** As `sh` would: `**` is `*`, and a pattern with no match stays as it is. */
export async function expandGlobs(project: NodeProject, step: Step): Promise<Step> {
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
      await ensureDependencies(project, toolbox);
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
