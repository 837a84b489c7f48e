import type { LimitFunction } from 'p-limit';
import type { History } from '../change/base/history.js';
import type { Config } from '../config/schema.js';
import type { Host } from '../engine/session.js';
import type { Remote } from '../github/client.js';
import type { Level } from '../model/audit.js';
import type { Notify } from '../model/progress.js';
import type { Scope } from '../scope/scope.js';
import type { Scrub } from '../system/scrub.js';
import type { WorkRequest } from './options.js';
import type { Workspace } from './workspace.js';

/** What all workstreams of one run share. */
export interface WorkContext {
  request: WorkRequest;
  config: Config;
  /** The user's checkout. */
  scope: Scope;
  /** Its HEAD. */
  head: string;
  /** The branch that pull requests go into. */
  baseBranch: string | null;
  history: History;
  /** Set with --push. */
  remote: Remote | null;
  workspace: Workspace;
  /** The lowest level of finding that counts. */
  severity: Level;
  /** How many runs of `qc work` this one is inside. */
  depth: number;
  host: Host;
  /** Gates fill the cores, where agents mostly wait. */
  gateSlots: LimitFunction;
  /** One push at a time: fetches into a shallow checkout lock it. */
  remoteSlot: LimitFunction;
  notify: Notify;
  scrub: Scrub;
}

export const DEPTH_VARIABLE = 'QC_WORK_DEPTH';
