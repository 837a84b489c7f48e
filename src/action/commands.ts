import path from 'node:path';
import * as core from '@actions/core';
import { joinSnapshots } from '../change/base/snapshot.js';
import { runGate } from '../gate/run.js';
import { UsageError } from '../model/errors.js';
import { SNAPSHOT_FILE } from '../model/output-names.js';
import { shorten } from '../model/words.js';
import { plain } from '../report/colors.js';
import { inertInLogs } from '../report/escape.js';
import { lineProgress } from '../report/progress.js';
import { cancellationSignal } from '../system/cancellation.js';
import { readText, writeAtomically } from '../system/files.js';
import { saveSnapshot } from './baseline-cache.js';
import { cacheStore } from './cache-store.js';
import type { Job } from './job.js';
import { setOutputs, setWorkOutputs } from './outputs.js';
import { postComment, writeSummary } from './present.js';
import { ToolCarrier } from './tool-carrier.js';

/** In characters of up to three bytes; GitHub drops a summary over 1 MiB. */
const LONGEST_SUMMARY = 330_000;

const newHost = () => ({
  progress: lineProgress(process.stdout, plain),
  signal: cancellationSignal(),
});

export async function check(job: Job): Promise<void> {
  const baseline = await job.baseline();
  const carrier = job.usesCache ? new ToolCarrier(job.identity.id) : null;
  await carrier?.restore();
  const host = { ...newHost(), baseline, store: job.usesCache ? cacheStore : undefined };
  const run = await runGate(job.options, host);
  job.present(run);
  if (host.signal.aborted) return;
  await job.publish(run);
  if (run.snapshot && job.mayBecomeBase) {
    if (run.result.part)
      writeAtomically(path.join(run.outputFolder, SNAPSHOT_FILE), run.snapshot.content);
    // A shard's projects change from run to run, so the merge saves the whole instead.
    if (job.inputs.summary || !run.result.part) await saveSnapshot(run.snapshot);
  }
  await carrier?.save(run.usedTools);
}

export async function audit(job: Job): Promise<void> {
  const { runAudit } = await import('../audit/run/run.js');
  const host = newHost();
  const run = await runAudit({ ...job.options, ...job.inputs.audit }, host);
  job.present(run);
  if (!job.inputs.comment || host.signal.aborted) return;
  const { id, formerId, label } = job.identity;
  const identity = { id: `audit-${id}`, formerId: `audit-${formerId}`, label };
  await postComment(run, identity, job.inputs.token);
}

export async function plan(job: Job): Promise<void> {
  const { describePlan } = await import('../gate/describe-plan.js');
  const { renderPlan } = await import('../report/plan.js');
  const view = await describePlan(job.options, { ...newHost(), baseline: await job.baseline() });
  core.info(inertInLogs(renderPlan(view, plain)));
  const shards = { shards: JSON.stringify(view.shards), 'shard-count': view.shards.length };
  setOutputs({ ...shards, verdict: '', 'overall-verdict': '' });
}

export async function merge(job: Job): Promise<void> {
  const { results } = job.inputs;
  if (results.length === 0)
    throw new UsageError(
      'The command merge needs the input results: the folders to join, one on each line.',
    );
  const { mergeResults } = await import('../gate/shards/merge.js');
  const { outputDir, failOn } = job.options;
  const run = await mergeResults({ folders: results, outputDir, failOn }, await job.baseline());
  job.present(run);
  await job.publish(run);
  const snapshot =
    job.mayBecomeBase &&
    run.result.complete &&
    joinSnapshots(run.folders.map((folder) => readText(path.join(folder, SNAPSHOT_FILE))));
  if (snapshot) await saveSnapshot(snapshot);
}

export async function work({ options, inputs }: Job): Promise<void> {
  const { runWork } = await import('../work/run.js');
  const { renderWork, renderWorkReport, workHeadline } = await import('../report/work.js');
  const { categories, severity, dryRun } = inputs.audit;
  const given = { ...options, categories, severity, dryRun, ...inputs.work };
  const run = await runWork(given, newHost());
  const headline = workHeadline(run.result);
  setWorkOutputs(run, headline);
  core.info(inertInLogs(renderWork(run.result, plain)));
  if (inputs.summary) writeSummary(shorten(renderWorkReport(run.result), LONGEST_SUMMARY));
  if (!run.passed) core.setFailed(inertInLogs(headline));
}
