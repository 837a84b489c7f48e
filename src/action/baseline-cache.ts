import { info } from '@actions/core';
import type { SnapshotText } from '../change/base/snapshot.js';
import { parseBaseline, type Baseline } from '../model/baseline.js';
import { messageOf } from '../model/errors.js';
import type { Notify } from '../model/progress.js';
import type { Result } from '../model/result.js';
import { cacheStore } from './cache-store.js';

const prefix = (identity: string) => `qc-baseline-${identity}-`;

/** Trouble with the cache costs the deltas and nothing else. */
export async function restoreBaseline(identity: string, notify: Notify): Promise<Baseline | null> {
  try {
    const text = await cacheStore.restore(prefix(identity));
    return text === null ? null : parseBaseline(text);
  } catch (error) {
    notify(`The cached baseline could not be used: ${messageOf(error)}`);
    return null;
  }
}

export async function saveBaseline(identity: string, result: Result): Promise<void> {
  // Deltas from a run with missing numbers would mislead.
  if (!result.complete || result.config.mode.includes('changed-only')) return;
  const { schema, timestamp, commit, verdict, phases, history } = result;
  const projects = result.projects.map(({ path: folder, checks }) => ({
    path: folder,
    checks: checks.map(({ duration }) => ({ duration })),
  }));
  // Entries cannot be replaced, so each run saves under a key of its own.
  const key = `${prefix(identity)}${commit}-${Date.now()}`;
  const content = JSON.stringify({ schema, timestamp, commit, verdict, phases, history, projects });
  await saveSnapshot({ key, content });
}

export async function saveSnapshot({ key, content }: SnapshotText): Promise<void> {
  try {
    if (!(await cacheStore.save(key, content))) throw new Error('the cache did not take it');
  } catch (error) {
    info(`This result was not saved for later runs: ${messageOf(error)}`);
  }
}
