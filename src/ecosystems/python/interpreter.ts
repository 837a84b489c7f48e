import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import * as z from 'zod';
import { parseJson } from '../../formats/json.js';
import type { Toolbox } from '../../kit/check.js';
import { namingOldVersions } from '../../kit/versions.js';
import { CheckError, messageOf } from '../../model/errors.js';
import { findProgram } from '../../system/command-line.js';
import { helperPath } from '../../system/paths.js';
import { breakdown } from '../../system/runner.js';
import { isAtLeast, versionIn } from '../../system/text.js';
import { setsForTests } from './manifest.js';
import type { PythonProject } from './project.js';
import { requirementName } from './requirements.js';
import { PYTHON } from './toolchain.js';

const interpreterSchema = z.object({
  executable: z.string(),
  version: z.string(),
  abi: z.string(),
  scripts: z.string(),
  hasPip: z.boolean(),
  /** Whether it meets the project's requires-python. */
  fits: z.boolean(),
  unmet: z.array(z.string()),
  /** Of each installed package, by its name in lower case with hyphens. */
  versions: z.record(z.string(), z.string()),
  importFolders: z.array(z.string()),
  editableFolders: z.array(z.string()),
  /** A digest of what is installed. */
  packages: z.string(),
  /** The name and version of each package that is not from a local folder. */
  releases: z.array(z.string()),
  hasImportHook: z.boolean(),
  hasProject: z.boolean(),
  hasCompiledProject: z.boolean(),
});

export type Interpreter = z.infer<typeof interpreterSchema>;

const NAMES = [
  'python3',
  'python',
  ...[15, 14, 13, 12, 11, 10, 9].map((minor) => `python3.${minor}`),
];
const GET_PYTHON =
  'Put a fitting Python on PATH; in a workflow, add actions/setup-python before qc.';

export function pythonIn(environment: string): string | null {
  const places = ['bin/python', 'Scripts/python.exe', 'python.exe'];
  return (
    places.map((place) => path.join(environment, place)).find((file) => fs.existsSync(file)) ?? null
  );
}

export function inspect(
  python: string,
  project: PythonProject,
  toolbox: Toolbox,
  cwd = project.folder,
): Promise<Interpreter> {
  return toolbox.once(`inspect ${python} ${project.folder} ${cwd}`, async () => {
    const { name, requiresPython } = project.manifest;
    const requirements = setsForTests(project.manifest)
      .flatMap((set) => set.requirements)
      // qc provides its own tools where they are missing, so their absence is no reason to install.
      .filter((line) => ![name, null, ...project.mayLack].includes(requirementName(line)));
    const question = { project: name, folder: project.folder, requiresPython, requirements };
    const argv = [python, helperPath('inspect_environment.py')];
    const input = JSON.stringify(question);
    const asked = toolbox.probe().succeed('Python', { argv, cwd, input }, GET_PYTHON);
    const finished = await asked.catch(async () => {
      // On a Python that is too old, the helper cannot even say which it is.
      const said = await toolbox.probe().run('Python', { argv: [python, '--version'], cwd });
      const version = said.code === 0 ? versionIn(said.stdout + said.stderr) : null;
      return namingOldVersions([{ ...PYTHON, version }], toolbox, () => asked);
    });
    try {
      return parseJson(interpreterSchema, finished.stdout, 'answer');
    } catch (error) {
      throw breakdown(`Python does not work: ${messageOf(error)}`, finished, GET_PYTHON);
    }
  });
}

/** The first Python on PATH that the project accepts, else the first that works at all. */
export function systemPython(project: PythonProject, toolbox: Toolbox): Promise<Interpreter> {
  return toolbox.once(`system python ${project.folder}`, async () => {
    let unfit: Interpreter | undefined;
    const failures: string[] = [];
    // pyenv's shims fail in a folder whose .python-version is not installed.
    for (const cwd of [project.folder, os.tmpdir()]) {
      for (const python of NAMES.flatMap((name) => findProgram(name, toolbox.env) ?? [])) {
        try {
          const found = await inspect(python, project, toolbox, cwd);
          if (!isAtLeast(found.version, PYTHON.versions.oldest))
            failures.push(`${python} is ${found.version}`);
          else if (found.fits) return found;
          else unfit ??= found;
        } catch (error) {
          if (!(error instanceof CheckError)) throw error;
          failures.push(`${python}: ${error.message}`);
        }
      }
      if (unfit) return unfit;
    }
    throw new CheckError('Python 3.9 or later is needed but is not on PATH', {
      remedy: GET_PYTHON,
      output: [...new Set(failures)].join('\n'),
    });
  });
}

export function requireFit(interpreter: Interpreter, project: PythonProject): Interpreter {
  if (interpreter.fits) return interpreter;
  throw new CheckError(
    `The project needs Python ${project.manifest.requiresPython}, but ${interpreter.version} was found`,
    { remedy: GET_PYTHON },
  );
}
