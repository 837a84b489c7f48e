import { RULES, type Outcome } from '../model/outcome.js';
import { breakdown, outputEnd, type Finished } from '../system/runner.js';

// What shells answer for a command that is missing or cannot run, and above that for a signal.
const NOT_RUNNABLE = [126, 127, 9009];
const FIRST_SIGNAL_CODE = 129;
const LAST_SIGNAL_CODE = 159;

export function requireStarted(name: string, finished: Finished): void {
  const { code } = finished;
  if (NOT_RUNNABLE.includes(code)) {
    throw breakdown(
      `${name} could not be started (exit code ${code})`,
      finished,
      'Install what it needs, or correct the command.',
    );
  }
  if (code >= FIRST_SIGNAL_CODE && code <= LAST_SIGNAL_CODE) {
    throw breakdown(
      `${name} crashed (exit code ${code})`,
      finished,
      'Run the command by hand and mend what it reports.',
    );
  }
}

/** Judges a command that has no report: any exit code but 0 is one finding. */
export function byExitCode(name: string, finished: Finished): Outcome {
  requireStarted(name, finished);
  if (finished.code === 0) return { findings: [] };
  const message = `${name} failed with exit code ${finished.code}\n${outputEnd(finished)}`.trim();
  return { findings: [{ rule: RULES.commandFailed, severity: 'error', path: null, message }] };
}
