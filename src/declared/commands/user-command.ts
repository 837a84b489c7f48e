import fs from 'node:fs';
import path from 'node:path';
import type { UserCommand } from '../../config/schema.js';
import type { Check, Project } from '../../kit/check.js';
import type { Profile } from '../../kit/ecosystem.js';
import { byExitCode, requireStarted } from '../../kit/exit-code.js';
import { interpret, type Parsed } from '../../kit/interpret.js';
import { settle, type Replay } from '../../kit/replay.js';
import type { Origin } from '../../kit/tool-facts.js';
import { mergeOutcomes, RULES, type Observation, type Outcome } from '../../model/outcome.js';
import type { Phase } from '../../model/phase.js';
import { listSome } from '../../model/words.js';
import type { Scope } from '../../scope/scope.js';
import { displayCommand, throughShell } from '../../system/command-line.js';
import { findPaths } from '../../system/glob.js';
import { staysInside, toPosix } from '../../system/paths.js';
import type { Finished } from '../../system/runner.js';
import { beyondItsReport } from './beyond-report.js';
import { UserReports, type Report } from './user-reports.js';

const FORMATS = ['junit', 'sarif', 'lcov', 'cobertura'] as const;
type Format = (typeof FORMATS)[number];

/** Left to itself, jest-junit names no file and leaves out those that do not load. */
const JEST_JUNIT = {
  JEST_JUNIT_ADD_FILE_ATTRIBUTE: 'true',
  JEST_JUNIT_REPORT_TEST_SUITE_ERRORS: 'true',
};

/** Ways to exit with 0 whatever the tests did. */
const MASKS_EXIT_CODE =
  /(\|\||[;\n])\s*(true|:|exit 0|echo)(?![\w-])|\s\|\s|\|tee\b|test\.?failure\.?ignore/i;

/** Each file that a report's pattern matches, with the time it last changed. */
async function matchingFiles(
  pattern: string,
  project: Project,
  scratch: string,
): Promise<Map<string, bigint>> {
  const inScratch = pattern.startsWith('{tmp}/');
  const folder = inScratch ? scratch : project.folder;
  const files = await findPaths(folder, pattern.replace('{tmp}/', ''));
  const safe = files.filter(
    (file) => staysInside(inScratch ? scratch : project.scope.root, file) && fs.existsSync(file),
  );
  return new Map(safe.map((file) => [file, fs.statSync(file, { bigint: true }).ctimeNs]));
}

type Written = Record<Format, Report[]>;

function outcomeOf(
  phase: Phase,
  command: UserCommand,
  { junit, sarif, lcov, cobertura }: Written,
  reader: UserReports,
  finished: Finished,
): Parsed {
  const { code, stdout, stderr } = finished;
  const hasPassed = code === 0 && !MASKS_EXIT_CODE.test([command.run].flat().join(' '));
  const parts: Outcome[] = [{ findings: reader.sarif(sarif) }];
  if (junit.length > 0) parts.push(reader.junit(junit, hasPassed));
  if (lcov.length + cobertura.length > 0)
    parts.push({ findings: [], coverage: reader.coverage(lcov, cobertura) });
  if (junit.length + sarif.length === 0) parts.push(byExitCode(`commands.${phase}`, finished));
  if (code !== 0 && phase === 'tests' && junit.length > 0)
    parts.push(beyondItsReport(command.run, finished));
  const outcome = mergeOutcomes(parts);
  const { cases, findings } = outcome;

  const isSuiteFailure = ({ rule, test }: Observation) =>
    rule === RULES.testFileBroken || test?.includes('Test execution failure');
  const hasUnloaded = code !== 0 && /● Test suite failed to run/.test(stdout + stderr);
  if (cases && phase === 'tests' && hasUnloaded && !findings.some(isSuiteFailure))
    throw new Error(
      "its JUnit report leaves out a test file that failed to run; set jest-junit's reportTestSuiteErrors",
    );
  if (cases?.length === 0 && phase !== 'lint' && phase !== 'types')
    throw new Error('its JUnit report holds no test');
  // A test that passed in the end is not why the command failed.
  return code !== 0 && findings.every(({ rule }) => rule === RULES.flakyTest)
    ? { ...outcome, stopped: `exited with code ${code} but reported no failure` }
    : outcome;
}

/** The line of the config that holds the command, or else the phase's key. */
export function originOfCommand(
  phase: Phase,
  { run }: UserCommand,
  file: string | null,
  scope: Scope,
): Origin | undefined {
  if (!file) return undefined;
  const rows = scope.read(file)?.split('\n') ?? [];
  const keys = rows.flatMap((row, at) => (new RegExp(`\\b${phase}["']?\\s*:`).test(row) ? at : []));
  const [start = ''] = [run].flat().flatMap((word) => word.trim().split('\n'));
  const written = rows.findIndex((row, at) => at >= (keys[0] ?? 0) && row.includes(start));
  return { file, line: (written === -1 ? (keys[0] ?? 0) : written) + 1 };
}

/** `environmentOf` says how to reach the project's dependencies. */
export function userCommand(
  phase: Phase,
  command: UserCommand,
  project: Project,
  environmentOf: Profile['activate'],
): Check {
  const name = `commands.${phase}`;
  const patterns = FORMATS.flatMap((format) =>
    command[format] ? { format, pattern: command[format] } : [],
  );
  const hasResults = Boolean(command.junit ?? command.sarif);
  return {
    phase,
    tool: name,
    seesAcrossFiles: true,
    reason: hasResults ? 'set in the config' : 'set in the config; its exit code decides',
    preview: [typeof command.run === 'string' ? command.run : displayCommand(command.run)],
    async run({ runner, scratch, toolbox, replays }) {
      const defaults = Object.entries(command.junit ? JEST_JUNIT : {}).filter(
        ([key]) => !(key in toolbox.env),
      );
      const env = (await environmentOf?.(toolbox)) ?? {};
      const listReports = () =>
        Promise.all(patterns.map(({ pattern }) => matchingFiles(pattern, project, scratch)));
      const before = await listReports();
      const fill = (text: string) => text.replaceAll('{tmp}', toPosix(scratch));
      const argv =
        typeof command.run === 'string' ? throughShell(fill(command.run)) : command.run.map(fill);
      const replay: Replay = {
        tool: name,
        cwd: project.folder,
        env,
        argv: () => argv,
        temporaryFolder: toPosix(scratch),
      };
      replays?.push(replay);
      const finished = await runner.run(name, {
        argv,
        cwd: project.folder,
        env: { ...Object.fromEntries(defaults), ...env },
      });
      requireStarted(name, finished);
      const after = await listReports();

      const nameOf = (file: string) =>
        staysInside(scratch, file)
          ? `{tmp}/${toPosix(path.relative(scratch, file))}`
          : toPosix(path.relative(project.folder, file));

      const parse = () => {
        const written: Written = { junit: [], sarif: [], lcov: [], cobertura: [] };
        const stale: string[] = [];
        for (const [index, { format, pattern }] of patterns.entries()) {
          for (const [file, time] of after[index] ?? []) {
            // A report left by an earlier run proves nothing about this one.
            if (before[index]?.get(file) === time) stale.push(nameOf(file));
            else written[format].push({ file, name: nameOf(file) });
          }
          const isCoverage = format === 'lcov' || format === 'cobertura';
          if (written[format].length === 0 && !(isCoverage && finished.code !== 0))
            throw new Error(`it did not write ${pattern}`);
        }
        const reader = new UserReports(phase, project, (message) => toolbox.notify(message));
        const caveat = `${name} did not rewrite ${listSome(stale)}, so the results there are left out. Turn off the task cache, or delete reports that are out of date.`;
        const outcome = outcomeOf(phase, command, written, reader, finished);
        if (stale.length > 0) outcome.caveat = [outcome.caveat, caveat].filter(Boolean).join('; ');
        return settle(replay, outcome, finished, scratch);
      };
      return interpret(
        name,
        { ran: command.exit_codes ?? 'any', read: parse, hasOwnReports: true },
        finished,
        scratch,
      );
    },
  };
}
