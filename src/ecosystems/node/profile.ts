import path from 'node:path';
import { needing, type Check, type Preparation, type Project } from '../../kit/check.js';
import type { Profile, Setting } from '../../kit/ecosystem.js';
import { ensureDependencies, planEnvironment } from './environment.js';
import { frontEndBuild } from './front-end.js';
import { nodeImports } from './imports.js';
import { installedPackages } from './installed.js';
import type { NodeProject } from './package-json.js';
import { choosePackageManager } from './package-manager.js';
import { programHelp } from './programs.js';
import { readNodeProject } from './project.js';
import { nodeSmoke } from './smoke.js';
import { scriptPath } from './tools.js';

function installOf(project: NodeProject): Preparation {
  const { path: root } = project.workspace;
  const lockfile = choosePackageManager(project).lockfiles.find(({ found }) => found)?.place;
  const file = lockfile ?? path.posix.join(root, 'package.json');
  return {
    kind: 'install',
    id: `install node ${root}`,
    origin: project.scope.has(file) ? { file, line: 1 } : undefined,
    run: (toolbox) => ensureDependencies(project, toolbox).then(() => []),
  };
}

export function nodeProfile(detected: Project, { config }: Setting): Profile<NodeProject> {
  const project = readNodeProject(detected);
  const install = installOf(project);
  return {
    project,
    environment: planEnvironment(project, config.install === 'auto'),
    install,
    activate: (toolbox) => Promise.resolve({ PATH: scriptPath(project, toolbox) }),
    runtime: (toolbox) => Promise.resolve(installedPackages(project, toolbox) ?? undefined),
    ownChecks: () => [
      nodeImports(project),
      ...[nodeSmoke, frontEndBuild, programHelp].map((probe) => needing(install, probe(project))),
    ],
    skips: {
      tests: 'no test script or test runner found',
      imports: 'no untyped JavaScript; the types phase resolves TypeScript imports',
      lint: 'no JavaScript or TypeScript files',
      types:
        project.language === 'typescript'
          ? 'no tsconfig.json with files of its own'
          : 'no TypeScript',
    },
  };
}

/** In a project of another language, only the user's own smoke tests run. */
export function straySmokeTests(detected: Project): Check | null {
  const project = readNodeProject(detected);
  return needing(installOf(project), nodeSmoke(project));
}
