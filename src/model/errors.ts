import type { Observation } from './outcome.js';

/** The run cannot start: wrong usage, config or folder. The message names the remedy. */
export class UsageError extends Error {}

export class NothingToCheck extends UsageError {}

interface Breakdown {
  remedy: string;
  command?: string;
  output?: string;
  /** What the tool did report before it broke. */
  findings?: Observation[];
}

/** A check gave no result. Its phase becomes `error`; the rest of the run goes on. */
export class CheckError extends Error {
  constructor(
    message: string,
    readonly details: Breakdown,
  ) {
    super(message);
  }
}

export function messageOf(error: unknown): string {
  return typeof error === 'object' && error && 'message' in error
    ? String(error.message)
    : String(error);
}

/** A system error without the call and the path that follow its first comma. */
export const briefMessageOf = (error: unknown) => messageOf(error).split(',')[0] ?? '';

/** The exit code of both fronts when there is no verdict. */
export const COULD_NOT_START = 2;

export function whyNotStarted(error: unknown): string {
  return error instanceof UsageError
    ? error.message
    : `qc broke; please report this.\n${(error as Error).stack}`;
}

export function hasCode(error: unknown, ...codes: string[]): boolean {
  return codes.includes((error as { code?: string } | null)?.code ?? '');
}
