import path from 'node:path';
import { joinSearchPath } from '../../system/environment.js';
import { helperPath, upFrom } from '../../system/paths.js';
import { isAtLeast } from '../../system/text.js';
import { exitCodes, toCheck, type Tool } from '../../kit/adapter.js';
import type { Check, Toolbox } from '../../kit/check.js';
import { selectionVariables } from '../../kit/selection.js';
import { provideCoverage } from './coverage.js';
import { prepareEnvironment } from './environment.js';
import { coverageSettings, djangoSettings, pytestSettings, type PythonProject } from './project.js';
import { libraryVersion, provideLibrary, wantedVersion } from './provide.js';
import { pytestTargets } from './pytest-by-hand.js';
import { EXIT, parsePytest } from './pytest-output.js';

const PYTEST_FILE = /(^|\/)(test_[^/]*|[^/]*_test)\.py$/;
const UNITTEST_FILE = /(^|\/)test[^/]*\.py$/;

const lacksJsonReport = ({ companions }: Tool) =>
  !isAtLeast(companions?.['pytest-cov'] ?? null, '4.1');

export function pytest(project: PythonProject): Check | null {
  const settings = pytestSettings(project);
  const files = project.layout.modules.map(({ file }) => file);
  const unittestOnly = files.filter(
    (file) =>
      UNITTEST_FILE.test(file) &&
      !PYTEST_FILE.test(file) &&
      /TestCase\b|^def test_/m.test(project.scope.read(path.posix.join(project.path, file)) ?? ''),
  );
  const hasTests = files.some((file) => PYTEST_FILE.test(file)) || unittestOnly.length > 0;
  if (!hasTests && !settings) return null;

  const ownSources =
    /--cov\b(?!-)/.test(settings) ||
    /^(run\.)?(source|source_pkgs|source_dirs|include)\s*=/m.test(coverageSettings(project));
  const targets = new Set(project.layout.targets);
  // By place, not by list: a build may have generated a module that git ignores.
  const isProductCode = (file: string) =>
    project.classify(file).kind !== 'test' && upFrom(file).some((place) => targets.has(place));
  const folders = new Set(
    project.layout.targets.map((target) =>
      target.endsWith('.py') ? path.posix.dirname(target) : target,
    ),
  );
  const measured = ownSources ? [] : [...(folders.has('.') ? ['.'] : folders)];
  const hasMisnamed = project.scope.misnamed.length > 0;
  const coverageArgs = (tool: Tool, scratch: string) => [
    ...(measured.length > 0
      ? measured.map((folder) => `--cov=${folder}`)
      : /--cov\b(?!-)/.test(settings)
        ? []
        : ['--cov']),
    `--cov-report=${lacksJsonReport(tool) ? '' : `json:${path.join(scratch, 'coverage.json')}`}`,
    ...(lacksJsonReport(tool) ? ['-p', 'qc_coverage'] : []),
    '--cov-fail-under=0',
    // Reports that the project asks for would land in its tree.
    ...['html', 'xml', 'lcov', 'annotate', 'markdown']
      .filter((kind) => new RegExp(`--cov-report\\W+${kind}`).test(settings))
      .map((kind) => `--cov-report=${kind}:${path.join(scratch, kind)}`),
  ];
  const wantsCoverage =
    (ownSources || folders.size > 0) && !/--no-cov\b(?!-)|no:(pytest_)?cov\b/.test(settings);
  const django = djangoSettings(project);
  const collection =
    unittestOnly.length > 0 && !/^python_files\s*=/m.test(settings)
      ? ['-o', 'python_files=test*.py *_test.py']
      : [];
  const ignored = project.outside.map((other) => `--ignore=${other}`);

  return toCheck({
    tool: 'pytest',
    phase: 'tests',
    reason: hasTests ? 'the project has test files' : 'pytest is configured',
    cwd: project.folder,
    locate: ({ toolbox, selection }) => locatePytest(project, wantsCoverage && !selection, toolbox),
    args: ({ tool, scratch, selection }) => [
      `--junitxml=${path.join(scratch, 'junit.xml')}`,
      ...['-o', 'junit_family=xunit1', '-o', `cache_dir=${path.join(scratch, 'cache')}`],
      ...collection,
      ...['--rootdir=.', '--continue-on-collection-errors', '--maxfail=0', '--color=no'],
      ...ignored,
      ...(selection ? ['-p', 'qc_selection'] : []),
      ...(hasMisnamed ? ['-p', 'qc_names'] : []),
      // Where the project's own options turn coverage on, its reports still have to stay out of the tree.
      ...((tool.coverage && wantsCoverage) || /--cov\b/.test(settings)
        ? coverageArgs(tool, scratch)
        : []),
    ],
    env: ({ tool, scratch, selection }) => ({
      ...selectionVariables(selection, scratch),
      ...((selection ?? (hasMisnamed || lacksJsonReport(tool))) && {
        PYTHONPATH: joinSearchPath(tool.env?.PYTHONPATH, helperPath('.')),
      }),
      ...(lacksJsonReport(tool) && { QC_COVERAGE_JSON: path.join(scratch, 'coverage.json') }),
      COVERAGE_FILE: path.join(scratch, 'coverage-data'),
      HYPOTHESIS_STORAGE_DIRECTORY: path.join(scratch, 'hypothesis'),
      ...(django && !process.env.DJANGO_SETTINGS_MODULE && { DJANGO_SETTINGS_MODULE: django }),
    }),
    byHand: (failed) => {
      const targets = pytestTargets(failed);
      return targets.length > 0 ? [...collection, ...targets] : [...collection, ...ignored];
    },
    transcript: (output) => output,
    ran: exitCodes(0, ...Object.values(EXIT)),
    parse: (output) => parsePytest(output, (file) => ownSources || isProductCode(file), files),
  });
}

async function locatePytest(
  project: PythonProject,
  wantsCoverage: boolean,
  toolbox: Toolbox,
): Promise<Tool> {
  const { python, env } = await prepareEnvironment(project, toolbox);
  const own = python.tools.pytest;
  const needsDjangoPlugin =
    python.tools.django && !python.tools['pytest-django'] && djangoSettings(project);
  const [library, coverage, djangoPlugin] = await Promise.all([
    own
      ? undefined
      : provideLibrary(
          { name: 'pytest', python, version: wantedVersion(project, 'pytest') },
          toolbox,
        ),
    python.tools['pytest-cov'] || !(wantsCoverage || /--cov\b/.test(pytestSettings(project)))
      ? undefined
      : provideCoverage(project, python, toolbox),
    needsDjangoPlugin
      ? provideLibrary({ name: 'pytest-django', python, onlyWith: [] }, toolbox)
      : undefined,
  ]);
  return {
    argv: [python.executable, ...(library ? [helperPath('run_pytest.py')] : ['-m', 'pytest'])],
    version: own ?? libraryVersion(library ?? '', 'pytest'),
    companions: python.tools['pytest-cov']
      ? { 'pytest-cov': python.tools['pytest-cov'], coverage: python.tools.coverage }
      : {},
    coverage: wantsCoverage && coverage !== null,
    plain: {
      argv: [python.executable, '-m', 'pytest'],
      env: {
        ...env,
        PYTHONPATH: joinSearchPath(
          env.PYTHONPATH,
          library,
          djangoPlugin,
          /--cov\b/.test(pytestSettings(project)) ? (coverage ?? undefined) : undefined,
        ),
      },
    },
    env: {
      ...env,
      PYTHONPATH: joinSearchPath(env.PYTHONPATH, coverage ?? undefined, djangoPlugin),
      ...(library && { QC_PYTEST_PATH: library }),
    },
  };
}
