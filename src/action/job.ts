import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import * as core from '@actions/core';
import type { Options } from '../engine/options.js';
import { writeReports } from '../gate/write-reports.js';
import { baseSourceOf } from '../github/event.js';
import { serverUrl } from '../github/server.js';
import type { Baseline } from '../model/baseline.js';
import type { Judged } from '../model/judged.js';
import { plain } from '../report/colors.js';
import { inertInLogs } from '../report/escape.js';
import { reasonLines } from '../report/figures.js';
import { renderTerminal } from '../report/terminal.js';
import { annotate } from './annotations.js';
import { restoreBaseline, saveBaseline } from './baseline-cache.js';
import { cacheStore } from './cache-store.js';
import type { Identity } from './identity.js';
import type { Inputs } from './inputs.js';
import { pathOutputs, setOutputs } from './outputs.js';
import { linksToCommit, postComment, summaryOf, writeSummary } from './present.js';

/** What the Action's commands share: the inputs, the cached baseline, and the way a verdict is told. */
export class Job {
  readonly options: Options & { outputDir: string };
  readonly usesCache: boolean;
  private readonly notices: string[] = [];

  constructor(
    readonly inputs: Inputs,
    readonly identity: Identity,
  ) {
    const { options, token } = inputs;
    this.usesCache = options.cache !== false && cacheStore.isAvailable();
    this.options = {
      ...options,
      outputDir:
        options.outputDir ??
        fs.mkdtempSync(path.join(process.env.RUNNER_TEMP || os.tmpdir(), 'qc-')),
      event: baseSourceOf(process.env),
      credentials: { token, serverUrl: serverUrl() },
    };
  }

  readonly notify = (message: string): void => void this.notices.push(message);

  baseline(): Promise<Baseline | null> {
    return this.usesCache && this.inputs.summary
      ? restoreBaseline(this.identity.id, this.notify)
      : Promise.resolve(null);
  }

  /** A pull request's test merge is never anyone's base. */
  get mayBecomeBase(): boolean {
    return this.usesCache && this.options.event?.kind !== 'pull-request';
  }

  present(run: Judged): void {
    const { result, passed } = run;
    result.notices.push(...this.notices);
    setOutputs(pathOutputs(writeReports(run, linksToCommit(run))), run);
    core.info(`\n${inertInLogs(renderTerminal(run, plain))}`);
    if (this.inputs.summary) {
      writeSummary(summaryOf(run));
      annotate(result, passed ? 0 : 1);
    }
    const reasons = reasonLines(result).slice(0, 5);
    if (!passed) core.setFailed(inertInLogs(`QC ${result.verdict}: ${reasons.join('; ')}`));
  }

  async publish(run: Judged): Promise<void> {
    if (this.inputs.comment) await postComment(run, this.identity, this.inputs.token);
    if (this.usesCache && this.inputs.summary) await saveBaseline(this.identity.id, run.result);
  }
}
