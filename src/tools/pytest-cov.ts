import path from 'node:path';
import * as z from 'zod';
import { prepareEnvironment } from '../ecosystems/python/environment.js';
import { pypiModule } from '../ecosystems/python/from-pypi.js';
import type { Interpreter } from '../ecosystems/python/interpreter.js';
import { settingsText, TEST_SETTINGS, type PythonProject } from '../ecosystems/python/project.js';
import { pinFor, provideLibrary } from '../ecosystems/python/provide.js';
import { onPypi } from '../ecosystems/python/toolchain.js';
import { parseJson } from '../formats/json.js';
import type { Toolbox } from '../kit/check.js';
import type { Setup } from '../kit/command.js';
import type { Program } from '../kit/program.js';
import { defineTool, type Given } from '../kit/tool.js';
import { CheckError } from '../model/errors.js';
import { joinSearchPath } from '../system/environment.js';
import { helperPath, upFrom } from '../system/paths.js';
import { isAtLeast } from '../system/text.js';
import { COVERAGE, namesItsSources } from './coverage.js';

const PYTEST_COV = onPypi('pytest-cov', '7.1.0', { mayBeAbsent: true });
/** The last release that runs under pytest 6, or with a pluggy before 1.2. */
const OLD_PIN = '5.0.0';

export const pytestCov = defineTool({
  name: 'pytest-cov',
  phase: 'tests',
  about: "With pytest, unless the project's options turn it off.",
  versions: { oldest: '2.12.1', newest: '7.1.0' },
  from: pypiModule(PYTEST_COV),
  leftOut,
});

/** Whether it is too old to write a JSON report, so that a plugin of ours does. */
export const lacksJsonReport = ({ companions }: Program) =>
  !isAtLeast(companions?.find(({ name }) => name === pytestCov.name)?.version ?? null, '4.1');

/** What pytest is to measure in a project whose own options are `settings`. */
export function planCoverage(project: PythonProject, settings: string) {
  const isTurnedOn = /--cov\b(?!-)/.test(settings);
  const ownSources = isTurnedOn || namesItsSources(project);
  const targets = new Set(project.layout.targets);
  const folders = new Set(
    [...targets].map((target) => (target.endsWith('.py') ? path.posix.dirname(target) : target)),
  );
  const measured = ownSources ? [] : [...(folders.has('.') ? ['.'] : folders)];
  const sources =
    measured.length > 0 ? measured.map((folder) => `--cov=${folder}`) : isTurnedOn ? [] : ['--cov'];
  return {
    isWanted:
      (ownSources || folders.size > 0) && !/--no-cov\b(?!-)|no:(pytest_)?cov\b/.test(settings),
    /** The project's options need the plugin, and its reports have to stay out of the tree. */
    isRequired: /--cov\b/.test(settings),
    // By place, not by list: a build may have generated a module that git ignores.
    counts: (file: string) =>
      ownSources ||
      (project.classify(file).kind !== 'test' && upFrom(file).some((place) => targets.has(place))),
    args: ({ program, scratch }: Setup) => [
      ...sources,
      `--cov-report=${lacksJsonReport(program) ? '' : `json:${path.join(scratch, 'coverage.json')}`}`,
      ...(lacksJsonReport(program) ? ['-p', 'qc_coverage'] : []),
      '--cov-fail-under=0',
      // Reports that the project asks for would land in its tree.
      ...['html', 'xml', 'lcov', 'annotate', 'markdown']
        .filter((kind) => new RegExp(`--cov-report\\W+${kind}`).test(settings))
        .map((kind) => `--cov-report=${kind}:${path.join(scratch, kind)}`),
    ],
  };
}

/** Null when coverage cannot be had; the tests still run. */
export async function provideCoverage(
  project: PythonProject,
  python: Interpreter,
  toolbox: Toolbox,
): Promise<string | null> {
  const isRecent =
    isAtLeast(python.versions.pytest ?? null, '7') &&
    isAtLeast(python.versions.pluggy ?? null, '1.2');
  const version = isRecent ? null : `==${OLD_PIN}`;
  const onlyWith = [`coverage${pinFor(COVERAGE, python)}`, 'tomli; python_version < "3.11"'];
  try {
    return await provideLibrary(PYTEST_COV, { python, version, onlyWith }, toolbox);
  } catch (error) {
    if (!(error instanceof CheckError)) throw error;
    toolbox.notify(
      `Coverage of ${project.id} was not measured: ${error.message}. Add pytest-cov to the project.`,
    );
    return null;
  }
}

/** Of these files, those that the project's coverage settings leave out, as coverage.py reads them. */
async function leftOut(
  files: string[],
  { project }: Given<PythonProject>,
  toolbox: Toolbox,
): Promise<string[]> {
  const { python, env } = await prepareEnvironment(project, toolbox);
  const library = python.versions.coverage
    ? undefined
    : await provideCoverage(project, python, toolbox);
  if (library === null) return [];
  const options = [settingsText(project, TEST_SETTINGS), project.commands.tests?.run ?? []]
    .flat()
    .join(' ');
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
