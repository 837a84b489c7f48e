import type { Agent } from '../../agent/port.js';
import type { Diff } from '../../change/diff/diff.js';
import type { Footing } from '../../change/base/footing.js';
import type { Session } from '../../engine/session.js';
import { SEVERITY_OF } from '../../model/audit.js';
import type { Observation } from '../../model/outcome.js';
import { shorten } from '../../model/words.js';
import type { Scope } from '../../scope/scope.js';
import type { Found } from '../audit-file.js';
import type { AuditSettings } from './settings.js';

export interface Examination {
  scope: Scope;
  settings: AuditSettings;
  footing: Footing;
  /** Null when the base's commit is not at hand. */
  diff: Diff | null;
  jobs: number | undefined;
  session: Session;
  agent?: Agent;
}

export type Observed = Found & Observation;

const LONGEST_MESSAGE = 400;

export function observe(found: Found[], { scrub }: Session): Observed[] {
  return found.map((each) => ({
    ...each,
    severity: SEVERITY_OF[each.level],
    message: shorten(scrub(each.message), LONGEST_MESSAGE),
  }));
}
