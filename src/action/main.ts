import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import * as core from '@actions/core';
import { runGate } from '../engine/gate.js';
import { writeReports } from '../engine/write-reports.js';
import { baseSourceOf, refuseForksWithSecrets } from '../github/event.js';
import { UsageError } from '../model/errors.js';
import { firstLine } from '../model/words.js';
import { plain } from '../report/colors.js';
import { codeBlock, inertInLogs } from '../report/escape.js';
import { lineProgress } from '../report/progress.js';
import { renderTerminal } from '../report/terminal.js';
import { cancellationSignal } from '../system/cancellation.js';
import { annotate } from './annotations.js';
import { jobIdentity, restoreBaseline, saveBaseline, saveSnapshot } from './baseline-cache.js';
import { cacheStore } from './cache-store.js';
import { readInputs } from './inputs.js';
import { setOutputs } from './outputs.js';
import { linksToCommit, postComment, summaryOf, writeSummary } from './present.js';

const COULD_NOT_START = 2;

async function gate(): Promise<void> {
  const workspace = process.env.GITHUB_WORKSPACE ?? process.cwd();
  const { options, token, comment } = readInputs(workspace);
  refuseForksWithSecrets(process.env);
  const outputDir =
    options.outputDir ?? fs.mkdtempSync(path.join(process.env.RUNNER_TEMP || os.tmpdir(), 'qc-'));
  const identity = jobIdentity(options, workspace);
  const usesCache = options.cache !== false && cacheStore.isAvailable();

  const notices: string[] = [];
  const cached = usesCache
    ? await restoreBaseline(identity, (message) => notices.push(message))
    : null;
  const signal = cancellationSignal();
  const event = baseSourceOf(process.env);
  const credentials = { token, serverUrl: process.env.GITHUB_SERVER_URL ?? 'https://github.com' };
  const run = await runGate(
    { ...options, outputDir, event, credentials },
    {
      progress: lineProgress(process.stdout, plain),
      signal,
      baseline: cached,
      store: usesCache ? cacheStore : undefined,
    },
  );
  run.result.notices.push(...notices);

  setOutputs(run, writeReports(run, linksToCommit(run)));
  writeSummary(summaryOf(run));
  core.info(`\n${inertInLogs(renderTerminal(run, plain))}`);
  annotate(run.result, run.passed ? 0 : 1);
  if (!run.passed) {
    const { verdict, reasons } = run.result;
    core.setFailed(
      inertInLogs(
        `QC ${verdict}: ${reasons
          .slice(0, 5)
          .map(({ message }) => message)
          .join('; ')}`,
      ),
    );
  }
  if (signal.aborted) return;
  if (comment) await postComment(run, identity, token);
  if (usesCache) await saveBaseline(identity, run.result, (message) => core.info(message));
  // A pull request's test merge is never anyone's base.
  if (run.snapshot && event?.kind !== 'pull-request')
    await saveSnapshot(run.snapshot, (message) => core.info(message));
}

export async function main(): Promise<void> {
  try {
    await gate();
  } catch (error) {
    const message =
      error instanceof UsageError
        ? error.message
        : `qc broke; please report this.\n${(error as Error).stack}`;
    setOutputs(null, null, `QC FAIL (could not run): ${firstLine(message)}`);
    writeSummary(`## ❌ FAIL (could not run)\n\n${codeBlock(message)}\n`);
    const [, file, line] = /^([^\n:]+\.ya?ml):(\d+): /.exec(message) ?? [];
    core.error(inertInLogs(message), {
      title: 'qc could not run',
      file,
      startLine: line ? Number(line) : undefined,
    });
    process.exitCode = COULD_NOT_START;
  }
}
