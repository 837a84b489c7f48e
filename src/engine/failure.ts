import path from 'node:path';
import type { Failed, Replay } from '../kit/replay.js';
import { hasFailed, isProblem, type Observation, type TestCase } from '../model/outcome.js';
import type { Failure } from '../model/result.js';
import { quoteWord, shorten } from '../model/words.js';
import { secretValues } from '../system/environment.js';
import { asArgument, helperPath, realPath, relativeInside, toPosix } from '../system/paths.js';
import { commandWords, shellLine, type Invocation, type Shell } from '../system/shell-line.js';
import type { Job } from './job.js';
import type { Session } from './session.js';

const MOST_NARROWED = 20;
const MOST_NAMED = 50;
const LONGEST_LINE = 4000;
const EVERYTHING: Failed = { files: [], tests: [] };
// A terminal or the runner would act on them, so what is shown would differ from what ran.
const UNPRINTABLE = /(?![\n\t])[\p{Cc}\u202a-\u202e\u2066-\u2069]|##\[|^\s*::/mu;

/** What is left of a check's run, for telling a person how to repeat it. */
export interface Trail {
  task: Job;
  replays: Replay[];
  scratch: string;
  session: Pick<Session, 'scrub' | 'machine'>;
  /** The one that the caller named. */
  configFile?: string;
}

const unique = <T>(items: T[]) => [...new Set(items)];

/** Unset for a check that found nothing that the gate judges. */
export function describeFailure(
  trail: Trail,
  { findings, error }: { findings: Observation[]; error?: string },
): Failure | undefined {
  const judged = findings.filter((found) => isProblem(found) && found.change !== 'existing');
  if (judged.length === 0 && !error) return undefined;
  const { task, session } = trail;
  const wentWrong = ({ outcome }: Replay) => outcome?.findings.some(isProblem) ?? true;
  const replays = trail.replays
    .slice(0, trail.replays.findLastIndex(wentWrong) + 1)
    .filter((replay) => replay.prepares === true || wentWrong(replay));
  const tests = judged.flatMap(({ test, path: file, severity }) =>
    test && severity === 'error' ? shorten(file ? `${file}: ${test}` : test, 300) : [],
  );
  const output = session.scrub(replays.flatMap((replay) => replay.output ?? []).join('\n'));
  const narrowed = (replay: Replay) => (error ? EVERYTHING : failedIn(replay, judged, trail));
  const whole = byHand(replays, () => EVERYTHING, trail);
  const narrow = byHand(replays, narrowed, trail);
  // A test can fail only after others, so only the whole run is sure to repeat it.
  const isTests = task.check.phase === 'tests';
  const lines = isTests ? whole : (narrow ?? whole);
  const isNarrower = isTests && whole && narrow && narrow.rerun !== whole.rerun;
  return {
    folder: lines ? task.project.path : task.project.scope.folder,
    command: commandOf(replays, trail),
    ...(lines ?? { rerun: throughQc(trail) }),
    ...(isNarrower && { rerun_failed: narrow.rerun }),
    errors: judged.filter(({ severity }) => severity === 'error').length,
    warnings: judged.filter(({ severity }) => severity === 'warning').length,
    tests: tests.slice(0, MOST_NAMED),
    failed_tests: tests.length,
    ...(output && !error && { output: output.slice(-8000) }),
  };
}

/** From the audited folder. */
function throughQc({ task, configFile }: Trail): string {
  const { root, folder } = task.project.scope;
  const given = configFile && toPosix(path.relative(path.join(root, folder), realPath(configFile)));
  return `qc check --phases ${task.check.phase}${given ? ` --config=${quoteWord(given)}` : ''}`;
}

function failedIn(replay: Replay, judged: Observation[], { task, session }: Trail): Failed {
  const { root } = task.project.scope;
  const local = (from: string, file: string | null) =>
    file && asArgument(toPosix(path.relative(replay.cwd, path.resolve(from, file))));
  const all = judged.map((found) => ({ test: found.test, file: local(root, found.path) }));
  if (task.check.phase !== 'tests')
    return { tests: [], files: unique(all.flatMap(({ file }) => file ?? [])).slice(0, 50) };

  // With several runners in one script, each takes only its own.
  const own = new Set(replay.outcome?.findings.map((found) => local(replay.cwd, found.path)));
  const failures = all.filter(({ file }) => own.has(file));
  const files = unique(failures.map(({ file }) => file));
  if (files.length > MOST_NARROWED) return EVERYTHING;
  const isJudged = (test: TestCase) =>
    failures.some(
      ({ file, test: name }) => file === test.path && name === session.scrub(test.name),
    );
  const canPickTests = failures.length <= MOST_NARROWED && failures.every(({ test }) => test);
  const tests = (canPickTests ? (replay.outcome?.cases ?? []) : [])
    .filter(hasFailed)
    .map((test) => ({ ...test, path: local(replay.cwd, test.path) }))
    .filter(isJudged);
  return {
    files: files.includes(null) ? [] : files.filter((file) => file !== null),
    // A name with a secret or a path of this machine in it is not written out.
    tests: tests.every(({ name }) => session.scrub(name) === name) ? tests : [],
  };
}

/** Null when there is no line that would work when pasted. */
function byHand(
  replays: Replay[],
  narrowed: (replay: Replay) => Failed,
  trail: Trail,
): Pick<Failure, 'rerun' | 'rerun_elsewhere'> | null {
  const { scrub } = trail.session;
  const steps = replays.map((replay) => invocationOf(replay, narrowed(replay), trail));
  if (steps.length === 0 || steps.some((step) => needsQc(step, trail))) return null;
  const lineFor = (shell: Shell) => {
    const parts = steps.map(
      (step) => inFolder(shellLine(step, shell), step, trail) + (step.prepares ? ' &&' : ';'),
    );
    return unique(parts).join(' ').slice(0, -1);
  };
  const [rerun, portable] = [lineFor(shellOf(trail, false)), lineFor(shellOf(trail, true))];
  const hasSecret = scrub(rerun).split('***').length !== rerun.split('***').length;
  if (hasSecret || rerun.length > LONGEST_LINE || UNPRINTABLE.test(rerun)) return null;
  return { rerun, ...(portable !== rerun && { rerun_elsewhere: portable }) };
}

function commandOf(replays: Replay[], trail: Trail): string | undefined {
  const commands = replays.map((replay) => {
    const step = invocationOf(replay, EVERYTHING, trail);
    return step.argv[1] === '-c' && replay.temporaryFolder
      ? step.argv[2]?.replaceAll(replay.temporaryFolder, '{tmp}')
      : commandWords({ ...step, temporaryFolder: undefined }, shellOf(trail, true)).join(' ');
  });
  return shorten(trail.session.scrub(unique(commands).join('; ')), 1500) || undefined;
}

function shellOf({ task, session }: Trail, isPortable: boolean): Shell {
  const { env } = session.machine;
  const values = secretValues(env);
  const secrets = Object.keys(env).filter(
    (name) => /^\w+$/.test(name) && values.includes(env[name] ?? ''),
  );
  return { root: task.project.scope.root, env, secrets, isPortable };
}

function inFolder(line: string, { cwd }: Invocation, { task }: Trail): string {
  const folder = toPosix(path.relative(task.project.folder, cwd));
  return folder ? `(cd ${quoteWord(asArgument(folder))} && ${line})` : line;
}

function needsQc({ argv, temporaryFolder }: Invocation, trail: Trail): boolean {
  return argv.some((word) =>
    isOurs(temporaryFolder ? word.replaceAll(temporaryFolder, '') : word, trail),
  );
}

/** Whether it names something that is gone after the run, or a helper that only qc can start. */
function isOurs(text: string, { scratch, task }: Trail): boolean {
  const helpers = path.resolve(helperPath('.'));
  const ofRun = path.dirname(scratch);
  const places = relativeInside(ofRun, task.project.folder) === null ? [ofRun, helpers] : [helpers];
  return places.some((place) => toPosix(text).includes(toPosix(place)));
}

function invocationOf(
  replay: Replay,
  failed: Failed,
  trail: Trail,
): Invocation & Pick<Replay, 'prepares'> {
  const env = Object.entries(replay.env ?? {}).flatMap(([name, value]): [string, string][] => {
    const parts = value.split(path.delimiter).filter((part) => !isOurs(part, trail));
    const kept = isOurs(value, trail) ? parts.join(path.delimiter) : value;
    return name.startsWith('QC_') || (kept === '' && value !== '') ? [] : [[name, kept]];
  });
  return { ...replay, argv: replay.argv(failed), env: Object.fromEntries(env) };
}
