import type { AuditOptions } from '../audit/run/run.js';
import type { Options } from '../engine/options.js';
import { UsageError } from '../model/errors.js';

export interface WorkOptions
  extends
    Pick<Options, 'folder' | 'config' | 'outputDir' | 'install' | 'agent' | 'credentials'>,
    Pick<AuditOptions, 'categories' | 'severity' | 'repo' | 'dryRun'> {
  file?: string;
  task?: string;
  fromAudit?: boolean;
  untilClean?: boolean;
  /** The agent also reviews the code in each audit. */
  review?: boolean;
  single?: boolean;
  recipe?: string;
  /** Each as `key=value`. */
  set?: string[];
  push?: boolean;
  branchPrefix?: string;
  cleanup?: boolean;
  maxWorkstreams?: number;
  /** Megabytes of disk to leave free. */
  minFree?: number;
}

export function checkOptions(options: WorkOptions): void {
  const { file, task, fromAudit, untilClean, cleanup, recipe, review, agent } = options;
  const sources = [file, task, fromAudit || untilClean || undefined, cleanup || undefined];
  const given = sources.filter((source) => source !== undefined).length;
  if (given > 1 || (given === 0 && !recipe))
    throw new UsageError(
      'Name one source of work: a file, --task, --from-audit or --recipe; or ask for --cleanup.',
    );
  if (task?.trim() === '') throw new UsageError('The task is empty. Say what is to be done.');
  if (review && (agent === undefined || !(fromAudit || untilClean)))
    throw new UsageError('--review needs --agent and --from-audit.');
}

export function parseSettings(pairs: readonly string[]): Map<string, string> {
  return new Map(
    pairs.map((pair) => {
      const [, key, value = ''] = /^\s*([A-Za-z_]\w*)\s*=([^]*)$/.exec(pair) ?? [];
      if (!key) throw new UsageError(`--set got "${pair}". Write key=value.`);
      return [key, value];
    }),
  );
}
