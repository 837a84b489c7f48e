import path from 'node:path';
import * as z from 'zod';
import { parseJson, requireText } from '../../formats/json.js';
import { parseJunit } from '../../formats/junit.js';
import { testOutcome, type TestRecord } from '../../formats/test-run.js';
import { CheckError } from '../../model/errors.js';
import { RULES, type FileCoverage } from '../../model/outcome.js';
import { isTest } from '../../scope/file-kinds.js';
import { joinSearchPath } from '../../system/environment.js';
import { helperPath, isUnder, toPosix } from '../../system/paths.js';
import { isAtLeast } from '../../system/text.js';
import { exitCodes, toCheck, type Parsed, type Tool, type ToolOutput } from '../adapter.js';
import type { Check, Toolbox } from '../check.js';
import { COVERAGE_39_PIN, COVERAGE_PIN } from '../pins.js';
import { prepareEnvironment } from './environment.js';
import type { Interpreter } from './interpreter.js';
import { coverageSettings, djangoSettings, pytestSettings, type PythonProject } from './project.js';
import { libraryVersion, provideLibrary, wantedVersion } from './provide.js';

const EXIT = { failures: 1, interrupted: 2, usage: 4, noTests: 5, tooManyWarnings: 6 };
const PYTEST_FILE = /(^|\/)(test_[^/]*|[^/]*_test)\.py$/;
const UNITTEST_FILE = /(^|\/)test[^/]*\.py$/;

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
  // By place, not by list: a build may have generated a module that git ignores.
  const isProductCode = (file: string) =>
    !isTest(file) && project.layout.targets.some((target) => isUnder(target, file));
  const folders = new Set(
    project.layout.targets.map((target) =>
      target.endsWith('.py') ? path.posix.dirname(target) : target,
    ),
  );
  const measured = ownSources ? [] : [...(folders.has('.') ? ['.'] : folders)];
  const coverageArgs = (scratch: string) => [
    ...(measured.length > 0
      ? measured.map((folder) => `--cov=${folder}`)
      : /--cov\b(?!-)/.test(settings)
        ? []
        : ['--cov']),
    `--cov-report=json:${path.join(scratch, 'coverage.json')}`,
    '--cov-fail-under=0',
    // Reports that the project asks for would land in its tree.
    ...['html', 'xml', 'lcov', 'annotate', 'markdown']
      .filter((kind) => new RegExp(`--cov-report\\W+${kind}`).test(settings))
      .map((kind) => `--cov-report=${kind}:${path.join(scratch, kind)}`),
  ];
  const wantsCoverage =
    (ownSources || folders.size > 0) && !/--no-cov\b(?!-)|no:(pytest_)?cov\b/.test(settings);
  const django = djangoSettings(project);

  return toCheck({
    tool: 'pytest',
    phase: 'tests',
    reason: hasTests ? 'the project has test files' : 'pytest is configured',
    cwd: project.folder,
    locate: ({ toolbox }) => locatePytest(project, wantsCoverage, toolbox),
    args: ({ tool, scratch }) => [
      `--junitxml=${path.join(scratch, 'junit.xml')}`,
      ...['-o', 'junit_family=xunit1', '-o', `cache_dir=${path.join(scratch, 'cache')}`],
      ...(unittestOnly.length > 0 && !/^python_files\s*=/m.test(settings)
        ? ['-o', 'python_files=test*.py *_test.py']
        : []),
      ...['--rootdir=.', '--continue-on-collection-errors', '--maxfail=0', '--color=no'],
      ...project.outside.map((other) => `--ignore=${other}`),
      ...(tool.coverage && wantsCoverage ? coverageArgs(scratch) : []),
    ],
    env: ({ scratch }) => ({
      COVERAGE_FILE: path.join(scratch, 'coverage-data'),
      HYPOTHESIS_STORAGE_DIRECTORY: path.join(scratch, 'hypothesis'),
      ...(django && !process.env.DJANGO_SETTINGS_MODULE && { DJANGO_SETTINGS_MODULE: django }),
    }),
    ran: exitCodes(0, ...Object.values(EXIT)),
    parse: (output) => parsePytest(output, (file) => ownSources || isProductCode(file)),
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
    python.tools['pytest-cov'] || !wantsCoverage
      ? undefined
      : provideCoverage(project, python, toolbox),
    needsDjangoPlugin
      ? provideLibrary({ name: 'pytest-django', python, onlyWith: [] }, toolbox)
      : undefined,
  ]);
  return {
    argv: [python.executable, ...(library ? [helperPath('run_pytest.py')] : ['-m', 'pytest'])],
    version: own ?? libraryVersion(library ?? '', 'pytest'),
    coverage: wantsCoverage && coverage !== null,
    env: {
      ...env,
      PYTHONPATH: joinSearchPath(env.PYTHONPATH, coverage ?? undefined, djangoPlugin),
      ...(library && { QC_PYTEST_PATH: library }),
    },
  };
}

/** Null when coverage cannot be had; the tests still run. */
async function provideCoverage(
  project: PythonProject,
  python: Interpreter,
  toolbox: Toolbox,
): Promise<string | null> {
  let cause = 'its pytest is older than pytest-cov needs';
  if (
    isAtLeast(python.tools.pytest ?? null, '7') &&
    isAtLeast(python.tools.pluggy ?? null, '1.2')
  ) {
    const isOld = !isAtLeast(python.version, '3.10');
    const onlyWith = [
      `coverage==${isOld ? COVERAGE_39_PIN : COVERAGE_PIN}`,
      'tomli; python_version < "3.11"',
    ];
    try {
      return await provideLibrary({ name: 'pytest-cov', python, onlyWith }, toolbox);
    } catch (error) {
      if (!(error instanceof CheckError)) throw error;
      cause = error.message;
    }
  }
  toolbox.notify(
    `Coverage of ${project.id} was not measured: ${cause}. Add pytest-cov to the project.`,
  );
  return null;
}

const coverageSchema = z.object({
  files: z.record(
    z.string(),
    z.object({
      summary: z.object({
        covered_lines: z.number(),
        num_statements: z.number(),
        covered_branches: z.number().default(0),
        num_branches: z.number().default(0),
      }),
    }),
  ),
});

function parseCoverage(json: string): FileCoverage[] {
  return Object.entries(parseJson(coverageSchema, json, 'coverage report').files).map(
    ([file, { summary }]) => ({
      path: toPosix(file),
      covered: summary.covered_lines + summary.covered_branches,
      total: summary.num_statements + summary.num_branches,
    }),
  );
}

export function parsePytest(output: ToolOutput, isMeasured: (file: string) => boolean): Parsed {
  const { code, stdout, stderr } = output;
  if (code === EXIT.usage) return parseRefusal(stderr);
  const outcome = testOutcome(
    parseJunit(requireText(output.report('junit.xml'), 'JUnit report')).map(refine),
  );
  if (code === EXIT.interrupted || /^!+ _pytest\.outcomes\.Exit/m.test(stdout)) {
    return { ...outcome, stopped: 'was interrupted before all tests had run' };
  }
  if (outcome.skipped && code !== EXIT.noTests)
    throw new Error('it ran no test, though it found some');
  const coverage = output.report('coverage.json');
  if (coverage && !outcome.skipped)
    outcome.coverage = parseCoverage(coverage).filter(({ path: file }) => isMeasured(file));
  if (code === EXIT.tooManyWarnings) {
    const message = 'pytest failed the run: it raised more warnings than max_warnings allows';
    outcome.findings.push({ rule: RULES.commandFailed, severity: 'error', path: null, message });
  }
  return { ...outcome, excused: code === EXIT.noTests };
}

function refine(record: TestRecord): TestRecord {
  const fileBroken = record.message === 'collection failure';
  return {
    ...record,
    path: record.path && toPosix(record.path),
    // pytest counts lines from 0 here.
    line: typeof record.line === 'number' ? record.line + 1 : null,
    fileBroken,
    message: fileBroken ? exceptionIn(record.trace ?? '') : record.message,
  };
}

function exceptionIn(trace: string): string {
  const marked = [...trace.matchAll(/^E {3}(\S.*)$/gm)].map((match) => match[1]);
  return marked.at(-1) ?? trace;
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
