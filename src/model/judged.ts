import type { Baseline } from './baseline.js';
import type { Result } from './result.js';

export interface Judged {
  result: Result;
  /** The earlier result that deltas start from. */
  baseline: Baseline | null;
  /** After fail-on. A cancelled run never passes. */
  passed: boolean;
  outputFolder: string;
}
