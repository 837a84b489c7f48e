import fs from 'node:fs';
import path from 'node:path';
import type { Toolbox } from '../../kit/check.js';
import { missingTool, programOnPath } from '../../kit/program.js';
import { findUp } from '../../kit/project-files.js';
import { findProgram } from '../../system/command-line.js';
import type { Runner } from '../../system/runner.js';
import { isAtLeast } from '../../system/text.js';
import { pythonIn, systemPython, type Interpreter } from './interpreter.js';
import { declaredRequirement } from './manifest.js';
import type { PythonProject } from './project.js';
import { INSTALLERS, type PythonPackage } from './toolchain.js';

export const PIP_ENV = {
  PIP_DISABLE_PIP_VERSION_CHECK: '1',
  PIP_NO_INPUT: '1',
  PIP_REQUIRE_VIRTUALENV: '0',
  PIP_USER: '0',
};
const CHECK_INDEX =
  'Check that pip can reach your package index, or install the tool in the project.';

/** The version that the project asks for in its lockfile, requirements or pre-commit hooks. */
export function wantedVersion(
  project: PythonProject,
  { name, hook: repository }: PythonPackage,
): string | null {
  const search = (files: string[], pattern: string) => {
    const file = findUp(project, files);
    return new RegExp(pattern, 'm').exec((file && project.scope.read(file)) ?? '')?.[1];
  };
  const exact =
    search(['uv.lock', 'poetry.lock', 'pdm.lock'], `^name = "${name}"\\nversion = "([^"]+)"`) ??
    (repository &&
      search(
        ['.pre-commit-config.yaml'],
        `/${repository}(?:\\.git)?["']?\\s*(?:#.*\\s*)*rev:.*?[\\s"']v?(\\d+(?:\\.\\d+)+)`,
      ));
  const declared = /[<>=~!]=?\s*\d[^;]*/
    .exec(declaredRequirement(project.manifest, name) ?? '')?.[0]
    .replaceAll(' ', '');
  if (declared?.startsWith('==')) return declared;
  // A lower bound alone is met by our pin, which does not move under the user.
  return exact ? `==${exact}` : declared && /[<~]/.test(declared) ? declared : null;
}

/** On a Python older than qc supports, pip is left to find a release that runs there. */
export function pinFor({ pin, olderPins }: PythonPackage, { version }: Interpreter): string {
  if (!isAtLeast(version, '3.9')) return '';
  return `==${olderPins?.[version.split('.', 2).join('.')] ?? pin}`;
}

export async function createVenv(
  python: Interpreter,
  folder: string,
  runner: Runner,
  withPip = true,
): Promise<string> {
  await runner.succeed(
    'Creating a virtual environment',
    {
      argv: [python.executable, '-m', 'venv', ...(withPip ? [] : ['--without-pip']), folder],
      cwd: folder,
    },
    'Install the venv module; on Debian and Ubuntu it is the package python3-venv.',
  );
  return pythonIn(folder) ?? path.join(folder, 'bin/python');
}

async function pipInstall(
  name: string,
  python: string,
  args: string[],
  cwd: string,
  runner: Runner,
) {
  const argv = [python, '-m', 'pip', 'install', ...args];
  await runner.succeed(`Installing ${name}`, { argv, cwd, env: PIP_ENV }, CHECK_INDEX);
}

interface Request {
  python: Interpreter;
  version?: string | null;
  /** Install only these beside it, leaving the rest to the project's environment. */
  onlyWith?: string[];
  /** Install these too. */
  alongside?: string[];
}

/** A folder in the tool cache with the tool in it, for PYTHONPATH. No environment is changed. */
export async function provideLibrary(
  wanted: PythonPackage,
  { python, version, onlyWith, alongside = wanted.alongside ?? [] }: Request,
  toolbox: Toolbox,
): Promise<string> {
  const { name } = wanted;
  if (!toolbox.mayInstall)
    throw missingTool(
      name,
      `Install ${name} in the project's environment, or set install to auto.`,
    );
  const packages = [name + (version ?? pinFor(wanted, python)), ...(onlyWith ?? alongside)];
  return toolbox.cache.obtain({
    name,
    key: [packages, python.abi],
    build: (folder) =>
      toolbox.install(packages[0] ?? name, async (runner) => {
        const pip = python.hasPip
          ? python.executable
          : await pythonWithPip(python, runner, toolbox);
        const options = ['--target', folder, '--no-warn-conflicts'];
        if (onlyWith) options.push('--no-deps');
        await pipInstall(name, pip, [...options, ...packages], folder, runner);
      }),
  });
}

async function pythonWithPip(
  python: Interpreter,
  runner: Runner,
  toolbox: Toolbox,
): Promise<string> {
  const folder = await toolbox.cache.obtain({
    name: 'pip',
    key: [python.abi, python.version],
    build: async (venv) => void (await createVenv(python, venv, runner)),
    stillValid: (venv) => pythonIn(venv) !== null,
  });
  return pythonIn(folder) ?? python.executable;
}

/** The command that starts uv, Poetry or PDM: the one on PATH, else a pinned one. */
export async function provideInstaller(
  name: keyof typeof INSTALLERS,
  project: PythonProject,
  toolbox: Toolbox,
): Promise<string[]> {
  const onPath = findProgram(name, toolbox.env);
  const { package: wanted, versions } = INSTALLERS[name];
  const own = name === 'uv' ? await programOnPath(name, project, toolbox) : null;
  if (onPath && isAtLeast(own?.version ?? null, versions.oldest)) return [onPath];
  const python = await systemPython(project, toolbox);
  if (name === 'uv') return [programIn(await provideLibrary(wanted, { python }, toolbox), name)];
  const requirement = name + pinFor(wanted, python);
  const bounds = wanted.alongside ?? [];
  const folder = await toolbox.cache.obtain({
    name,
    key: [requirement, bounds, python.executable],
    stillValid: (venv) => pythonIn(venv) !== null,
    build: (venv) =>
      toolbox.install(requirement, async (runner) => {
        const own = await createVenv(python, venv, runner);
        await pipInstall(name, own, [requirement, ...bounds], venv, runner);
      }),
  });
  return [pythonIn(folder) ?? python.executable, '-P', '-m', name].filter(
    (word) => word !== '-P' || isAtLeast(python.version, '3.11'),
  );
}

/** A native program that pip put in a `--target` folder. */
export function programIn(library: string, name: string): string {
  return path.join(library, 'bin', process.platform === 'win32' ? `${name}.exe` : name);
}

export function libraryVersion(library: string, name: string): string | null {
  const record = fs
    .readdirSync(library)
    .find(
      (entry) => entry.startsWith(`${name.replaceAll('-', '_')}-`) && entry.endsWith('.dist-info'),
    );
  return record?.slice(name.length + 1, -'.dist-info'.length) ?? null;
}
