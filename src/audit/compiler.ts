import { setFlagsFromString } from 'node:v8';

/**
 * Rules are many small functions, each of them warm and none hot. Left alone, V8 spends more time
 * on optimising them, in every thread anew, than that saves.
 */
export function optimiseLess(): void {
  setFlagsFromString('--no-turbo-inlining');
  if (process.versions.node.startsWith('20.')) setFlagsFromString('--interrupt-budget=500000');
}
