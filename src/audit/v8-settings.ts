import { setFlagsFromString } from 'node:v8';

/** Holds for the whole process, and for the threads that start afterwards. */
export function tuneForRules(): void {
  // Rules are many small functions, each of them warm and none hot. Left alone, V8 spends more
  // time on optimising them, in every thread anew, than that saves.
  setFlagsFromString('--no-turbo-inlining');
  if (process.versions.node.startsWith('20.')) setFlagsFromString('--interrupt-budget=500000');
  // Dead trees would otherwise fill four times the live heap before they are collected.
  setFlagsFromString('--heap-growing-percent=50');
}

/** Node 20's default. Later releases take four times as much for each thread, which saves under a tenth of the time. */
export const THREAD_LIMITS = { maxYoungGenerationSizeMb: 48 };
