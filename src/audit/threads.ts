import { once } from 'node:events';
import { setFlagsFromString } from 'node:v8';
import { Worker } from 'node:worker_threads';
import { kindByName, mayHaveKind } from '../syntax/languages.js';
import { builtPath } from '../system/paths.js';
import type { FileResult } from './audit-file.js';
import { workThrough, type Job } from './work-through.js';

/** A thread takes about as long to start as auditing this many files does. */
const FILES_PER_THREAD = 60;
/** Each holds a parser and its grammars. */
const MOST_THREADS = 4;
/** Node 20's default. Later releases take four times as much for each thread, which saves under a tenth of the time. */
const THREAD_LIMITS = { maxYoungGenerationSizeMb: 48 };

/** Holds for the whole process, and for the threads that start afterwards. */
function tuneForRules(): void {
  // Rules are many small functions, each of them warm and none hot. Left alone, V8 spends more
  // time on optimising them, in every thread anew, than that saves.
  setFlagsFromString('--no-turbo-inlining');
  if (process.versions.node.startsWith('20.')) setFlagsFromString('--interrupt-budget=500000');
  // Dead trees would otherwise fill four times the live heap before they are collected.
  setFlagsFromString('--heap-growing-percent=50');
}

/** Audits the files, on several threads where there are many. An abort leaves the rest undone. */
export async function auditInThreads(
  request: Omit<Job, 'next'>,
  cores: number,
  signal: AbortSignal,
): Promise<FileResult[]> {
  const files = request.files.filter(mayHaveKind);
  const job = { ...request, files, next: new Int32Array(new SharedArrayBuffer(4)) };
  const stop = () => void Atomics.store(job.next, 0, files.length);
  signal.addEventListener('abort', stop);
  if (signal.aborted) stop();

  tuneForRules();
  const results: FileResult[] = [];
  const deliver = (batch: FileResult[]) => batch.forEach((result) => results.push(result));
  // A slice of a file's text would keep all of it alive.
  const deliverCopy = (batch: FileResult[]) => deliver(structuredClone(batch));
  const parsed = files.filter((file) => kindByName(file)?.grammar).length;
  const threads = Math.min(cores, MOST_THREADS, Math.floor(parsed / FILES_PER_THREAD));
  const others = Array.from({ length: threads - 1 }, async () => {
    const worker = new Worker(builtPath('worker.js'), {
      workerData: job,
      execArgv: [],
      resourceLimits: THREAD_LIMITS,
    });
    const [code] = (await once(worker.on('message', deliver), 'exit')) as [number];
    if (code !== 0) throw new Error(`a thread ended with code ${code}`);
  });
  try {
    await Promise.all([...others, workThrough(job, deliverCopy)]);
  } finally {
    stop();
    signal.removeEventListener('abort', stop);
  }
  return results.sort((a, b) => (a.path < b.path ? -1 : 1));
}
