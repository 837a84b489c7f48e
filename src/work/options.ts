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

const MOST_WORKSTREAMS = 20;
const SPARE_MEGABYTES = 200;

export type WorkRequest = ReturnType<typeof resolveWork>;

/** The options with every default worked out that does not depend on the config. */
export function resolveWork(options: WorkOptions) {
  checkOptions(options);
  const { folder, file, task, recipe, agent, categories, config, install, credentials } = options;
  const { dryRun: isDryRun = false, untilClean = false } = options;
  // Whether more than the safe fixers is at hand.
  const canFixAll = agent !== undefined || recipe !== undefined;
  return {
    stated: options.fromAudit || untilClean ? null : { file, task },
    folder,
    recipe,
    agent,
    canFixAll,
    isDryRun,
    isCleanup: options.cleanup ?? false,
    isRepeated: untilClean && !isDryRun,
    isPushed: Boolean(options.push) && !isDryRun,
    maySplit: !options.single,
    severity: options.severity ?? (canFixAll ? undefined : 'info'),
    settings: parseSettings(options.set ?? []),
    branchPrefix: options.branchPrefix ?? 'fix',
    mostWorkstreams: options.maxWorkstreams ?? (canFixAll ? MOST_WORKSTREAMS : Infinity),
    spareMegabytes: options.minFree ?? SPARE_MEGABYTES,
    access: { token: credentials?.token, repo: options.repo },
    forSurvey: { categories, agent: options.review && !isDryRun ? agent : undefined },
    forClones: { config, install, credentials },
  };
}

function checkOptions(options: WorkOptions): void {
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

function parseSettings(pairs: readonly string[]): Map<string, string> {
  return new Map(
    pairs.map((pair) => {
      const [, key, value = ''] = /^\s*([A-Za-z_]\w*)\s*=([^]*)$/.exec(pair) ?? [];
      if (!key) throw new UsageError(`--set got "${pair}". Write key=value.`);
      return [key, value];
    }),
  );
}
