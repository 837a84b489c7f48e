import path from 'node:path';
import { isJavaScript, isOwnSmokeTest } from '../../scope/file-kinds.js';
import { helperPath } from '../../system/paths.js';
import type { Check, CheckContext } from '../check.js';
import { OUT_OF_TIME, probeBudgetSeconds, probeOutcome, type Probe } from '../probes.js';
import { exportedFiles, locateOffered, programFiles, type Offered } from './package-files.js';
import { judgeError } from './probe-errors.js';
import { folderOf, runGuarded, type Begun, type Subject, type Thrown } from './probe-process.js';
import { missingFile, placeOfOffered, subjectOf } from './probe-subject.js';
import { showHelp } from './programs.js';
import type { NodeProject } from './project.js';

interface Step {
  begun: Begun;
  blocked?: string;
  error?: Thrown;
  hasEnded?: boolean;
}

async function probeFile(
  subject: Subject,
  offered: Offered,
  context: CheckContext,
): Promise<Probe[]> {
  const loading = `import '${offered.name}'`;
  const file = locateOffered(folderOf(subject), offered.file);
  if (!file) return [missingFile(loading, subject, offered)];
  const place = placeOfOffered(subject, offered);
  const { probe: seconds, import_module: loadSeconds } = context.config.timeouts;
  const isTrusted = isOwnSmokeTest(offered.file);
  const args = [
    helperPath('probe-exports.mjs'),
    file,
    String(seconds),
    isTrusted ? 'own' : 'exports',
  ];
  const limit = { isTrusted, args, seconds: loadSeconds + 4 * seconds };
  const { events, code, cut } = await runGuarded(subject, limit, context);

  const probes: Probe[] = [];
  const steps: Step[] = [];
  for (const { begin, blocked, error, end, skipped } of events) {
    const step = steps.at(-1);
    if (begin) steps.push({ begun: begin });
    else if (skipped)
      probes.push({ ...place, call: skipped.call, status: 'skipped', message: skipped.why });
    else if (step)
      Object.assign(step, {
        blocked: step.blocked ?? blocked,
        error: step.error ?? error,
        hasEnded: step.hasEnded ?? end,
      });
  }
  const judge = ({ begun, blocked, error, hasEnded }: Step): Pick<Probe, 'status' | 'message'> => {
    const hasPassed = hasEnded && !error;
    if (blocked && begun.kind !== 'own' && (begun.kind === 'call' || !hasPassed))
      return { status: 'skipped', message: blocked };
    if (error) return judgeError(error, begun, subject, seconds);
    if (hasPassed) return { status: 'passed', message: '' };
    const isExcused = begun.kind !== 'own' && (!cut || begun.kind === 'call');
    return {
      status: isExcused ? 'skipped' : 'failed',
      message: `${isExcused ? '' : 'it '}${cut ?? `ends the process with ${code}`}`,
    };
  };
  for (const step of steps) {
    const probe = { ...place, call: step.begun.call ?? loading, ...judge(step) };
    // Loading a file of smoke tests is not itself a test.
    if (!isTrusted || step.begun.call || probe.status !== 'passed') probes.push(probe);
  }
  if (steps.length > 1 && !events.some(({ finished }) => finished)) {
    const status = isTrusted ? 'lost' : 'skipped';
    probes.push({
      ...place,
      call: 'the other exports',
      status,
      message: 'comes after a call that ended the process',
    });
  }
  return probes;
}

export function nodeSmoke(project: NodeProject): Check | null {
  const isProduct = project.language.endsWith('script');
  const programs = isProduct ? programFiles(project.manifest) : [];
  const isProgram = ({ file }: Offered) =>
    programs.some((program) => path.posix.normalize(program.file) === path.posix.normalize(file));
  const exported = isProduct
    ? exportedFiles(
        project.manifest,
        project.files.find((file) => file === 'index.js'),
      ).filter((each) => !isProgram(each))
    : [];
  const own = project.files
    .filter((file) => isOwnSmokeTest(file) && isJavaScript(file))
    .map((file) => ({ name: file, file }));
  if (own.length + exported.length + programs.length === 0) return null;
  return {
    phase: 'smoke',
    tool: 'node',
    reason: 'what package.json offers must load, and is called where that is harmless',
    preview: [
      ...new Set([...own, ...exported].map(({ name }) => `import ${name}`)),
      ...programs.map(({ name }) => `${name} --help`),
    ],
    async run(context) {
      const subject = await subjectOf(project, context);
      const probes: Probe[] = [];
      for (const offered of [...own, ...exported]) {
        if (context.runner.seconds <= probeBudgetSeconds(context.config, 'smoke'))
          probes.push(...(await probeFile(subject, offered, context)));
        else
          probes.push({
            ...placeOfOffered(subject, offered),
            call: '',
            status: 'lost',
            message: OUT_OF_TIME,
          });
      }
      for (const program of programs) probes.push(await showHelp(subject, program, [], context));
      return probeOutcome(probes, 'smoke');
    },
  };
}
