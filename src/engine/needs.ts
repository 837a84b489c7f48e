import type { Preparation, Toolbox } from '../kit/check.js';
import type { Used } from '../kit/versions.js';

/** The error of a task that another needed. It is the same for all that needed it, so it is told once. */
export class FailedNeed extends Error {
  constructor(
    readonly need: Preparation,
    override readonly cause: unknown,
  ) {
    super(`${need.id} failed`);
  }
}

/** Runs what a task needs, each after its own needs. Gives the toolchains that they set up. */
export async function meetNeeds(
  { needs = [] }: Pick<Preparation, 'needs'>,
  toolbox: Toolbox,
): Promise<Used[]> {
  const used: Used[] = [];
  for (const need of needs) {
    used.push(...(await meetNeeds(need, toolbox)));
    try {
      used.push(...(await need.run(toolbox)));
    } catch (error) {
      throw new FailedNeed(need, error);
    }
  }
  return used;
}

/** Everything that these tasks need, each once and after its own needs. */
export function allNeeds(tasks: readonly Pick<Preparation, 'needs'>[]): Preparation[] {
  const all = tasks.flatMap(({ needs = [] }) => [...allNeeds(needs), ...needs]);
  return [...new Map(all.map((need) => [need.id, need])).values()];
}
