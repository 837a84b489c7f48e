import path from 'node:path';
import { prepareEnvironment } from '../ecosystems/python/environment.js';
import { pypiModule } from '../ecosystems/python/from-pypi.js';
import {
  djangoSettings,
  settingsText,
  TEST_SETTINGS,
  type PythonProject,
} from '../ecosystems/python/project.js';
import { libraryVersion, provideLibrary, wantedVersion } from '../ecosystems/python/provide.js';
import { onPypi } from '../ecosystems/python/toolchain.js';
import { parseCoveragePy } from '../formats/coverage-py.js';
import { requireText } from '../formats/json.js';
import { parseJunit } from '../formats/junit.js';
import { testOutcome, type TestRecord } from '../formats/test-run.js';
import type { Project, Toolbox } from '../kit/check.js';
import type { Setup } from '../kit/command.js';
import type { Parsed, ToolOutput } from '../kit/interpret.js';
import type { Program } from '../kit/program.js';
import { readOwn } from '../kit/project-files.js';
import type { Failed } from '../kit/replay.js';
import { selectionVariables } from '../kit/selection.js';
import { defineTool } from '../kit/tool.js';
import { RULES, WHOLE_FILE, type TestCase } from '../model/outcome.js';
import { joinSearchPath, type Variables } from '../system/environment.js';
import { helperPath, toPosix } from '../system/paths.js';
import { coverage } from './coverage.js';
import { lacksJsonReport, planCoverage, provideCoverage, pytestCov } from './pytest-cov.js';
import { provideDjangoPlugin } from './pytest-django.js';

const PYTEST = onPypi('pytest', '9.2.0', { olderPins: { '3.9': '8.4.2' } });
const PYTEST_FILE = /(^|\/)(test_[^/]*|[^/]*_test)\.py$/;
const UNITTEST_FILE = /(^|\/)test[^/]*\.py$/;
const EXIT = { failures: 1, interrupted: 2, usage: 4, noTests: 5, tooManyWarnings: 6 };

export const pytest = defineTool({
  name: 'pytest',
  phase: 'tests',
  about: 'In a Python project that has test files or configures it. It runs unittest tests too.',
  versions: { oldest: '6.2.5', newest: '9.2.0' },
  from: pypiModule(PYTEST),
  config: TEST_SETTINGS,
  settings: ['{,.}pytest.{ini,toml}'],
  plan({ project }) {
    const settings = settingsText(project, TEST_SETTINGS);
    const files = project.layout.modules.map(({ file }) => file);
    const hasUnittestOnly = files.some(
      (file) =>
        UNITTEST_FILE.test(file) &&
        !PYTEST_FILE.test(file) &&
        /TestCase\b|^def test_/m.test(readOwn(project, file) ?? ''),
    );
    const hasTests = hasUnittestOnly || files.some((file) => PYTEST_FILE.test(file));
    if (!hasTests && !settings) return null;
    const measuring = planCoverage(project, settings);
    const collection =
      hasUnittestOnly && !/^python_files\s*=/m.test(settings)
        ? ['-o', 'python_files=test*.py *_test.py']
        : [];
    const ignored = project.outside.map((other) => `--ignore=${other}`);
    return {
      reason: hasTests ? 'the project has test files' : 'pytest is configured',
      locate: ({ toolbox, selection }) =>
        locate(project, { ...measuring, isWanted: measuring.isWanted && !selection }, toolbox),
      args: (setup) => [
        `--junitxml=${path.join(setup.scratch, 'junit.xml')}`,
        ...['-o', 'junit_family=xunit1', '-o', `cache_dir=${path.join(setup.scratch, 'cache')}`],
        ...collection,
        ...['--rootdir=.', '--continue-on-collection-errors', '--maxfail=0', '--color=no'],
        ...ignored,
        ...ownPlugins(project, setup).flatMap((name) => ['-p', name]),
        ...((setup.program.coverage && measuring.isWanted) || measuring.isRequired
          ? measuring.args(setup)
          : []),
      ],
      env: (setup) => variablesOf(project, setup),
      byHand: (failed) => {
        const targets = targetsOf(failed);
        return [...collection, ...(targets.length > 0 ? targets : ignored)];
      },
      transcript: (output) => output,
      ran: [0, ...Object.values(EXIT)],
      read: (output) => parsePytest(output, measuring.counts, files),
    };
  },
});

const ownPlugins = ({ scope }: Project, { selection }: Setup) => [
  ...(selection ? ['qc_selection'] : []),
  ...(scope.misnamed.length > 0 ? ['qc_names'] : []),
];

function variablesOf(project: PythonProject, setup: Setup): Variables {
  const { program, scratch, selection } = setup;
  const django = djangoSettings(project);
  return {
    ...selectionVariables(selection, scratch),
    ...((ownPlugins(project, setup).length > 0 || lacksJsonReport(program)) && {
      PYTHONPATH: joinSearchPath(program.env?.PYTHONPATH, helperPath('.')),
    }),
    ...(lacksJsonReport(program) && { QC_COVERAGE_JSON: path.join(scratch, 'coverage.json') }),
    COVERAGE_FILE: path.join(scratch, 'coverage-data'),
    HYPOTHESIS_STORAGE_DIRECTORY: path.join(scratch, 'hypothesis'),
    ...(django && !process.env.DJANGO_SETTINGS_MODULE && { DJANGO_SETTINGS_MODULE: django }),
  };
}

async function locate(
  project: PythonProject,
  measuring: { isWanted: boolean; isRequired: boolean },
  toolbox: Toolbox,
): Promise<Program> {
  const { python, env } = await prepareEnvironment(project, toolbox);
  const { pytest: own, 'pytest-cov': ownPlugin } = python.versions;
  const [library, plugin, djangoPlugin] = await Promise.all([
    own
      ? undefined
      : provideLibrary(PYTEST, { python, version: wantedVersion(project, PYTEST) }, toolbox),
    ownPlugin || !(measuring.isWanted || measuring.isRequired)
      ? undefined
      : provideCoverage(project, python, toolbox),
    provideDjangoPlugin(project, python, toolbox),
  ]);
  const searching = (...folders: (string | null | undefined)[]) => ({
    ...env,
    PYTHONPATH: joinSearchPath(env.PYTHONPATH, ...folders.map((folder) => folder ?? undefined)),
  });
  return {
    argv: [python.executable, ...(library ? [helperPath('run_pytest.py')] : ['-m', 'pytest'])],
    version: own ?? libraryVersion(library ?? '', 'pytest'),
    companions: ownPlugin
      ? [pytestCov, coverage].map((tool) => ({ ...tool, version: python.versions[tool.name] }))
      : [],
    coverage: measuring.isWanted && plugin !== null,
    plain: {
      argv: [python.executable, '-m', 'pytest'],
      env: searching(library, djangoPlugin, measuring.isRequired ? plugin : null),
    },
    env: { ...searching(plugin, djangoPlugin), ...(library && { QC_PYTEST_PATH: library }) },
  };
}

/** The arguments that pick the failed tests, or else their files. */
function targetsOf({ files, tests }: Failed): string[] {
  const ids = tests.map(nodeId);
  return ids.length > 0 && ids.every((id) => id !== null) ? [...new Set(ids)] : files;
}

/** Without its parameters, whose ids can differ from run to run. A doctest or a plugin's item has none. */
function nodeId({ path, name }: TestCase): string | null {
  const parts = name.replace(/\[.*/s, '').split('.');
  const isFunction = parts.every((part) => /^\w+$/.test(part)) && parts.at(-1)?.startsWith('test');
  return path?.endsWith('.py') && isFunction ? [path, ...parts].join('::') : null;
}

export function parsePytest(
  output: ToolOutput,
  isMeasured: (file: string) => boolean,
  files: string[] = [],
): Parsed {
  const { code, stdout, stderr } = output;
  if (code === EXIT.usage) return parseRefusal(stderr);
  const byModule = new Map(files.map((file) => [moduleName(file), file]));
  const outcome = testOutcome(
    parseJunit(requireText(output.report('junit.xml'), 'JUnit report')).map((record) =>
      refine(record, byModule),
    ),
  );
  if (code === EXIT.interrupted || /^!+ _pytest\.outcomes\.Exit/m.test(stdout)) {
    return { ...outcome, stopped: 'was interrupted before all tests had run' };
  }
  if (outcome.skipped && code !== EXIT.noTests)
    throw new Error('it ran no test, though it found some');
  const measured = output.report('coverage.json');
  if (measured && !outcome.skipped)
    outcome.coverage = parseCoveragePy(measured).filter(({ path: file }) => isMeasured(file));
  if (code === EXIT.tooManyWarnings) {
    const message = 'pytest failed the run: it raised more warnings than max_warnings allows';
    outcome.findings.push({ rule: RULES.commandFailed, severity: 'error', path: null, message });
  }
  return { ...outcome, excused: code === EXIT.noTests };
}

const moduleName = (file: string) => file.replace(/\.py$/, '').replaceAll('/', '.');

function refine(record: TestRecord, byModule: Map<string, string>): TestRecord {
  const fileBroken = record.message === 'collection failure';
  const defined = record.path && toPosix(record.path);
  // `file` is where the function is defined; an inherited test is collected from another module.
  const parts = record.name.split('.');
  const prefixes = parts.map((_, dropped) => parts.slice(0, parts.length - dropped).join('.'));
  const module = prefixes.find(
    (prefix) => byModule.has(prefix) || prefix === moduleName(defined ?? ''),
  );
  const file = byModule.get(module ?? '') ?? defined;
  return {
    ...record,
    name: record.name.slice(module ? module.length + 1 : 0) || WHOLE_FILE,
    path: file,
    // pytest counts lines from 0 here.
    line: typeof record.line === 'number' && file === defined ? record.line + 1 : null,
    fileBroken,
    message: fileBroken ? exceptionIn(record.trace ?? '') : record.message,
  };
}

/** The last exception, from its name on: its text can run over several lines. */
function exceptionIn(trace: string): string {
  const rows =
    trace
      .match(/(^E(?: {3}.*)?$\n?)+/gm)
      ?.at(-1)
      ?.replace(/^E {0,3}/gm, '')
      .trimEnd()
      .split('\n') ?? [];
  const start = rows.findIndex((row) => /^\S/.test(row));
  return start === -1 ? trace : rows.slice(start).join('\n');
}

function parseRefusal(stderr: string): Parsed {
  const conftest = /while loading conftest '(.+)'/.exec(stderr)?.[1];
  if (!conftest) return { findings: [], stopped: 'refused its options or config' };
  const record: TestRecord = {
    name: conftest,
    path: conftest,
    status: 'error',
    fileBroken: true,
    trace: stderr,
    message: exceptionIn(stderr),
  };
  return {
    findings: testOutcome([record]).findings,
    stopped: 'ran no test, since a conftest.py does not load',
  };
}
