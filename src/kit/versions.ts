import { CheckError } from '../model/errors.js';
import { isAtLeast } from '../system/text.js';
import type { Toolbox } from './check.js';

/** The oldest version of each tool that qc supports. docs/versions.md shows this table. */
export const OLDEST: Readonly<Record<string, string>> = {
  Python: '3.9',
  pytest: '6.2.5',
  'pytest-cov': '2.12.1',
  coverage: '5.5',
  ruff: '0.1.0',
  mypy: '1.0.0',
  pyright: '1.1.338',
  black: '22.12.0',
  uv: '0.4.4',
  poetry: '1.7.1',
  pdm: '2.10.4',
  node: '18.19.0',
  npm: '8.19.4',
  pnpm: '7.33.7',
  yarn: '1.22.19',
  bun: '1.0.14',
  jest: '27.0.0',
  vitest: '0.34.0',
  mocha: '8.4.0',
  c8: '7.12.0',
  nyc: '15.1.0',
  eslint: '8.0.0',
  biome: '1.4.0',
  oxlint: '0.0.18',
  prettier: '2.8.0',
  tsc: '4.7.4',
  'vue-tsc': '1.8.22',
  'gdtoolkit 3': '3.5.0',
  'gdtoolkit 4': '4.2.0',
  'Godot 3': '3.2.3',
  'Godot 4': '4.2.0',
  GUT: '7.4.3',
  gdUnit4: '4.2.0',
  go: '1.21.0',
  cargo: '1.74.1',
};

/** By their names in `OLDEST`. A version that is not known counts as recent. */
export type Versions = Readonly<Record<string, string | null | undefined>>;

/** Its time limit, or the user, ended the tool: no version is the cause of that. */
export const wasCutShort = ({ message }: Error) =>
  / (was cancelled|timed out after \d+ s)$/.test(message);

function tooOld(versions: Versions) {
  return Object.entries(versions).flatMap(([name, version]) => {
    const oldest = OLDEST[name];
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
  versions: Versions,
  toolbox: Pick<Toolbox, 'notify'>,
  work: () => Promise<T>,
): Promise<T> {
  const old = tooOld(versions);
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
