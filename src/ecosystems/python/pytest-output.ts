import * as z from 'zod';
import { parseJson, requireText } from '../../formats/json.js';
import { parseJunit } from '../../formats/junit.js';
import { testOutcome, type TestRecord } from '../../formats/test-run.js';
import { RULES, WHOLE_FILE, type FileCoverage } from '../../model/outcome.js';
import { toPosix } from '../../system/paths.js';
import type { Parsed, ToolOutput } from '../../kit/adapter.js';

export const EXIT = { failures: 1, interrupted: 2, usage: 4, noTests: 5, tooManyWarnings: 6 };

const coverageSchema = z.object({
  files: z.record(
    z.string(),
    z.object({
      executed_lines: z.array(z.number()),
      missing_lines: z.array(z.number()),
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
    ([file, { summary, executed_lines, missing_lines }]) => ({
      path: toPosix(file),
      covered: summary.covered_lines + summary.covered_branches,
      total: summary.num_statements + summary.num_branches,
      ran: executed_lines,
      missed: missing_lines,
    }),
  );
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
  const coverage = output.report('coverage.json');
  if (coverage && !outcome.skipped)
    outcome.coverage = parseCoverage(coverage).filter(({ path: file }) => isMeasured(file));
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
