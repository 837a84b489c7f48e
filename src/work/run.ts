import path from 'node:path';
import { resolveOptions } from '../engine/options.js';
import { prepareOutputFolder } from '../engine/output-files.js';
import { Session, type Host } from '../engine/session.js';
import { locateStart } from '../engine/start.js';
import { UsageError } from '../model/errors.js';
import { WORK_RESULT_FILE } from '../model/output-names.js';
import { round } from '../model/words.js';
import { isDone, type WorkResult } from '../model/work.js';
import { toJson } from '../report/escape.js';
import { renderWorkReport } from '../report/work.js';
import { writeAtomically } from '../system/files.js';
import { BranchNames } from './branch-name.js';
import { Campaign } from './campaign.js';
import { cleanUp } from './cleanup.js';
import type { WorkContext } from './context.js';
import { openContext } from './open-context.js';
import { resolveWork, type WorkOptions } from './options.js';

export interface WorkRun {
  result: WorkResult;
  passed: boolean;
  /** Null where nothing is written: after a dry run or a clean-up. */
  paths: { report: string; result: string } | null;
}

type Parts = Pick<WorkResult, 'workstreams' | 'remaining' | 'cycles' | 'cleanup' | 'error'>;

async function workOn(context: WorkContext): Promise<Parts> {
  const { request, scope, notify } = context;
  if (request.isCleanup)
    return { workstreams: [], remaining: [], cycles: [], cleanup: await cleanUp(context) };
  const names = await BranchNames.create(scope.root, request.branchPrefix, notify);
  const campaign = new Campaign(context, names);
  let error: string | undefined;
  try {
    await campaign.run();
  } catch (thrown) {
    // What earlier cycles achieved must still be reported.
    if (!(thrown instanceof UsageError) || campaign.workstreams.length === 0) throw thrown;
    error = context.scrub(thrown.message);
  }
  const { workstreams, remaining, cycles } = campaign;
  return { workstreams, remaining, cycles, error };
}

function writeResult(result: WorkResult, folder: string): WorkRun['paths'] {
  const paths = {
    report: path.join(folder, 'REPORT.md'),
    result: path.join(folder, WORK_RESULT_FILE),
  };
  writeAtomically(paths.report, renderWorkReport(result));
  writeAtomically(paths.result, toJson(result));
  return paths;
}

export async function runWork(options: WorkOptions, host: Host): Promise<WorkRun> {
  const started = performance.now();
  const request = resolveWork(options);
  const { place, planning, resources } = resolveOptions(options);
  const start = await locateStart(place);
  const isWritten = options.outputDir !== undefined || !(request.isDryRun || request.isCleanup);
  if (options.outputDir) prepareOutputFolder(options.outputDir);
  const session = new Session(start.checkout.root, start.head.config, resources, host);
  try {
    const agent = await session.agent(request.agent, 1);
    const context = await openContext(start, request, planning, session);
    const parts = await workOn(context);
    const result: WorkResult = {
      schema: 1,
      timestamp: new Date().toISOString(),
      commit: context.head,
      dry_run: request.isDryRun,
      agent: agent?.name ?? null,
      duration: round((performance.now() - started) / 1000),
      ...parts,
      notices: [...session.notices],
    };
    const paths = isWritten
      ? writeResult(result, options.outputDir ?? context.workspace.folder)
      : null;
    return { result, passed: isDone(result) && !host.signal.aborted, paths };
  } finally {
    await session.close();
  }
}
