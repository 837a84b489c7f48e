import type { Config } from '../../config/schema.js';
import type { Observation } from '../../model/outcome.js';
import { shorten } from '../../model/words.js';
import { policyFinding } from './finding.js';
import { changedKeys } from './tool-config.js';

/** Settings that say how to get a result, not what passes, so a change's own values apply at once. */
export function mechanicsOf({ install, timeouts, $schema }: Config) {
  return { install, timeouts, $schema };
}

export function policyEdits(
  base: Config,
  head: Config,
  file: string,
  headText: string,
): Observation[] {
  const show = (value: unknown) =>
    value === undefined ? 'not set' : shorten(JSON.stringify(value), 100);
  const rows = headText.split('\n');
  return changedKeys({ ...base, ...mechanicsOf(head) }, head).map(({ key, before, after }) => {
    const line =
      rows.findIndex((row) => new RegExp(`\\b${key.split('.').at(-1)}"?:`).test(row)) + 1;
    const message = `${key} changes from ${show(before)} to ${show(after)}; this applies once merged`;
    return policyFinding(file, line || null, message);
  });
}
