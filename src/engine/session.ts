import { setMaxListeners } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import pLimit from 'p-limit';
import type { Agent } from '../agent/port.js';
import type { Config } from '../config/schema.js';
import type { Toolbox } from '../kit/check.js';
import type { Baseline } from '../model/baseline.js';
import { briefMessageOf, messageOf } from '../model/errors.js';
import type { Progress } from '../model/progress.js';
import { auditedEnvironment, secretValues, withheldNames } from '../system/environment.js';
import { removeTree } from '../system/files.js';
import { LogFolder } from '../system/logs.js';
import { helperPath, realPath } from '../system/paths.js';
import { endMarkedProcesses } from '../system/process-tree.js';
import { RUN_MARK } from '../system/run-mark.js';
import { Runner, type Machine } from '../system/runner.js';
import { createScrub, type Scrub } from '../system/scrub.js';
import { defaultCacheFolder, ToolCache } from '../system/tool-cache.js';
import type { Resources } from './options.js';
import type { ReusedResults } from './reuse/results.js';

/** Where the results of pushes are kept for the pull requests that follow. */
export interface ResultStore {
  /** The newest entry under the first prefix that has one. */
  restore(...prefixes: string[]): Promise<string | null>;
  save(key: string, content: string): Promise<boolean>;
}

/** What a front lends to a run. */
export interface Host {
  progress: Progress;
  /** Aborting it ends every process of the run. */
  signal: AbortSignal;
  store?: ResultStore;
  /** For deltas; it beats a result lying in the tree. */
  baseline?: Baseline | null;
}

const PROBE_SECONDS = 120;

/** The resources of one run: process slots, logs, scratch space and the tool cache. */
export class Session {
  readonly notices = new Set<string>();
  readonly machine: Machine;
  readonly toolbox: Toolbox;
  readonly scrub: Scrub;
  readonly progress: Progress;
  /** Unset when nothing may be reused. */
  results: ReusedResults | undefined;
  /** Where a copy of the base goes. */
  readonly baseRoot: string;
  private readonly scratch = realPath(fs.mkdtempSync(path.join(os.tmpdir(), 'qc-')));
  private readonly cleanUps = [
    () => {
      if (this.machine.logs.isUsed) endMarkedProcesses(path.basename(this.scratch));
    },
    () => removeTree(this.scratch),
  ];
  private readonly controller = new AbortController();
  private readonly started = new Map<string, Promise<unknown>>();

  constructor(
    root: string,
    private readonly config: Pick<Config, 'install' | 'timeouts'>,
    private readonly resources: Resources,
    readonly host: Host,
  ) {
    const spare = new ToolCache(path.join(this.scratch, 'cache'));
    const cache = new ToolCache(defaultCacheFolder(process.env), { spare, notify: this.notify });
    // The same last name, since some projects import themselves by their folder's.
    this.baseRoot = path.join(this.scratch, 'base', path.basename(root));
    const places = {
      [os.homedir()]: '~',
      [path.resolve(helperPath('.'))]: '<qc>',
      [cache.folder]: '<cache>',
      [this.scratch]: '<tmp>',
      [this.baseRoot]: '.',
      [root]: '.',
    };
    this.scrub = createScrub(places, secretValues(process.env));
    for (const name of withheldNames(process.env))
      this.notify(
        `${name} holds qc's own token, so no install, test or agent gets it. Install dependencies in a step before qc, or put another token in ${name}.`,
      );
    this.progress = host.progress;
    const logs = new LogFolder(resources.logFolder ?? cache.part('logs'), this.notify);
    if (!resources.logFolder) logs.removeOld();
    setMaxListeners(0, this.controller.signal);
    if (host.signal.aborted) this.stop();
    host.signal.addEventListener('abort', this.stop);
    this.machine = {
      env: { ...auditedEnvironment(process.env), [RUN_MARK]: path.basename(this.scratch) },
      slots: pLimit(resources.slots),
      logs,
      signal: this.controller.signal,
    };
    this.toolbox = {
      mayInstall: (resources.install ?? config.install) === 'auto',
      cache,
      throwawayCache: spare,
      env: this.machine.env,
      notify: this.notify,
      atEnd: (cleanUp) => this.cleanUps.push(cleanUp),
      // Questions take no slot: they are short, and checks wait on their answers.
      probe: () =>
        new Runner(
          { ...this.machine, slots: pLimit(1) },
          { seconds: PROBE_SECONDS, key: 'timeouts.default' },
        ),
      install: (label, work) => this.install(`install ${label}`, work),
      once: <T>(key: string, work: () => Promise<T>) => {
        if (!this.started.has(key)) this.started.set(key, work());
        return this.started.get(key) as Promise<T>;
      },
    };
  }

  readonly notify = (message: string): void => void this.notices.add(this.scrub(message));

  /** Ends what runs, and keeps anything more from starting. */
  readonly stop = (): void => this.controller.abort();

  get isCancelled(): boolean {
    return this.host.signal.aborted;
  }

  /** For what downloads, which has the time limit of an install. */
  fetcher(onStart?: () => void): Runner {
    const limit = { seconds: this.config.timeouts.install, key: 'timeouts.install' };
    return new Runner(this.machine, limit, onStart);
  }

  /** Agents mostly wait for a model, so they have slots of their own. */
  async agent(command: string | undefined, atOnce: number): Promise<Agent | undefined> {
    if (command === undefined) return undefined;
    const { Agent } = await import('../agent/port.js');
    const machine = { ...this.machine, slots: pLimit(atOnce) };
    return new Agent(command, machine, this.config.timeouts.agent);
  }

  newFolder(): string {
    return fs.mkdtempSync(path.join(this.scratch, 'c'));
  }

  /** Where a tool keeps its cache between runs; a throwaway folder when that is unwanted or unwritable. */
  stateFolder(...key: unknown[]): string {
    if (!this.resources.keepsState) return this.newFolder();
    const folder = this.toolbox.cache.stateFolder(...key);
    try {
      fs.mkdirSync(folder, { recursive: true });
      return folder;
    } catch (error) {
      this.notify(
        `The type checkers' caches are not kept (${briefMessageOf(error)}). Set QC_CACHE_DIR to a writable folder.`,
      );
      return this.newFolder();
    }
  }

  async close(): Promise<void> {
    this.stop();
    this.host.signal.removeEventListener('abort', this.stop);
    // An install that was cut short still has its folder to remove.
    await Promise.allSettled(this.started.values());
    for (const cleanUp of this.cleanUps) {
      try {
        cleanUp();
      } catch (error) {
        this.notify(`Temporary files could not be removed: ${messageOf(error)}`);
      }
    }
  }

  private async install<T>(label: string, work: (runner: Runner) => Promise<T>): Promise<T> {
    const runner = this.fetcher(() => this.progress.start(label));
    const timeTaken = () => `${runner.seconds.toFixed(1)} s`;
    try {
      const value = await work(runner);
      this.progress.finish(label, 'done', timeTaken());
      return value;
    } catch (error) {
      if (this.machine.signal.aborted) this.progress.finish(label, 'skipped', 'stopped');
      else this.progress.finish(label, 'broke', timeTaken());
      throw error;
    }
  }
}
