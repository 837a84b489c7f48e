import { createHash } from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { CheckError, messageOf } from '../model/errors.js';
import { readText, removeTree, writeAtomically } from './files.js';

export function digest(...parts: unknown[]): string {
  return createHash('sha256').update(JSON.stringify(parts)).digest('hex').slice(0, 16);
}

export function defaultCacheFolder(env: NodeJS.ProcessEnv): string {
  if (env.QC_CACHE_DIR) return path.resolve(env.QC_CACHE_DIR);
  const parent = env.RUNNER_TOOL_CACHE || env.XDG_CACHE_HOME || env.LOCALAPPDATA;
  return path.join(parent || path.join(os.homedir(), '.cache'), 'qc-action');
}

interface Entry {
  name: string;
  /** Everything that decides what `build` puts in the folder. */
  key: unknown[];
  build(folder: string): Promise<void>;
  stillValid?(folder: string): boolean;
}

/** Installed tools and environments, kept outside the repository between runs. */
export class ToolCache {
  private readonly pending = new Map<string, Promise<string>>();

  constructor(readonly folder: string) {}

  obtain(entry: Entry): Promise<string> {
    const id = `${entry.name}-${digest(process.platform, process.arch, entry.key)}`;
    const folder = this.pending.get(id) ?? this.findOrBuild(id, entry);
    this.pending.set(id, folder);
    return folder;
  }

  /** The ids of the entries that this run asked for. */
  get used(): string[] {
    return [...this.pending.keys()];
  }

  /** For a compiler's output, which is too large to carry between runners. */
  buildFolder(...key: unknown[]): string {
    return path.join(this.folder, 'builds', digest(key));
  }

  /** A place for a tool's own incremental cache. */
  stateFolder(...key: unknown[]): string {
    return path.join(this.folder, 'state', digest(key));
  }

  // Virtual environments cannot be moved, so each is built under a name of its own and then
  // published by a pointer file. Runs side by side need no lock, and a killed one leaves no half.
  private async findOrBuild(id: string, entry: Entry): Promise<string> {
    const pointer = path.join(this.folder, 'tools', `${id}.ready`);
    const built = readText(pointer);
    const existing = built && path.join(this.folder, 'tools', built);
    if (existing && fs.existsSync(existing) && entry.stillValid?.(existing) !== false)
      return existing;

    const folder = this.createFolder(id);
    try {
      await entry.build(folder);
    } catch (error) {
      removeTree(folder);
      throw error;
    }
    writeAtomically(pointer, path.basename(folder));
    return folder;
  }

  private createFolder(id: string): string {
    try {
      fs.mkdirSync(path.join(this.folder, 'tools'), { recursive: true });
      return fs.mkdtempSync(path.join(this.folder, 'tools', `${id}-`));
    } catch (error) {
      throw new CheckError(`The tool cache cannot be written (${messageOf(error)})`, {
        remedy: 'Set QC_CACHE_DIR to a folder that you can write to.',
      });
    }
  }
}
