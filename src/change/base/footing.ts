import path from 'node:path';
import { CONFIG_NAMES, type LoadedConfig } from '../../config/load.js';
import { configSchema } from '../../config/schema.js';
import type { BaseRequest } from '../../engine/options.js';
import { UsageError } from '../../model/errors.js';
import type { Observation } from '../../model/outcome.js';
import type { Notify } from '../../model/progress.js';
import type { Result } from '../../model/result.js';
import { firstLine } from '../../model/words.js';
import type { Checkout } from '../../scope/scope.js';
import { readText } from '../../system/files.js';
import { isIgnoredByGit, readAtCommit, resolveCommit } from '../../system/git.js';
import { realPath, relativeInside, upFrom } from '../../system/paths.js';
import { policyFinding } from '../guard/finding.js';
import { findBaseCommit, type BaseSearch } from './commit.js';
import type { History } from './history.js';

/** What a run is compared with, and by whose rules it is judged. */
export interface Footing {
  gate: 'new' | 'all';
  /** The base, if git has it. */
  commit: string | null;
  /** A result given with --baseline that stands for the base. */
  stored: Result | null;
  /** Why there is no base, where there should be one. */
  baseMissing: string | null;
  policy: LoadedConfig;
  policyEdits: Observation[];
}

interface Request extends BaseRequest {
  checkout: Checkout;
  /** The config in the working tree. */
  head: LoadedConfig;
  given?: Result | null;
  history: History;
  notify: Notify;
}

export function withoutBase(
  head: LoadedConfig,
  absence: { why: string; expected: boolean } | null,
  notify: Notify,
): Footing {
  if (absence)
    notify(`There is no base to compare with: ${absence.why}. The whole tree was judged.`);
  return {
    gate: 'all',
    commit: null,
    stored: null,
    baseMissing: absence?.expected ? absence.why : null,
    policy: head,
    policyEdits: [],
  };
}

export async function resolveFooting(request: Request): Promise<Footing> {
  const { checkout, head, overrides, given, notify } = request;
  const asked = { ...head.config, ...overrides };
  const whole = withoutBase(head, null, notify);
  const needsDiff = asked.changed_only || asked.thresholds.diff_coverage_min !== undefined;
  if (overrides.gate === 'all' && !needsDiff) return whole;

  const search = await searchBase(request);
  const standsForBase = given && (!search || search.commit === given.commit);
  if (given && !standsForBase)
    notify('The given baseline is not of the base commit, so it only feeds the deltas.');
  const stored = standsForBase ? given : null;
  const storedCommit = !search && checkout.isGit && stored?.commit;
  const commit = storedCommit
    ? await resolveCommit(checkout.root, storedCommit)
    : (search?.commit ?? null);
  if (!commit && !stored) {
    if (search?.commit === null) return withoutBase(head, search, notify);
    return asked.gate === 'new'
      ? withoutBase(head, { why: 'no base was named', expected: false }, notify)
      : whole;
  }

  const { policy, edits } = commit
    ? await policyOfBase(request, commit)
    : { policy: head, edits: [] };
  // The base decides this too, or a change could ask to be judged by its own config.
  if ((overrides.gate ?? policy.config.gate) === 'all') return { ...whole, commit };
  if (!commit) return { ...whole, gate: 'new', stored };
  const { ignoreOfBase } = await import('./ignore-rules.js');
  const ignoreFile = await ignoreOfBase(checkout.root, commit, head.ignore.rules);
  return {
    gate: 'new',
    commit,
    stored,
    baseMissing: null,
    policy: { ...policy, ignore: ignoreFile.ignore },
    policyEdits: [...edits, ...ignoreFile.edits],
  };
}

async function searchBase({ checkout, source, history }: Request): Promise<BaseSearch | null> {
  if (!source) return null;
  const head = checkout.isGit ? await resolveCommit(checkout.root, 'HEAD') : null;
  return head
    ? findBaseCommit(source, head, history)
    : { commit: null, expected: true, why: 'this folder has no git history' };
}

async function policyOfBase({ checkout: { root, folder }, head, notify }: Request, commit: string) {
  const { mechanicsOf, policyEdits } = await import('../guard/policy.js');
  const given = head.givenFile && relativeInside(root, realPath(head.givenFile));
  const usual = upFrom(folder).flatMap((at) =>
    CONFIG_NAMES.map((name) => path.posix.join(at, name)),
  );
  const named = given ? [given] : [];
  const [found] = await readAtCommit(root, commit, head.givenFile ? named : usual);
  const isLocal =
    head.source !== null &&
    !found &&
    (given === null || (await isIgnoredByGit(root, [head.source])));
  // A file that git does not keep is the caller's choice, not part of the change.
  if (isLocal || (given && !found && (await readAtCommit(root, 'HEAD', [given])).size === 0))
    return { policy: head, edits: [] };

  const [source, bytes] = found ?? [null, null];
  const file = head.source ?? source ?? '';
  try {
    const config = bytes
      ? (await import('../../config/parse.js')).parseConfig(bytes, source)
      : configSchema.parse({});
    const policy: LoadedConfig = {
      ...head,
      config: { ...config, ...mechanicsOf(head.config) },
      source,
      folder: path.join(root, source && !given ? path.posix.dirname(source) : folder),
      isFromBase: true,
    };
    return {
      policy,
      edits: policyEdits(config, head.config, file, readText(path.join(root, file)) ?? ''),
    };
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    notify(
      `The base's config is not valid (${firstLine(error.message)}), so this change's own applies.`,
    );
    const message = 'The config replaces one that is not valid, and applies at once';
    return { policy: head, edits: [policyFinding(file, null, message)] };
  }
}
