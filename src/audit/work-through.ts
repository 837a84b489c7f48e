import fs from 'node:fs';
import path from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { briefMessageOf } from '../model/errors.js';
import { LARGEST_FILE_BYTES, skipByName, TOO_LARGE, VENDORED } from '../scope/skips.js';
import { kindByName, kindOf } from '../syntax/languages.js';
import { readStart } from '../system/files.js';
import { decodeText } from '../system/text.js';
import { auditFile, type FileResult } from './audit-file.js';
import { ALL_RULES } from './registry.js';
import type { Limits, Rule } from './rule.js';

/** What each thread gets. They share the files by taking turns at `next`. */
export interface Job {
  root: string;
  files: readonly string[];
  /** Those of `files` that belong to a library which was copied in. */
  copied: ReadonlySet<string>;
  ruleIds: readonly string[];
  limits: Limits;
  next: Int32Array;
}

const BUSY_MILLISECONDS = 100;
const SHEBANG_BYTES = 200;

async function auditOnDisk(
  file: string,
  { root, copied, limits }: Job,
  rules: Rule[],
): Promise<FileResult | null> {
  const absolute = path.join(root, file);
  let text: string;
  try {
    const kind =
      kindByName(file) ?? kindOf(file, readStart(absolute, SHEBANG_BYTES).toString('latin1'));
    if (!rules.some(({ languages }) => kind && languages.includes(kind.language))) return null;
    const reason =
      skipByName(file) ??
      (copied.has(file) ? VENDORED : null) ??
      (fs.statSync(absolute).size > LARGEST_FILE_BYTES && TOO_LARGE);
    if (reason) return { state: 'skipped', path: file, reason };
    text = decodeText(fs.readFileSync(absolute));
  } catch (error) {
    return { state: 'unread', path: file, reason: briefMessageOf(error) };
  }
  return auditFile(file, text, rules, limits);
}

/** Audits files until none is left, handing the results over in batches. */
export async function workThrough(job: Job, deliver: (batch: FileResult[]) => void): Promise<void> {
  const rules = ALL_RULES.filter(({ id }) => job.ruleIds.includes(id));
  let [batch, busySince] = [[] as FileResult[], performance.now()];
  for (let file; (file = job.files[Atomics.add(job.next, 0, 1)]) !== undefined;) {
    const result = await auditOnDisk(file, job, rules);
    if (result) batch.push(result);
    if (performance.now() - busySince < BUSY_MILLISECONDS) continue;
    deliver(batch);
    // Lets signals, timers and other threads' results in.
    await nextTurn();
    [batch, busySince] = [[], performance.now()];
  }
  deliver(batch);
}
