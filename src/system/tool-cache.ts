import { createHash } from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { briefMessageOf, CheckError, hasCode, messageOf } from '../model/errors.js';
import { readText, removeTree, writeAtomically } from './files.js';
import { isDamaged, takeInventory } from './inventory.js';

export function digest(...parts: unknown[]): string {
  return createHash('sha256').update(JSON.stringify(parts)).digest('hex').slice(0, 16);
}

export function defaultCacheFolder(env: NodeJS.ProcessEnv): string {
  if (env.QC_CACHE_DIR) return path.resolve(env.QC_CACHE_DIR);
  const parent = env.RUNNER_TOOL_CACHE || env.XDG_CACHE_HOME || env.LOCALAPPDATA;
  return path.join(parent || path.join(os.homedir(), '.cache'), 'qc-action');
}

const POINTER = '.ready';

export const namesIn = (folder: string) => (fs.existsSync(folder) ? fs.readdirSync(folder) : []);

interface Entry {
  name: string;
  /** Everything that decides what `build` puts in the folder. */
  key: unknown[];
  build(folder: string): Promise<void>;
  stillValid?(folder: string): boolean;
}

interface Recovery {
  /** Takes what this cache has no room or no right to keep. */
  spare: ToolCache;
  notify(message: string): void;
}

class Unwritable extends CheckError {}

function isOutOfRoom(error: unknown): boolean {
  const output = error instanceof CheckError ? (error.details.output ?? '') : '';
  return (
    hasCode(error, 'ENOSPC', 'EDQUOT') ||
    /No space left on device|ENOSPC|quota exceeded/i.test(output)
  );
}

/** Installed tools and environments, kept outside the repository between runs. */
export class ToolCache {
  private readonly pending = new Map<string, Promise<string>>();

  constructor(
    readonly folder = defaultCacheFolder(process.env),
    private readonly recovery?: Recovery,
  ) {}

  obtain(entry: Entry): Promise<string> {
    const id = `${entry.name}-${digest(process.platform, process.arch, entry.key)}`;
    const folder =
      this.pending.get(id) ??
      this.findOrBuild(id, entry).catch((error: unknown) => this.inSpare(entry, error));
    this.pending.set(id, folder);
    return folder;
  }

  /** The ids of the entries that this run asked for. */
  get used(): string[] {
    return [...this.pending.keys()];
  }

  /** The ids of all entries that are ready. */
  get installed(): string[] {
    return namesIn(this.part('tools'))
      .filter((name) => name.endsWith(POINTER))
      .map((name) => name.slice(0, -POINTER.length));
  }

  part(name: 'tools' | 'builds' | 'state' | 'results' | 'logs' | 'work'): string {
    return path.join(this.folder, name);
  }

  remove(id: string): void {
    const built = this.builtFolder(id);
    removeTree(this.pointerOf(id));
    if (built) removeTree(built);
  }

  /** For a compiler's output, which is too large to carry between runners. */
  buildFolder(...key: unknown[]): string {
    return path.join(this.part('builds'), digest(key));
  }

  /** A place for a tool's own incremental cache. */
  stateFolder(...key: unknown[]): string {
    return path.join(this.part('state'), digest(key));
  }

  // Virtual environments cannot be moved, so each is built under a name of its own and then
  // published by a pointer file. Runs side by side need no lock, and a killed one leaves no half.
  private async findOrBuild(id: string, entry: Entry): Promise<string> {
    const existing = this.findIntact(id, entry.name);
    if (existing && entry.stillValid?.(existing) !== false) return existing;

    const folder = this.createFolder(id);
    try {
      await entry.build(folder);
      takeInventory(folder);
      writeAtomically(this.pointerOf(id), path.basename(folder));
    } catch (error) {
      removeTree(folder);
      throw error;
    }
    return folder;
  }

  private pointerOf = (id: string) => path.join(this.part('tools'), id + POINTER);

  private builtFolder(id: string): string | null {
    const name = path.basename(readText(this.pointerOf(id)) ?? '');
    return name.startsWith(`${id}-`) ? path.join(this.part('tools'), name) : null;
  }

  private findIntact(id: string, name: string): string | null {
    const notify = (fault: string) =>
      this.recovery?.notify(`The tool cache's ${name} ${fault}, so it was installed again.`);
    try {
      const folder = this.builtFolder(id);
      const damaged = folder ? isDamaged(folder) : null;
      if (!folder || !damaged) return damaged === null ? null : folder;
      removeTree(folder);
      notify('was damaged');
    } catch (error) {
      notify(`could not be used (${briefMessageOf(error)})`);
    }
    return null;
  }

  private inSpare(entry: Entry, error: unknown): Promise<string> {
    if (!this.recovery || !(error instanceof Unwritable || isOutOfRoom(error))) throw error;
    this.recovery.notify(
      'The tool cache is full or cannot be written, so tools were installed for this run only. Free some space, or set QC_CACHE_DIR to a writable folder.',
    );
    return this.recovery.spare.obtain(entry);
  }

  private createFolder(id: string): string {
    try {
      fs.mkdirSync(this.part('tools'), { recursive: true });
      return fs.mkdtempSync(path.join(this.part('tools'), `${id}-`));
    } catch (error) {
      throw new Unwritable(`The tool cache cannot be written (${messageOf(error)})`, {
        remedy: 'Set QC_CACHE_DIR to a folder that you can write to.',
      });
    }
  }
}
