// The folder outside the repository that holds each workstream's clone, log and record.
import fs from 'node:fs';
import path from 'node:path';
import * as z from 'zod';
import { messageOf, UsageError } from '../model/errors.js';
import { sumOf } from '../model/groups.js';
import type { Notify } from '../model/progress.js';
import { firstLine, megabytes, plural } from '../model/words.js';
import { readText, writeAtomically } from '../system/files.js';
import { gitNames } from '../system/git.js';
import { realPath } from '../system/paths.js';
import { digest, ToolCache } from '../system/tool-cache.js';

const RECORD = 'workstream.json';
const MEGABYTE = 2 ** 20;
const BLOCK_BYTES = 4096;

/** A stored format: later releases must read it. */
const recordSchema = z.object({
  format: z.literal(1),
  branch: z.string(),
  /** Stands for the task and all that it started from. */
  key: z.string(),
  /** Set once the gate has passed it. */
  commit: z.string().nullable(),
  rounds: z.int(),
  report: z.string().nullable(),
});

export type WorkRecord = z.infer<typeof recordSchema>;

export class Workspace {
  readonly folder: string;

  constructor(
    private readonly root: string,
    private readonly spareMegabytes: number,
    private readonly notify: Notify,
  ) {
    const parent = process.env.QC_WORK_DIR || new ToolCache().part('work');
    const folder = path.join(path.resolve(parent), [path.basename(root), digest(root)].join('-'));
    try {
      fs.mkdirSync(folder, { recursive: true, mode: 0o700 });
    } catch (error) {
      throw new UsageError(
        `The work folder cannot be made (${messageOf(error)}). Set QC_WORK_DIR to a writable folder.`,
      );
    }
    this.folder = realPath(folder);
  }

  /** Each attempt gets a folder of its own, so a run that was killed is in no later one's way. */
  open(branch: string): string {
    return fs.mkdtempSync(
      path.join(this.folder, `${branch.replace(/[^\w-]+/g, '-').slice(0, 80)}-`),
    );
  }

  /** The same last name, since some projects import themselves by their folder's. */
  cloneIn(folder: string): string {
    return path.join(folder, 'clone', path.basename(this.root));
  }

  save(folder: string, record: Omit<WorkRecord, 'format'>): void {
    writeAtomically(path.join(folder, RECORD), JSON.stringify({ format: 1, ...record }, null, 2));
  }

  records(): (WorkRecord & { folder: string })[] {
    const names = fs.readdirSync(this.folder).sort();
    return names.flatMap((name) => {
      const folder = path.join(this.folder, name);
      const text = readText(path.join(folder, RECORD));
      try {
        return text === null ? [] : { ...recordSchema.parse(JSON.parse(text)), folder };
      } catch (error) {
        const why = firstLine(messageOf(error));
        this.notify(`${folder} is left as it is: its record cannot be read (${why}).`);
        return [];
      }
    });
  }

  /** Every clone is kept, and each that runs has a copy of its base beside it. */
  async requireRoom(commit: string, count: number, atOnce: number): Promise<void> {
    const entries = await gitNames(this.root, ['ls-tree', '-r', '-l', '-z', commit]);
    const sizeOf = (entry: string) => Number(/ (\d+)\t/.exec(entry)?.[1] ?? 0);
    const each = sumOf(entries, (entry) => Math.ceil(sizeOf(entry) / BLOCK_BYTES) * BLOCK_BYTES);
    const needed = each * (count + Math.min(count, atOnce)) + this.spareMegabytes * MEGABYTE;
    const { bavail, bsize } = fs.statfsSync(this.folder);
    if (bavail * bsize >= needed) return;
    throw new UsageError(
      `Too little disk space: ${plural(count, 'clone')} of ${megabytes(each)} and the spare room take ${megabytes(needed)}, ` +
        `and ${this.folder} has ${megabytes(bavail * bsize)}. Run "qc work --cleanup", set QC_WORK_DIR to a larger disk, or lower --min-free.`,
    );
  }
}
