import { CheckError } from '../model/errors.js';
import { isAtLeast } from '../system/text.js';

/** A tool or toolchain by the name that messages give it, with the range that the tests run. */
export interface Supported {
  name: string;
  versions?: { oldest: string; newest?: string; note?: string };
}

/** A version that is not known counts as recent. */
export type Used = Supported & { version: string | null | undefined };

/** Its time limit, or the user, ended the tool: no version is the cause of that. */
export const wasCutShort = ({ message }: Error) =>
  / (was cancelled|timed out after \d+ s)$/.test(message);

function tooOld(used: readonly Used[]) {
  return used.flatMap(({ name, version, versions }) => {
    const oldest = versions?.oldest;
    if (!version || !oldest || isAtLeast(version, oldest)) return [];
    return {
      fact: `${name} ${version} is older than ${oldest}, the oldest that qc supports`,
      remedy: `Upgrade ${name} to ${oldest} or later.`,
    };
  });
}

/**
 * Does work that rests on these tools. One that is too old is still tried, since it often works:
 * then a notice names its version, and otherwise the error does.
 */
export async function namingOldVersions<T>(
  used: readonly Used[],
  toolbox: { notify(message: string): void },
  work: () => Promise<T>,
): Promise<T> {
  const old = tooOld(used);
  if (old.length === 0) return work();
  try {
    const result = await work();
    for (const { fact, remedy } of old) toolbox.notify(`${fact}. ${remedy}`);
    return result;
  } catch (error) {
    if (!(error instanceof CheckError) || wasCutShort(error)) throw error;
    throw new CheckError([error.message, ...old.map(({ fact }) => fact)].join('; '), {
      ...error.details,
      remedy: [
        ...old.map(({ remedy }) => remedy),
        `If it still fails: ${error.details.remedy}`,
      ].join(' '),
    });
  }
}
