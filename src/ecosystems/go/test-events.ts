// Reads what `go test -json` prints.
import * as z from 'zod';
import { asString, dig, parseJsonLine } from '../../formats/json.js';
import { brokenFile, testOutcome, type TestRecord } from '../../formats/test-run.js';
import type { Parsed, ToolOutput } from '../../kit/interpret.js';
import type { Streams } from '../../kit/replay.js';
import { groupBy } from '../../model/groups.js';
import type { FileCoverage } from '../../model/outcome.js';
import { findDeath, type Death } from './death.js';
import type { GoLayout } from './layout.js';
import { compilerErrors } from './toolchain.js';

export type GoRecord = TestRecord & { pack: string };

export interface GoRun {
  parsed: Parsed;
  /** Without the tests that had not ended when their process died. */
  records: GoRecord[];
  deaths: { pack: string; isCertain: boolean; suspects: GoRecord[] }[];
}

const eventSchema = z.object({
  Action: z.string(),
  Package: z.string().default(''),
  Test: z.string().default(''),
  Output: z.string().default(''),
  ImportPath: z.string().optional(),
  FailedBuild: z.string().optional(),
});

const STATUSES: Record<string, TestRecord['status']> = {
  pass: 'passed',
  fail: 'failed',
  skip: 'skipped',
};

/** What a test, a package or a build printed, and how it ended. */
interface Run {
  pack: string;
  name: string;
  printed: string;
  status?: TestRecord['status'];
  failedBuild?: string;
}

type Runs = Map<string, Run>;

function eventsIn(stdout: string) {
  return stdout.split('\n').flatMap((row) => {
    if (row.startsWith('{')) return eventSchema.parse(JSON.parse(row));
    // Before Go 1.24, a package that does not build gets no event.
    const pack = /^FAIL\t(\S+) \[(build|setup) failed\]$/.exec(row)?.[1];
    return pack ? eventSchema.parse({ Action: 'fail', Package: pack, Output: row }) : [];
  });
}

function runsOf(events: z.infer<typeof eventSchema>[]): Runs {
  const runs: Runs = new Map();
  for (const { Action, Package, Test, Output, ImportPath, FailedBuild } of events) {
    const key = ImportPath ? `build ${ImportPath}` : `${Package} ${Test}`;
    const run = runs.get(key) ?? { pack: Package, name: Test, printed: '' };
    runs.set(key, {
      ...run,
      printed: (run.printed + Output).slice(-20_000),
      status: STATUSES[Action] ?? run.status,
      failedBuild: FailedBuild,
    });
  }
  return runs;
}

function recordOf({ pack, name, printed, status = 'failed' }: Run, { local, locate }: GoLayout) {
  return {
    ...{ pack, name, status, path: null, ...locate(local(pack), name) },
    trace: printed,
    faults: status === 'failed' ? printed.match(/^ +\S+\.go:\d+: /gm)?.length : undefined,
    message: printed
      .replace(/^\s*(=== |--- ).*\n|^goroutine [\s\S]*|^\trunning tests:[\s\S]*/gm, '')
      .replace(/^\s*\S+\.go:\d+: /gm, ''),
  };
}

function blame(pack: string, death: Death, runs: Runs, layout: GoLayout) {
  const printedBy = (name: string) => runs.get(`${pack} ${name}`)?.printed ?? '';
  const suspects = death.suspects.map((name) => {
    const printed = [...new Set([name, death.printer ?? name])].map(printedBy).join('');
    const record = recordOf({ pack, name, printed }, layout);
    return { ...record, message: `${record.message.trimEnd()}\nIt ended the test process.` };
  });
  return { pack, isCertain: death.isCertain, suspects };
}

/** For a package that failed with no failed test. */
function brokenPackage(
  { pack, printed, failedBuild }: Run,
  runs: Runs,
  stderr: string,
  { local }: GoLayout,
): GoRecord {
  // Before Go 1.24, build errors are plain text on stderr.
  const own = stderr
    .split(/^# /m)
    .find((text) => /^\S+/.exec(text)?.[0].replace(/_test$/, '') === pack);
  const [error] = compilerErrors(
    failedBuild ? (runs.get(`build ${failedBuild}`)?.printed ?? '') : (own ?? stderr),
    'compile',
  );
  const message = error?.message ?? printed;
  return { pack, ...brokenFile({ path: error?.path ?? local(pack), line: error?.line, message }) };
}

export function readGoTest(output: ToolOutput, layout: GoLayout): GoRun {
  if (output.truncated) throw new Error('its output was cut');
  const events = eventsIn(output.stdout);
  const runs = runsOf(events);
  const ended = [...runs.values()].filter(({ pack, status }) => pack && status);
  if (ended.every(({ name }) => name)) throw new Error('it reported on no package');

  const deaths = [...groupBy(events, (event) => event.Package)].flatMap(([pack, own]) => {
    const death = findDeath(own);
    return death ? blame(pack, death, runs, layout) : [];
  });
  const suspects = deaths.flatMap((death) => death.suspects);
  const tests = ended.filter(({ name }) => name).map((run) => recordOf(run, layout));
  const explained = new Set(
    [...tests, ...suspects].filter(({ status }) => status === 'failed').map(({ pack }) => pack),
  );
  const broken = ended
    .filter(({ pack, name, status }) => !name && status === 'failed' && !explained.has(pack))
    .map((run) => brokenPackage(run, runs, output.stderr, layout));
  const records = [...tests, ...broken];
  const profile = output.report('cover.out');
  // A process that dies writes no counts.
  const unmeasured = deaths.length > 0 ? [] : undefined;
  const coverage = profile && tests.length > 0 ? parseProfile(profile, layout.local) : unmeasured;
  return { records, deaths, parsed: { ...testOutcome([...records, ...suspects]), coverage } };
}

/** Go counts statements, in blocks that span lines. */
function parseProfile(profile: string, local: GoLayout['local']): FileCoverage[] {
  const blocks = [...profile.matchAll(/^(.+):(\d+)\.\d+,(\d+)\.\d+ (\d+) (\d+)$/gm)];
  return [...groupBy(blocks, ([, file = '']) => file)].map(([file, own]) => {
    const entry: FileCoverage = { path: local(file), covered: 0, total: 0, ran: [], missed: [] };
    for (const block of own) {
      const [first = 0, last = 0, statements = 0, hits = 0] = block.slice(2).map(Number);
      entry.total += statements;
      entry.covered += hits > 0 ? statements : 0;
      for (let line = first; statements > 0 && line <= last; line++)
        (hits > 0 ? entry.ran : entry.missed).push(line);
    }
    return entry;
  });
}

/** What `go test` prints without -json, less the packages that passed. */
export function goTranscript({ stdout, stderr }: Streams): Streams {
  const events = stdout.split('\n').map((row) => {
    const event = parseJsonLine(row);
    const field = (name: string) => asString(dig(event, name)) ?? '';
    const text = event === undefined ? `${row}\n` : field('Output');
    return { of: `${field('Package')} ${field('Test')}`, action: field('Action'), text };
  });
  const fine = new Set(
    events.filter(({ action }) => action === 'pass' || action === 'skip').map(({ of }) => of),
  );
  const kept = events.filter(({ of, text }) => !fine.has(of) && !text.startsWith('=== '));
  return { stdout: kept.map(({ text }) => text).join(''), stderr };
}
