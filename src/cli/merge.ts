import { mergeResults, type MergeOptions } from '../engine/shards/merge.js';
import type { Format } from './flags.js';
import { present } from './present.js';

export function merge(options: MergeOptions, format: Format): number {
  return present(mergeResults(options), format);
}
