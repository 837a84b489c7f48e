import fs from 'node:fs';
import path from 'node:path';
import { info } from '@actions/core';
import { messageOf } from '../model/errors.js';
import { digest, namesIn, ToolCache } from '../system/tool-cache.js';
import { cacheStore } from './cache-store.js';

const WEEK_MILLISECONDS = 7 * 24 * 3600 * 1000;

/** Carries the tool cache from one fresh runner to the next. Trouble with that costs time and nothing else. */
export class ToolCarrier {
  private readonly cache = new ToolCache();
  private readonly tools = this.cache.part('tools');
  private readonly work = [this.cache.part('state'), this.cache.part('results')];
  /** An archive holds paths from the staging folder, and programs for one kind of machine. */
  private readonly machine = digest(
    process.platform,
    process.arch,
    process.env.ImageOS,
    path.relative(process.env.RUNNER_TEMP ?? '.', this.cache.folder),
  );
  private readonly workKey = `qc-work-${this.machine}-`;
  /** Null when the runner keeps its own cache between jobs. */
  private restored: string[] | null = null;
  private resultsBefore = '';

  constructor(private readonly identity: string) {}

  /** A new key each week lets unpinned dependencies move on. */
  private get toolsKey() {
    return `qc-tools-${this.machine}-${Math.floor(Date.now() / WEEK_MILLISECONDS)}-`;
  }

  async restore(): Promise<void> {
    if ([this.tools, ...this.work].some((folder) => fs.existsSync(folder))) return;
    const restore = (paths: string[], key: string) =>
      this.attempt('restored', () => cacheStore.restorePaths(paths, key + this.identity, key));
    // Half an archive must not pass for installed tools.
    if (!(await restore([this.tools], this.toolsKey)))
      for (const id of this.cache.installed) this.cache.remove(id);
    await restore(this.work, this.workKey);
    this.restored = this.cache.installed;
    this.resultsBefore = this.resultNames();
  }

  async save(usedTools: readonly string[]): Promise<void> {
    const { restored } = this;
    if (!restored) return;
    if (usedTools.some((id) => !restored.includes(id) && this.cache.installed.includes(id))) {
      await this.attempt('saved', () => {
        for (const id of restored.filter((each) => !usedTools.includes(each)))
          this.cache.remove(id);
        const key = `${this.toolsKey}${this.identity}-${digest(this.cache.installed)}`;
        return cacheStore.savePaths([this.tools], key);
      });
    }
    if (this.resultNames() !== this.resultsBefore)
      await this.attempt('saved', () =>
        cacheStore.savePaths(this.work, `${this.workKey}${this.identity}-${Date.now()}`),
      );
  }

  private resultNames = () => namesIn(this.cache.part('results')).join();

  private async attempt(verb: string, work: () => Promise<boolean>): Promise<boolean> {
    try {
      return await work();
    } catch (error) {
      info(`The tool cache was not ${verb}: ${messageOf(error)}`);
      return false;
    }
  }
}
