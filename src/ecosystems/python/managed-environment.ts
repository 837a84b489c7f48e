import fs from 'node:fs';
import path from 'node:path';
import type { Toolbox } from '../../kit/check.js';
import { missingTool, programOnPath } from '../../kit/program.js';
import { findUp, isInCopy, readOwn } from '../../kit/project-files.js';
import { namingOldVersions } from '../../kit/versions.js';
import { CheckError } from '../../model/errors.js';
import { firstLine } from '../../model/words.js';
import { findProgram } from '../../system/command-line.js';
import { joinSearchPath, type Variables } from '../../system/environment.js';
import { entriesIn, readText, removeTree } from '../../system/files.js';
import { listUntracked } from '../../system/git.js';
import { breakdown, type Runner } from '../../system/runner.js';
import { MEND_THE_INSTALL } from '../general/dependencies.js';
import { wholeWorkspace, type Installer } from './installers.js';
import { pythonIn, requireFit, type Interpreter } from './interpreter.js';
import type { PythonProject } from './project.js';
import { createVenv, PIP_ENV, provideInstaller } from './provide.js';
import { INSTALLERS, PYTHON } from './toolchain.js';

interface Receipt {
  /** Files that the build wrote to the tree and the package needs, such as _version.py. */
  generated: string[];
  notice: string | null;
}

const INSTALLER_LITTER =
  /(^|\/)([^/]+\.egg-info|\.eggs|poetry\.lock|\.pdm-python|\.pdm-build)\/?$|^build\/$/;
const MANIFESTS = [
  'pyproject.toml',
  'setup.py',
  'setup.cfg',
  'poetry.lock',
  'pdm.lock',
  'environment.yml',
  'environment.yaml',
];

/** Installs the project's dependencies into the tool cache; gives that environment's Python. */
export async function managedEnvironment(
  member: PythonProject,
  installer: Installer,
  base: Interpreter,
  toolbox: Toolbox,
): Promise<string> {
  const uvLock = findUp(member, ['uv.lock']);
  const project =
    uvLock && installer.attempts[0]?.args.includes('--all-packages')
      ? wholeWorkspace(member, uvLock)
      : member;
  const receiptOf = (folder: string) =>
    JSON.parse(readText(path.join(folder, 'receipt.json')) ?? 'null') as Receipt | null;
  const cache = isInCopy(project) ? toolbox.throwawayCache : toolbox.cache;
  const folder = await cache.obtain({
    name: 'python-environment',
    key: [
      [project.folder, base.executable, base.version, installer, project.manifest.sets],
      [uvLock && project.scope.read(uvLock), ...MANIFESTS.map((file) => readOwn(project, file))],
    ],
    stillValid: (built) =>
      pythonIn(path.join(built, 'venv')) !== null &&
      Boolean(
        receiptOf(built)?.generated.every((file) => fs.existsSync(path.join(project.folder, file))),
      ),
    async build(target) {
      const before = new Set(await untrackedIn(project));
      let notice: string | null;
      let created: string[];
      try {
        const venv = path.join(target, 'venv');
        const known = Object.values(INSTALLERS).find(({ name }) => name === installer.name);
        const own = known && (await programOnPath(known.name, project, toolbox));
        notice = await namingOldVersions(
          [
            ...(known ? [{ ...known, version: own?.version }] : []),
            { ...PYTHON, version: base.version },
          ],
          toolbox,
          () =>
            toolbox.install(`${project.id} with ${installer.name}`, (runner) =>
              install({ project, installer, base, toolbox, runner, venv }),
            ),
        );
      } finally {
        created = (await untrackedIn(project)).filter((file) => !before.has(file));
        for (const file of created.filter((name) => INSTALLER_LITTER.test(name)))
          removeTree(path.join(project.folder, file));
      }
      const receipt: Receipt = {
        generated: created.filter((file) => /\.(py|so|pyd)$/.test(file)),
        notice,
      };
      fs.writeFileSync(path.join(target, 'receipt.json'), JSON.stringify(receipt));
    },
  });
  const notice = receiptOf(folder)?.notice;
  if (notice) toolbox.notify(notice);
  return pythonIn(path.join(folder, 'venv')) ?? base.executable;
}

async function untrackedIn({ folder, scope }: PythonProject): Promise<string[]> {
  // Git names a wholly untracked folder once, so the places that installers write to are listed too.
  const nearby = ['', 'src/'].flatMap((prefix) =>
    entriesIn(path.join(folder, prefix)).map(
      (entry) => prefix + entry.name + (entry.isDirectory() ? '/' : ''),
    ),
  );
  return scope.isGit ? [...nearby, ...(await listUntracked(folder))] : nearby;
}

interface Job {
  project: PythonProject;
  installer: Installer;
  base: Interpreter;
  toolbox: Toolbox;
  runner: Runner;
  venv: string;
}

/** Gives a notice when only a plainer attempt worked. */
async function install(job: Job): Promise<string | null> {
  const { project, installer, runner } = job;
  const { program, trailing = [], env } = await startOf(job);
  let first: CheckError | undefined;
  for (const { args, without } of installer.attempts) {
    const finished =
      installer.name === 'pip' && args.length === 1
        ? null
        : await runner.run(installer.name, {
            argv: [...program, ...args, ...trailing],
            cwd: project.folder,
            env,
          });
    if (finished && finished.code !== 0) {
      first ??= breakdown(
        `Installing the dependencies of ${project.id} with ${installer.name} failed`,
        finished,
        MEND_THE_INSTALL,
      );
      continue;
    }
    const cause =
      /^.*error.*$/im.exec(first?.details.output ?? '')?.[0] ??
      firstLine(first?.details.output ?? '');
    return first
      ? `${project.id} was installed without ${without}, since the full install failed: ${cause.trim()}`
      : null;
  }
  throw (
    first ??
    new CheckError(`${installer.name} has nothing to install`, {
      remedy: 'Declare the dependencies.',
    })
  );
}

async function startOf({
  project,
  installer,
  base,
  toolbox,
  runner,
  venv,
}: Job): Promise<{ program: string[]; trailing?: string[]; env: Variables }> {
  if (installer.name === 'uv') {
    return {
      program: await provideInstaller('uv', project, toolbox),
      // uv finds or fetches a Python itself when the one at hand does not fit.
      trailing: base.fits ? ['--python', base.executable] : [],
      env: { UV_PROJECT_ENVIRONMENT: venv, VIRTUAL_ENV: venv },
    };
  }
  if (installer.name === 'conda') {
    const conda = findProgram('conda', toolbox.env) ?? findProgram('mamba', toolbox.env);
    if (!conda)
      throw missingTool(
        'conda',
        `Activate the environment of ${installer.reason} before qc, or put conda on PATH.`,
      );
    return { program: [conda], trailing: ['--prefix', venv], env: { CONDA_ALWAYS_YES: 'true' } };
  }
  fs.mkdirSync(venv);
  const python = await createVenv(requireFit(base, project), venv, runner);
  if (installer.name === 'pip') return { program: [python, '-m', 'pip'], env: PIP_ENV };
  return {
    program: await provideInstaller(installer.name, project, toolbox),
    env: {
      VIRTUAL_ENV: venv,
      PATH: joinSearchPath(path.dirname(python), toolbox.env.PATH),
      CONDA_PREFIX: '',
      PDM_PYTHON: python,
      PDM_CHECK_UPDATE: 'false',
      POETRY_KEYRING_ENABLED: 'false',
    },
  };
}
