import type { Check, Project } from '../kit/check.js';
import type { Selection } from '../kit/selection.js';
import type { Variables } from '../system/environment.js';

/** One run of a check. */
export interface Job {
  project: Project;
  check: Check;
  /** Shown in the progress view in place of the phase. */
  activity?: string;
  selection?: Selection;
  /** In place of the run's own variables of these names. */
  env?: Variables;
}
