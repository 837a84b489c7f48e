import * as z from 'zod';
import { parseJson } from '../../formats/json.js';
import { CheckError } from '../../model/errors.js';
import { joinSearchPath } from '../../system/environment.js';
import { helperPath } from '../../system/paths.js';
import { isAtLeast } from '../../system/text.js';
import type { Toolbox } from '../../kit/check.js';
import { OLD_PYTEST_COV_PIN } from '../../kit/pins.js';
import { prepareEnvironment } from './environment.js';
import type { Interpreter } from './interpreter.js';
import { pytestSettings, type PythonProject } from './project.js';
import { pinFor, provideLibrary } from './provide.js';

/** Null when coverage cannot be had; the tests still run. */
export async function provideCoverage(
  project: PythonProject,
  python: Interpreter,
  toolbox: Toolbox,
): Promise<string | null> {
  const isRecent =
    isAtLeast(python.tools.pytest ?? null, '7') && isAtLeast(python.tools.pluggy ?? null, '1.2');
  const version = isRecent ? null : `==${OLD_PYTEST_COV_PIN}`;
  const onlyWith = [`coverage${pinFor('coverage', python)}`, 'tomli; python_version < "3.11"'];
  try {
    return await provideLibrary({ name: 'pytest-cov', python, version, onlyWith }, toolbox);
  } catch (error) {
    if (!(error instanceof CheckError)) throw error;
    toolbox.notify(
      `Coverage of ${project.id} was not measured: ${error.message}. Add pytest-cov to the project.`,
    );
    return null;
  }
}

/** Of these files, those that the project's coverage settings leave out, as coverage.py reads them. */
export async function leftOutByCoveragePy(
  project: PythonProject,
  files: string[],
  toolbox: Toolbox,
): Promise<string[]> {
  const { python, env } = await prepareEnvironment(project, toolbox);
  const library = python.tools.coverage
    ? undefined
    : await provideCoverage(project, python, toolbox);
  if (library === null) return [];
  const options = [pytestSettings(project), project.commands.tests?.run ?? []].flat().join(' ');
  const valuesOf = (flags: string) =>
    [
      ...options.matchAll(
        new RegExp(`--(?:${flags})(?:=| +|["'], *["'])([^-\\s"'][^\\s"']*)`, 'g'),
      ),
    ].flatMap(([, value = '']) => value.split(','));
  const question = {
    files,
    config: valuesOf('cov-config|rcfile').at(-1) ?? null,
    sources: valuesOf('cov|source'),
  };
  const { stdout } = await toolbox.probe().succeed(
    'Reading the coverage settings',
    {
      argv: [python.executable, helperPath('coverage_scope.py')],
      cwd: project.folder,
      env: { ...env, PYTHONPATH: joinSearchPath(env.PYTHONPATH, library) },
      input: JSON.stringify(question),
    },
    'Run "coverage debug config" and mend what it reports.',
  );
  return parseJson(z.object({ leftOut: z.array(z.string()) }), stdout, 'answer').leftOut;
}
