import { parentPort, workerData } from 'node:worker_threads';
import { workThrough, type Job } from './work-through.js';

export function main(): Promise<void> {
  return workThrough(workerData as Job, (batch) => parentPort?.postMessage(batch));
}
