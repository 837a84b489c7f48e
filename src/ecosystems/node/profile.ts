import type { Check, Profile, Project } from '../../kit/check.js';
import { biome } from './biome.js';
import { ensureDependencies, planEnvironment } from './environment.js';
import { eslintDefaults } from './eslint-defaults.js';
import { eslint } from './eslint.js';
import { frontEndBuild } from './front-end.js';
import { nodeImports } from './imports.js';
import { installedPackages } from './installed.js';
import { oxlint } from './oxlint.js';
import { programHelp } from './programs.js';
import { readNodeProject, type NodeProject } from './project.js';
import { nodeSmoke } from './smoke.js';
import { nodeTests } from './tests.js';
import { scriptPath } from './tools.js';
import { needsComponentChecker, tsc } from './tsc.js';

const LINTERS = [eslint, biome, oxlint];

function linters(project: NodeProject): (Check | null)[] {
  const configured = LINTERS.map((linter) => linter(project));
  return configured.some(Boolean) ? configured : [eslintDefaults(project)];
}

function whyNoTypes(project: NodeProject): string {
  if (project.language !== 'typescript') return 'no TypeScript';
  return needsComponentChecker(project)
    ? 'tsc cannot read its components; add vue-tsc or set commands.types'
    : 'no tsconfig.json with files of its own';
}

export function nodeProfile(detected: Project, mayInstall: boolean): Profile {
  const project = readNodeProject(detected);
  return {
    environment: planEnvironment(project, mayInstall),
    async activate(toolbox) {
      await ensureDependencies(project, toolbox);
      return { PATH: scriptPath(project, toolbox) };
    },
    runtime: (toolbox) => Promise.resolve(installedPackages(project, toolbox) ?? undefined),
    leftOutOfCoverage: async (files, toolbox) =>
      (await import('./coverage-scope.js')).leftOutByRunners(project, files, toolbox),
    checks: [
      nodeTests(project),
      tsc(project),
      ...linters(project),
      nodeImports(project),
      nodeSmoke(project),
      frontEndBuild(project),
      programHelp(project),
    ].filter((check) => check !== null),
    skips: {
      tests: 'no test script or test runner found',
      imports: 'no untyped JavaScript; the types phase resolves TypeScript imports',
      lint: 'no JavaScript or TypeScript files',
      types: whyNoTypes(project),
    },
  };
}

/** In a project of another language, only the user's own smoke tests run. */
export const straySmokeTests = (project: Project) => nodeSmoke(readNodeProject(project));
